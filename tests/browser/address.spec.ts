// Links that come in whole, mangled, cut short or not at all, and the address that follows the run.
import { button, copied, expect, stateOf, test } from "./fixtures.ts";

const AT_9 = "v=1&n=12&robots=0-3-6-9&seed=7&step=9";

async function paste(page, text) {
  if (!(await page.getByLabel("Link to open").isVisible())) await button(page, "Open a link").click();
  await page.getByLabel("Link to open").fill(text);
  await button(page, "Open").click();
}

test("Open a link refuses what is no link to a run, and takes the code from Embed", async ({ open, page }) => {
  const ring = await open(AT_9);
  const state = await stateOf(ring);
  for (const text of ["hello", "https://example.org/", "https://example.org/search?q=rings&n=10"]) {
    await paste(page, text);
    await expect(page.locator("ring-share").getByRole("alert")).toContainText("not a link to a run");
    expect(await stateOf(ring)).toEqual(state);
  }
  for (const form of ["element", "iframe"]) {
    await button(page, "Embed").click();
    await page.getByLabel("As an").selectOption(form);
    const code = await page.getByLabel("Embed code").inputValue();
    await ring.evaluate((ring) => ring.configure({ n: 20 }));
    await paste(page, code);
    await expect.poll(() => stateOf(ring)).toEqual(state);
  }
});

test("a link that is cut short, or names a step past the end, says so and stays in the address", async ({
  open,
  page,
}) => {
  for (const [link, notice] of [
    ["v=1&n=12&robots=0-3-5-8&se", "cut short"],
    ["v=1&n=12&robots=0-3-5-8", "names no seed"],
    ["v=1&n=12&robots=0-3-5-8&seed=7&step=5000", /asks for step 5,000, but its run has only \d+ steps/],
  ]) {
    const ring = await open(link);
    await expect(ring.getByRole("alert")).toContainText(notice);
    expect(await ring.evaluate((ring) => ring.scenario.robots)).toEqual([0, 3, 5, 8]);
    expect(new URL(page.url()).search).toBe(`?${link}`);
  }
});

test("a link that had to be mended pauses at its step", async ({ open, page, site }) => {
  const encoded = encodeURIComponent(AT_9);
  const ring = await open(encodeURIComponent(encoded));
  const standing = () => ring.evaluate((ring) => [ring.state.step, ring.playing]);
  await expect(page).toHaveURL(/&step=9$/);
  expect(await standing()).toEqual([9, false]);
  await ring.evaluate((ring) => ring.reset());
  await paste(page, `https://filter.example/?url=${encodeURIComponent(`${site}?${encoded}`)}&data=05`);
  await expect.poll(standing).toEqual([9, false]);
});

test("a section's link leaves a long link's run alone, and the address at the foot is the present one", async ({
  open,
  page,
}) => {
  const ring = await open(AT_9);
  const script = `${"0s-1s-".repeat(400)}end`;
  await ring.evaluate(
    (ring, script) => ring.configure({ n: 12, robots: [0, 1, 2, 3], seed: 7, script, step: 3 }),
    script,
  );
  await expect(page).toHaveURL(/#v=1.{2000}/);
  await page.getByRole("link", { name: "How?" }).click();
  await expect(page).toHaveURL(/#v=1.{2000}/);
  await expect(page.locator("#why")).toBeInViewport();
  await ring.evaluate((ring) => ring.step());
  await page.locator("details:has(#own-link) > summary").click();
  expect(await copied(page, button(page, "Copy the address"))).toContain(`script=${script}&step=4`);
});

test("a reload straight after a step by hand keeps the step", async ({ open, page }) => {
  const ring = await open("v=1&n=12&robots=0-3-6-9&scheduler=manual&seed=7&step=0");
  // With the clock stopped, the address cannot catch up.
  await page.evaluate(() => (window.setTimeout = () => 0));
  await ring.getByRole("button", { name: /^Robot A/ }).click();
  await ring.evaluate((ring) => ring.configure({ ...ring.scenario, script: "0s-end", step: 1 }));
  expect(page.url()).not.toContain("script");
  await page.reload();
  await expect.poll(() => ring.evaluate((ring) => [ring.scenario?.script, ring.state?.step])).toEqual(["0s-end", 1]);
});
