// The editor's aids.
import { button, expect, test } from "./fixtures.ts";
import { code, PAUSED, programOf, remark } from "./workbench.ts";

test("keywords and outcomes are completed, and a whole word is left alone", async ({ bench, page }) => {
  const ring = await bench(PAUSED);
  await code(page).fill("");
  for (const [typed, offered] of [
    ["rob", "robots"],
    [" 4\nR1 Fa R3 Fb -> ei", "either"],
  ]) {
    await page.keyboard.type(typed);
    await expect(page.getByRole("listbox").getByRole("option")).toContainText([offered]);
    await page.getByRole("listbox").getByRole("option").click();
  }
  await page.keyboard.type(" stay\n# for");
  await expect.poll(() => programOf(ring)).toBe("robots 4\nR1 Fa R3 Fb -> either stay\n# for");
  await expect(page.getByRole("listbox")).toHaveCount(0);
});

test("the kinds of detection, the words for the whole ring and a program's own names are completed", async ({
  bench,
  page,
}) => {
  const ring = await bench(PAUSED);
  await code(page).fill("");
  for (const [typed, offered] of [
    ["robots 4\nmul", "multiplicity"],
    [" lo", "local weak"],
    ["\nlet chosen = la", "largest"],
    ["\nR1 ... if ch", "chosen"],
  ]) {
    await page.keyboard.type(typed);
    await expect(page.getByRole("listbox").getByRole("option")).toContainText([offered]);
    await page.getByRole("listbox").getByRole("option").click();
  }
  await page.keyboard.type(" -> back");
  await expect
    .poll(() => programOf(ring))
    .toBe("robots 4\nmultiplicity local weak\nlet chosen = largest\nR1 ... if chosen -> back");
  await expect(page.getByRole("group", { name: "A view that this rule decides", includeHidden: true })).toHaveCount(1);
});

test("a key with AltGr types its character, and a narrow editor wraps no sign in two", async ({ bench, page }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await bench(PAUSED);
  const taken = (editor) =>
    [..."\\@{}[]|~zgh"].filter((key) => {
      const event = new KeyboardEvent("keydown", {
        key,
        ctrlKey: true,
        altKey: true,
        bubbles: true,
        cancelable: true,
        composed: true,
      });
      return !editor.dispatchEvent(event);
    });
  expect(await code(page).evaluate(taken)).toEqual([]);
  await code(page).fill(
    Array.from({ length: 24 }, (_, more) => `R1 Fa R3 Fb if a > 1${" ".repeat(more)} -> forward`).join("\n"),
  );
  const arrows = code(page).getByText("->", { exact: true });
  await expect(arrows.first()).toBeVisible();
  expect(new Set(await arrows.evaluateAll((all) => all.map((it) => it.getClientRects().length)))).toEqual(new Set([1]));
});

test("find marks every match", async ({ bench, page }) => {
  await bench(PAUSED);
  await code(page).press("ControlOrMeta+f");
  await page.keyboard.type("isolated");
  await expect(page.locator(".cm-searchMatch")).toHaveCount(3);
});

test("a small ring is enlarged under the pointer, and by keyboard", async ({ bench, page }) => {
  await bench(PAUSED);
  const [rings, loupe] = [page.locator(".rings [data-view]"), page.locator(".loupe svg")];
  const shows = async (at) => {
    await expect(loupe).toBeVisible();
    await expect(loupe).toHaveAttribute("aria-label", await rings.nth(at).locator("svg").getAttribute("aria-label"));
  };
  await rings.nth(3).hover();
  await shows(3);
  await page.mouse.move(0, 0);
  await expect(loupe).toBeHidden();
  await code(page).press("Shift+Tab");
  await page.keyboard.press("ArrowDown");
  await shows(1);
});

test("the reference fits one screen beside the text, and its examples can be read", async ({ bench, page }) => {
  await page.setViewportSize({ width: 1366, height: 680 });
  const ring = await bench(PAUSED);
  await button(remark(page), "Reference").click();
  const reference = page.getByRole("tabpanel", { name: "Reference" });
  await expect(reference.locator("p").last()).toBeInViewport();
  const lines = await reference.locator("pre, dt:text-matches('^(robots|rings|task|starts|let) ')").allTextContents();
  expect(lines).toHaveLength(6);
  await code(page).fill(lines.join("\n"));
  await expect.poll(() => programOf(ring)).toBe(lines.join("\n"));
});

test("the split is moved by pointer and by key, and is remembered", async ({ bench, page }) => {
  await bench(PAUSED);
  const split = page.getByRole("separator", { name: "Width of the text" });
  const width = async () => Math.round((await page.locator("#program").boundingBox()).width);
  const usual = await width();
  await page.mouse.move(usual + 2, 300);
  await page.mouse.down();
  await page.mouse.move(640, 300);
  await page.mouse.up();
  expect(await width()).toBe(640);
  await page.reload();
  await expect.poll(width).toBe(640);
  await split.press("ArrowRight");
  expect(await width()).toBe(666);
  await split.press("Enter");
  expect(await width()).toBe(usual);
});
