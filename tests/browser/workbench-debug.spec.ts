// How the workbench helps to find out why a program fails.
import { pathToFileURL } from "node:url";
import { violations } from "./axe.ts";
import { button, expect, read, stateOf, test } from "./fixtures.ts";
import { publish } from "./publish.ts";
import { code, PAUSED, programOf, protocols, proved, remark, REPORT } from "./workbench.ts";

const shapes = (page) => page.getByRole("list", { name: "Stuck shapes" }).getByRole("listitem");
const aside = (page, rule) => page.locator(".cm-line", { hasText: `${rule}:` }).locator(".aside");
const without = (...rules) => REPORT.replace(new RegExp(`^(${rules.join("|")}):.*\n`, "gm"), "");

test("every stuck shape is listed once for all rings, and plays", async ({ bench, page }) => {
  const ring = await bench(PAUSED);
  await code(page).fill(without("two-pairs", "four-segment"));
  await expect(page.locator(".causes")).toContainText("up to 60 nodes");
  await expect(shapes(page).locator("code")).toHaveText([
    "R4 Fa  if 0 < a",
    "R2 Fa R2 Fb  if 0 < a < b",
    "R2 Fa R2 Fa  if 0 < a",
  ]);
  await expect(shapes(page).last()).toContainText("n = 10, 12, 14, 16, … 60");
  expect(await violations(page)).toEqual([]);
  await shapes(page).last().getByRole("button", { name: /^Play/ }).click();
  await expect(remark(page)).toContainText("No rule matches");
  const { n, robots } = await stateOf(ring);
  const holes = robots.toSorted((a, b) => a - b).map((node, at, all) => ((all[at + 1] ?? all[0] + n) - node - 1) % n);
  expect([n, holes.toSorted()]).toEqual([10, [0, 0, 3, 3]]);
});

test("a click, or a double click, writes a stuck shape's pattern, and that mends every ring", async ({
  bench,
  page,
}) => {
  const ring = await bench(PAUSED);
  await code(page).fill(without("three-segment"));
  await expect(page.locator(".causes")).toContainText("up to 60 nodes");
  await expect(shapes(page)).toHaveCount(2);
  await shapes(page)
    .filter({ hasText: "a < b" })
    .getByRole("button", { name: /^Write/ })
    .evaluate((write) => [write.click(), write.click()]);
  await expect.poll(() => programOf(ring)).toBe(`${without("three-segment")}R1 Fa R3 Fb  if 0 < a < b  -> forward\n`);
  await expect(shapes(page).locator("code")).toHaveText(["R1 Fa R3 Fa if 0 < a"]);
  await shapes(page)
    .getByRole("button", { name: /^Write/ })
    .click();
  await expect(proved(page)).toBeVisible();
  await expect(page.locator(".causes")).toHaveCount(0);
});

test("a loop names its rules, marks them in the text, and plays", async ({ bench, page }) => {
  const ring = await bench(PAUSED);
  await code(page).fill(REPORT.replace(/^(four-segment.*)stay forward/m, "$1forward"));
  const loop = page.locator(".loop").first();
  await expect(loop).toContainText("A loop by four-segment");
  await expect(page.locator(".aside")).toHaveCount(1);
  await expect(aside(page, "four-segment")).toContainText("takes part in a loop on 5 nodes");
  await button(loop, "four-segment").click();
  await expect(code(page)).toBeFocused();
  await button(loop, "Play the loop on 5 nodes").click();
  await expect(ring.locator(".heading")).toContainText("Endless run");
});

