import { expect, test } from "./fixtures.ts";

test("while robots glide, the words are those of the picture", async ({ full, page }) => {
  const ring = await full("n=4&robots=0-1-2&rules=1110f-1200b&scheduler=manual&script=0c-end&step=0");
  const words = () => ring.locator(".sentence, .rules [aria-current=true]").allTextContents();
  const before = await words();
  await ring.evaluate((ring) => {
    ring.setAttribute("speed", "0.01");
    ring.step();
    return ring.updateComplete;
  });
  expect(await words()).toEqual(before);
  await page.evaluate(() =>
    document.querySelector("ring-explorer").open({ link: document.querySelector("ring-explorer").link }),
  );
  await expect.poll(words).not.toEqual(before);
});

test("the second repair is told as a repair, and only where it applies", async ({ full }) => {
  const ring = await full("n=11&robots=0-2-5-8&step=0");
  await expect(ring.locator(".sentence")).toContainText("As repaired");
  await ring.getByRole("button", { name: /^Robot A/ }).click();
  await expect(ring.locator(".inspector")).toContainText("The repair exempts");
  await expect((await full("n=11&robots=0-2-5-8&protocol=printed&step=0")).locator(".sentence")).toContainText(
    "none stands out",
  );
});

test("a loop is called endless only if it needs no luck", async ({ full }) => {
  for (const [link, words] of [
    ["n=12&robots=0-3-6-9&script=loop-0s1s2s3s-end", /Scripted loop.*fixes the coins/s],
    ["n=11&robots=0-2-5-8&protocol=printed&script=loop-0a-3a-2a-1a-end", /Endless run.*is fair.*that robot again/s],
    ["n=12&robots=0-1-2-7&script=loop-0s-end", /Endless run.*unfair.*No coin/s],
  ]) {
    await expect((await full(`${link}&step=3`)).locator(".narration")).toContainText(words);
  }
});
