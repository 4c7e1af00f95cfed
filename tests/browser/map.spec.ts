import { Atlas, PLACES } from "../../www/panels/figures/kinds/map/cells.ts";
import { statesIn, test } from "./figures.ts";
import { button, expect, read } from "./fixtures.ts";

const cell = (map, k, n) => map.getByRole("radio", { name: `${k} robots on ${n} nodes` });
const row = (map, k) =>
  map
    .getByRole("radio", { name: `${k} robots` })
    .evaluateAll((all) => all.map((it) => it.getAttribute("aria-label").split(": ")[1]));

test("every cell of the map has been searched, and no two answers contradict each other", () => {
  const file = read("www/panels/figures/kinds/map/cells.tsv");
  const [atlas, [head, ...lines]] = [new Atlas(file), file.split("\n")];
  const only = (answer) => new Atlas([head, ...lines.filter((line) => line.includes(`\t${answer}\t`))].join("\n"));
  const [tables, nones] = [only("table"), only("none")];
  expect(PLACES.filter((place) => atlas.at(place).answer === "open" && atlas.at(place).tried === 0)).toEqual([]);
  expect(PLACES.filter((place) => tables.at(place).answer === "table" && nones.at(place).answer === "none")).toEqual(
    [],
  );
});

test("the map shows that three robots cannot explore, and where four need coins", async ({ figure }) => {
  const map = await figure("map");
  const [yes, coins] = ["a protocol exists", "only with coins"];
  expect(await row(map, 3)).toEqual(Array(10).fill("none"));
  expect(await row(map, 4)).toEqual([yes, coins, coins, coins, yes, coins, yes, coins, yes]);
  await map.getByRole("switch", { name: "Coins" }).click();
  await expect(map).toContainText("4 robots cannot explore 12 nodes. As 4 divides 12");
  expect(await row(map, 4)).toEqual([yes, "none", "none", "none", yes, "none", yes, "none", yes]);
  await cell(map, 4, 7).click();
  await expect(map).toContainText("some run from the start shown here fails");
  await expect(map.getByRole("img", { name: "Robots on each node: 1 1 0 1 0 1 0" })).toBeVisible();
});

test("a cell plays its protocol from a start of its set", async ({ figure }) => {
  const map = await figure("map");
  await button(map, "gather").click();
  await map.getByRole("switch", { name: "Rigid starts" }).click();
  await cell(map, 3, 7).click();
  await expect(map).toContainText("3 robots can gather on 7 nodes");
  await map.locator("ring-explorer").evaluate((ring) => (ring.speed = 100));
  await expect.poll(async () => (await statesIn(map))[0]).toMatchObject({ task: "gather", succeeded: true });
});

test("the reader's browser searches a cell, and a long search can be cancelled", async ({ figure }) => {
  const map = await figure("map");
  await cell(map, 4, 5).click();
  await button(map, "Search it here").click();
  await expect(map).toContainText("can explore 5 nodes. Your browser has just found that.");
  await expect(button(map, "Search it here")).toBeFocused();
  await map.getByRole("switch", { name: "Late moves" }).click();
  await cell(map, 4, 6).click();
  await button(map, "Search it here").click();
  await expect(map).toContainText("cannot explore 6 nodes. Your browser has just found that.");
  await cell(map, 4, 11).click();
  await button(map, "Search it here").click();
  await button(map, "Cancel").click();
  await expect(map.getByRole("alert")).toContainText("Cancelled");
  await expect(map).not.toContainText("Your browser");
  await expect(button(map, "Search it here")).toBeFocused();
});
