// Steps without drawing: whole runs.
import { inChromium, wasmModule } from "./browser.ts";
import { agree, measure } from "./native.ts";
import { median, whole, within, type Row } from "./table.ts";

const SCHEDULERS = ["random", "sequential", "round-robin", "synchronous", "worst", "best"];
const SCENARIOS = ["n=50", "n=50&protocol=report", "n=21&protocol=five&model=async"]
  .flatMap((link) => SCHEDULERS.map((scheduler) => `${link}&scheduler=${scheduler}`))
  .filter((link) => !link.endsWith("async&scheduler=synchronous"));
const ROUNDS = 11;
const LONG = { n: 100_000, runs: 2, rounds: ROUNDS };

/** The seconds that each round takes in the module that an embed loads, and its steps. */
function stepsInChromium(): Promise<{ seconds: number; steps: number }[]> {
  return inChromium(async (newTab) => {
    const core = await wasmModule(await newTab(), "core");
    return core.evaluate(({ Engine }, { n, runs, rounds }) => {
      const engine = new Engine();
      return Array.from({ length: rounds }, () => {
        const round = { seconds: 0, steps: 0 };
        for (let seed = 0; seed < runs; seed++) {
          engine.load({ n, seed });
          const began = performance.now();
          round.steps += engine.seek(10_000_000).step;
          round.seconds += (performance.now() - began) / 1000;
        }
        return round;
      });
    }, LONG);
  });
}

export async function simulation(): Promise<Row[]> {
  const short = measure(ROUNDS, "steps", "n=12", "20000");
  const long = measure(ROUNDS, "steps", `n=${LONG.n}`, String(LONG.runs));
  const others = SCENARIOS.map((link) => measure(1, "steps", link, "100"));
  const total = (key: "steps" | "allocations"): number =>
    [short, long, ...others].reduce((sum, { answer }) => sum + answer[key], 0);
  const wasm = await stepsInChromium();
  const { steps } = long.answer;
  agree("Counting steps in Chromium", wasm[0]?.steps ?? NaN, steps);
  return [
    {
      what: "allocations in a step, programs and `async` included",
      target: "none",
      figure: `${whole(total("allocations"))} in ${whole(total("steps"))} steps`,
      met: total("allocations") === 0,
    },
    within("a step, n = 100,000 against 12", 1.5, long.seconds / steps, short.seconds / short.answer.steps),
    within(
      "a step in Chromium, against native",
      2,
      median(wasm.map(({ seconds }) => seconds)) / steps,
      long.seconds / steps,
    ),
  ];
}
