// The workbench as a page: its links, its layout, and its readers.
import { poorContrasts, violations } from "./axe.ts";
import { button, expect, stateOf, test } from "./fixtures.ts";

const AT_9 = "v=1&n=12&robots=0-3-6-9&seed=7&step=9";
const LOADED = {
  Cost: "On 20 nodes",
  Compare: "rounds on 20 nodes",
  Search: "Find a table",
  Table: "can be reached",
};
const settled = (page) => expect(page.getByText(/The protocol explores all/)).toBeAttached();

async function eachTab(page, check) {
  await settled(page);
  await expect(page.locator(".rings .glyph").first()).toBeAttached();
  await check("the first screen");
  for (const [name, text] of Object.entries(LOADED)) {
    await page.getByRole("tab", { name }).click();
    if (text.includes("20")) await page.getByLabel("Rings up to").selectOption("20");
    await expect(page.getByRole("tabpanel", { name })).toContainText(text);
    await check(name);
  }
}

for (const [section, text] of Object.entries({
  verify: "Covers the ring",
  cost: "From the costliest start",
  "your-own-rules": "can be reached",
})) {
  test(`a released link to #${section} opens it, with its run`, async ({ page, site }) => {
    await page.goto(`${site}index.html?${AT_9}#${section}`);
    await expect(page.getByText(text)).toBeInViewport();
    await expect(page).toHaveURL(new RegExp(`workbench.html.*seed=7.*#${section}`));
    expect(await stateOf(page.locator("#ring"))).toMatchObject({ n: 12, step: 9 });
  });
}

test("#your-own-rules alone opens the empty table that it did", async ({ page, site }) => {
  await page.goto(`${site}#your-own-rules`);
  await expect(page.getByText("2 views can be reached, 2 with no rule")).toBeVisible();
  await expect(page.getByLabel("Activating")).toHaveValue("sequential");
});

