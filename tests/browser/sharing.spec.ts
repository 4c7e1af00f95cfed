import { button, copied, downloaded, enter, expect, stateOf, test } from "./fixtures.ts";

const AT_9 = "v=1&n=12&robots=0-3-6-9&seed=7&step=9";

test("Copy link restores a run whose seed was drawn", async ({ open, page }) => {
  const ring = await open();
  const state = await ring.evaluate((ring) => [ring.step(), ring.step(), ring.step()].at(-1));
  await page.goto(await copied(page, button(page, "Copy link")));
  await expect.poll(() => stateOf(ring)).toEqual(state);
  await expect(button(ring, "Play")).toBeVisible();
});

test("the address follows steps in one entry, and Back and Forward work", async ({ open, page }) => {
  const ring = await open(AT_9);
  const entries = await page.evaluate(() => history.length);
  for (let step = 0; step < 3; step++) await button(ring, "Step").click();
  await expect(page).toHaveURL(/step=12/);
  expect(await page.evaluate(() => history.length)).toBe(entries);
  await button(ring, "All controls").click();
  await enter(ring.getByLabel("Ring size"), "20");
  await expect(page).toHaveURL(/n=20/);
  await page.goBack();
  await expect.poll(() => stateOf(ring)).toMatchObject({ n: 12, step: 12 });
  await page.goForward();
  await expect.poll(() => stateOf(ring)).toMatchObject({ n: 20 });
});

test("Back straight after a change returns to the very step that was left", async ({ open, page }) => {
  const ring = await open(AT_9);
  await ring.evaluate((ring) => [ring.step(), ring.configure({ n: 20 }), history.back()]);
  await expect.poll(() => stateOf(ring)).toMatchObject({ n: 12, step: 10 });
  await page.goForward();
  await expect.poll(() => stateOf(ring)).toMatchObject({ n: 20 });
});

