import assert from "node:assert/strict";
import { test } from "node:test";
import { edited, exported, THREE_ON_FOUR, verdictOn } from "./support.ts";

const report = exported(["--protocol", "report"]);
const patrol = exported(["--protocol", "patrol", "--model", "async"]);
const oddPair = exported(["--program-file", "programs/examples/odd-pair.rules", "--synchronous"]);
const three = exported(["--program-file", "-", "--sequential"], THREE_ON_FOUR);
const pair = exported(["--protocol", "pair", "--synchronous"]);
const convoy = exported(["--protocol", "convoy", "--model", "async"]);

const FORGERIES: Record<string, string> = {
  "a start missing": edited(report, /^region 1 2 3 4 .*\n/m, ""),
  "a region missing": edited(report, /^region 0 .*\n/m, ""),
  "a small ring missing": edited(exported(["--protocol", "repaired"]), /^rings 7 0 .*\n((weights|region) .*\n)*/m, ""),
  "a rank changed": edited(report, /^(region .* {2}.* {2})\d+/m, "$199999"),
  "the weights left out": edited(report, /^weights .*\n/gm, ""),
  "a hole passed off as visited": edited(report, /^(region [\d ]*? {2}0 0) [1-9]\d*/gm, "$1 0"),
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
  "its period left out": edited(oddPair, /^(rings \d+ \d+ \d+) 2 0$/gm, "$1"),
  "a parity that claims even rings too": edited(oddPair, /rings := .*/, "rings := .always"),
  "a pair that need not keep in step": edited(pair, "Roams .synchronous", "Roams .ssync"),
  "a start of other colours": edited(pair, "[(0, 0), (1, 1)]", "[(0, 0), (1, 0)]"),
  "a convoy that forgets to change colour": edited(convoy, "⟨.forward, some 0⟩", ".forward"),
  "a convoy whose ranks forget the drift": edited(convoy, /^(weights .*) -?\d+$/gm, "$1 0"),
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
