// What a run has come to, in words: a stop, a collision or a loop.
import type { Crash, Fence, Lap, State } from "../engine.ts";
import { count, figure, letter, listed } from "../shared/words.ts";
import { ruleIn } from "./rulebook.ts";
import type { Run } from "./run.ts";

export interface Telling {
  heading: string;
  sentence: string;
  /** The class that sets the accent colour. */
  tone: string;
}

function ending({ rulebook }: Run, state: State): Telling {
  const { task, n, visited, robots } = state;
  if (state.succeeded) {
    const [heading, deed] =
      task === "gather"
        ? ["Gathered", `Every robot is on node ${figure(robots[0] ?? 0)}, and has stopped for good.`]
        : task === "roam"
          ? ["Filled the ring", "Every node has a robot, and every robot has stopped for good."]
          : ["Explored", "Every node has been visited, and every robot has stopped for good."];
    const cost = `${count(state.moves, "move")} in ${count(state.step, "step")}`;
    return { heading, sentence: `${deed} That took ${cost}.`, tone: "good" };
  }
  const headings = {
    explore: `Stopped with ${count(n - visited, "node")} unvisited`,
    gather: `Stopped apart, on ${count(new Set(robots).size, "node")}`,
    patrol: "Stopped, but a patrol must go on",
    roam: "Stopped, but roaming must go on",
  };
  const told = task === "explore" ? ruleIn(rulebook, state)?.toldShort : undefined;
  const sentence =
    state.rule === "undefined"
      ? "The robots are stuck: the protocol has no rule for what they see, so all of them stay."
      : (told ?? "Every robot's rule says to stay, so nobody will ever move again.");
  return { heading: headings[task], sentence, tone: "bad" };
}

function colliding({ holdings }: Run, { step, robots, nodes, swap }: Crash, state: State): Telling {
  const [pair, [node, other]] = [listed(robots.map(letter)), nodes.map(figure)];
  const deed = swap ? `passed each other between nodes ${other} and ${node}` : `met on node ${node}`;
  const stale = step === state.step ? holdings.find(({ made, outdated }) => made && outdated) : undefined;
  const cause = stale ? ` ${letter(stale.robot)} moved on what it saw at step ${figure(stale.lookedAt)}.` : "";
  const heading = step === state.step ? "Collision" : `After a collision at step ${figure(step)}`;
  return { heading, sentence: `${pair} ${deed}, which a patrol forbids.${cause}`, tone: "bad" };
}

/** "node 5", or "nodes 9 round to 2". */
function nodesOf({ first, len }: Fence, n: number): string {
  const last = figure((first + len - 1) % n);
  const joint = len === 2 ? "and" : first + len > n ? "round to" : "to";
  return len === 1 ? `node ${last}` : `nodes ${figure(first)} ${joint} ${last}`;
}

function looping({ fence }: Run, { from, length, fair, coins }: Lap, state: State): Telling {
  const shape = `The same shape comes back every ${length === 1 ? "step" : count(length, "step")}`;
  const fairness = fair
    ? "and every robot is activated, so this is fair"
    : "but some robot is never activated, which is unfair";
  const chance = {
    untossed: "No coin can end it.",
    retried: "If a coin says stay, the adversary just activates that robot again.",
    fixed: "The script fixes the coins; only the checker can tell if chance would end it.",
  };
  const progress = fence
    ? `${state.task === "roam" ? "the team" : letter(fence.robot)} is kept from ${nodesOf(fence, state.n)}`
    : `lap ${figure(Math.floor((state.step - from) / length) + 1)}`;
  const heading = `${coins === "fixed" ? "Scripted loop" : "Endless run"}: ${progress}`;
  return { heading, sentence: `${shape}, ${fairness}. ${chance[coins]}`, tone: "bad" };
}

/** Nothing while the run is under way. */
export function outcome(run: Run, state: State): Telling | undefined {
  const { lap } = run.outlook;
  if (state.collision) return colliding(run, state.collision, state);
  if (state.terminal) return ending(run, state);
  // A fair loop that fences nobody in is just what patrolling and roaming ask for.
  const patrols = (state.task === "patrol" || state.task === "roam") && lap?.fair && !run.fence;
  return lap && state.step >= lap.from && !patrols ? looping(run, lap, state) : undefined;
}