test("each rule says why it does or does not fit the chosen robot", async ({ bench, page }) => {
  const ring = await bench("protocol=report&n=12&robots=0-2-5-8&seed=7&step=0");
  await ring.getByRole("button", { name: /^Robot A/ }).click();
  await expect(remark(page)).toContainText("Robot A sees R1 F1 R1 F2 R1 F2 R1 F3 clockwise. By isolated-2");
  await expect(aside(page, "isolated-2")).toContainText(/✓.*a = 1, b = 2, c = 2, d = 3/);
  await ring.getByRole("button", { name: /^Robot B/ }).click();
  await expect(aside(page, "isolated-2")).toContainText("needs d > max(a, b, c), but d = 1");
  await button(ring, "Close").click();
  await expect(page.locator(".aside")).toHaveCount(0);
  await protocols(page).selectOption("repaired");
  await expect(remark(page)).toContainText("6 and 8 nodes");
  await ring.evaluate((ring) => ring.reset());
  await ring.getByRole("button", { name: /^Robot A/ }).click();
  await expect(aside(page, "isolated-2")).toContainText("✓");
});

test("unknown marks its rule, and the status for screen readers says unknown too", async ({ bench, page }) => {
  await bench(PAUSED);
  await code(page).fill(REPORT.replace("s > 0", "s > 0 and a != 900000"));
  await expect(aside(page, "arrow")).toContainText("the proof for all n stops at this rule");
  await expect(page.locator("#verify").getByRole("status")).toHaveText(/^Rings of 5 to 60 nodes: .* unknown/);
});

test("two rules that are followed at once are both lit", async ({ bench, page }) => {
  await bench("protocol=report&n=12&robots=0-1-4-7&seed=7&step=0");
  await code(page).fill("pair: R2 Fa R1 Fb R1 Fc -> back\nnone: R4 Fa -> back\nlone: R1 Fa R2 Fb R1 Fc -> back");
  await expect(page.locator(".lit")).toHaveText([/^pair/, /^lone/]);
});

test("what holds only because no run ends is not a success", async ({ bench, page }) => {
  await bench(PAUSED);
  await code(page).fill("robots 1\nR1 Fa -> either");
  await expect(page.locator(".one-ring strong")).toHaveText(["No run stops", "Does not terminate"]);
  await expect(page.locator("#verify .good")).toHaveCount(0);
});

test("a ring with no start is not a success", async ({ bench, page }) => {
  await bench(PAUSED);
  await code(page).fill(`${read("programs/gather.rules")}starts like R1 Fa R1 Fa R1 F[a+1]\n`);
  await expect(page.locator(".one-ring strong")).toHaveText(["No start"]);
  await expect(page.getByRole("button", { name: "12 nodes: no start" })).not.toHaveClass(/good/);
  await page.getByRole("button", { name: "13 nodes: gathers" }).click();
  await expect(page.locator(".one-ring strong")).toHaveText(["Gathers", "Terminates"]);
  await page.getByRole("button", { name: "14 nodes: no start" }).click();
  await expect(page.locator(".one-ring")).toContainText(/On 14 nodes.*No start/s);
});

test("a link to a ring with no start opens its program all the same", async ({ bench, page }) => {
  const program = `${read("programs/gather.rules")}starts like R1 Fa R1 Fa R1 F[a+1]\n`;
  await bench(`n=12&activating=sequential&program=${encodeURIComponent(program)}`);
  await expect(code(page)).toContainText("starts like");
  await expect(page.locator(".one-ring strong")).toHaveText(["No start"]);
  await expect(page.getByLabel("Activating")).toHaveValue("sequential");
});

test("the gatherings and patrols are proved, each with its task, its starts and its senses", async ({
  bench,
  page,
}) => {
  await bench(PAUSED);
  for (const [name, mission, findings] of [
    ["gather", /^To gather from .*not periodic.*towers.*global weak/, ["Gathers", "Terminates"]],
    ["patrol", /^To patrol from every towerless start/, ["No collision", "Patrols"]],
    ["coin-gather", /^To gather from every start, towers/, ["Gathers", "Terminates"]],
    ["coin-patrol", /^To patrol/, ["No collision", "Patrols"]],
  ]) {
    await protocols(page).selectOption(name);
    await expect(page.locator(".mission")).toHaveText(mission);
    await expect(page.locator(".one-ring strong")).toHaveText(findings);
    await expect(proved(page)).toBeVisible();
  }
});

