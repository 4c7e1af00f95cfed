// From a question to a proved program, in the workbench and in the sequel's figure.
import { statesIn, test } from "./figures.ts";
import { button, expect } from "./fixtures.ts";
import { code, PAUSED, programOf, protocols, proved } from "./workbench.ts";

test("an empty editor offers questions, and the missing rules come as one edit", async ({ bench, page }) => {
  const ring = await bench(PAUSED);
  const find = button(page, "Find the missing rules");
  await expect(proved(page)).toBeVisible();
  await expect(find).toHaveCount(0);
  await protocols(page).selectOption("question");
  await button(page, "Can three asynchronous robots gather?").click();
  await expect(page.getByLabel("Model")).toHaveValue("async");
  const question = await programOf(ring);
  await find.click();
  await expect(page.locator("#your-own-rules").getByRole("alert")).toContainText(/Added \d rules/);
  await expect(proved(page)).toBeVisible();
  await expect(find).toHaveCount(0);
  expect((await programOf(ring)).startsWith(question)).toBe(true);
  await button(page, "Undo").click();
  expect(await programOf(ring)).toBe(question);
  await expect(find).toBeVisible();
});

test("an impossible question names its ring, and a long search can be cancelled", async ({ bench, page }) => {
  await bench(PAUSED);
  const [find, answer] = [button(page, "Find the missing rules"), page.locator(".synthesis")];
  await code(page).fill("robots 4\nrings n >= 9");
  await page.getByLabel("without coins").check();
  await find.click();
  await expect(answer).toContainText(
    /Impossible\. For 4 robots without coins, no protocol explores on the ring of \d+/,
  );
  await code(page).fill("robots 7\nrings n >= 15 and n mod 7 != 0");
  await expect(answer).toHaveCount(0);
  await find.click();
  await button(answer, "Cancel").click();
  await expect(answer).toContainText("Cancelled.");
  await expect(code(page)).not.toContainText("->");
});

test("the figure finds a protocol and runs it, or says that there is none", async ({ figure }) => {
  const synthesis = await figure("synthesis");
  await expect(synthesis).toContainText(/Found \d rules\. It is proved that this program gathers/);
  await synthesis.locator("ring-explorer").evaluate((ring) => (ring.speed = 16));
  await expect.poll(() => statesIn(synthesis)).toMatchObject([{ succeeded: true }]);
  await synthesis.getByLabel("Task").selectOption("explore");
  await expect(synthesis).toContainText("Impossible. For 3 robots");
  await expect(synthesis.locator("ring-explorer")).toHaveCount(0);
});
