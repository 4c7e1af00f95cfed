// Lights, limited sight and roaming, held against verdicts from a separate implementation.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { proves, verdictOn } from "./support.ts";
import { counterexample, definition, list, theorem, trace, type State } from "./traces.ts";

const isRule = (line: string): boolean => line.includes("->");

/**
 * Only a proved program is exported, and many of the vectors fail. So these rules follow one that stops every robot,
 * and these starts are too wide for the one ring that is claimed, where the team has gathered already.
 */
function carrier(heading: string[], rules: string[]): string {
  const rows = heading.filter((line) => line.startsWith("starts as")).map((line) => line.split(" ").slice(2));
  const k = rows[0]?.filter((cell) => cell !== ".").length;
  const unseen = "? ".repeat(Number(/sight (\d)/.exec(heading.join())?.[1]));
  return [
    "task gather\nrings n = 3",
    ...heading.filter((line) => !line.startsWith("starts as")),
    `starts as ${k}`,
    ...rows.map((cells) => `starts as ${cells.join(" ")}${" .".repeat(4 - cells.length)}`),
    `${unseen}(+) ${unseen}-> stay`,
    ...rules,
  ].join("\n");
}

test("the statement's starts and steps give every verdict of vectors/lights.tsv", () => {
  const [, ...rows] = readFileSync("tests/vectors/lights.tsv", "utf8").trim().split("\n");
  const vectors = rows.map((row) => {
    const [text = "", n, model, verdict = ""] = row.split("\t");
    assert.ok(Number(n) >= 4, "a start must fit even when it is widened");
    const lines = text.split(";").filter((line) => !line.startsWith("task"));
    const expected = verdict.split(" ").map((it) => it.replace(/(.*)=(.*)/, '("$1", $2)'));
    return {
      heading: lines.filter((line) => !isRule(line)).join(";"),
      rules: lines.filter(isRule),
      n,
      model,
      expected,
    };
  });
  const headings = [...new Set(vectors.map((it) => it.heading))];
  const sections = headings.map((heading, at) => {
    const group = vectors.filter((it) => it.heading === heading);
    const rules = [...new Set(group.flatMap((it) => it.rules))];
    const file = definition(["--program-file", "-"], carrier(heading.split(";"), rules));
    const cases = group.map(({ rules: own, n, model, expected }) => {
      const numbers = list(own.map((rule) => rules.indexOf(rule) + 1));
      return `Search.verdict (picked ${numbers}) .${model} ${n} ${list(expected)}`;
    });
    return `namespace Group${at}
${file.slice(file.indexOf("def program"))}
def picked (numbers : List Nat) := Program.protocol <| show type_of% program from
  { program with starts.rows := program.starts.rows.tail, rules := numbers.filterMap (program.rules[·]?) }
#eval ${list(cases)}
end Group${at}
`;
  });
  const { printed } = verdictOn(`import Guards\nopen RingExplorer\n${sections.join("")}`);
  assert.deepEqual(
    printed.match(/\w+/g),
    vectors.map(() => "true"),
  );
});

test("pair does not roam under ssync", () => {
  const states = counterexample("pair", 7, "roams", 20);
  const last = states.at(-1);
  assert.ok(last?.terminal, "one robot has left the other behind");
  const missed = [...Array(7).keys()].find((node) => !last.robots.includes(node));
  // Both robots are then activated for ever, and do nothing.
  const forEver: State[] = [...states, { ...last, active: [0, 1] }];
  const proof = `stays_away ${trace(7, forEver)} ${states.length - 1} ${missed} (by native_decide)`;
  proves(
    definition(["--protocol", "pair", "--synchronous"]) + theorem("strays", "¬ program.Roams .ssync 7", proof),
    "strays",
  );
});
