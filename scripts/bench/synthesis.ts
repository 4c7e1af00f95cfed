// From a question to a proved program, as whole processes.
import { readFileSync } from "node:fs";
import { fail } from "../shell.ts";
import { firstCall } from "./browser.ts";
import { binary, measure } from "./native.ts";
import { duration, under, type Row } from "./table.ts";

const ASYNC = ["--model", "async"];
const path = (name: string): string => `programs/questions/${name}.rules`;

const synthesized = (name: string, flags: string[]): ReturnType<typeof measure<"process">> =>
  measure(1, "process", binary(), "synthesize", path(name), ...flags, "--json");

function found(what: string, name: string, flags: string[], most: { rules: number; seconds: number }): Row {
  const { seconds, answer } = synthesized(name, flags);
  if (answer.impossible_on !== null) fail(`\`synthesize\` calls ${name} impossible.`);
  return {
    what: `\`synthesize\`: ${what}`,
    target: `at most ${most.rules} rules, under ${most.seconds} s`,
    figure: `${answer.program === null ? "not found" : `${answer.added} rules`}, ${duration(seconds)}`,
    met: answer.program !== null && answer.added <= most.rules && seconds < most.seconds,
  };
}

function impossible(): Row {
  const answers = [synthesized("explore-three", []), synthesized("explore-four", ["--deterministic"])];
  if (answers.some(({ answer }) => answer.impossible_on === null)) fail("`synthesize` misses an impossibility.");
  const slower = Math.max(...answers.map(({ seconds }) => seconds));
  return under("`synthesize`: 3 robots cannot explore, nor 4 without coins", 2, slower, "the slower");
}

export async function synthesis(): Promise<Row[]> {
  const inChromium = await firstCall("synthesize", { program: readFileSync(path("explore-four"), "utf8") }, 600);
  if (inChromium.answer.program === null) fail("In Chromium, `synthesize` finds no four explorers.");
  return [
    found("3 robots gather under `async`", "gather-three", ASYNC, { rules: 3, seconds: 2 }),
    found("4 robots gather under `async`, from rigid starts", "gather-four", ASYNC, { rules: 5, seconds: 5 }),
    found("3 robots patrol under `async`", "patrol-three", ASYNC, { rules: 10, seconds: 5 }),
    impossible(),
    found("4 robots explore, with coins", "explore-four", [], { rules: 12, seconds: 15 }),
    under("the same in Chromium, first call", 45, inChromium.seconds),
    found("5 robots explore under `async`, without coins", "explore-five", [...ASYNC, "--deterministic"], {
      rules: 40,
      seconds: 600,
    }),
  ];
}
