// The report as a program, against the same rules written in Rust.
import { agree, explores, worst } from "./native.ts";
import { within, type Row } from "./table.ts";

const ROUNDS = 21;
const [PROGRAM, BUILT_IN] = ["n=200&protocol=report", "n=200&protocol=repaired"];

export function programs(): Row[] {
  const [check, checkBase] = [explores(PROGRAM, ROUNDS), explores(BUILT_IN, ROUNDS)];
  const [time, timeBase] = [worst(PROGRAM, ROUNDS), worst(BUILT_IN, ROUNDS)];
  agree("The report's program", time.answer.moves, timeBase.answer.moves, 1e-9);
  return [
    within("`check` on the program `report` against `repaired`, n = 200", 1.5, check.seconds, checkBase.seconds),
    within("`time` likewise", 1.5, time.seconds, timeBase.seconds),
  ];
}
