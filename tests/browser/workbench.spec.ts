// Writing a program in the workbench, and what it says of it.
import { button, copied, downloaded, expect, read, stateOf, test } from "./fixtures.ts";
import {
  cell,
  code,
  PAUSED,
  programOf,
  protocols,
  proved,
  remark,
  REPORT,
  TWO_WALKERS,
  withLastRule,
} from "./workbench.ts";

test("the last rule is changed so that both lone robots walk, checked on each ring, and sent as a link", async ({
  bench,
  page,
  browser,
}) => {
  const ring = await bench();
  await expect(page.locator(".rings .glyph")).toHaveCount(9);
  await expect(proved(page)).toHaveText("n = 5, 7, ≥ 9: proved");
  await page.locator(".cm-line", { hasText: "arrow:" }).click();
  await page.keyboard.press("End");
  await page.keyboard.press("Shift+Home");
  await page.keyboard.type(TWO_WALKERS);
  await expect.poll(() => programOf(ring)).toBe(withLastRule(TWO_WALKERS));
  await expect(page.locator("#verify")).toContainText("your program, 4 robots");
  await expect(page.locator(".strip .claimed.good")).toHaveCount(54);
  await expect(cell(page, 8)).toHaveAccessibleName("8 nodes: a node is missed (not claimed)");
  await expect(page.locator(".all-rings")).toContainText("Proved for every ring");
  const link = await copied(page, button(page, "Copy link"));
  expect(link.length).toBeLessThan(900);

  const other = await browser.newPage();
  await other.goto(link);
  await expect(code(other)).toContainText(TWO_WALKERS);
  await other.getByLabel("Speed").selectOption("16");
  await other.locator("#ring").evaluate((ring) => ring.play());
  await expect(other.locator("#ring .heading")).toHaveText("Explored");
  await expect(remark(other)).not.toContainText("No rule matches");
  await other.close();
});

test("a program that fails on every fifth ring has each ring's colour, also where a proof gave it", async ({
  bench,
  page,
}) => {
  await bench("protocol=five&model=async&n=12&seed=7&step=0");
  await code(page).fill(read("programs/five.rules").replace(/^rings.*/m, "rings n >= 6"));
  await expect(page.locator(".strip .all")).toHaveText("all n: fails");
  await expect(page.locator(".strip .claimed.good")).toHaveCount(44);
  const multiples = Array.from({ length: 11 }, (_, at) => new RegExp(`^\\s*${10 + 5 * at}\\b`));
  await expect(page.locator(".strip .claimed.bad")).toHaveText(multiples);
});

test("a red ring plays its counterexample, and one click writes the missing rule", async ({ bench, page }) => {
  const ring = await bench(PAUSED);
  await code(page).fill(REPORT.replace(/^arrow:.*/m, ""));
  await expect(page.locator(".strip .claimed.bad")).toHaveCount(54);
  await cell(page, 5).click();
  await expect(ring.locator(".heading")).toContainText("unvisited");
  expect(await stateOf(ring)).toMatchObject({ n: 5, terminal: true });
  await expect(remark(page)).toContainText("No rule matches");
  await remark(page).getByRole("button").first().click();
  await expect.poll(() => programOf(ring)).toMatch(/\nR\d( [RTF]\w?)+ .*-> forward\n$/);
  // The outcome is selected, to be typed over.
  await page.keyboard.type("back");
  await expect.poll(() => programOf(ring)).toMatch(/\w +-> back\n$/);
});

test("the line in force is lit as the run goes", async ({ bench, page }) => {
  for (const protocol of ["report", "repaired"]) {
    const ring = await bench(`protocol=${protocol}&n=12&robots=0-1-2-3&seed=1&script=1c-end&step=0`);
    await expect(page.locator(".lit")).toContainText("four-segment:");
    await button(ring, "Step").click();
    await expect(page.locator(".lit")).toContainText("arrow:");
  }
});

