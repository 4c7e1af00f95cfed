// The article as a page: its first screen, its links, its cost, and Present.
import { pathToFileURL } from "node:url";
import { PAUSED } from "./figures.ts";
import { button, copied, expect, frames, ROOT, SCRIPT, stateOf, test } from "./fixtures.ts";

test("the first screen needs no scrolling at 1280 × 800", async ({ open }) => {
  const { y, height } = await (await open(PAUSED)).boundingBox();
  expect(y + height).toBeLessThanOrEqual(800);
});

test("released links to the sections that moved lead to them in the sequel", async ({ page, site }) => {
  const headings = {
    teams: "Are more robots faster?",
    proof: "Every ring at once",
    asynchrony: "Robots that move late",
  };
  for (const [name, heading] of Object.entries(headings)) {
    await page.goto(`${site}index.html?${PAUSED}#${name}`);
    await expect(page).toHaveURL(`${site}beyond.html#${name}`);
    await expect(page.getByRole("heading", { name: heading })).toBeInViewport();
  }
});

test("the sequel opens with a picture and a line for each chapter, which lead to it", async ({ page, site }) => {
  await page.goto(`${site}beyond.html`);
  const cards = page.getByRole("navigation", { name: "Chapters" }).getByRole("link");
  await expect(cards.locator("svg + b")).toHaveText(await page.locator("section > h2").allTextContents());
  expect(await cards.evaluateAll((all) => all.map(({ hash }) => hash))).toEqual(
    await page.locator("article > section").evaluateAll((all) => all.map(({ id }) => `#${id}`)),
  );
});

test("in a file on disk, the code to embed says which address must be replaced", async ({ page }) => {
  await page.goto(`${pathToFileURL(`${ROOT}/dist/standalone.html`)}?${PAUSED}`);
  await page.getByText("Link, embed or cite").click();
  await expect(page.locator("#own-embed")).toContainText("https://example.org/ring/ring-explorer.js");
  await expect(page.locator("#take")).toContainText("replace https://example.org/ring/ with");
});

test("the release's section names still lead to their subjects", async ({ page, site }) => {
  const headings = { idea: "What a robot sees", examples: "Getting into a row", "why-four": "Why not three" };
  for (const [name, heading] of Object.entries(headings)) {
    await page.goto(`${site}?${PAUSED}#${name}`);
    await expect(page.getByRole("heading", { name: heading })).toBeInViewport();
  }
});

test("rings that play off screen ask for no frames", async ({ page, host }) => {
  const playing = `<ring-explorer n="11" robots="0-2-5-8" protocol="printed" script="loop-0a-3a-2a-1a-end" controls="none" autoplay>`;
  await page.goto(
    host(`${SCRIPT}${playing}</ring-explorer><ring-panel kind="flaw-loop"></ring-panel>${"<br>".repeat(99)}<hr>`),
  );
  const [ring, loop] = [page.locator("body > ring-explorer"), page.locator("ring-panel")];
  await button(loop, "Play both").click();
  await expect(loop).toContainText("The shape has not changed.");
  await page.locator("hr").scrollIntoViewIfNeeded();
  await expect(button(loop, "Play both")).toBeAttached();
  await frames(page, 10);
  const asked = await page.evaluate(async () => {
    const request = requestAnimationFrame;
    let asked = 0;
    window.requestAnimationFrame = (callback) => (asked++, request(callback));
    for (let frame = 0; frame < 30; frame++) await new Promise(request);
    return asked;
  });
  expect([asked, await ring.evaluate((ring) => ring.playing)]).toEqual([0, true]);
});

test("Present fills the screen, takes the keys at once, and gives the page back", async ({ open, page }) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  const ring = await open(PAUSED);
  await button(page, "Present").click();
  await expect.poll(async () => (await ring.locator("canvas").boundingBox()).width).toBeGreaterThan(900);
  for (const part of [".sentence", ".timeline"]) await expect(ring.locator(part)).toBeInViewport({ ratio: 1 });
  for (const key of ["PageDown", "PageDown", "ArrowRight", "PageUp"]) await page.keyboard.press(key);
  expect((await stateOf(ring)).step).toBe(2);
  await page.keyboard.press("Space");
  await expect(button(ring, "Pause")).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(button(page, "Present")).toBeFocused();
  expect((await ring.locator("canvas").boundingBox()).width).toBeLessThan(600);
});

test("the adversary can present: keys choose robots, no card covers the words, and a remark goes again", async ({
  open,
  page,
}) => {
  await page.setViewportSize({ width: 1280, height: 720 });
  const ring = await open(`${PAUSED}&scheduler=manual`);
  await button(page, "Present").click();
  await page.keyboard.press("PageDown");
  await expect(ring).toContainText("Choose at least one robot");
  await expect(ring.getByRole("alert")).toHaveCount(0);
  await page.keyboard.press("2");
  await expect(ring).not.toContainText("Choose at least one robot");
  const [words, card] = await Promise.all([".sentence", ".card"].map((part) => ring.locator(part).boundingBox()));
  expect(words.y + words.height).toBeLessThanOrEqual(card.y);
  for (const name of ["Go", "Play", "Leave"]) await expect(button(ring, name)).toBeInViewport({ ratio: 1 });
  await ring.getByLabel("B's coin").selectOption("stay");
  await page.keyboard.press("PageDown");
  expect(await stateOf(ring)).toMatchObject({ step: 1, active: [1] });
  await ring.evaluate((ring) => ring.open("n=2"));
  await expect(ring.getByRole("alert")).toBeVisible();
  await button(ring, "Leave").click();
  await expect(button(page, "Present")).toBeFocused();
});

test("the last section's address and code both work", async ({ open, page, host }) => {
  await open(PAUSED);
  await page.getByText("Link, embed or cite").click();
  expect(await copied(page, button(page, "Copy the address"))).toContain("n=12&robots=0-3-6-9&seed=7");
  await page.reload();
  await page.getByText("Link, embed or cite").click();
  await page.goto(host(await copied(page, button(page, "Copy the code"))));
  await expect(page.locator("canvas")).toHaveCount(2);
  await expect(page.getByRole("alert")).toHaveCount(0);
});
