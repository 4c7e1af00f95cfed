import { poorContrasts, violations } from "./axe.ts";
import { button, expect, outside, stateOf, test } from "./fixtures.ts";

const PAUSED = "v=1&n=12&robots=0-3-6-9&seed=7&step=0";

/** Opens each folded part of the first screen: one under the ring and one of the share bar at a time. */
async function eachFold(page, ring, check) {
  await button(ring, "All controls").click();
  await ring.getByLabel("Scheduler").selectOption("manual");
  await ring.getByRole("button", { name: /^Robot A/ }).click();
  for (const names of [
    ["Diagram", "Embed"],
    ["Start and seed", "Download"],
    ["Keys", "Open a link"],
  ]) {
    for (const name of names) await button(page, name).press("Enter");
    await check(names.join(" and "));
  }
}

test("axe finds nothing in the first screen's folds or the companion page, in either theme", async ({
  page,
  open,
  site,
}) => {
  test.slow();
  const check = async (where, ...parts) => {
    for (const [colorScheme, faults] of Object.entries({ light: violations, dark: poorContrasts })) {
      await page.emulateMedia({ colorScheme, reducedMotion: "reduce" });
      expect(await faults(page, ...parts), `${where}, ${colorScheme}`).toEqual([]);
    }
  };
  await eachFold(page, await open(PAUSED), (names) => check(names, "ring-share", "#ring"));
  await page.goto(`${site}companion.html`);
  await expect(page.locator("canvas").first()).toBeVisible();
  await check("the companion page");
});

// 640 pixels is what 200% zoom leaves of 1280.
for (const width of [320, 640]) {
  test(`nothing in the first screen's folds overflows at ${width} px`, async ({ page, open }) => {
    await page.setViewportSize({ width, height: 700 });
    const ring = await open(PAUSED);
    await eachFold(page, ring, async (name) => expect(await outside(page), name).toEqual([]));
  });
}

test("a screen reader hears each step taken by hand, but only the phases of a run that plays", async ({ full }) => {
  const ring = await full("n=12&robots=0-1-2-7&seed=7&script=3a-end&step=0");
  const status = ring.locator(".unseen[role=status]");
  await button(ring, "Step").click();
  await expect(status).toContainText("D moved to 6. A ring of 12 nodes with robots on 0, 1, 2 and 6");
  await status.evaluate((status) => {
    window.heard = [];
    new MutationObserver(() => window.heard.push(status.textContent)).observe(status, {
      subtree: true,
      childList: true,
      characterData: true,
    });
  });
  await ring.getByLabel("Speed").selectOption("16");
  // Words are updated only so often, and at this speed could skip a phase.
  await ring.evaluate((ring) => ring.addEventListener("step", () => ring.requestUpdate()));
  await button(ring, "Play").click();
  await expect(status).toContainText("Explored");
  expect((await ring.evaluate(() => window.heard)).filter(Boolean)).toEqual([
    "Phase I: gather in a row",
    "Phase II: build a tower",
    "Phase III: walk the ring",
    expect.stringMatching(/^Step \d+\..* 12 visited\. Explored\./),
  ]);
});

test("Tab reaches every control of the first screen", async ({ full, page }) => {
  await full(PAUSED);
  const reached = [];
  while (reached.length < 30) {
    await page.keyboard.press("Tab");
    reached.push(
      await page
        .locator(":focus")
        .last()
        .evaluate((it) => it.ariaLabel ?? (it.labels?.[0]?.firstElementChild ?? it).textContent.trim()),
    );
  }
  const wanted = [
    "Copy link",
    "Download",
    "Robot A, on node 0",
    "Play",
    "Step",
    "Reset",
    "Timeline",
    "Speed",
    "Ring size",
    "Protocol",
    "Keys",
  ];
  expect(reached).toEqual(expect.arrayContaining(wanted));
});

test.describe("by touch", () => {
  test.use({ hasTouch: true, viewport: { width: 390, height: 844 } });

  test("a robot is selected and placed, and the run is stepped", async ({ full }) => {
    const ring = await full(PAUSED);
    await ring.getByRole("button", { name: /^Robot A/ }).tap();
    await expect(ring).toContainText("What robot A sees");
    const { width } = await ring.locator("canvas").boundingBox();
    await ring.locator("canvas").tap({ position: { x: width * 0.685, y: width * 0.18 } });
    await button(ring, "Step").tap();
    expect(await stateOf(ring)).toMatchObject({ step: 1 });
    expect(await ring.evaluate((ring) => ring.scenario.robots)).toEqual([1, 3, 6, 9]);
  });
});