test("a mistake is marked in place, survives a reload, and gets no verdict and no link", async ({ bench, page }) => {
  const ring = await bench(PAUSED);
  await code(page).fill("# 🤖 <b>mine</b>\nR1 Fa R3 Fb if 0 < zz -> forward");
  for (let visit = 0; visit < 2; visit++) {
    await expect(remark(page)).toContainText(/Line 2, column 2\d/);
    await expect(page.locator(".cm-lintRange-error")).toContainText("z");
    await expect(code(page)).toContainText("<b>mine</b>");
    await expect(page.locator("#verify")).toContainText("There is no verdict until");
    await expect(page.locator("#verify :is(.good, .bad)")).toHaveCount(0);
    await expect(page.getByText("This run follows the text before the mistake.")).toBeVisible();
    await button(page, "Copy link").click();
    await expect(page.locator("ring-share").getByRole("alert")).toContainText("The text has a mistake");
    expect(await programOf(ring)).toBeNull();
    await page.reload();
  }
  await code(page).fill("R1 Fa R3 Fb -> forward\nR1 F2 R3 Fb -> back");
  await expect(remark(page)).toContainText(/No rule matches|never used/);
  await expect(page.locator(".cm-lintRange-warning")).toContainText("R1 F2");
});

test("a copied link, a reload and a counterexample keep Activating, and a link without it ends that", async ({
  bench,
  page,
  browser,
}) => {
  await bench(PAUSED);
  const plain = await copied(page, button(page, "Copy link"));
  await page.getByLabel("Activating").selectOption("synchronous");
  await cell(page, 6).and(page.locator(".bad")).click();
  await expect(page).toHaveURL(/n=6.*activating=synchronous/);
  // The run's scheduler is another matter.
  await page.getByLabel("Scheduler").selectOption("round-robin");
  const other = await browser.newPage();
  await other.goto(await copied(page, button(page, "Copy link")));
  await expect(other.getByLabel("Activating")).toHaveValue("synchronous");
  await other.reload();
  await expect(other.getByLabel("Activating")).toHaveValue("synchronous");
  await button(other, "Open a link").click();
  await other.getByLabel("Link to open").fill(plain);
  await other.locator("form").getByRole("button").click();
  await expect(other.getByLabel("Activating")).toHaveValue("distributed");
  await other.close();
});

test("after Search fills a gap in a program, Save and LaTeX hold what it found", async ({ bench, page }) => {
  const ring = await bench("protocol=report&n=9&seed=7&step=0", "#search");
  const gapped = REPORT.replace(/^four-segment:.*/m, "");
  await code(page).fill(gapped);
  await expect.poll(() => programOf(ring)).toBe(gapped);
  await button(page, "Search for the missing rules").click();
  await expect(page.locator("#search")).toContainText("Found a table");
  const latex = String((await downloaded(page, button(page, "LaTeX"))).bytes);
  expect(latex).toContain("F_{5}");
  await page.getByRole("tab", { name: "Program" }).click();
  const saved = String((await downloaded(page, button(page, "Save"))).bytes);
  await protocols(page).selectOption("new-program");
  await code(page).fill(saved);
  await expect.poll(() => programOf(ring)).toBe(saved);
  await expect(cell(page, 10)).toHaveClass(/bad/);
  await expect(cell(page, 9)).toHaveClass(/good/);
});

test("programs and tables are opened and saved as files, and a program as LaTeX", async ({ bench, page }) => {
  const ring = await bench(PAUSED);
  const open = (text, encoding) =>
    page
      .locator("[type=file]")
      .setInputFiles({ name: "a.rules", mimeType: "text/plain", buffer: Buffer.from(text, encoding) });
  const five = read("programs/five.rules").replace(/^title.*/m, "title My five");
  await open(`\ufeff${five.replaceAll("\n", "\r\n")}`, "utf16le");
  await expect.poll(async () => (await stateOf(ring)).robots).toHaveLength(5);
  const saved = await downloaded(page, button(page, "Save"));
  expect([saved.name, String(saved.bytes)]).toEqual(["my-five.rules", five]);
  expect(String((await downloaded(page, button(page, "LaTeX"))).bytes)).toMatch(/\\begin\{tabular\}[^]*join-3/);
  await open("1110 forward\n1200 back\n");
  await expect(page.getByRole("group", { name: "View 1200" })).toContainText("your rule");
  await page.getByLabel("Activating").selectOption("sequential");
  await expect(page.locator("#verify .finding strong")).toHaveText(["Covers the ring", "Terminates"]);
});

