// Every run that the two articles link to ends as the text around the link promises.
import { readFileSync } from "node:fs";
import { Engine, initSync } from "../../pkg/core/ring_explorer.js";
import { expect, read, ROOT, test } from "./fixtures.ts";

const ANCHOR = /<a\s+href="workbench\.html([?#][^"]*)"\s*>([^<]*)/g;
const LINKS = Object.fromEntries(
  [...(read("dist/index.html") + read("dist/beyond.html")).matchAll(ANCHOR)].map(([, address, words]) => [
    words.trim().replace(/\s+/g, " "),
    address.replaceAll("&amp;", "&"),
  ]),
);

const towered = ({ robots }) => new Set(robots).size < robots.length;
const explores = (states) => expect(states.at(-1)).toMatchObject({ task: "explore", succeeded: true });

/** By the words of the link. Each is given the run's first thousand states. */
const PROMISES = {
  "undo the collision": (states) => {
    const after = states.findLastIndex(({ rule }) => rule === "small-ring") + 1;
    expect([states[0].n, ...[0, after - 1, after].map((at) => towered(states[at]))]).toEqual([8, false, true, false]);
    explores(states);
  },
  "visits the last node": (states) => {
    expect(towered(states[0])).toBe(false);
    expect(states.at(-2)).toMatchObject({ n: 6, rule: "small-ring", visited: 5 });
    explores(states);
  },
  "try your own": explores,
  "search in the workbench": explores,
  "Try the patrol in the workbench": (states) => {
    expect(states.at(-1)).toMatchObject({ task: "patrol", terminal: false, collision: null });
    expect(Math.min(...states.at(-1).trails.map(({ laps }) => laps))).toBeGreaterThan(1);
  },
};

test("each link names its own run, and that run keeps its promise", () => {
  initSync({ module: readFileSync(`${ROOT}/pkg/core/ring_explorer_bg.wasm`) });
  expect(Object.keys(LINKS).sort()).toEqual(Object.keys(PROMISES).sort());
  const engine = new Engine();
  for (const [words, link] of Object.entries(LINKS)) {
    expect(link, words).toMatch(/^\?v=1&n=\d+.*&seed=\d/);
    const states = [engine.configure(link)];
    expect(engine.notices, words).toEqual([]);
    while (!states.at(-1).terminal && states.length < 1000) states.push(engine.step());
    PROMISES[words](states);
  }
});

test("the links to Compare and Search open their own protocols, whatever was used last", async ({ page, site }) => {
  for (const [words, protocol, tab] of [
    ["Try the patrol in the workbench", "patrol"],
    ["try your own", "pincer", /Compare/],
    ["search in the workbench", "repaired", /Search/],
  ]) {
    await page.goto(`${site}workbench.html${LINKS[words]}`);
    await expect.poll(() => page.locator("#ring").evaluate((ring) => ring.scenario?.protocol)).toBe(protocol);
    if (tab) await expect(page.getByRole("tab", { name: tab, selected: true })).toBeVisible();
  }
});
