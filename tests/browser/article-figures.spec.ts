// Each figure of the article shows what its section says, here embedded on another origin.
import { picture, statesIn, test } from "./figures.ts";
import { button, downloaded, expect } from "./fixtures.ts";

test("view: twins see the same, and a picked robot's ring turns and mirrors", async ({ figure }) => {
  const view = await figure("view");
  await expect(view).toContainText("D has the same view");
  await button(view, "Look as C").click();
  await expect(view).toContainText("cannot tell its two sides apart");

  await expect(view.locator(".turning")).toHaveAttribute("style", /rotateY\(180deg\) rotate\(-0\.58/);
  await button(view, "Mirror").click();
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
  await expect(arrow).toContainText(/all 12 nodes.*it stops/s);
  await arrow.getByRole("slider").press("Home");
  await expect(arrow).toContainText(/1 empty.*4 of the 12/s);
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
  await expect(coin).toContainText(/On try [2-5] only one/);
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
  await expect(gathering.getByText("Next:")).toHaveCount(6);
  await expect(gathering.getByRole("listitem").first()).toContainText("its neighbours walk away from it");
});

test("row: one rule at first, and each stays when the next appears", async ({ figure }) => {
  const row = await figure("row");
  const shown = row.locator("li:visible b");
  const rules = ["One longest hole", "One pair", "Three in a row", "Four in a row"];
  for (const known of [1, 2, 3]) {
    await expect(shown).toHaveText(rules.slice(0, known));
    await button(row, "Follow this rule").click();
  }
  await expect(shown).toHaveText(rules);
  expect(await statesIn(row)).toMatchObject([{ rule: "four-segment" }]);
});

test("adversary: robots without coins are beaten, but only by a fair loop", async ({ figure }) => {
  const challenge = await figure("adversary");
  await button(challenge, "Ask the checker").click();
  await expect(challenge).toContainText("You can win from the start. Wake all four");
  for (const name of ["Wake all", "Clockwise", "Clockwise", "Clockwise", "Clockwise"])
    await button(challenge, name).click();
  await expect(challenge).toContainText("You win.");
  expect((await statesIn(challenge))[0].robots).toEqual([1, 4, 7, 10]);

  // A and B meet, as do C and D. Then only A and C go back, which gives the first shape again.
  await button(challenge, "Start again").click();
  await challenge.locator("ring-explorer").evaluate((ring) => {
    const { run } = ring.constructor.sessionOf(ring);
    for (const step of ["0c2c", "0a2a"]) run.act(step);
  });
  expect((await statesIn(challenge))[0].robots).toEqual([0, 3, 6, 9]);
  await expect(challenge).toContainText("4 moves so far");
  await expect(challenge).toContainText("You can win from the start. Start again");
});

test("adversary: with coins they get through, and the checker agrees", async ({ figure }) => {
  const challenge = await figure("adversary");
  await challenge.getByRole("switch").click();
  for (const name of ["Choose D", "Wake"]) await button(challenge, name).click();
  while (!(await statesIn(challenge))[0].terminal) {
    await expect(challenge).not.toContainText("You win");
    await challenge.getByRole("button", { name: /^(Wake all|Anticlockwise)$/ }).click();
  }
  await expect(challenge).toContainText("They finished");
  await button(challenge, "Ask the checker").click();
  await expect(challenge).toContainText("No fair adversary wins.");
});

test("two runs side by side are stepped, forward and back", async ({ figure }) => {
  const short = await figure("flaw-short");
  const steps = async () => (await statesIn(short)).map(({ step }) => step);
  await button(short, "Step").click();
  expect(await steps()).toEqual([7, 8]);
  for (const expected of [7, 6]) {
    await button(short, "Back").click();
    expect(await steps()).toEqual([expected, expected]);
  }
  await short.locator("ring-explorer").evaluateAll((all) => all.forEach((ring) => ring.reset()));
  await expect(short.locator(".under")).toHaveText([/about to build/, /about to build/]);
});

test("cut: it shows a failure at rest, and every other cut stops too early as well", async ({ figure }) => {
  const cut = await figure("cut");
  const [whole, short] = await cut.locator("ol").all();
  await expect(whole.locator("span")).toHaveText(["start", ..."12344321", "stop"]);
  await expect(whole.locator(".missed")).toHaveCount(0);
  await expect(short.locator(".missed")).toHaveCount(5);
  for (const [name, shapes, missed] of [
    ["Shape 1", "1", 6],
    ["Shape 2 again", "121", 5],
    ["Shape 3", "12321", 4],
    ["Shape 4 again", "1234321", 3],
  ]) {
    await button(cut, name).click();
    await expect(cut).toContainText(`misses ${missed} nodes`);
    await expect(whole.getByRole("button", { pressed: true })).toHaveCount(2);
    await expect(short.locator("span")).toHaveText(["start", ...shapes, "stop"]);
    await expect(short.locator(".missed")).toHaveCount(missed);
  }
});

test("census: it opens on a failure, and brings a clicked cell's run into view", async ({ figure, page }) => {
  await page.setViewportSize({ width: 500, height: 650 });
  const census = await figure("census");
  await expect(census.locator(".player")).toContainText(/Any set: a (node is missed|run that never ends)/);
  await expect(census).toContainText("None can explore");
  await census.getByLabel("Activating").selectOption("sequential");
  await expect(census.locator(".player")).toContainText("One at a time: it explores");
  await page.evaluate(() => scrollTo(0, 0));
  await census.locator(".mosaic").click({ position: { x: 30, y: 30 } });
  await expect(census.locator(".player")).not.toContainText("it explores");
  await expect(census.locator(".player canvas")).toBeInViewport({ ratio: 1 });
});

test("the flaws: printed stops short or loops, where repaired explores", async ({ figure }) => {
  const short = await figure("flaw-short");
  expect(await statesIn(short)).toMatchObject([{ terminal: true, visited: 10 }, { terminal: false }]);
  await expect(short).toContainText("stopped, 1 unvisited");
  await button(short, "Play both").click();
  await expect.poll(() => statesIn(short)).toMatchObject([{ visited: 10 }, { terminal: true, visited: 11 }]);
  const loop = await figure("flaw-loop", 100);
  await expect(loop).toContainText("The holes are 1, 2, 2, 2.");
  await button(loop, "Step").click();
  await expect(loop).toContainText("The holes are 2, 1, 2, 2.");
  await button(loop, "Play both").click();
  await expect(loop).toContainText("They finished");
  expect(await statesIn(loop)).toMatchObject([{ rule: "isolated-4" }, { visited: 11 }]);
});

test("three robots turn back halfway, and run out of shapes", async ({ figure }) => {
  const headless = await figure("headless", 100);
  await button(headless, "Play both").click();
  await expect.poll(() => statesIn(headless)).toMatchObject([{ visited: 7, terminal: false }, { terminal: true }]);
  const three = await figure("three");
  await three.getByRole("slider").fill("12");
  await expect(three.locator(".tally")).toHaveText([
    /need 1 \+ 9 = 10 shapes, and have only 6/,
    /need 1 \+ 8 = 9 shapes, and have enough/,
  ]);
  await expect(three.locator("li.bad").last()).toHaveText("2 again");
  await expect(three.locator("li.bad")).toHaveCount(4);
  await three.getByRole("slider").fill("4");
  await expect(three.locator(".tally").first()).toContainText("= 2 shapes, and have enough");
});

test("time: the chart has its figures, and downloads", async ({ figure, page }) => {
  const time = await figure("time");
  await expect(time).toContainText("on 40 nodes is 80.34 moves");
  expect(String((await downloaded(page, button(time, "Download SVG"))).bytes)).toContain("worst adversary");
});

test("under forced colours, a cut still shows what is picked, visited and missed", async ({ figure, page }) => {
  await page.emulateMedia({ forcedColors: "active" });
  const cut = await figure("cut");
  const style = (part, name) => part.first().evaluate((it, name) => getComputedStyle(it)[name], name);
  await button(cut, "Shape 3").click();
  const edges = ["Shape 1", "Shape 3"].map((name) => style(button(cut, name), "borderColor"));
  expect(new Set(await Promise.all(edges)).size).toBe(2);
  const picked = button(cut, "Shape 3");
  expect(await style(picked, "backgroundColor")).toBe("rgba(0, 0, 0, 0)");
  const fills = [".robot", ".trodden", ".free"].map((part) => style(picked.locator(part), "fill"));
  expect(new Set(await Promise.all(fills)).size).toBe(3);
});
