// Proofs and bounds for every ring.
import { readFileSync } from "node:fs";
import { fail } from "../shell.ts";
import { firstCall } from "./browser.ts";
import { binary, measure } from "./native.ts";
import { highest, under, whole, type Row } from "./table.ts";

const ASYNC = ["--model", "async"];
const KNOWN_BOUND = "2n + 22/65";

function proving(what: string, link: string, limit: number): Row {
  const { seconds, answer } = measure(5, "prove", link);
  if (answer.regions === undefined) fail(`\`prove\` answers "${answer.verdict}" for ${link}.`);
  return under(what, limit, seconds, `${whole(answer.regions)} regions`);
}

/** As a whole process, since only the binary takes a scheduler. */
function withParities(what: string, name: string, flags: string[], limit: number): Row {
  const { seconds, answer } = measure(
    3,
    "process",
    binary(),
    "prove",
    `programs/examples/${name}.rules`,
    ...flags,
    "--json",
  );
  if (answer.verdict !== "gathers") fail(`\`prove\` answers "${answer.verdict}" for ${name}.`);
  return under(`\`prove\` with the parities of holes, ${what}`, limit, seconds);
}

function everyTeam(): Row {
  const text = readFileSync("programs/rigid-gather.rules", "utf8");
  const teams = [3, 4, 5, 6, 7].map((k) => {
    const program = encodeURIComponent(text.replace(/^robots .*/m, `robots ${k}`));
    const { seconds, answer } = measure(3, "prove", `model=async&program=${program}`);
    return answer.verdict === "gathers"
      ? { k, seconds }
      : fail(`\`prove\` answers "${answer.verdict}" for ${k} robots.`);
  });
  const { k, seconds } = highest(teams, (team) => team.seconds);
  return under("`prove` on `rigid-gather` under `async`, 3 to 7 robots", 1, seconds, `${k} robots, the slowest`);
}

function withLights(): Row {
  const programs = Object.entries({ pair: ["--synchronous"], convoy: ASYNC, beacon: ASYNC, "far-pair": ASYNC });
  const proofs = programs.map(([name, flags]) => {
    const { seconds, answer } = measure(5, "process", binary(), "prove", "--protocol", name, ...flags, "--json");
    return ["roams", "explores"].includes(answer.verdict)
      ? { name, seconds }
      : fail(`\`prove\` does not prove ${name}.`);
  });
  const { name, seconds } = highest(proofs, (proof) => proof.seconds);
  return under("`prove` on each built-in program with lights", 0.1, seconds, `\`${name}\`, the slowest`);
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
    withParities("two synchronous robots", "odd-pair", ["--synchronous"], 1),
    withParities("four robots under `async`", "odd-four-all", ASYNC, 10),
    everyTeam(),
    withLights(),
    bounding(),
  ];
}
