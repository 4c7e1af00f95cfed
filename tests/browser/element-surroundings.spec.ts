// <ring-explorer> in a slide deck, on paper, in forced colours and under a page translator.
import { button, expect, frames, SCRIPT, stateOf, test } from "./fixtures.ts";

const RING = `<ring-explorer n="12" robots="0-3-6-9" seed="7"></ring-explorer>`;
const withStyles = (policy) => `${policy}; style-src 'unsafe-inline'`;

test("a deck hears no key that the ring has used, and every other", async ({ page, host }) => {
  await page.goto(host(SCRIPT + RING));
  const ring = page.locator("ring-explorer");
  await page.evaluate(() => {
    window.heard = [];
    for (const type of ["keydown", "keypress", "keyup"]) addEventListener(type, ({ key }) => window.heard.push(key));
  });
  await ring.getByLabel("Timeline").press("ArrowRight");
  await button(ring, "Step").press("Enter");
  await button(ring, "Step").press("PageDown");
  expect(await stateOf(ring)).toMatchObject({ step: 3 });
  await button(ring, "Play").press("Space");
  await expect(button(ring, "Pause")).toBeVisible();
  await ring.getByLabel("Speed").press("ArrowDown");
  await ring.getByLabel("Ring size").press("ArrowLeft");
  await button(ring, "Step").press("f");
  expect(await page.evaluate(() => window.heard)).toEqual(["f", "f", "f"]);
});

test("a scaled slide in a frame that refuses full screen is presented in the whole frame", async ({ page, host }) => {
  const slide = host(`${SCRIPT}<section style="transform:scale(0.6);overflow:hidden">${RING}</section>`, withStyles);
  const frame = `<iframe src="${slide}" width="1000" height="600" allow="fullscreen 'none'"></iframe>`;
  await page.goto(host(frame, (policy) => `${policy}; frame-src 'self'`));
  const ring = page.frameLocator("iframe").locator("ring-explorer");
  await button(ring, "Step").click();
  const before = await ring.locator(".root").boundingBox();
  await ring.evaluate((ring) => ring.present());
  expect(await ring.locator(".root").boundingBox()).toMatchObject({ width: 1000, height: 600 });
  await page.keyboard.press("PageDown");
  expect(await stateOf(ring)).toMatchObject({ step: 2 });
  await page.keyboard.press("Escape");
  await expect.poll(() => ring.locator(".root").boundingBox()).toEqual(before);
});

for (const hidden of ["opacity:0", "visibility:hidden"]) {
  test(`a ring waits on a slide with ${hidden}`, async ({ page, host }) => {
    const ring = RING.replace(">", ` controls="none" speed="100" autoplay>`);
    await page.goto(host(`${SCRIPT}<section style="position:absolute;${hidden}">${ring}</section>${ring}`, withStyles));
    const [waiting, shown] = await page.locator("ring-explorer").all();
    await expect.poll(() => stateOf(shown)).toMatchObject({ terminal: true });
    expect(await stateOf(waiting)).toMatchObject({ step: 0 });
    await page.locator("section").evaluate(({ style }) => (style.cssText = ""));
    await expect.poll(() => stateOf(waiting)).toMatchObject({ terminal: true });
  });
}

/** Runs in the page: the colour at each of the twelve nodes. */
const nodeColours = (canvas) =>
  Array.from({ length: 12 }, (_, node) => {
    const angle = (node * Math.PI) / 6;
    const [x, y] = [Math.sin(angle), -Math.cos(angle)].map((it) => canvas.width * (0.5 + 0.37 * it));
    return canvas.getContext("2d").getImageData(x, y, 1, 1).data.slice(0, 3).join();
  });
const AT_THE_END = `<ring-explorer n="12" robots="0-1-2-3" protocol="printed" seed="1" step="999"></ring-explorer>`;

