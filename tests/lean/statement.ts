// A proof of the wrong statement is worth nothing, so the statement is run against the vectors and the engine.
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { proves } from "./support.ts";
import { counterexample, definition, list, MODELS, run, theorem, trace, type State } from "./traces.ts";

const OUTCOMES: Record<string, string> = { s: ".stay", f: ".forward", b: ".back", e: ".either" };

/** The report as printed has no rule for the short hole, and its arrow stops a node early. */
const REPORT = `${definition(["--protocol", "report"])}
def printed : Program 4 := { program with
  rules := (program.rules.eraseIdx 2).modify 7 fun arrow =>
    { arrow with condition := .and arrow.condition (.atLeast (.gap 0) (.number 3)) } }
`;

test("the statement decides as vectors/decisions.tsv does", () => {
  const rows = readFileSync("tests/vectors/decisions.tsv", "utf8").trim().split("\n").slice(1);
  const decides = (program: string, column: number): string => {
    const cases = rows.map((row) => {
      const cells = row.split("\t").map((cell) => cell.split(""));
      return `(${list(cells[0] ?? [])}, ${list((cells[column] ?? []).map((letter) => OUTCOMES[letter] ?? letter))})`;
    });
    return theorem(`${program}_decides`, `decidesAll ${program} ${list(cases)}`);
  };
  proves(REPORT + decides("program", 2) + decides("printed", 3), "program_decides", "printed_decides");
});

for (const [protocol, n] of [
  ["report", 12],
  ["five", 9],
  ["coin-gather", 9],
  ["patrol", 10],
  ["beacon", 7],
] as const) {
  test(`the engine's runs of ${protocol} are runs of the statement, in each model, and altered ones are not`, () => {
    const claims = Object.entries(MODELS).map(([model, chosen]) => {
      const flags = ["--protocol", protocol, "--n", String(n), ...chosen];
      const runs = [1, 2, 3, 4].map((seed) => run([...flags, "--seed", String(seed)], 80));
      const isRun = (states: State[]): string => `IsRun program.protocol .${model} ${trace(n, states)}`;
      const others = (state: State): number[] => [...state.robots.keys()].filter((it) => !state.active.includes(it));
      const longest = runs.reduce((one, other) => (other.length > one.length ? other : one));
      const altered = longest.map((state) => ({ ...state, active: others(state) }));
      return theorem(model, [...runs.map(isRun), `¬ ${isRun(altered)}`].join(" ∧ "));
    });
    proves(definition(["--protocol", protocol]) + claims.join(""), ...Object.keys(MODELS));
  });
}

test("a run that activates any sets of robots is neither synchronous nor sequential", () => {
  const any = trace(12, run(["--protocol", "report", "--n", "12", "--seed", "1"], 80));
  const claim = (model: string): string => `IsRun program.protocol .${model} ${any}`;
  proves(REPORT + theorem("only", `${claim("ssync")} ∧ ¬ ${claim("synchronous")} ∧ ¬ ${claim("sequential")}`), "only");
});

test("the report as printed does not explore 9 nodes, and does not terminate on 11", () => {
  const stops = trace(9, counterexample("printed", 9, "covers", 1000));
  const endless = counterexample("printed", 11, "terminates", 1000);
  // The run comes back to its last state, with every robot on its own node again.
  const at = (state: State | undefined): string => String(state?.robots);
  const loop = endless.slice(endless.slice(0, -20).findLastIndex((state) => at(state) === at(endless.at(-1))));
  proves(
    REPORT +
      theorem("stops", "¬ printed.Explores .ssync 9", `fun h => stops_short ${stops} (by native_decide) h.1`) +
      theorem("loops", "¬ printed.protocol.Terminates .ssync 11", `goes_round ${trace(11, loop)} (by native_decide)`),
    "stops",
    "loops",
  );
});
