// The Cost and Compare tabs: proved lines, warnings, and like beside like.
import { button, downloaded, expect, read, test } from "./fixtures.ts";
import { code, PAUSED, REPORT, TWO_WALKERS, withLastRule } from "./workbench.ts";

const file = async (page, control) => String((await downloaded(page, control.first())).bytes);

async function table(page, scope) {
  const [header, ...rows] = (await file(page, button(scope, "Download CSV")))
    .trim()
    .split("\n")
    .map((line) => line.split(","));
  return rows.map((row) => Object.fromEntries(row.map((cell, at) => [header[at], cell])));
}

test("Cost proves a bound when asked, draws it, and drops it when the program changes", async ({ bench, page }) => {
  await bench(PAUSED, "#cost");
  const cost = page.locator("ring-cost-growth");
  await expect(cost).toContainText("On 40 nodes");
  await expect(cost).not.toContainText("Proved");
  await button(cost, "Prove a bound").click();
  await expect(cost).toContainText("Proved: at most 2n + 22/65");
  await expect(cost).toContainText("It is reached on 100 nodes.");
  await expect(cost.locator(".chart").first()).toContainText("proved, 2n + 22/65");
  const clipped = (chart) =>
    [...chart.querySelectorAll("text")].filter(
      (it) => it.getBoundingClientRect().right > chart.getBoundingClientRect().right,
    ).length;
  expect(await cost.locator(".chart").first().evaluate(clipped)).toBe(0);
  const margins = (await table(page, cost)).map(({ proved, moves }) => proved - moves);
  expect(Math.min(...margins)).toBeCloseTo(0, 3);
  const certificate = JSON.parse(await file(page, button(cost, "Download the certificate of the bound")));
  expect(certificate).toMatchObject({ version: 2, bound: { by: "moves", slope: [2, 1], constant: [22, 65] } });

  await code(page).fill(withLastRule(TWO_WALKERS).replace(/^title .*/m, "title Both; walk"));
  await expect(cost).toContainText("Protocol: Both; walk, 4 robots");
  await expect(cost).not.toContainText("22/65");
  await button(cost, "Prove a bound").click();
  await expect(cost).toContainText("at most 2n + 87/65");
  expect(await file(page, button(cost, "Download CSV"))).toContain('\n"Both; walk",');
});

test("a long search for a bound shows progress, and can be cancelled", async ({ panel }) => {
  const cost = (await panel("cost", "n=15&protocol=bystander&step=0")).locator("ring-cost-growth");
  await button(cost, "Prove a bound").click();
  const progress = cost.locator(".progress", { hasText: "Proving" });
  await expect.poll(() => progress.locator("progress").evaluate((bar) => bar.value)).toBeGreaterThan(0);
  await button(progress, "Cancel").click();
  await expect(cost.getByRole("alert")).toContainText("Cancelled.");
});

test("the cost of a protocol that fails comes with a warning, and with no bound", async ({ bench, page }) => {
  await bench(PAUSED, "#cost");
  const [growth, start] = [page.locator("ring-cost-growth"), page.locator("ring-cost-start")];
  await code(page).fill("robots 4\nR1 Fa R3 Fb if 0 < a <= b -> forward");
  await expect(growth).toContainText(/This protocol fails to explore on n = 5, 6, 7, 8, … 40/);
  await expect(start).toContainText(/This protocol fails to explore on \d+ nodes/);
  expect(new Set((await table(page, growth)).map(({ works }) => works))).toEqual(new Set(["false"]));
  expect(await file(page, button(growth, "Download the chart of moves as SVG"))).toMatch(/fails[^]*explore/);
  await button(growth, "Prove a bound").click();
  await expect(growth).toContainText("No bound. It fails to explore on 5 nodes");
  await code(page).fill(REPORT);
  await expect(growth).toContainText(/Protocol: .*report/);
  await expect(page.locator("#cost")).not.toContainText("fails");
});

test("Compare sets gatherings beside gatherings, and proves their rounds", async ({ panel, page }) => {
  const compare = await panel("compare", "n=10&protocol=gather&step=0");
  await expect(compare.locator(".entrants")).toHaveText(
    /^\s*gather \(3\)\s*coin-gather \(3\)\s*odd-gather \(4\)\s*rigid-gather \(5\)\s*$/,
  );
  await expect(compare).toContainText("rounds on 40 nodes");
  await button(compare, "Prove bounds on rounds").click();
  await expect(compare).toContainText("Proved for gather: at most 2n/3 − 2/3");
  await expect(compare).toContainText("Proved for coin-gather: at most 2n/3 + 1/3");
  const rows = await table(page, compare);
  expect(Math.min(...rows.map(({ proved_rounds, rounds }) => proved_rounds - rounds))).toBeCloseTo(0, 6);
  expect(rows.filter(({ least_rounds }) => least_rounds !== "")).toEqual([]);

  await page.locator("#ring").evaluate((ring) => ring.configure({ n: 12, protocol: "report", robots: [0, 1, 2, 5] }));
  await expect(compare.getByLabel("pincer (4)")).toBeVisible();
  await expect(compare).not.toContainText(/gather|beacon/);
});

test("Compare drops its points when the starts change", async ({ panel, page }) => {
  const program = read("programs/coin-gather.rules").replace(/^title.*/m, "title Mine");
  const compare = await panel("compare", `n=10&step=0&program=${encodeURIComponent(program)}`);
  await compare.getByLabel("Rings up to").selectOption("20");
  await expect(compare).toContainText(/Mine: [\d.]+ rounds on 20 nodes/);
  await page.locator("#ring").evaluate((ring) => ring.configure({ ...ring.scenario, robots: null, starts: "rigid" }));
  await expect(compare).toContainText(/Mine, rigid starts: [\d.]+ rounds on 20 nodes/);
  await button(compare, "Prove bounds on rounds").click();
  await expect(compare).toContainText("Proved for Mine, rigid starts");
  const csv = await file(page, button(compare, "Download CSV"));
  const rows = [...csv.matchAll(/^"Mine, rigid starts",\d+,\d+,([\d.]+),.*,([\d.]+)$/gm)];
  expect(rows.length).toBeGreaterThan(10);
  expect(rows.filter(([, rounds, proved]) => rounds - proved > 1e-6)).toEqual([]);
});

test("a patrol has no time", async ({ panel }) => {
  for (const kind of ["cost", "compare"]) {
    const shown = await panel(kind, "n=10&protocol=patrol&step=0");
    await expect(shown).toContainText("A patrol that works never ends");
    await expect(shown.locator(".chart")).toHaveCount(0);
  }
});
