// Nothing that is written in the workbench is lost. tests/unit/ has the logic; this has its way into the page.
import { violations } from "./axe.ts";
import { button, expect, stateOf, test } from "./fixtures.ts";
import {
  code,
  pasteOverAll,
  PAUSED,
  programOf,
  protocols,
  remark,
  TWO_WALKERS,
  withLastRule,
  yours,
} from "./workbench.ts";

const FIRST = "title First idea\nR1 Fa R3 Fb -> forward";
const SECOND = "title First idea\nR1 Fa R3 Fb -> back";

test("a program that is pasted over stays a draft, and Undo reaches it across an example and a reload", async ({
  bench,
  page,
}) => {
  await bench(PAUSED);
  await pasteOverAll(page, FIRST);
  await code(page).press("ArrowLeft");
  await pasteOverAll(page, SECOND);
  await protocols(page).selectOption("five");
  await expect(code(page)).toContainText("Five robots");
  await expect(yours(page)).toHaveText([/^First idea \(2\)/, /^First idea \(1\)/]);
  await page.reload();
  await expect(code(page)).toContainText("Five robots");
  await code(page).press("ControlOrMeta+z");
  await expect(code(page)).toContainText("-> back");
  await code(page).press("ControlOrMeta+z");
  await expect(code(page)).toContainText("Fb -> forward");
  await page.keyboard.type("#");
  await expect(yours(page)).toHaveCount(2);
});

test("Undo is a button, works wherever the focus is, and brings back steps taken by hand", async ({ bench, page }) => {
  const ring = await bench("protocol=repaired&n=12&robots=0-1-2-3&scheduler=manual&seed=1&script=1c-0a-end&step=2");
  await code(page).press("ControlOrMeta+End");
  await page.keyboard.type("# mine");
  await expect.poll(() => programOf(ring)).toContain("# mine");
  expect((await stateOf(ring)).step).toBe(2);
  await pasteOverAll(page, withLastRule(""));
  await expect(ring.getByRole("alert")).toContainText("The rules no longer allow step 2");
  await button(page, "Undo").click();
  await expect.poll(async () => (await stateOf(ring)).step).toBe(2);
  await page.getByRole("tab", { name: "Run" }).focus();
  while ((await button(page, "Undo").getAttribute("aria-disabled")) === "false")
    await page.keyboard.press("ControlOrMeta+z");
  await expect(protocols(page)).toHaveValue("repaired");
  await page.keyboard.press("ControlOrMeta+Shift+z");
  await expect(protocols(page)).toHaveValue("own");
});

test("two tabs follow each other's edits and deletions, and each reloads its own text", async ({
  bench,
  page,
  context,
  site,
}) => {
  await bench(PAUSED);
  await pasteOverAll(page, FIRST);
  const other = await context.newPage();
  await other.goto(`${site}workbench.html`);
  await code(other).press("ControlOrMeta+End");
  await other.keyboard.type(" stay");
  await expect(code(page)).toContainText("-> forward stay");
  await expect(yours(page)).toHaveCount(1);

  await protocols(other).selectOption("new-table");
  await other.getByLabel("Rule table").fill("1110 sideways");
  await Promise.all([page.reload(), other.reload()]);
  await expect(code(page)).toContainText("-> forward stay");
  await expect(other.getByLabel("Rule table")).toHaveValue("1110 sideways");

  await protocols(other).selectOption("drafts");
  await button(other, "Delete First idea").click();
  await expect(page.locator("#your-own-rules").getByRole("alert")).toContainText(
    "“First idea” was deleted in another tab",
  );
  await expect(yours(page)).toHaveText([/^table for 3 robots/]);
});

test("drafts are told apart, named, deleted and brought back", async ({ bench, page }) => {
  await bench(PAUSED);
  await pasteOverAll(page, FIRST);
  await pasteOverAll(page, SECOND);
  await protocols(page).selectOption("drafts");
  const list = page.getByRole("dialog", { name: "Your drafts" });
  await expect(list.locator("code")).toHaveText([/-> back$/, /-> forward$/]);
  expect(await violations(page)).toEqual([]);
  await list.getByLabel("Name of First idea (1)").fill("<b>Onward</b>");
  await page.keyboard.press("Tab");
  await button(list, "Delete First idea").click();
  await expect(list.locator("code")).toHaveText([/-> forward$/]);
  await button(list, "Undo").click();
  await expect(list.locator("code")).toHaveCount(2);
  await button(list, "Open <b>Onward</b>").click();
  await code(page).press("ControlOrMeta+End");
  await page.keyboard.type(" stay");
  await page.reload();
  await expect(yours(page)).toHaveText(["<b>Onward</b>", /^First idea/]);
});

test("without storage the workbench works, and both tabs say that drafts will not last", async ({ bench, page }) => {
  await page.addInitScript(() => {
    Storage.prototype.setItem = () => {
      throw new DOMException("full", "QuotaExceededError");
    };
    Storage.prototype.getItem = () => `[{"draft":{"n":"x"}},null,`;
  });
  const ring = await bench(PAUSED);
  await code(page).fill(withLastRule(TWO_WALKERS));
  await expect.poll(() => programOf(ring)).toContain(TWO_WALKERS);
  await expect(remark(page)).toContainText("Save yours as a file");
  await protocols(page).selectOption("new-table");
  await page.getByLabel("Rule table").fill("1110 forward");
  await expect(page.locator("#table").getByRole("alert")).toContainText("Save yours as a file");
  await expect(yours(page)).toHaveCount(2);
});
