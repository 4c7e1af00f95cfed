// The JavaScript interface, on the wasm that the page loads.
import { readFileSync } from "node:fs";
import { expect, read, ROOT, SCRIPT, test } from "./fixtures.ts";

const { Engine, initSync } = await import(`${ROOT}/pkg/core/ring_explorer.js`);
initSync({ module: readFileSync(`${ROOT}/pkg/core/ring_explorer_bg.wasm`) });

test("every golden link plays its trace in the browser", async ({ page, host }) => {
  const golden = JSON.parse(read("tests/golden/links.json"));
  await page.goto(host(`${SCRIPT}<ring-explorer controls="none"></ring-explorer>`));
  const traces = await page.locator("ring-explorer").evaluate(
    async (ring, runs) => {
      await ring.ready;
      const line = ({ step, moves, robots, active, visited, rule }) =>
        [step, moves, robots.join("-"), active.join("-") || "_", visited, rule].join(" ");
      return runs.map(([link, length]) =>
        Array.from({ length }, (_, at) => line(at === 0 ? ring.configure(link) : ring.step())).join("\n"),
      );
    },
    golden.map(({ link, trace }) => [link, trace.length]),
  );
  golden.forEach(({ link, trace }, at) => expect(traces[at].split("\n"), link).toEqual(trace));
});

test("a terminal state stays, and reset returns to the same run", () => {
  const engine = new Engine();
  const start = engine.configure({ n: 12, robots: [9, 0, 3, 6] });
  expect(start).toMatchObject({
    step: 0,
    moves: 0,
    robots: [9, 0, 3, 6],
    active: [],
    visited: 4,
    phase: 1,
    terminal: false,
  });
  const end = engine.seek(1_000_000);
  expect([end.terminal, engine.step(), engine.reset(), engine.seek(end.step)]).toEqual([true, end, start, end]);
});

test("strings, typed arrays and null read as the clean values do", () => {
  const engine = new Engine();
  engine.configure({ n: 12, robots: [0, 3, 6, 9], seed: 7 });
  const clean = engine.link;
  for (const scenario of [
    { n: "12", robots: "0, 3, 6, 9", seed: " 7 ", protocol: null },
    { n: 12n, robots: Uint8Array.of(0, 3, 6, 9), seed: 7.0, step: undefined },
    { N: 12, robots: ["0", "3", "6", "9"], seed: 7, scheduler: "Random" },
  ]) {
    engine.configure(scenario);
    expect(engine.link).toBe(clean);
  }
});

test("bad values throw an Error that names the key, and leave the engine as it was", () => {
  const engine = new Engine();
  const state = engine.configure({ n: 12, seed: 7, step: 3 });
  const values = [NaN, Infinity, 1.5, -1, 2 ** 32, 2 ** 32 + 12, 1e21, "twelve", true, {}, () => 12, Symbol()];
  const scenarios = [
    ...["v", "n", "seed", "step"].flatMap((key) => [...values, [12]].map((value) => [key, { [key]: value }])),
    ...[...values, null].map((value) => ["robots", { robots: [0, 3, 6, value] }]),
    ["robots", { robots: [] }],
    ["robots", { robots: new Array(2 ** 31).fill(1, 0, 20) }],
    ["script", { script: "0s-".repeat(1_000_000) }],
    ["rules", { rules: new Uint8Array(50_000_000) }],
    ...[12, true, [12], new Map()].map((scenario) => ["scenario", scenario]),
  ];
  for (const [key, scenario] of scenarios) {
    expect(() => engine.configure(scenario), key).toThrow(new RegExp(`\\b${key}\\b`));
    expect(engine.state).toEqual(state);
  }
  for (const value of values) expect(() => engine.seek(value)).toThrow("step");
  expect(engine.step().step).toBe(4);
});

test("a getter that throws leaves the engine usable", () => {
  const engine = new Engine();
  const state = engine.state;
  expect(() =>
    engine.configure({
      get n() {
        throw new Error("mine");
      },
    }),
  ).toThrow("mine");
  expect(engine.reset()).toEqual(state);
});
