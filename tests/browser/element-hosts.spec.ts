// <ring-explorer> in other people's layouts, slides and frameworks.
import { build } from "vite";
import { button, expect, ROOT, SCRIPT, stateOf, test } from "./fixtures.ts";

const withStyles = (policy) => `${policy}; style-src 'unsafe-inline'`;

test("the ring has a sensible size wherever boxes shrink to fit", async ({ page, host }) => {
  const boxes = [
    "display:flex;justify-content:center",
    "display:flex;flex-direction:column;align-items:center",
    "display:grid;place-items:center",
    "float:left",
    "display:inline-block",
    "display:table",
    "position:absolute",
  ];
  const rings = boxes.flatMap((style) =>
    ["full", "minimal", "none"].map(
      (it) => `<div style="${style}"><ring-explorer controls="${it}"></ring-explorer></div>`,
    ),
  );
  await page.goto(host(SCRIPT + rings.join(""), withStyles));
  await expect(page.locator("canvas")).toHaveCount(rings.length);
  const widths = () => page.locator("canvas").evaluateAll((all) => all.map((it) => it.clientWidth));
  expect(Math.min(...(await widths()))).toBeGreaterThan(400);
  await page.setViewportSize({ width: 390, height: 844 });
  expect(Math.min(...(await widths()))).toBeGreaterThan(300);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});

test("on a scaled slide the canvases are sharp, and a robot can be dragged", async ({ page, host }) => {
  const ring = `<ring-explorer n="12" robots="0-3-6-9" style="--ring-size:200px;width:400px"></ring-explorer>`;
  await page.goto(host(`${SCRIPT}<main style="transform:scale(2);transform-origin:0 0">${ring}</main>`, withStyles));
  await expect(page.locator("canvas")).toBeVisible();
  const { x, y, width } = await page.locator("canvas").boundingBox();
  await page.getByRole("button", { name: /^Robot A/ }).hover();
  await page.mouse.down();
  await page.mouse.move(x + width * 0.69, y + width * 0.18, { steps: 4 });
  await page.mouse.up();
  expect((await stateOf(page.locator("ring-explorer"))).robots).toEqual([1, 3, 6, 9]);
  await page.locator("ring-explorer").press("d");
  await page.setViewportSize({ width: 1280, height: 2400 });
  const densities = () =>
    page.locator("canvas").evaluateAll((all) => all.map((it) => Math.round((10 * it.width) / it.clientWidth) / 10));
  await expect.poll(densities).toEqual([2, 2]);
  await page.locator("main").evaluate(({ style }) => (style.transform = "scale(3)"));
  await expect.poll(densities).toEqual([3, 3]);
});

async function bundledReact() {
  const [{ output }] = await build({
    configFile: false,
    logLevel: "error",
    define: { "process.env.NODE_ENV": '"production"' },
    build: {
      write: false,
      minify: false,
      lib: { entry: `${ROOT}/tests/browser/react-host.js`, formats: ["iife"], name: "host" },
    },
  });
  return output[0].code;
}

test("React 19 can set every attribute, before or after the script loads", async ({ page, host, site }) => {
  const react = await bundledReact();
  for (const early of [true, false]) {
    await page.goto(host(`<div id="root"></div>`));
    await page.evaluate(`${react}; window.show = host.show;`);
    const show = (props) => page.evaluate((props) => window.show(props), props);
    const first = { link: "n=15&seed=2", step: 4, controls: "minimal" };
    if (early) await show(first);
    await page.addScriptTag({ type: "module", url: `${site}ring-explorer.js` });
    await page.evaluate(() => customElements.whenDefined("ring-explorer").then(() => undefined));
    if (!early) await show(first);
    const ring = page.locator("ring-explorer");
    await expect.poll(() => stateOf(ring)).toMatchObject({ n: 15, step: 4 });
    expect(await ring.evaluate((ring) => ring.step().step)).toBe(5);

    const table = { v: 1, n: 4, robots: [0, 1, 2], protocol: "custom", rules: "1110f-1200b", script: "0c-end" };
    await show({ ...table, scheduler: "sequential", seed: 3, theme: "dark", labels: "letters", hide: "count" });
    await expect
      .poll(() => ring.evaluate((ring) => ring.scenario))
      .toMatchObject({ n: 4, robots: [0, 1, 2], script: "0c-end", scheduler: "sequential", seed: 3, step: 0 });
    await expect(ring.locator(".root")).toHaveCSS("color-scheme", "dark");
    await expect(ring.getByLabel("Scheduler")).toBeVisible();

    await show({ n: 9, autoplay: false });
    await expect(button(ring, "Play")).toBeVisible();
    await show({ n: 9, autoplay: true, speed: 100 });
    await expect(ring.locator(".heading")).toHaveText("Explored");
    await expect(ring.getByRole("alert")).toHaveCount(0);
  }
});

test("properties that were set before the script loaded are taken up", async ({ page, host, site }) => {
  await page.goto(host("<ring-explorer></ring-explorer>"));
  const ring = page.locator("ring-explorer");
  await ring.evaluate((ring) => void Object.assign(ring, { link: "n=15&seed=2", step: 4 }));
  await page.addScriptTag({ type: "module", url: `${site}ring-explorer.js` });
  await expect.poll(() => stateOf(ring)).toMatchObject({ n: 15, step: 4 });
  expect(await ring.evaluate((ring) => [ring.step().step, ring.link])).toEqual([5, expect.stringContaining("step=5")]);
});

test("an unknown label is named", async ({ page, host }) => {
  await page.goto(host(`${SCRIPT}<ring-explorer labels="arrow wings"></ring-explorer>`));
  await expect(page.getByRole("alert")).toContainText('labels has "wings"');
});
