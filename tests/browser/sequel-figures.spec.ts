// Each figure of the sequel shows what its section says, here embedded on another origin.
import { statesIn, test } from "./figures.ts";
import { button, expect } from "./fixtures.ts";

test("stretch: on every ring the same robot follows the same rule", async ({ figure }) => {
  const stretch = await figure("stretch");
  for (const n of [10, 11, 12, 60]) {
    await stretch.getByRole("slider").fill(String(n));
    await expect(stretch).toContainText(`on ${n} nodes`);
    const [{ robots, rule }] = await statesIn(stretch);
    const [near, far] = [robots[3] - 3, n - 1 - robots[3]];
    expect([rule, near >= 2, far >= near + 2]).toEqual(["three-segment", true, true]);
    const cells = [0, 0, near, far, 0, 0, near, far - near, 0, 0, "more", "more"];
    await expect(stretch.getByRole("cell")).toHaveText(cells.map(String));
  }
});

test("successors: the same step takes only the smallest shape to another kind", async ({ figure }) => {
  const successors = await figure("successors");
  await expect(successors.locator(".box")).toHaveText([
    /one kind: 0, 0, more, more.*0, 0, 2, 5.*0, 0, 3, 6.*0, 0, 8, 13/s,
    /new kind: 0, 0, 1, more.*0, 0, 1, 6/s,
    /same kind: 0, 0, more, more.*0, 0, 2, 7.*0, 0, 7, 14/s,
  ]);
});

test("shrink: the loop is taken until the hole is no longer long", async ({ figure }) => {
  const shrink = await figure("shrink");
  for (const left of [5, 4, 3, 2]) {
    await button(shrink, "Step").click();
    await expect(shrink).toContainText(`from ${left + 1} to ${left}`);
    expect((await statesIn(shrink))[0].robots[3]).toBe(3 + left);
    await expect(shrink.locator(".now")).toHaveText("2 or more");
  }
  await button(shrink, "Step").click();
  await expect(shrink.locator(".now")).toHaveText("hole of 1");
  await button(shrink, "Play").click();
  await expect(shrink.locator(".now")).toHaveText("a row");
  expect(await statesIn(shrink)).toMatchObject([{ rule: "four-segment" }]);
});

test("delay: a prompt move builds the tower, and a late one pulls it down", async ({ figure }) => {
  const delay = await figure("delay");
  for (const name of ["Let B look", "Let B move"]) await button(delay, name).click();
  await expect(delay).toContainText("the tower is sound");
  for (const name of ["Start again", "Let B look"]) await button(delay, name).click();
  await expect(delay).toContainText("decided to step onto C");
  await button(delay, "Delay B").click();
  await expect.poll(async () => (await statesIn(delay))[0].step).toBe(7);
  await expect(delay).toContainText("C has stepped onto B");
  await button(delay, "Let B move").click();
  await expect(delay).toContainText("pulled the tower down");
  expect((await statesIn(delay))[0].robots).toEqual([8, 0, 9, 3]);
});

test("lockstep: five robots explore while four go round", async ({ figure }) => {
  const lockstep = await figure("lockstep", 100);
  await expect(lockstep).toContainText("never stops");
  await button(lockstep, "Play both").click();
  await expect(lockstep).toContainText("They have finished without a coin.");
  expect(await statesIn(lockstep)).toMatchObject([{ terminal: false, phase: 1 }, { visited: 12 }]);
});

test("race: the teams finish in order, and stay above the lower bound", async ({ figure }) => {
  const race = await figure("race");
  await expect(race.locator("canvas")).toHaveCount(4);
  await race.locator("ring-explorer").evaluateAll((all) => all.forEach((ring) => (ring.speed = 100)));
  await button(race, "Race").click();
  await expect.poll(() => race.getByText(/done in \d+ rounds/).count()).toBeGreaterThanOrEqual(3);
  const [report, ...teams] = await statesIn(race);
  expect(report.visited < 36 || report.step > Math.max(...teams.map(({ step }) => step))).toBe(true);
  for (const { visited, step, robots } of teams) expect([visited, 2 * step >= 36 - robots.length]).toEqual([36, true]);
});

test("proof: every kind is counted, and the bad loop appears without the repair", async ({ figure }) => {
  const proof = await figure("proof");
  await expect(proof).toContainText("Proved.");
  // The chapter's text names this size too.
  await expect(proof).toContainText("fewer than 28 nodes");
  const kinds = (await proof.locator(".kinds").allTextContents()).reduce((sum, it) => sum + parseInt(it), 0);
  await expect(proof).toContainText(`one of the ${kinds} kinds`);
  await expect(proof.getByRole("listitem").filter({ hasText: /^\s*Three in a row/ })).toContainText("hole shrinks");
  await expect(proof.locator("li.bad")).toHaveCount(0);
  await expect(proof.getByRole("img", { name: "loop" })).toHaveCount(5);
  await expect(proof.locator(".down")).toHaveCount(5);
  await expect(proof.locator(".bypass")).toHaveCount(2);
  await expect(proof.getByRole("listitem").nth(1)).toContainText("Next: Three in a row or Four in a row.");
  await expect(proof.getByRole("listitem").last()).toContainText("every node visited");
  const flipped = await proof.getByRole("switch").evaluate(async (toggle) => {
    toggle.click();
    await toggle.getRootNode().host.updateComplete;
    return toggle.getRootNode().textContent;
  });
  expect(flipped).not.toMatch(/Proved|every node visited/);
  await expect(proof).toContainText("confirms it on 11 nodes");
  await expect(proof.locator("li.bad")).toHaveText(/Scattered.*no hole shrinks/s);
});

test("rounds: each team's average", async ({ figure }) => {
  const rounds = await figure("rounds");
  await expect(rounds.getByRole("listitem")).toHaveText([
    /report 4 robots\s*67/,
    /Pincer.*30/s,
    /5 robots\s*30/,
    /6 robots\s*21/,
  ]);
});

test("tasks: one team gathers and stops, while the other goes on and keeps apart", async ({ figure }) => {
  const tasks = await figure("tasks", 100);
  await button(tasks, "Play both").click();
  await expect(tasks).toContainText("They have met");
  await expect(tasks).toContainText("they creep round");
  await expect(tasks).not.toContainText(/explored|unvisited/);
  const teams = (await statesIn(tasks)).map(({ robots, terminal }) => [new Set(robots).size, terminal]);
  expect(teams).toEqual([
    [1, true],
    [3, false],
  ]);
});

test("collision: the same turns crash the published patrol, and not the corrected one", async ({ figure }) => {
  const collision = await figure("collision", 100);
  await collision.locator("ring-explorer").evaluateAll((rings) => {
    window.turns = [];
    rings[1].addEventListener("step", () => window.turns.push(rings.map((ring) => ring.state)));
  });
  await button(collision, "Play both").click();
  await expect(collision).toContainText("C steps onto B.");
  await expect(button(collision, "Play both")).toBeVisible();
  await button(collision, "Back").click();
  const turns = await collision.evaluate(() => window.turns);
  expect(turns.map(([{ step }]) => step)).toEqual([...Array.from({ length: 16 }, (_, at) => at + 1), 15]);
  for (const [published, corrected] of turns) {
    const { step, active } = published;
    expect(corrected).toMatchObject({ step, active });
    expect([published, corrected].map(({ robots }) => new Set(robots).size)).toEqual([step < 16 ? 3 : 2, 3]);
    if (step >= 4 && step <= 10) expect([published.held[0], corrected.held[0]]).toEqual(["anticlockwise", null]);
  }
});
