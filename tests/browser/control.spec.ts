import { button, copied, expect, stateOf, test } from "./fixtures.ts";

const PAUSED = "v=1&n=12&robots=0-3-6-9&seed=7&step=0";

test("the timeline and the diagram both go to a step", async ({ full }) => {
  const ring = await full(PAUSED);
  await expect(ring.locator(".bands i.phase-3").first()).toBeVisible();
  await ring.getByLabel("Timeline", { exact: true }).fill("9");
  expect((await stateOf(ring)).step).toBe(9);
  await button(ring, "Diagram").click();
  await ring.locator(".diagram").click();
  const last = await ring.evaluate((ring) => ring.lastStep);
  expect(Math.abs((await stateOf(ring)).step - last / 2)).toBeLessThan(last / 10);
});

test("the adversary sets a coin and picks a free edge, and a link replays it", async ({ full, page }) => {
  const ring = await full(`${PAUSED}&scheduler=manual`);
  await button(ring, "Activate B").click();
  await ring.getByLabel("B's coin").selectOption("either");
  await button(ring, "Go").click();
  expect((await stateOf(ring)).step).toBe(0);
  await button(ring, "Send B anticlockwise").click();
  const state = await stateOf(ring);
  expect(state).toMatchObject({ step: 1, robots: [0, 2, 6, 9], active: [1] });
  await expect(ring.locator(".adversary li .note")).toHaveText(
    [1, 0, 1, 1].map((steps) => new RegExp(`waited ${steps}`)),
  );
  await page.goto(await copied(page, button(page, "Copy link")));
  await expect.poll(() => stateOf(ring)).toEqual(state);
});

test("acting in the past forks the run", async ({ full }) => {
  const ring = await full("n=12&robots=0-1-2-3&seed=1&script=1c2a-1a2c-1s2a-end&step=1");
  await ring.getByLabel("Scheduler").selectOption("manual");
  await button(ring, "Activate A").click();
  await button(ring, "Go").click();
  expect(await ring.evaluate((ring) => ring.scenario.script)).toBe("1c2a-0s-end");
  expect(await ring.evaluate((ring) => ring.lastStep)).toBe(2);
});

test("a selected robot shows its readings and its reason", async ({ full }) => {
  const ring = await full("n=9&robots=0-1-2-5&step=0");
  await ring.getByRole("button", { name: /^Robot D/ }).click();
  const inspector = ring.getByRole("group", { name: "What robot D sees" });
  await expect(inspector.locator("dd")).toHaveText(["100011100", "100111000"]);
  await expect(inspector).toContainText("not symmetric");
  await expect(inspector).toContainText("move anticlockwise");
  await button(inspector, "Close").press("Enter");
  await expect(ring.getByRole("button", { name: /^Robot D/ })).toBeFocused();
});

test("keys act only while the ring has the focus", async ({ full, page }) => {
  const ring = await full(PAUSED);
  await page.keyboard.press("ArrowRight");
  expect((await stateOf(ring)).step).toBe(0);
  await ring.focus();
  for (const key of ["ArrowRight", "PageDown", "PageDown", "PageUp"]) await page.keyboard.press(key);
  expect((await stateOf(ring)).step).toBe(2);
  await page.keyboard.press("End");
  expect((await stateOf(ring)).terminal).toBe(true);
  await page.keyboard.press("?");
  await expect(ring.getByText("one step back")).toBeVisible();
  await page.keyboard.press("Space");
  await expect(button(ring, "Pause")).toBeVisible();
});

test("ready waits for a far step in the address", async ({ full }) => {
  const ring = await full("n=11&robots=0-2-5-8&protocol=printed&script=loop-0a-3a-2a-1a-end&step=100000");
  expect((await stateOf(ring)).step).toBe(100_000);
});

test("a far step opens in slices, with the page alive in between", async ({ full }) => {
  const ring = await full(PAUSED);
  const { turns, step } = await ring.evaluate(async (ring) => {
    let turns = 0;
    const timer = setInterval(() => turns++);
    await ring.open("n=11&robots=0-2-5-8&protocol=printed&script=loop-0a-3a-2a-1a-end&step=400000");
    clearInterval(timer);
    return { turns, step: ring.state.step };
  });
  expect(step).toBe(400_000);
  expect(turns).toBeGreaterThan(5);
  await expect(ring.locator(".heading")).toContainText("Endless run");
});

test("steps taken by hand survive a stray click and any change of scheduler", async ({ full }) => {
  const ring = await full("n=12&robots=0-1-5-9&scheduler=manual&seed=1&script=3c-3c-2a-end&step=3");
  const state = await stateOf(ring);
  const { width } = await ring.locator("canvas").boundingBox();
  await ring.locator("canvas").click({ position: { x: width * 0.5, y: width * 0.87 } });
  for (const scheduler of ["random", "sequential"]) await ring.getByLabel("Scheduler").selectOption(scheduler);
  expect(await stateOf(ring)).toEqual(state);
});

test("on a phone, a refusal is in view, and its text stays until the scenario changes", async ({ full, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  const ring = await full(PAUSED);
  const size = ring.getByLabel("Ring size");
  await size.fill("4");
  await size.press("Enter");
  await expect(ring.getByRole("alert")).toBeInViewport();
  await expect(size).toHaveValue("4");
  await ring.getByLabel("Scheduler").selectOption("sequential");
  await expect(size).toHaveValue("12");
});

test("the ring shows the coins of the last step only, and none while the next is chosen", async ({ full, page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  const ring = await full(`${PAUSED}&scheduler=manual`);
  await page.evaluate(() => {
    const { fillText, clearRect } = CanvasRenderingContext2D.prototype;
    Object.assign(CanvasRenderingContext2D.prototype, {
      clearRect(...args) {
        window.coins = 0;
        clearRect.apply(this, args);
      },
      fillText(words, ...args) {
        window.coins += ["go", "stay"].includes(words);
        fillText.call(this, words, ...args);
      },
    });
  });
  const coins = () => page.evaluate(() => window.coins);
  for (const names of [["A", "C"], ["D"]]) {
    for (const name of names) {
      await button(ring, `Activate ${name}`).click();
      await ring.getByLabel(`${name}'s coin`).selectOption("stay");
    }
    await expect.poll(coins).toBe(0);
    await button(ring, "Go").click();
    await expect.poll(coins).toBe(names.length);
  }
});

test("a key that steps never destroys the run, wherever the focus is", async ({ full }) => {
  const ring = await full(PAUSED);
  const run = () => ring.evaluate(({ scenario }) => ({ ...scenario, step: 0 }));
  const before = await run();
  await ring.getByRole("button", { name: /^Robot A/ }).click();
  const controls = [/^Robot A/, "Reset"].map((name) => ring.getByRole("button", { name }));
  for (const control of [...controls, ring.getByLabel("Scheduler"), ring.getByLabel("Protocol")]) {
    for (const key of ["ArrowRight", "PageDown", "ArrowRight", "ArrowLeft"]) await control.press(key);
  }
  expect((await stateOf(ring)).step).toBe(8);
  expect(await run()).toEqual(before);
});
