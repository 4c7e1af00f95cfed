// Proofs and bounds for every ring.
import { fail } from "../shell.ts";
import { firstCall } from "./browser.ts";
import { measure } from "./native.ts";
import { under, whole, type Row } from "./table.ts";

const KNOWN_BOUND = "2n + 22/65";

function proving(what: string, link: string, limit: number): Row {
  const { seconds, answer } = measure(5, "prove", link);
  if (answer.regions === undefined) fail(`\`prove\` answers "${answer.verdict}" for ${link}.`);
  return under(what, limit, seconds, `${whole(answer.regions)} regions`);
}

function bounding(): Row {
  const { seconds, answer } = measure(5, "bound", "protocol=report", "moves");
  if (answer.formula !== KNOWN_BOUND) fail(`\`bound\` gives ${answer.formula ?? "nothing"} for the report.`);
  return under("`bound` on the moves of `report`", 10, seconds, KNOWN_BOUND);
}

export async function proofs(): Promise<Row[]> {
  const { seconds, answer } = await firstCall("prove", { protocol: "report" });
  if (answer.verdict !== "explores") fail(`In Chromium, \`prove\` answers "${answer.verdict}" for the report.`);
  return [
    proving("`prove` on `report`", "protocol=report", 0.2),
    under("the same in Chromium, first call", 0.5, seconds),
    proving("`prove` on `five` under `async`", "protocol=five&model=async", 5),
    bounding(),
  ];
}
