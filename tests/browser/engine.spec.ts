// The JavaScript interface, on the wasm that the page loads.
import { readFileSync } from "node:fs";
import { expect, ROOT, test } from "./fixtures.ts";
import { NEAR, playGolden } from "./golden.ts";

const { Engine, initSync } = await import(`${ROOT}/pkg/core/ring_explorer.js`);
initSync({ module: readFileSync(`${ROOT}/pkg/core/ring_explorer_bg.wasm`) });

test("the golden links play their traces in the browser", ({ page, host }) => playGolden(page, host, NEAR));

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
