// From a program in the editor to a site that checks itself.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import sirv from "sirv";
import { button, expect, outside, read, serve, stateOf, test } from "./fixtures.ts";
import { AUTHORS, MINE, publish, TITLE } from "./publish.ts";
import { code, PAUSED, protocols, proved, REPORT } from "./workbench.ts";

const CHECKED = "Checked in this browser.";

test("a program of one's own becomes a site that checks itself, from disk and on a host", async ({ bench, page }, {
  outputDir,
}) => {
  test.slow();
  await bench(PAUSED);
  await code(page).fill(MINE);
  await page.getByLabel("Model").selectOption("async");
  const files = await publish(page, outputDir);
  expect(Object.values(files).reduce((sum, { length }) => sum + length, 0)).toBeLessThan(6e6);
  expect(Object.keys(files)).toEqual(
    expect.arrayContaining(["README.md", "rules.tex", "bound.json", "lean/Proof.lean"]),
  );

  const check = page.locator("#check");
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto(pathToFileURL(join(outputDir, "index.html")).href);
  await expect(check).toContainText(`${CHECKED} The certificates prove this theorem and this bound`);
  await expect(check).toContainText("its own copies");
  await expect(page.getByRole("heading", { level: 1 })).toHaveText(TITLE);
  await expect(page.locator("header p")).toContainText(AUTHORS);
  await expect(page.getByRole("link", { name: "Read the paper" })).toHaveAttribute(
    "href",
    "https://arxiv.org/abs/0902.1834",
  );
  await expect(page.locator("#theorem")).toContainText(
    /three robots .* gather .* not periodic.* asynchronous .* global weak/s,
  );
  await expect(page.locator(".rules p")).toHaveText(/^the last one <i>joins<\/i> <\/pre><script>/);
  await button(page, "See join act").click();
  await expect.poll(async () => (await stateOf(page.locator(".rules ring-explorer")))?.moves).toBe(1);
  await expect(page.locator("#adversary").getByRole("button", { name: /^Robot A/ })).toBeVisible();
  expect(await outside(page)).toEqual([]);

  const served = sirv(outputDir, { dev: true });
  const underAPath = (request, response) =>
    served(Object.assign(request, { url: request.url.replace("/~me/x", "") }), response);
  await serve(underAPath, async (origin) => {
    await page.goto(`${origin}/~me/x/`);
    await expect(check).toContainText(CHECKED);
    for (const [file, from, to, complaint] of [
      ["program.rules", "a <= b", "a < b", "program.rules is not the program"],
      ["certificate.json", '"async"', '"ssync"', "certificate.json does not hold"],
      ["bound.json", /"slope":\[\d+/, '"slope":[0', "bound.json does not hold"],
      ["index.html", "if a &lt;= b", "if a &lt; b", "The one on this page is not the program"],
      ["index.html", "if a ≤ b", "if a ≥ b", "The rules on this page"],
      ["index.html", "three robots that", "four robots that", "The theorem above is not"],
      ["index.html", /is at most [^,]+/, "is at most n/9", "The bound above is not"],
    ]) {
      const text = readFileSync(join(outputDir, file), "utf8");
      writeFileSync(join(outputDir, file), text.replace(from, to));
      await page.reload();
      await expect(check, complaint).toContainText(`This site was changed after it was proved. ${complaint}`);
      writeFileSync(join(outputDir, file), text);
    }
  });

  await page.setViewportSize({ width: 1280, height: 800 });
  await bench(PAUSED);
  await page.locator("[type=file]").setInputFiles(join(outputDir, "bound.json"));
  await expect(page.locator("#your-own-rules").getByRole("alert")).toContainText(/is verified\. .* gather .* at most/s);
  await expect(code(page)).toContainText(TITLE);
  await expect(page.getByLabel("Model")).toHaveValue("async");
});

test("what is not proved is not published, and a damaged certificate is not opened", async ({ bench, page }) => {
  await bench(PAUSED);
  await code(page).fill(REPORT.replace(/^arrow:.*/m, ""));
  await button(page, "Publish").click();
  const refusal = page.getByRole("dialog", { name: "Publish" }).getByRole("alert");
  await button(page, "Save the site as a zip").click();
  await expect(refusal).toContainText("not proved: it fails on 5 nodes");
  await page.getByLabel("Link to the paper").fill("javascript:alert(1)");
  await button(page, "Save the site as a zip").click();
  await expect(refusal).toContainText("must be a web address");
  await page.keyboard.press("Escape");

  const open = (text) =>
    page.locator("[type=file]").setInputFiles({ name: "a.json", mimeType: "", buffer: Buffer.from(text) });
  const released = read("tests/released/stored/two-walkers.json");
  await open(released.replace("forward", "back"));
  await expect(page.locator("#your-own-rules").getByRole("alert")).toContainText("the certificate is rejected");
  await expect(protocols(page)).toHaveValue("own");
  await open(released);
  await expect(page.locator("#your-own-rules").getByRole("alert")).toContainText("visit every node and then stop");
  await expect(proved(page)).toBeVisible();
});

test("the report's companion page checks itself, and reads whole with scripts off", async ({ page, browser, site }) => {
  await page.goto(`${site}companion.html`);
  await expect(page.locator("#check")).toContainText(CHECKED);
  const plain = await browser.newPage({ javaScriptEnabled: false });
  await plain.goto(`${site}companion.html`);
  await expect(plain.locator("#bound")).toContainText("at most 2n + 22/65");
  await expect(plain.locator(".rules svg")).toHaveCount(9);
  await expect(plain.locator("#check")).not.toContainText(CHECKED);
  await expect(plain.getByText("Play the adversary")).toBeHidden();
  await plain.close();
});
