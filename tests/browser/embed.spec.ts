import { gzipSync } from "node:zlib";
import { pathToFileURL } from "node:url";
import { blocks, button, expect, frames, ROOT, read, SCRIPT, stateOf, test } from "./fixtures.ts";

const RING = `<ring-explorer n="12" robots="0-3-6-9" seed="7"></ring-explorer>`;
const ready = (page) =>
  page.evaluate(() => Promise.all([...document.querySelectorAll("ring-explorer")].map((ring) => ring.ready)));

// The target is 180 KB, which the benchmark shows as missed. This keeps the embed from growing further.
const MOST_BYTES = 210_000;

test("several elements are independent, share one wasm, and have not grown", async ({ page, host }) => {
  const [responses, complaints] = [[], []];
  page.on("response", (response) => response.url().includes("/paper/") && responses.push(response));
  page.on("console", (message) => message.type() === "error" && complaints.push(message.text()));
  const address = host(SCRIPT + RING + RING);
  await page.goto(address);
  await ready(page);
  const [first, second] = await page.locator("ring-explorer").all();
  await button(first, "Step").click();
  expect([(await stateOf(first)).step, (await stateOf(second)).step]).toEqual([1, 0]);
  expect(responses.filter((response) => response.url().endsWith(".wasm"))).toHaveLength(1);
  const sizes = await Promise.all(responses.map(async (response) => gzipSync(await response.body()).length));
  expect(sizes.reduce((a, b) => a + b)).toBeLessThanOrEqual(MOST_BYTES);
  expect([page.url(), complaints]).toEqual([address, []]);
});

test("attributes reconfigure, and a bad one fires error and changes nothing", async ({ page, host }) => {
  await page.goto(host(SCRIPT + RING));
  await ready(page);
  const ring = page.locator("ring-explorer");
  await ring.evaluate((ring) => ring.setAttribute("n", "20"));
  expect((await stateOf(ring)).n).toBe(20);
  const message = await ring.evaluate((ring) => {
    ring.setAttribute("n", "5");
    return new Promise((resolve) => ring.addEventListener("error", ({ detail }) => resolve(detail.message)));
  });
  expect(message).toContain("robots");
  expect((await stateOf(ring)).n).toBe(20);
});

test("controls are full, minimal or none", async ({ page, host }) => {
  await page.goto(
    host(SCRIPT + ["full", "minimal", "none"].map((it) => `<ring-explorer controls="${it}"></ring-explorer>`).join("")),
  );
  await expect(page.locator("canvas")).toHaveCount(3);
  await expect(button(page, "Play")).toHaveCount(2);
  await expect(page.getByLabel("Scheduler")).toHaveCount(1);
});

test("the host's CSS stays out, its variables get in, and its keys are its own", async ({ page, host }) => {
  const style = `<style>* { color: lime !important; font: 40px serif !important; letter-spacing: 9px } button, canvas { display: none }
    ring-explorer { --ring-phase-1: rgb(200, 0, 200) }</style>`;
  await page.goto(host(SCRIPT + style + RING + "<input>", (policy) => `${policy}; style-src 'unsafe-inline'`));
  const sentence = page.locator(".sentence");
  await expect(sentence).toHaveCSS("color", "rgb(28, 36, 48)");
  await expect(sentence).toHaveCSS("letter-spacing", "normal");
  const painted = (canvas) =>
    new Uint32Array(canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height).data.buffer).includes(
      0xffc800c8,
    );
  await expect.poll(() => page.locator("canvas").evaluate(painted)).toBe(true);
  await page.locator("body > input").pressSequentially("n b.");
  await expect(page.locator("body > input")).toHaveValue("n b.");
  expect((await stateOf(page.locator("ring-explorer"))).robots).toEqual([0, 3, 6, 9]);
});

test("an element plays only while it is on screen", async ({ page, host }) => {
  await page.goto(host(`${SCRIPT}${"<br>".repeat(200)}<ring-explorer n="40" speed="4" autoplay></ring-explorer>`));
  await ready(page);
  const ring = page.locator("ring-explorer");
  await frames(page, 90);
  expect((await stateOf(ring)).step).toBe(0);
  await ring.scrollIntoViewIfNeeded();
  await expect.poll(async () => (await stateOf(ring)).step).toBeGreaterThan(2);
});