test("a link works after #, and a section's link leaves the run alone", async ({ page, site }) => {
  await page.goto(`${site}#${AT_9}`);
  const ring = page.locator("#ring");
  await expect.poll(() => stateOf(ring)).toMatchObject({ n: 12, step: 9 });
  const state = await stateOf(ring);
  await page.getByRole("link", { name: "What a robot sees" }).click();
  await expect(page).toHaveURL(/#idea/);
  expect(await stateOf(ring)).toEqual(state);
});

test("a bad link names its fault as text, stays in the address, and leaves the page usable", async ({ open, page }) => {
  const ring = await open("n=12&scheduler=%3Cimg%20src=x%20onerror=x()");
  await expect(ring.getByRole("alert")).toContainText(/scheduler is "<img.*random/);
  await expect(page.locator("img")).toHaveCount(0);
  await button(ring, "Step").click();
  expect((await stateOf(ring)).step).toBe(1);
  await expect(page).toHaveURL(/onerror/);
});

test("a misspelt key gets a notice", async ({ open }) => {
  await expect((await open("n=9&shceduler=worst")).getByRole("alert")).toContainText("scheduler");
});

test("a mangled link can be pasted, and a bad one is kept for mending", async ({ open, page }) => {
  const ring = await open(AT_9);
  await button(page, "Open a link").click();
  const field = page.getByLabel("Link to open");
  await field.fill("n=11&n=13");
  await button(page, "Open").click();
  await expect(page.locator("ring-share").getByRole("alert")).toContainText("13");
  await expect(field).toHaveValue("n=11&n=13");
  await field.fill("(https://example.org/ring/%23V=1&amp;N=11\\&robots=0–2–5\n–8&seed=7&step=0&utm_source=x).");
  await button(page, "Open").click();
  await expect(page).toHaveURL(/n=11&robots=0-2-5-8/);
  expect((await stateOf(ring)).robots).toEqual([0, 2, 5, 8]);
});

test("figures and traces download in every format", async ({ open, page }) => {
  const ring = await open(AT_9);
  await button(page, "Download").click();
  const file = (name) => downloaded(page, button(page, name));
  await page.getByLabel("Steps in the strip").fill("0, 5");
  for (const subject of ["The present figure", "A strip of steps", "The space-time diagram"]) {
    const svg = String((await file(`${subject} as SVG`)).bytes);
    const shapes = await page.evaluate(
      (svg) => new DOMParser().parseFromString(svg, "image/svg+xml").querySelectorAll("circle, path").length,
      svg,
    );
    expect(shapes).toBeGreaterThan(10);
    expect(String((await file(`${subject} as TikZ`)).bytes)).toContain("\\end{tikzpicture}");
    const { bytes, name } = await file(`${subject} as PNG`);
    expect([name.slice(-4), String(bytes.subarray(1, 4)), bytes.readUInt32BE(16)]).toEqual([".png", "PNG", 2000]);
  }
  const { states } = JSON.parse(String((await file("The trace as JSON")).bytes));
  expect(states[9]).toEqual(await stateOf(ring));
  expect(states.at(-1).terminal).toBe(true);
  expect(
    String((await file("The trace as CSV")).bytes)
      .trim()
      .split("\n"),
  ).toHaveLength(states.length + 1);
  for (const [typed, read] of Object.entries({ "1,730": "1730", "5, 1,730": "5, 1730", "0,100,200": "0,100,200" })) {
    await page.getByLabel("Steps in the strip").fill(typed);
    const svg = String((await file("A strip of steps as SVG")).bytes);
    await expect(page.getByLabel("Steps in the strip")).toHaveValue(read);
    expect(svg.match(/>step \d/g)).toHaveLength(read.split(",").length);
  }
  await page.getByLabel("Steps in the strip").fill("first");
  await button(page, "A strip of steps as SVG").click();
  await expect(page.locator("ring-share").getByRole("alert")).toContainText("first");
});

for (const form of ["element", "iframe"]) {
  test(`the embed code for an ${form} shows the same state on another origin`, async ({ open, page, host, site }) => {
    const state = await stateOf(await open(AT_9));
    await button(page, "Embed").click();
    await page.getByLabel("As an").selectOption(form);
    const code = await copied(page, button(page, "Copy embed code"));
    await page.goto(host(code, (policy) => `${policy}; frame-src ${new URL(site).origin}`));
    const ring = (form === "iframe" ? page.frameLocator("iframe") : page).locator("ring-explorer");
    await expect.poll(() => stateOf(ring)).toEqual(state);
  });
}

test("on a host that sends no CORS header, the element's code leaves a link to the run", async ({
  open,
  page,
  host,
}) => {
  const state = await stateOf(await open(AT_9));
  await button(page, "Embed").click();
  await expect(page.getByRole("group", { name: "Embed" })).toContainText("Access-Control-Allow-Origin");
  const code = await page.getByLabel("Embed code").inputValue();
  // A script that is refused for want of the header is one that never runs.
  await page.route("**/ring-explorer.js", (route) => route.abort());
  await page.goto(host(code));
  await page.getByRole("link", { name: "Open this run" }).click();
  await expect.poll(() => stateOf(page.locator("#ring"))).toEqual(state);
});

test("the iframe's code keeps every control in view in a narrow column", async ({ open, page, host, site }) => {
  await open(AT_9);
  await button(page, "Embed").click();
  await page.getByLabel("As an").selectOption("iframe");
  const code = await page.getByLabel("Embed code").inputValue();
  await page.goto(host(code, (policy) => `${policy}; frame-src ${new URL(site).origin}`));
  const frame = page.frameLocator("iframe");
  for (const width of [1280, 340, 700]) {
    await page.setViewportSize({ width, height: 800 });
    for (const name of ["Play", "Keys"]) await expect(button(frame, name)).toBeInViewport({ ratio: 1 });
  }
});

test("the embed code stays selected while the run plays, and Esc closes a tray from its button", async ({
  open,
  page,
}) => {
  const ring = await open(AT_9);
  await button(page, "Embed").click();
  const code = page.getByLabel("Embed code");
  await code.selectText();
  await ring.evaluate((ring) => ring.step());
  expect(await code.evaluate((it) => it.selectionEnd - it.selectionStart)).toBeGreaterThan(100);
  await button(page, "Embed").focus();
  await ring.evaluate((ring) => ring.step());
  await expect(code).toHaveValue(/step="11"/);
  await page.keyboard.press("Escape");
  await expect(code).toHaveCount(0);
});

test("the selected robot is in the link and in the downloads", async ({ open, page }) => {
  const ring = await open("n=11&protocol=patrol&seed=3&step=40");
  await ring.getByRole("button", { name: /^Robot B/ }).click();
  await button(page, "Download").click();
  for (const subject of ["The present figure", "A strip of steps"]) {
    const svg = String((await downloaded(page, button(page, `${subject} as SVG`))).bytes);
    expect([svg.includes("visited by B"), svg.includes("visited by A")]).toEqual([true, false]);
  }
  const link = await copied(page, button(page, "Copy link"));
  await page.goto("about:blank");
  await page.goto(link);
  await expect(ring).toContainText("What robot B sees");
});