test("a dark ring that is off screen prints light and sharp, without its buttons", async ({ page, host }) => {
  const ring = RING.replace(">", ` theme="dark">`);
  await page.goto(host(`${SCRIPT}<div style="height:3000px"></div>${ring}`, withStyles));
  const canvas = page.locator("canvas");
  await expect.poll(async () => (await canvas.evaluate(nodeColours))[1]).toBe("20,24,31");
  await page.evaluate(`window.nodeColours = ${nodeColours}`);
  await canvas.evaluate((canvas) =>
    addEventListener("beforeprint", () => (window.printed = [window.nodeColours(canvas)[1], canvas.width])),
  );
  await page.pdf();
  expect(await page.evaluate(() => window.printed)).toEqual(["255,255,255", expect.closeTo(1560, -1)]);
  await expect.poll(async () => (await canvas.evaluate(nodeColours))[1]).toBe("20,24,31");
  await page.emulateMedia({ media: "print" });
  await expect(page.getByRole("button")).toHaveCount(0);
  await expect(page.locator(".sentence")).toBeVisible();
  await expect(page.locator("ring-explorer")).toHaveCSS("break-inside", "avoid");
});

for (const colorScheme of ["light", "dark"]) {
  test(`${colorScheme} forced colours keep nodes, robots, the lit rule and the timeline`, async ({ page, host }) => {
    await page.emulateMedia({ forcedColors: "active", colorScheme });
    await page.goto(host(SCRIPT + AT_THE_END));
    await expect(page.locator(".heading")).toHaveText("Stopped with 1 node unvisited");
    await frames(page, 2);
    const { robots } = await stateOf(page.locator("ring-explorer"));
    const colours = await page.locator("canvas").evaluate(nodeColours);
    const free = colours.filter((_, node) => !robots.includes(node));
    const ground = colorScheme === "dark" ? "0,0,0" : "255,255,255";
    expect(free.filter((colour) => colour === ground)).toHaveLength(1);
    expect(robots.filter((node) => free.includes(colours[node]))).toEqual([]);
    for (const part of [".rules [aria-current=true]", ".bands i", ".mark.visited"]) {
      const colour = await page
        .locator(part)
        .first()
        .evaluate((it) => getComputedStyle(it).backgroundColor);
      expect([ground, "0,0,0,0"], part).not.toContain(colour.replace(/[^\d,]/g, ""));
    }
  });
}

// Each runs in the page, and changes a text node as some translator does.
const TRANSLATORS = {
  wraps: (text) => text.replaceWith(Object.assign(document.createElement("font"), { textContent: `«${text.data}»` })),
  merges: ({ parentNode: parent }) => {
    if (parent?.childElementCount === 0) parent.textContent = `«${parent.textContent}»`;
  },
  rewrites: (text) => (text.data = `«${text.data}»`),
};

for (const [name, translate] of Object.entries(TRANSLATORS)) {
  test(`the words keep up under a translator that ${name} text`, async ({ page, host }) => {
    const twins = (RING + `<ring-panel kind="arrow" loading="eager"></ring-panel>`).repeat(2);
    await page.goto(host(SCRIPT + twins));
    await expect(page.getByRole("slider", { name: "Tail" })).toHaveCount(2);
    await page.evaluate(`window.translate = ${translate}`);
    const keepsUp = async (selector, change) => {
      const [translated, plain] = await page.locator(selector).all();
      await translated.evaluate(({ shadowRoot }) => {
        const [walker, texts] = [document.createTreeWalker(shadowRoot, NodeFilter.SHOW_TEXT), []];
        while (walker.nextNode()) texts.push(walker.currentNode);
        const wanted = ({ data, parentElement }) => /\w/.test(data) && !data.includes("«") && parentElement.translate;
        texts.filter(wanted).forEach(window.translate);
      });
      await expect(translated.locator(".sentence, .readout")).toContainText("«");
      for (const twin of [translated, plain]) await change(twin);
      const words = async (twin) => (await twin.locator(".root").first().textContent()).replace(/[«»\s]/g, "");
      expect(await words(translated)).toBe(await words(plain));
    };
    for (const link of ["seed=7&step=20", "seed=7&model=async&step=3", "robots=0-0-1-5&seed=1", "seed=7&step=99"])
      await keepsUp("body > ring-explorer", (ring) =>
        ring.evaluate((ring, link) => ring.open(link).then(() => ring.updateComplete), link),
      );
    for (const key of ["ArrowRight", "End"])
      await keepsUp("ring-figure-arrow", (arrow) => arrow.getByRole("slider").press(key));
    await expect(page.locator(".toolbar").first()).toContainText("«Ring size»");
  });
}