test("reconfiguring 3,000 times and removing 60 elements grows no memory", async ({ page, host }) => {
  await page.addInitScript(() => {
    const { instantiate } = WebAssembly;
    WebAssembly.instantiate = async (...args) => (window.instance = await instantiate(...args));
  });
  await page.goto(host(SCRIPT + RING));
  await ready(page);
  const devtools = await page.context().newCDPSession(page);
  const churn = async () => {
    await page.evaluate(async () => {
      const ring = document.querySelector("ring-explorer");
      for (let seed = 0; seed < 3000; seed++) ring.configure({ n: 9 + (seed % 50), seed, step: 20 });
      for (let seed = 0; seed < 60; seed++) {
        const other = document.body.appendChild(ring.cloneNode());
        await other.ready;
        await other.updateComplete;
        other.play();
        other.remove();
      }
    });
    await frames(page, 3);
    await devtools.send("HeapProfiler.collectGarbage");
    const { nodes } = await devtools.send("Memory.getDOMCounters");
    const { usedSize } = await devtools.send("Runtime.getHeapUsage");
    return { nodes, usedSize, wasm: await page.evaluate(() => window.instance.exports.memory.buffer.byteLength) };
  };
  const [before, after] = [await churn(), await churn()];
  expect(after.wasm).toBe(before.wasm);
  expect(after.nodes - before.nodes).toBeLessThan(60);
  expect(after.usedSize - before.usedSize).toBeLessThan(250_000);
});

test("an element that is moved keeps its run", async ({ page, host }) => {
  await page.goto(host(`${SCRIPT}${RING}<div></div>`));
  await ready(page);
  const ring = page.locator("ring-explorer");
  const state = await ring.evaluate(
    (ring) => [ring.step(), ring.step(), document.querySelector("body > div").append(ring)][1],
  );
  expect(await stateOf(ring)).toEqual(state);
  await expect(ring.locator("canvas")).toBeVisible();
});

test("the checker runs in an embed from another origin", async ({ page, host }) => {
  await page.goto(host(`${SCRIPT}<ring-panel kind="verify"></ring-panel>`));
  await expect(page.getByText("The protocol explores all of them.")).toBeVisible();
});

test("standalone.html plays and verifies from file:// with no network", async ({ page, context }) => {
  const requests = [];
  page.on("request", (request) => /^(blob|data):/.test(request.url()) || requests.push(request.url()));
  await context.setOffline(true);
  await page.goto(`${pathToFileURL(`${ROOT}/dist/standalone.html`)}?n=9&seed=1`);
  await page.locator("#ring").evaluate((ring) => (ring.speed = 100));
  await expect(page.locator("#ring .heading")).toHaveText("Explored");
  await page.getByRole("link", { name: "Try to beat them" }).click();
  await button(page, "Ask the checker").click();
  await expect(page.getByText("You can win from the start.")).toBeVisible();
  expect(requests).toHaveLength(1);
  await page.goto(`${pathToFileURL(`${ROOT}/dist/standalone.html`)}?n=9&seed=1#verify`);
  await expect(page.getByText("The protocol explores all of them.")).toBeAttached();
  await expect(page.getByLabel("Program text")).toContainText("four-segment");
  await page.getByRole("link", { name: "Ring Explorer" }).click();
  await expect(page.getByRole("heading", { level: 1 })).not.toContainText("Workbench");
  expect(requests.filter((url) => !url.includes("/standalone.html"))).toEqual([]);
});

test("the manual's HTML examples work", async ({ page, host, site }) => {
  const examples = [...blocks("README.md", "html"), ...blocks("docs/embedding.md", "html")];
  expect(examples.length).toBeGreaterThan(2);
  await page.route("**/walkers.rules", (route) => route.fulfill({ body: read("programs/two-walkers.rules") }));
  for (const example of examples) {
    const relaxed = (policy) =>
      `${policy.replace("connect-src", "connect-src 'self'")}; style-src 'unsafe-inline'; frame-src ${new URL(site).origin}`;
    await page.goto(host(example.includes("<script") ? example : SCRIPT + example, relaxed));
    const scope = example.includes("<iframe") ? page.frameLocator("iframe") : page;
    await expect(scope.locator("canvas").first(), example).toBeVisible();
    await expect(scope.getByRole("alert"), example).toHaveCount(0);
  }
});
