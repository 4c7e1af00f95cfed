// Words for the rules of the 2009 report, which are code and so have no text of their own.
import type { Outlook, Scenario } from "../engine.ts";
import type { Rulebook, RuleWords } from "./rulebook.ts";

export const REPORT_RULES: RuleWords[] = [
  {
    name: "isolated-2",
    phase: 1,
    when: "One longest hole",
    asks: "its neighbours walk away from it",
    told: "The robots are scattered. The two beside the longest empty stretch walk away from it, toward the others.",
  },
  {
    name: "isolated-3",
    phase: 1,
    when: "Two longest holes meet",
    asks: "the outer robots walk away",
    told: "Two empty stretches tie for longest. The robots beside just one of them walk away from it.",
  },
  {
    name: "isolated-4",
    phase: 1,
    when: "All beside a longest hole",
    asks: "toss a coin to enter it",
    told: "Every robot is beside a longest empty stretch, so none stands out. They toss coins to break the tie.",
    exception: {
      told: "Three empty stretches tie for longest, and one is a node shorter. As repaired, the two robots beside it stay; the others toss a coin.",
      reason: "The repair exempts the two robots beside the short hole",
    },
  },
  {
    name: "two-pairs",
    phase: 1,
    when: "Two pairs",
    asks: "toss a coin to enter a longest hole",
    told: "There are two pairs. The robots beside the longest empty stretch toss a coin to step into it.",
  },
  {
    name: "one-pair",
    phase: 1,
    when: "One pair",
    asks: "the nearer lone robot joins it",
    told: "Two robots stand side by side. The lone robot nearer to them walks over; on a tie, both do.",
  },
  {
    name: "three-segment",
    phase: 1,
    when: "Three in a row",
    asks: "the fourth joins them",
    told: "Three robots stand in a row. The fourth takes the shorter way to join them.",
  },
  {
    name: "four-segment",
    phase: 2,
    when: "Four in a row",
    asks: "the inner two toss to make a tower",
    told: "All four stand in a row. Each inner robot tosses a coin to step onto the other; if both do, they only swap.",
  },
  {
    name: "arrow",
    phase: 3,
    when: "An arrow",
    asks: "the tail walks away from the tower",
    told: "The tower and the head stay put, and so mark a direction. The tail walks the other way, round the ring.",
    toldLate: "Every node is visited, but the robots cannot know that yet. The tail walks on until it meets the head.",
  },
  { name: "final-arrow", phase: 3, when: "The final arrow", asks: "everybody stops" },
];

function whyShort({ protocol, model }: Scenario, { legalStart }: Outlook): string {
  const seen = "The robots see a finished arrow and stop.";
  if (!legalStart)
    return `${seen} The start already had a tower, so some nodes that the arrow spans were never visited.`;
  if (protocol === "printed" && model === "ssync")
    return "As printed in the 2009 report, the arrow counts as finished one node too early. The tail stops short.";
  return `${seen} But some nodes that it spans were never visited.`;
}

export const reportRulebook = (scenario: Scenario, outlook: Outlook): Rulebook => ({
  phases: ["gather in a row", "build a tower", "walk the ring"],
  rules: REPORT_RULES.map((rule) =>
    rule.name === "final-arrow" ? { ...rule, toldShort: whyShort(scenario, outlook) } : rule,
  ),
});