test("under async the report fails and five explores, and a ring past the limit ends cleanly", async ({
  bench,
  page,
}) => {
  const ring = await bench(PAUSED);
  await page.getByLabel("Model").selectOption("async");
  await expect(cell(page, 9)).toHaveClass(/bad/);
  await button(page, "Play: A run that never ends").click();
  await expect(page).toHaveURL(/model=async.*script=/);
  await protocols(page).selectOption("five");
  await page.getByLabel("Model").selectOption("async");
  await expect(page.locator(".one-ring strong")).toHaveText(["Covers the ring", "Terminates"]);
  await expect(cell(page, 10)).toHaveAccessibleName("10 nodes: a node is missed (not claimed)");
  await ring.evaluate((ring) => ring.configure({ protocol: "five", model: "async", n: 5001 }));
  await button(page, "Check this ring").click();
  await expect(page.locator(".one-ring [role=alert]")).toContainText(/limit.*\d/);
  await cell(page, 11).click();
  await expect(page.locator(".one-ring")).toContainText("On 11 nodes: Covers the ring");
});

test("all n is proved with a certificate, fails on a far ring, or is unknown with a picture", async ({
  bench,
  page,
}) => {
  const ring = await bench(PAUSED);
  const all = page.locator(".all-rings");
  await expect(all).toContainText("Proved for every ring where n = 5 or n = 7 or n >= 9");
  const { bytes } = await downloaded(page, button(page, "Download the certificate"));
  expect(JSON.parse(String(bytes)).proof.regions.length).toBeGreaterThan(100);
  const lean = await downloaded(page, button(page, "Download the proof for Lean"));
  expect(String(lean.bytes)).toContain("theorem explores : ∀ n, program.Claims n → program.Explores .ssync n");

  await code(page).fill(REPORT.replace("s > 0", "s > 0 and a != 37"));
  await expect(all).toContainText(/Fails on 4\d nodes/);
  await expect(cell(page, 39)).toHaveClass(/good/);
  await button(page, "all n: fails").click();
  await expect.poll(async () => (await stateOf(ring)).n).toBeGreaterThan(39);

  await code(page).fill(REPORT.replace("s > 0", "s > 0 and a != 900000"));
  await expect(all).toContainText("Unknown for all n.");
  await expect(all.getByRole("img", { name: /^The region .*T2/ })).toBeInViewport({ ratio: 1 });
});

test("a long proof can be cancelled, and the next edit is answered", async ({ bench, page }) => {
  await bench("protocol=three-pairs&n=18&step=0");
  await page.locator(".progress", { hasText: "Proving" }).getByRole("button").click();
  await expect(button(page, "all n: no answer")).toBeVisible();
  await code(page).fill(withLastRule(TWO_WALKERS));
  await expect(proved(page)).toBeVisible();
});