test("the patrol as first published collides on ten nodes, under async alone", async ({ bench, page }) => {
  const ring = await bench(PAUSED);
  await protocols(page).selectOption("patrol-2010");
  await expect(page.locator(".all-rings")).toContainText("Fails on 10 nodes");
  await expect(page.locator(".one-ring strong")).toHaveText(["Robots collide"]);
  await button(page, "Play: A collision").click();
  await expect.poll(async () => (await stateOf(ring)).collision).toBeTruthy();
  await expect(protocols(page)).toHaveValue("patrol-2010");
  await page.getByLabel("Model").selectOption("ssync");
  await expect(page.locator(".one-ring strong")).toHaveText(["No collision", "Patrols"]);
});

test("a program with lights has pictures, a proof, its stuck windows, and a site", async ({ bench, page }, {
  outputDir,
}) => {
  const ring = await bench(PAUSED);
  for (const name of ["pair", "convoy"]) {
    await protocols(page).selectOption(name);
    await expect(page.locator(".mission")).toContainText("seeing 1 node each way, with lights of 2 colours");
    await expect(proved(page)).toBeVisible();
  }
  await expect(page.locator(".rings").getByRole("img", { name: /^The window/ })).toHaveCount(4);
  await code(page).fill(read("programs/convoy.rules").replace(/^join.*\n/m, ""));
  await button(page, "Write a rule for this shape . (W) G")
    .or(button(page, "Write a rule for this shape G (W) ."))
    .click();
  await expect.poll(() => programOf(ring)).toMatch(/\(W\) \S +-> forward\n$/);

  await protocols(page).selectOption("beacon");
  await page.getByLabel("Model").selectOption("async");
  await publish(page, outputDir);
  await page.goto(pathToFileURL(`${outputDir}/index.html`).href);
  await expect(page.locator("#check")).toContainText("Checked in this browser.");
  await expect(page.locator("#theorem")).toContainText("see only 1 node each way");
  await page.locator(".rules button").first().click();
  await expect.poll(async () => (await stateOf(page.locator(".rules ring-explorer")))?.step).toBeGreaterThan(1);
});

test("all n follows Activating", async ({ bench, page }) => {
  await bench(PAUSED);
  await code(page).fill(REPORT.replace(/^(four-segment.*)stay forward/m, "$1forward"));
  await expect(button(page, "all n: fails")).toBeVisible();
  await page.getByLabel("Activating").selectOption("sequential");
  await expect(proved(page)).toBeVisible();
});

test("a table has a task and starts, which its link keeps", async ({ bench, page }) => {
  await bench("n=4&robots=0-1&protocol=custom&rules=1100f&scheduler=sequential&step=0");
  const [table, findings] = [page.locator("#table"), page.locator(".one-ring strong")];
  await table.getByLabel("Task").selectOption("gather");
  await expect(findings).toHaveText(["Does not gather", "Terminates"]);
  await expect(shapes(page).locator("code")).toHaveText(["R1 F1 R1 F1"]);
  await table.getByLabel("Starts").selectOption("aperiodic");
  await expect(findings).toHaveText(["Gathers", "Terminates"]);
  await expect(page).toHaveURL(/task=gather.*starts=aperiodic/);
  await page.goto(page.url());
  await expect(page.locator(".mission")).toContainText("To gather from every towerless start that is not periodic");
});

test("a task that a link lays over a program is pointed out, and can be dropped", async ({ bench, page }) => {
  await bench(`${PAUSED}&task=gather`);
  await expect(remark(page)).toContainText("the task “gather”");
  await expect(button(page, "all n: fails")).toBeVisible();
  await button(page, "Use the program’s").click();
  await expect(proved(page)).toBeVisible();
});
