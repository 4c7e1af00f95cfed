// Each figure of the article shows what its section says, here embedded on another origin.
import { picture, statesIn } from "./figures.ts";
import { button, downloaded, expect, SCRIPT, test as base } from "./fixtures.ts";

const test = base.extend({
  figure: async ({ page, host }, use) => {
    await use(async (kind) => {
      await page.goto(host(`${SCRIPT}<ring-panel kind="${kind}"></ring-panel>`));
      const figure = page.locator("ring-panel");
      await expect(figure.getByRole("button").or(figure.getByRole("switch")).first()).toBeVisible();
      await figure.locator("ring-explorer").evaluateAll((all) => all.forEach((ring) => (ring.speed = 8)));
      return figure;
    });
  },
});

test("view: twins see the same, and a picked robot's ring turns and mirrors", async ({ figure }) => {
  const view = await figure("view");
  await expect(view).toContainText("D sees the very same");
  await button(view, "Look as C").click();
  await expect(view).toContainText("cannot tell its two sides apart");

  await expect(view.locator(".turning")).toHaveAttribute("style", /rotateY\(180deg\) rotate\(-0\.58/);
  await button(view, "Flip the view").click();
  await expect(view.locator(".turning")).toHaveAttribute("style", /rotateY\(0deg\)/);
});

test("pasts: the two rings differ for us, and are one picture for the robots", async ({ figure }) => {
  const pasts = await figure("pasts");
  expect((await statesIn(pasts)).map(({ visited }) => visited)).toEqual([4, 12]);
  const alike = async () => new Set(await Promise.all((await pasts.locator("ring-explorer").all()).map(picture))).size;
  await expect.poll(alike).toBe(2);
  await pasts.getByRole("switch").click();
  await expect.poll(alike).toBe(1);
});

test("arrow: the tail is dragged to the head, and no further", async ({ figure, page }) => {
  const arrow = await figure("arrow");
  const { x, y, width } = await arrow.locator("canvas").boundingBox();
  await arrow.getByRole("slider").hover();
  await page.mouse.down();
  for (const node of [7, 6, 5, 4, 3, 2, 1, 0]) {
    const angle = (node * Math.PI) / 6;
    await page.mouse.move(x + width * (0.5 + 0.3 * Math.sin(angle)), y + width * (0.5 - 0.3 * Math.cos(angle)));
  }
  await page.mouse.up();
  await expect(arrow).toContainText(/Length 9.*12 of 12.*it stops/s);
  await arrow.getByRole("slider").press("Home");
  await expect(arrow).toContainText(/Length 1.*4 of 12/s);
  await arrow.locator("ring-explorer").evaluate((ring) => {
    window.rules = new Set();
    ring.addEventListener("step", ({ detail }) => window.rules.add(detail.rule));
  });
  await button(arrow, "From the row").click();
  await expect(arrow).toContainText("it stops");
  expect(await page.evaluate(() => [...window.rules])).toEqual(["four-segment", "arrow", "final-arrow"]);
});

test("coin: a tower with it, and endless swaps without", async ({ figure }) => {
  const coin = await figure("coin");
  await button(coin, "Play").click();
  await expect(coin).toContainText(/A tower, on try [2-5]/);
  await coin.getByRole("switch").click();
  await expect(coin).toContainText(/\d\d swaps/);
  const [{ robots, step, moves }] = await statesIn(coin);
  expect([robots.toSorted(), moves]).toEqual([[0, 1, 8, 9], 2 * step]);
});

test("gathering: one picture for each rule, and each plays on to another", async ({ figure }) => {
  const gathering = await figure("gathering");
  const rules = ["isolated-2", "isolated-3", "isolated-4", "two-pairs", "one-pair", "three-segment"];
  expect((await statesIn(gathering)).map(({ rule }) => rule)).toEqual(rules);
  for (const card of await gathering.getByRole("button").all()) await card.click();
  await expect(gathering.getByText("Next rule:")).toHaveCount(6);
});

test("adversary: robots are chosen on the ring, they get through, and the checker agrees", async ({ figure }) => {
  const challenge = await figure("adversary");
  await button(challenge, "Choose D").click();
  await button(challenge, "Wake").click();
  expect((await statesIn(challenge))[0]).toMatchObject({ active: [3], moves: 1 });
  while (!(await statesIn(challenge))[0].terminal)
    await challenge.getByRole("button", { name: /^(Wake all|Anticlockwise)$/ }).click();
  await expect(challenge).toContainText("They got through");
  await button(challenge, "Ask the checker").click();
  await expect(challenge).toContainText("No fair adversary wins.");
});

test("the flaws: printed stops short or loops, where repaired explores", async ({ figure }) => {
  const short = await figure("flaw-short");
  expect(await statesIn(short)).toMatchObject([{ terminal: true, visited: 10 }, { terminal: false }]);
  await button(short, "Play both").click();
  await expect.poll(() => statesIn(short)).toMatchObject([{ visited: 10 }, { terminal: true, visited: 11 }]);
  const loop = await figure("flaw-loop");
  await button(loop, "Play both").click();
  await expect(loop).toContainText("Explored");
  expect(await statesIn(loop)).toMatchObject([{ rule: "isolated-4" }, { visited: 11 }]);
});

test("three robots turn back halfway, and run out of shapes", async ({ figure }) => {
  const headless = await figure("headless");
  await button(headless, "Play both").click();
  await expect.poll(() => statesIn(headless)).toMatchObject([{ visited: 8, terminal: false }, { terminal: true }]);
  const three = await figure("three");
  await three.getByRole("slider").fill("12");
  await expect(three.locator(".tally")).toHaveText([
    /need 10 shapes, and have only 6/,
    /need 9 shapes, and have enough/,
  ]);
  await expect(three).toContainText("12 looks like 4");
  await expect(three.locator("li.bad")).toHaveCount(4);
  await three.getByRole("slider").fill("4");
  await expect(three.locator(".tally").first()).toContainText("need 2 shapes, and have enough");
});

test("time: the chart has its figures, and downloads", async ({ figure, page }) => {
  const time = await figure("time");
  await expect(time).toContainText("On 40 nodes: 80.34 moves at worst");
  expect(String((await downloaded(page, button(time, "Download SVG"))).bytes)).toContain("worst adversary");
});

test("delay: a prompt move builds the tower, and a late one pulls it down", async ({ figure }) => {
  const delay = await figure("delay");
  for (const name of ["Let B look", "Let B move"]) await button(delay, name).click();
  await expect(delay).toContainText("the tower is sound");
  for (const name of ["Start again", "Let B look"]) await button(delay, name).click();
  await expect(delay).toContainText("a move onto C");
  await button(delay, "Delay B").click();
  await expect.poll(async () => (await statesIn(delay))[0].step).toBe(7);
  await expect(delay).toContainText("C has stepped onto B");
  await button(delay, "Let B move").click();
  await expect(delay).toContainText("pulled the tower down");
  expect((await statesIn(delay))[0].robots).toEqual([8, 0, 9, 3]);
});

test("lockstep: five robots explore while four go round", async ({ figure }) => {
  const lockstep = await figure("lockstep");
  await button(lockstep, "Play both").click();
  await expect(lockstep).toContainText("Explored, with no coin.");
  expect(await statesIn(lockstep)).toMatchObject([{ terminal: false, phase: 1 }, { visited: 12 }]);
});

test("race: the teams keep one clock, finish in order, and stay above the floor", async ({ figure }) => {
  const race = await figure("race");
  await expect(race.locator("canvas")).toHaveCount(4);
  await expect(race.locator(".chart")).toContainText(/The report: 67.*Pincer: 30.*Bystander: 30.*Three pairs: 2\d/s);
  await button(race, "Race").click();
  await expect(race).toContainText(/round \d/);
  const running = (await statesIn(race)).filter(({ terminal }) => !terminal);
  expect(new Set(running.map(({ step }) => step)).size).toBe(1);
  await expect.poll(() => race.getByText(/done in \d+ rounds/).count()).toBeGreaterThanOrEqual(3);
  const [report, ...teams] = await statesIn(race);
  expect(report.visited < 36 || report.step > Math.max(...teams.map(({ step }) => step))).toBe(true);
  for (const { visited, step, robots } of teams) expect([visited, 2 * step >= 36 - robots.length]).toEqual([36, true]);
});

test("proof: every kind is counted, and the bad loop appears without the repair", async ({ figure }) => {
  const proof = await figure("proof");
  await expect(proof).toContainText("Proved.");
  const kinds = (await proof.locator(".kinds").allTextContents()).reduce((sum, it) => sum + parseInt(it), 0);
  await expect(proof).toContainText(`These ${kinds} kinds`);
  await expect(proof.getByRole("listitem").filter({ hasText: "Three in a row" })).toContainText("hole shrinks");
  await expect(proof.locator("li.bad")).toHaveCount(0);
  await proof.getByText("Four in a row").hover();
  await expect(proof.locator("g.lit")).toHaveCount(1);
  await proof.getByRole("switch").click();
  await expect(proof).toContainText("confirms it on 11 nodes");
  await expect(proof.locator("li.bad")).toHaveText(/All beside a longest hole.*nothing shrinks/s);
});