test("Search from nothing keeps no earlier answer, and says when it is the reader's rows that fail", async ({
  bench,
  page,
}) => {
  await bench(PAUSED, "#search");
  const [search, answer] = [page.locator("#search"), page.locator("#search .answer")];
  const find = () => button(search, "Search for the missing rules").click();
  await search.getByLabel("Start from").selectOption({ label: "nothing" });
  await search.getByLabel("Ring size").selectOption("7");
  await search.getByLabel("for up to").selectOption("600");
  await find();
  await expect(answer).toContainText("Found a table that explores");
  await expect(page.locator(".one-ring")).toContainText("On 7 nodes: Covers the ring Terminates");

  await search.getByLabel("no coins").check();
  await expect(answer).toHaveCount(0);
  await find();
  await expect(answer).toContainText(/None exists.*from one start, \d{7}/s);
  await expect(answer.getByRole("img")).toBeVisible();
  const { bytes } = await downloaded(page, button(answer, "Save the clauses"));
  expect(String(bytes)).toMatch(
    /^c Is there a table, without coins, with which 4 robots explore 7 nodes[^]*\np cnf \d+ \d+\n/,
  );

  await search.getByLabel("no coins").uncheck();
  await search.getByLabel("Task").selectOption("gather");
  await find();
  await expect(answer).toContainText("Found a table that gathers");

  await page.getByLabel("Rule table").fill("1300000 stay\n3100000 stay");
  await expect(search.getByLabel("Start from").locator(":checked")).toHaveText("your rows");
  await search.getByLabel("Starts").selectOption("towers");
  await find();
  await expect(answer).toContainText("No table keeps your rows and gathers.");
  await button(answer, "Search from nothing").click();
  await expect(answer).toContainText("Found a table that gathers");

  // The file says what it answers, wherever it is opened.
  const saved = await downloaded(page, button(page, "Save"));
  await protocols(page).selectOption("five");
  await page.locator("[type=file]").setInputFiles({ name: saved.name, mimeType: "text/plain", buffer: saved.bytes });
  await expect(page.locator(".mission")).toContainText("To gather from every start");
  await expect(page.locator(".one-ring")).toContainText("On 7 nodes: Gathers Terminates");
});

test("each protocol opens on its own terms, and a draft with a mistake gets no other's proof", async ({
  bench,
  page,
}) => {
  await bench(PAUSED);
  await code(page).fill("title Unfinished\nR1 Fa R3 Fb -> sideways");
  for (const detour of ["patrol-2010", "new-table"]) {
    await protocols(page).selectOption(detour);
    await protocols(page).selectOption("report");
    await expect(proved(page)).toBeVisible();
    await expect(page.getByLabel("Activating")).toHaveValue("distributed");
  }
  await protocols(page).selectOption({ index: 0 });
  await expect(code(page)).toContainText("Unfinished");
  await expect(page.locator("#verify :is(.good, .bad, .files)")).toHaveCount(0);
  await expect(page.locator("#ring")).toBeHidden();
});

test("a bad link is named whichever tab it asks for, and nothing is proved in its place", async ({ page, site }) => {
  await page.goto(`${site}workbench.html?n=abc#cost`);
  await expect(page.locator("#verify").getByRole("alert")).toContainText(`n is "abc"`);
  await expect(page.locator("#verify .good")).toHaveCount(0);
  await expect(page.locator("ring-cost-growth")).toBeHidden();
  await button(page, "Go on without it").click();
  await expect(proved(page)).toBeVisible();
  await expect(page.locator("ring-cost-growth")).toBeVisible();
});

test("Compare plots the reader's program beside the built-in ones and above the floor", async ({ bench, page }) => {
  await bench(PAUSED, "#compare");
  const compare = page.locator("#compare");
  const titled = (rule) => withLastRule(rule).replace(/^title .*/m, "title Mine");
  await code(page).fill(titled(TWO_WALKERS));
  await compare.getByLabel("Rings up to").selectOption("20");
  await expect(compare).toContainText(/Mine: [\d.]+ rounds on 20 nodes/);
  const [, ...rows] = String((await downloaded(page, button(compare, "Download CSV"))).bytes)
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  const rounds = (name) => Number(rows.find((row) => row[0] === name && row[2] === "20")[3]);
  expect(rounds("report") - rounds("Mine")).toBeGreaterThan(6);
  expect(rows.filter((row) => Number(row[3]) < Number(row[5]) || Number(row[4]) < Number(row[6]))).toEqual([]);
  await compare.getByLabel("five (5)").check();
  await compare.getByLabel("report (4)").uncheck();
  await code(page).fill(titled(""));
  await expect(compare).toContainText("Mine fails: n = 5, 7");
  await expect(compare).toContainText(/five: [\d.]+ rounds on 19 nodes/);
  const svg = String((await downloaded(page, button(compare, "Download the chart of rounds as SVG"))).bytes);
  expect([">five<", ">lower bound for 6 robots<", ">report<"].map((key) => svg.includes(key))).toEqual([
    true,
    true,
    false,
  ]);
});
