// What is happening, in words. The engine says which rule holds; nothing is decided here.
import type { Intent, Lap, Rule, Sight, State } from "../engine.ts";
import { count, figure, letter, listed, PHASES } from "../shared/words.ts";
import type { Run } from "./run.ts";

export interface Telling {
  heading: string;
  sentence: string;
  /** The class that sets the accent colour. */
  tone: string;
}

const SENTENCES: Partial<Record<Rule, string>> = {
  "isolated-2":
    "The robots are scattered. The two beside the longest empty stretch walk away from it, toward the others.",
  "isolated-3": "Two empty stretches tie for longest. The robots beside just one of them walk away from it.",
  "isolated-4": "Every robot is beside a longest empty stretch, so none stands out. They toss coins to break the tie.",
  "two-pairs": "There are two pairs. The robots beside the longest empty stretch toss a coin to step into it.",
  "one-pair": "Two robots stand side by side. The lone robot nearer to them walks over; on a tie, both do.",
  "three-segment": "Three robots stand in a row. The fourth takes the shorter way to join them.",
  "four-segment":
    "All four stand in a row. Each inner robot tosses a coin to step onto the other; if both do, they only swap.",
  arrow: "The tower and the head stay put, and so mark a direction. The tail walks the other way, round the ring.",
};
const REPAIRED_TIE =
  "Three empty stretches tie for longest, and one is a node shorter. As repaired, the two robots beside it stay; the others toss a coin.";
const AIMS = ["gather in a row", "build a tower", "walk the ring"];

export const phaseTitle = (phase: number): string => `${PHASES[phase - 1] ?? ""}: ${AIMS[phase - 1] ?? ""}`;

const DEEDS: Record<Intent, string> = {
  stay: "stay",
  clockwise: "move clockwise",
  anticlockwise: "move anticlockwise",
  either: "move as the adversary picks",
};

export const stays = ({ intents }: Sight): boolean => intents.every((intent) => intent === "stay");

/** "stay or move clockwise, on a coin". */
export function deed({ intents }: Sight): string {
  const deeds = [...new Set(intents)].map((intent) => DEEDS[intent]);
  return listed(deeds, "or") + (deeds.length > 1 ? ", on a coin" : "");
}

/** Says what a table does, for which there is no written sentence. */
function byTable(sights: Sight[], state: State): string {
  const nodesByDeed = new Map<string, Set<string>>();
  for (const [robot, sight] of sights.entries()) {
    if (stays(sight)) continue;
    nodesByDeed.set(
      deed(sight),
      (nodesByDeed.get(deed(sight)) ?? new Set<string>()).add(figure(state.robots[robot] ?? 0)),
    );
  }
  const deeds = [...nodesByDeed].map(([deed, nodes]) => `on node ${listed([...nodes], "or")} will ${deed}`);
  if (deeds.length === 0) return "The robots take their last step.";
  return `If activated, a robot ${deeds.slice(0, 2).join("; one ")}.${deeds.length > 2 ? " Others may move too." : ""}`;
}

function ending({ scenario, outlook }: Run, state: State): Telling {
  const missed = state.n - state.visited;
  const cost = `${count(state.moves, "move")} in ${count(state.step, "step")}`;
  if (missed === 0) {
    const sentence = `Every node has been visited, and every robot has stopped for good. That took ${cost}.`;
    return { heading: "Explored", sentence, tone: "good" };
  }
  let sentence = "Every robot's rule says to stay, so nobody will ever move again.";
  if (state.rule === "undefined") {
    sentence = "The robots are stuck: the protocol has no rule for what they see, so all of them stay.";
  } else if (!outlook.legalStart) {
    sentence =
      "The robots see a finished arrow and stop. The start already had a tower, so some nodes that the arrow spans were never visited.";
  } else if (state.rule === "final-arrow" && scenario.protocol === "printed") {
    sentence = "As printed in the 2009 report, the arrow counts as finished one node too early. The tail stops short.";
  }
  return { heading: `Stopped with ${count(missed, "node")} unvisited`, sentence, tone: "bad" };
}

function looping({ from, length, fair, coins }: Lap, state: State): Telling {
  const lap = `lap ${figure(Math.floor((state.step - from) / length) + 1)}`;
  const shape = `The same shape comes back every ${length === 1 ? "step" : count(length, "step")}`;
  const fairness = fair
    ? "and every robot is activated, so this is fair"
    : "but some robot is never activated, which is unfair";
  const chance = {
    untossed: "No coin can end it.",
    retried: "If a coin says stay, the adversary just activates that robot again.",
    fixed: "The script fixes the coins; only the checker can tell if chance would end it.",
  };
  const heading = coins === "fixed" ? `Scripted loop: ${lap}` : `Endless run: ${lap}`;
  return { heading, sentence: `${shape}, ${fairness}. ${chance[coins]}`, tone: "bad" };
}

export function tell(run: Run, state: State): Telling {
  const { lap } = run.outlook;
  if (run.destination !== undefined) {
    const sentence = `Playing the run up to step ${figure(run.destination)}: at ${figure(run.outlook.furthest)} so far.`;
    return { heading: "One moment", sentence, tone: "custom" };
  }
  if (state.terminal) return ending(run, state);
  if (lap && state.step >= lap.from) return looping(lap, state);
  const sights = run.sightsIn(state);
  if (state.rule === "isolated-4" && sights.some(stays))
    return { heading: phaseTitle(1), sentence: REPAIRED_TIE, tone: "phase-1" };
  if (state.phase)
    return { heading: phaseTitle(state.phase), sentence: SENTENCES[state.rule] ?? "", tone: `phase-${state.phase}` };
  if (state.rule === "small-ring") {
    const sentence = `A rule found by search undoes this collision. ${byTable(sights, state)}`;
    return { heading: `Extra rule for ${state.n} nodes`, sentence, tone: "custom" };
  }
  return { heading: "Rule table", sentence: byTable(sights, state), tone: "custom" };
}

/** The configuration, for those who cannot see the canvas. */
export function describe({ n, robots, visited }: State): string {
  return `A ring of ${count(n, "node")} with robots on ${listed(robots.map(String))}. ${figure(visited)} visited.`;
}

/** For a screen reader: each step taken by hand, but only the changes of phase during play. */
export function announce(run: Run, playing: boolean): string {
  const { state, before } = run;
  if (run.destination !== undefined) return "";
  if (playing) return run.outlook.lap ? "Playing a loop." : state.phase ? phaseTitle(state.phase) : "";
  const { heading, sentence } = tell(run, state);
  const moves = state.robots.flatMap((node, robot) =>
    node === before.robots[robot] ? [] : [`${letter(robot)} moved to ${node}`],
  );
  const activated = state.active.length > 0 ? ` Activated ${listed(state.active.map(letter))}.` : "";
  const moved = state === before ? "" : ` ${listed(moves) || "Nobody moved"}.`;
  return `Step ${figure(state.step)}.${activated}${moved} ${describe(state)} ${heading}. ${sentence}`;
}
