import published from "../../../../programs/examples/patrol-2010.rules?raw";
import type { State } from "../../../engine.ts";
import { Comparison, type Side } from "../comparison.ts";
import { stamp } from "../exhibit.ts";

const START = {
  ...{ n: "10", robots: "9-0-1", model: "async", seed: "1", scheduler: "manual" },
  ...{ labels: "letters", hide: "count visited pointers", speed: "0.9", class: "phaseless" },
};
/** A shortest run to a collision, and the corrected rules under the same turns. */
const SCRIPTS = {
  published: "0a-2c-0a-0a-2c-1e-1c-2c-2c-1c-0a-0e-0a-2a-1c-2a-end",
  corrected: "0a-2c-0a-0s-2c-1e-1c-2c-2c-1c-0s-0s-0s-2s-1c-2s-end",
};

/** What is said from each step of those scripts on. */
type Story = [from: number, words: string][];

const OPENING: Story = [[0, "From a row, both ends decide to step out."]];
const PUBLISHED: Story = [
  ...OPENING,
  [4, "A decides to step away again, but is held back."],
  [5, "Meanwhile C steps out, and B follows it."],
  [8, "The shape says that forward is clockwise. C leads."],
  [10, "B decides to follow C, and is held back too."],
  [11, "A finally makes its outdated move."],
  [12, "That makes a shape in which A must step again."],
  [13, "The shape now says that forward is the other way."],
  [14, "So C decides to go toward B."],
  [15, "B makes its old move, toward C."],
  [16, "C steps onto B."],
];
const CORRECTED: Story = [
  ...OPENING,
  [4, "By the changed rule, A decides not to move."],
  [5, "Meanwhile C steps out, and B follows it."],
  [8, "The shape says that forward is clockwise. C leads."],
  [10, "B decides to follow C, and is held back."],
  [11, "A has no old move, so forward stays clockwise."],
  [15, "B follows C, and they keep apart."],
];

const telling =
  (story: Story) =>
  ({ step }: State): string =>
    story.findLast(([from]) => from <= step)?.[1] ?? "";

const collided = ({ robots }: State): boolean => new Set(robots).size < robots.length;

/** The collision that Bérard et al. found in the patrol of Blin et al., beside their correction. */
export default class Collision extends Comparison {
  protected override readonly onPaper = 14;
  protected readonly sides: Side[] = [
    {
      title: "As published",
      tone: "bad",
      attributes: { ...START, program: published, script: SCRIPTS.published },
      says: telling(PUBLISHED),
      marks: (state) => (collided(state) ? stamp("bad", "collision") : undefined),
    },
    {
      title: "Corrected",
      tone: "good",
      attributes: { ...START, protocol: "patrol", script: SCRIPTS.corrected },
      says: telling(CORRECTED),
    },
  ];
}
