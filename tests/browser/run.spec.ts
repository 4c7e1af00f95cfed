import { picture } from "./figures.ts";
import { button, enter, expect, frames, stateOf, test } from "./fixtures.ts";

const PAUSED = "v=1&n=12&robots=0-3-6-9&seed=7&step=0";

test("plays by itself through three phases to explored", async ({ full }) => {
  const ring = await full("v=1&n=12&robots=0-3-6-9&seed=7");
  await ring.evaluate((ring) => {
    window.phases = new Set([ring.state.phase]);
    ring.addEventListener("step", ({ detail }) => window.phases.add(detail.phase));
  });
  await ring.getByLabel("Speed").selectOption("16");
  await expect(ring.locator(".heading")).toHaveText("Explored");
  expect(await stateOf(ring)).toMatchObject({ terminal: true, visited: 12, rule: "final-arrow" });
  expect(await ring.evaluate(() => [...window.phases].filter(Boolean))).toEqual([1, 2, 3]);
});

test("Step, Back, Reset, Play and Pause", async ({ full, page }) => {
  const ring = await full(PAUSED);
  const [start, before] = [await stateOf(ring), await picture(ring)];
  for (let step = 0; step < 6; step++) await button(ring, "Step").click();
  expect((await stateOf(ring)).step).toBe(6);
  await expect.poll(() => picture(ring)).not.toBe(before);
  await button(ring, "Back").click();
  expect((await stateOf(ring)).step).toBe(5);
  await button(ring, "Reset").click();
  expect(await stateOf(ring)).toEqual(start);
  await button(ring, "Play").click();
  await expect.poll(async () => (await stateOf(ring)).step).toBeGreaterThan(0);
  await button(ring, "Pause").click();
  const paused = await stateOf(ring);
  await frames(page, 70);
  expect(await stateOf(ring)).toEqual(paused);
});

test("the rule in force is lit, and only that", async ({ full }) => {
  const ring = await full("n=14&robots=0-1-5-6&step=0");
  await expect(ring.locator(".rules [aria-current=true]")).toHaveText(/^Two pairs/);
  await expect(ring.locator(".sentence")).toContainText("two pairs");
});

test("the settings change the scenario", async ({ full }) => {
  const ring = await full(PAUSED);
  await enter(ring.getByLabel("Ring size"), "30");
  await ring.getByLabel("Scheduler").selectOption("round-robin");
  await ring.getByLabel("Protocol").selectOption("printed");
  const chosen = await ring.evaluate((ring) => ring.scenario);
  expect(chosen).toMatchObject({ n: 30, scheduler: "round-robin", protocol: "printed", seed: 7 });
  await button(ring, "New random start").click();
  expect((await ring.evaluate((ring) => ring.scenario)).seed).not.toBe(7);
  await enter(ring.getByLabel("Ring size"), "2");
  await expect(ring.getByRole("alert")).toContainText('n is "2"');
  expect((await stateOf(ring)).n).toBe(30);
});

test("robots are placed by keyboard, drag and click", async ({ full, page }) => {
  const ring = await full(PAUSED);
  const { x, y, width } = await ring.locator("canvas").boundingBox();
  const node = (at) => [
    x + width * (0.5 + 0.37 * Math.sin((at * Math.PI) / 6)),
    y + width * (0.5 - 0.37 * Math.cos((at * Math.PI) / 6)),
  ];
  await ring.getByRole("button", { name: /^Robot A/ }).press("Shift+ArrowRight");
  expect((await stateOf(ring)).robots).toEqual([1, 3, 6, 9]);
  await page.mouse.move(...node(6));
  await page.mouse.down();
  await page.mouse.move(...node(7), { steps: 5 });
  await page.mouse.up();
  expect((await stateOf(ring)).robots).toEqual([1, 3, 7, 9]);
  await page.mouse.click(...node(10));
  expect((await stateOf(ring)).robots).toEqual([1, 3, 7, 10]);
});

test("a start with a tower is marked, and a stuck run says so", async ({ full }) => {
  const ring = await full("n=12&robots=0-0-5-5");
  await expect(ring).toContainText("not a legal start");
  await expect(ring.locator(".sentence")).toContainText("stuck");
});

test("an extra rule of a small ring is explained when it fires", async ({ full }) => {
  const ring = await full("n=6&robots=0-2-2-4&step=0");
  await expect(ring.locator(".heading")).toHaveText("Extra rule for 6 nodes");
});

test("a ring of 100,000 nodes plays, and opens at its end", async ({ full }) => {
  const link = "n=100000&robots=0-25000-50000-75000&seed=1";
  const playing = await full(link);
  await expect.poll(async () => (await stateOf(playing)).visited).toBeGreaterThan(1000);
  await expect((await full(`${link}&step=10000000`)).locator(".heading")).toHaveText("Explored");
});

test.describe("on a dense screen with reduced motion", () => {
  test.use({ deviceScaleFactor: 2, contextOptions: { reducedMotion: "reduce" } });

  test("the canvas is crisp and nothing plays by itself", async ({ full }) => {
    const ring = await full("n=12&seed=1");
    await expect.poll(() => ring.locator("canvas").evaluate((canvas) => canvas.width / canvas.clientWidth)).toBe(2);
    await expect(button(ring, "Play")).toBeVisible();
  });
});

test("the canvas follows the theme while paused", async ({ full, page }) => {
  const ring = await full(PAUSED);
  await frames(page, 3);
  const light = await picture(ring);
  await page.emulateMedia({ colorScheme: "dark" });
  await expect.poll(() => picture(ring)).not.toBe(light);
});
