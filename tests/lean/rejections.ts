import assert from "node:assert/strict";
import { test } from "node:test";
import { edited, exported, THREE_ON_FOUR, verdictOn } from "./support.ts";

const report = exported(["--protocol", "report"]);
const patrol = exported(["--protocol", "patrol", "--model", "async"]);
const oddPair = exported(["--program-file", "programs/examples/odd-pair.rules", "--synchronous"]);
const three = exported(["--program-file", "-", "--sequential"], THREE_ON_FOUR);

const FORGERIES: Record<string, string> = {
  "a start missing": edited(report, /^start .*\n/m, ""),
  "a region missing": edited(report, /^region .*\n/m, ""),
  "a small ring missing": edited(
    exported(["--protocol", "repaired"]),
    /^rings 7 0 .*\n((weights|start|region) .*\n)*/m,
    "",
  ),
  "a rank changed": edited(report, /^(start .* {2}.* {2})\d+/m, "$199999"),
  "the weights left out": edited(report, /^weights .*\n/gm, ""),
  "a hole passed off as visited": edited(report, /^(start [\d ]*? {2}0 0) [1-9]\d*/gm, "$1 0"),
  "a program that stops a node early": edited(
    report,
    /(-- arrow: .*\n.*\.all \[)/,
    "$1.atLeast (.gap 0) (.number 3), ",
  ),
  "a program that never ends on 11 nodes": edited(report, /(-- short-hole: .*\n.*\.all \[)/, "$1.not .always, "),
  "a program that claims 8 nodes too": edited(report, /rings := .*/, "rings := .atLeast .nodes (.number 7)"),
  "a patrol whose ranks forget the drift": edited(patrol, /^(weights .*) -?\d+$/gm, "$1 0"),
  "a patrol that claims multiples of three too": edited(patrol, /rings := .*/, "rings := .atLeast .nodes (.number 10)"),
  "another model": edited(report, "Explores .ssync", "Explores .async"),
  "more schedulers than it is true of": edited(three, /\.sequential/g, ".ssync"),
  "visits that are traced for a program that stops early": edited(
    three,
    /(-- leave: .*\n.*\.all \[)/,
    "$1.not .always, ",
  ),
  "its period left out": edited(oddPair, /^(rings \d+ \d+ \d+) 2$/gm, "$1"),
  "a parity that claims even rings too": edited(oddPair, /rings := .*/, "rings := .always"),
  "another task": edited(edited(report, "program.Explores", "program.Gathers"), ".explores", ".gathers"),
};

for (const [forgery, text] of Object.entries(FORGERIES)) {
  test(`Lean rejects a proof with ${forgery}`, () => {
    const { objection, printed } = verdictOn(text);
    assert.equal(objection, "Lean rejects it");
    // The checker must have said no. A slip of syntax would prove nothing.
    assert.match(printed, /native_decide` evaluated that the proposition[^]*is false/);
  });
}