test("a long link is written after #, in the address and wherever it is handed on", async ({ bench, page, site }) => {
  const ring = await bench("n=19&seed=1&step=0", "#your-own-rules");
  await button(page, "Write out every rule").click();
  await expect(page).toHaveURL(/workbench\.html#v=1&n=19.{3000}/);
  const { hash } = new URL(page.url());
  await page.getByRole("tab", { name: "Cost" }).click();
  await page.getByRole("link", { name: "Watch the best scheduler" }).click();
  await expect(ring.getByLabel("Scheduler")).toHaveValue("best");
  await expect(page).toHaveURL(/workbench\.html#.*scheduler=best/);
  await page.goto(`${site}index.html?${hash.slice(1)}`);
  await expect(page).toHaveURL(/index\.html#v=1&n=19.{3000}/);
});

test("typing makes no entry in the history, and Back undoes the choice of a protocol", async ({ bench, page }) => {
  await bench(AT_9);
  const entries = await page.evaluate(() => history.length);
  await page.getByLabel("Program text").fill("title Mine\nR1 Fa R3 Fb -> forward");
  await expect(page).toHaveURL(/program=/);
  expect(await page.evaluate(() => history.length)).toBe(entries);
  await page.locator("#files").getByLabel("Protocol").selectOption("five");
  await expect(page).toHaveURL(/protocol=five/);
  await page.goBack();
  await expect(page.getByLabel("Program text")).toContainText("Mine");
});

for (const viewport of [
  { width: 1280, height: 800 },
  { width: 390, height: 844 },
]) {
  test(`nothing jumps as the workbench loads at ${viewport.width} px`, async ({ page, bench }) => {
    await page.setViewportSize(viewport);
    await page.addInitScript(() => {
      window.shifted = 0;
      new PerformanceObserver((list) => list.getEntries().forEach(({ value }) => (window.shifted += value))).observe({
        type: "layout-shift",
        buffered: true,
      });
    });
    await bench(AT_9);
    await settled(page);
    expect(await page.evaluate(() => window.shifted)).toBeLessThan(0.01);
  });
}

test("at 1280×800 the rules, the verdicts and every control are on one screen", async ({ page, bench }) => {
  const ring = await bench("protocol=report&step=0");
  await settled(page);
  const last = [page.locator(".lit").first(), page.locator(".finding").last(), button(ring, "Keys")];
  for (const part of last) await expect(part).toBeInViewport({ ratio: 1 });
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(800);
  await button(ring, "Start and seed").click();
  await expect(ring.getByLabel("Seed")).toBeInViewport({ ratio: 1 });
  await button(ring, "Start and seed").click();
  await ring.getByRole("button", { name: /^Robot A/ }).click();
  await expect(ring.getByRole("group", { name: "What robot A sees" })).toBeInViewport({ ratio: 1 });
  await button(ring, "Close").click();
  await ring.getByLabel("Scheduler").selectOption("manual");
  await expect(button(ring, "Go")).toBeInViewport({ ratio: 1 });
});

test("at 1366×680 the text, the ring and the verdict are in view, for a failing program too", async ({
  page,
  bench,
}) => {
  await page.setViewportSize({ width: 1366, height: 680 });
  const ring = await bench("protocol=report&n=12&seed=7&step=0");
  await page.getByLabel("Program text").fill("R1 Fa R3 Fb if 0 < a <= b -> forward");
  await expect(page.locator(".causes[aria-busy=false]")).toContainText("Stuck in");
  const parts = [".cm-line", ".strip", ".all-rings", ".shapes li"].map((it) => page.locator(it).first());
  for (const part of [...parts, ring.locator("canvas").first(), ring.locator(".transport")])
    await expect(part).toBeInViewport({ ratio: 0.99 });
  expect((await page.locator(".cm-editor").boundingBox()).height).toBeGreaterThan(200);
  expect(await page.evaluate(() => document.documentElement.scrollHeight)).toBe(680);
});

test("under forced colours the chosen tab, the lit rule and a failing ring stand out", async ({ page, bench }) => {
  await page.emulateMedia({ forcedColors: "active" });
  await bench("protocol=report&n=12&seed=7&step=0");
  await settled(page);
  const look = (selector) =>
    page
      .locator(selector)
      .first()
      .evaluate((it) => ["borderBottom", "outlineStyle"].map((name) => getComputedStyle(it)[name]));
  for (const [one, other] of [
    ["[role=tab][aria-selected=true]", "[role=tab][aria-selected=false]"],
    [".lit", ".rule:not(.lit)"],
    [".strip .bad", ".strip .good"],
  ])
    expect(await look(one), one).not.toEqual(await look(other));
});

test("a page translator leaves no stale verdict", async ({ page, bench }) => {
  await bench("protocol=report&n=12&seed=7&step=0");
  await settled(page);
  await page.locator("ring-verdicts").evaluate(({ shadowRoot }) => {
    const walker = document.createTreeWalker(shadowRoot, NodeFilter.SHOW_TEXT);
    const texts = [];
    while (walker.nextNode())
      if (walker.currentNode.data.trim() && walker.currentNode.parentElement.translate) texts.push(walker.currentNode);
    if (texts.length === 0) throw new Error("nothing may be translated");
    for (const text of texts)
      text.replaceWith(Object.assign(document.createElement("font"), { textContent: text.data }));
  });
  await page.getByLabel("Program text").fill("R1 Fa R3 Fb if 0 < a <= b -> forward");
  await expect(page.locator(".strip .all")).toHaveText("all n: fails");
  await expect(page.locator(".one-ring strong").first()).toHaveText("Does not cover the ring");
  await expect(page.locator("ring-verdicts .root")).not.toContainText(/proved/i);
});

test("under async, the sentence does not promise a move from the step that is only a look", async ({ bench }) => {
  const ring = await bench("protocol=five&model=async&n=12&seed=3&step=5");
  await expect(ring.getByText("By rule “to-pair”, 1 robot will move after a look.", { exact: true })).toBeVisible();
});

test("axe finds nothing in the workbench, in either theme", async ({ page, bench }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await bench("protocol=report&step=0");
  const check = async (where) => {
    for (const [colorScheme, faults] of Object.entries({ light: violations, dark: poorContrasts })) {
      await page.emulateMedia({ colorScheme });
      expect(await faults(page), `${where}, ${colorScheme}`).toEqual([]);
    }
  };
  await eachTab(page, check);
  await page.locator("#files").getByLabel("Protocol").selectOption("printed");
  await expect(page.getByText(/: A node can be missed/)).toBeAttached();
  await check("a protocol that fails");
});

test("nothing in the workbench overflows at 320 px", async ({ page, bench }) => {
  await page.setViewportSize({ width: 320, height: 700 });
  await bench("protocol=report&step=0");
  await eachTab(page, async (where) => {
    const outside = await page
      .locator("button, select, input, textarea, canvas, p:not(.unseen), a, .cm-line")
      .evaluateAll((all) =>
        all.filter((it) => it.getBoundingClientRect().right > innerWidth).map((it) => it.outerHTML),
      );
    expect(outside, where).toEqual([]);
  });
});

test("the keyboard works the tabs and the strip, and Present shows the ring from any tab", async ({ page, bench }) => {
  const ring = await bench(AT_9);
  await settled(page);
  await page.getByRole("button", { name: /^12 nodes/ }).focus();
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("Enter");
  await expect.poll(async () => (await stateOf(ring)).n).toBe(13);
  await page.getByRole("tab", { name: "Run" }).focus();
  await page.keyboard.press("ArrowLeft");
  await expect(page.getByRole("tabpanel", { name: "Reference" })).toBeVisible();
  await button(page, "Present").click();
  await expect(button(ring, "Leave")).toBeVisible();
});
