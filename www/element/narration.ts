// What is happening, in words. The engine says which rule holds; nothing is decided here.
import type { Intent, State } from "../engine.ts";
import { count, figure, letter, listed } from "../shared/words.ts";
import { outcome, type Telling } from "./outcome.ts";
import { phaseTitle, phaseTone, ruleIn, rulesIn, type RuleWords } from "./rulebook.ts";
import type { Run } from "./run.ts";
import { heldBy, isIdle, type Prospect, type Way } from "./ways.ts";

/** The class that gives the colour of the robots in `state`. */
export const toneOf = ({ rulebook }: Run, state: State): string =>
  state.succeeded ? "good" : phaseTone(ruleIn(rulebook, state)?.phase ?? null);

const DEEDS: Record<Intent, string> = {
  stay: "stay",
  clockwise: "move clockwise",
  anticlockwise: "move anticlockwise",
  either: "move as the adversary picks",
};

/** A letter alone would be taken for a robot's name, so a colour's letter always follows the word. */
export const doing = ({ intent, light }: Way): string =>
  (light ? `change to colour ${light} and ` : "") + DEEDS[intent];

export const stays = ({ ways }: Prospect): boolean => ways.every(isIdle);

/** "stay or move clockwise, on a coin". */
export function deed({ ways }: Prospect): string {
  const deeds = ways.map(doing);
  return listed(deeds, "or") + (deeds.length > 1 ? ", on a coin" : "");
}

/** When a robot that holds no move does what its rule says. */
export const cue = (run: Run): string => (run.asynchronous ? "After a look" : "If activated");

/** Whether a robot may decide to act: one that holds something has already decided. */
const mayDecide = (sight: Prospect, robot: number, state: State): boolean => !stays(sight) && !heldBy(state, robot);

/** Says what a table does, for which there is no written sentence. */
function byTable(run: Run, sights: Prospect[], state: State): string {
  const nodesByDeed = new Map<string, Set<string>>();
  for (const [robot, sight] of sights.entries()) {
    if (!mayDecide(sight, robot, state)) continue;
    nodesByDeed.set(
      deed(sight),
      (nodesByDeed.get(deed(sight)) ?? new Set<string>()).add(figure(state.robots[robot] ?? 0)),
    );
  }
  const deeds = [...nodesByDeed].map(([deed, nodes]) => `on node ${listed([...nodes], "or")} will ${deed}`);
  if (deeds.length === 0) return state.held.some(Boolean) ? "No new move is due." : "The robots take their last step.";
  return `${cue(run)}, a robot ${deeds.slice(0, 2).join("; one ")}.${deeds.length > 2 ? " Others may move too." : ""}`;
}

/** Says what a program's rule does, if its author has not. */
function byProgram(run: Run, sights: Prospect[], state: State): string {
  const movers = sights.filter((sight, robot) => mayDecide(sight, robot, state));
  if (movers.length === 0) return `Rule “${state.rule}” is in force.`;
  const rules = [...new Set(movers.map(({ rule }) => `“${rule}”`))];
  const ways = movers.flatMap(({ ways }) => ways);
  const verbOf = ({ intent, light }: Way): string =>
    light ? `change colour${intent === "stay" ? "" : " and move"}` : "move";
  const [first, other] = new Set(ways.filter((way) => !isIdle(way)).map(verbOf));
  const verb = other ? "move, change colour or do both" : first;
  const deed = ways.some(isIdle) ? `may ${verb}, on a coin` : `will ${verb} ${cue(run).toLowerCase()}`;
  return `By ${rules.length > 1 ? "rules" : "rule"} ${listed(rules)}, ${count(movers.length, "robot")} ${deed}.`;
}

/** Names every rule that is followed. There is room for the author's words about two. */
function bySeveral(run: Run, rules: RuleWords[], sights: Prospect[], state: State): string {
  const told = rules.flatMap(({ name, told }) => (told ? [`“${name}”: ${told}`] : []));
  return told.length === 2 && state.rules.length === 2 ? told.join(" ") : byProgram(run, sights, state);
}

function byRule(run: Run, state: State): Telling {
  const [sights, rules, tone] = [run.sightsIn(state), rulesIn(run.rulebook, state), toneOf(run, state)];
  const [rule] = rules;
  if (rule) {
    const heading = rule.phase ? phaseTitle(run.rulebook, rule.phase) : "The program's rules";
    if (new Set(state.rules).size > 1) return { heading, sentence: bySeveral(run, rules, sights, state), tone };
    if (rule.exception && sights.some(stays)) return { heading, sentence: rule.exception.told, tone };
    const told = (state.visited === state.n ? rule.toldLate : undefined) ?? rule.told;
    return { heading, sentence: told ?? byProgram(run, sights, state), tone };
  }
  if (state.rule === "small-ring") {
    const sentence = `A rule found by search takes over after this collision. ${byTable(run, sights, state)}`;
    return { heading: `Extra rule for ${state.n} nodes`, sentence, tone };
  }
  if (state.rule === "undefined") return { heading: "No rule", sentence: "No rule covers what they see.", tone };
  return { heading: "Rule table", sentence: byTable(run, sights, state), tone };
}

/** What asynchrony adds to `sentence`. A move on an outdated view takes its place, from the moment that it begins. */
function withHeld({ holdings }: Run, state: State, sentence: string): string {
  const stale = holdings.find(({ made, outdated }) => made && outdated);
  if (stale) {
    const when = `it looked at step ${figure(stale.lookedAt)}, and the ring has changed since`;
    return `${letter(stale.robot)} ${stale.intent === "stay" ? "changes colour" : "moves"} on a view that is no longer true: ${when}.`;
  }
  const holders = state.held.flatMap((move, robot) => (move ? [letter(robot)] : []));
  const moves =
    holders.length === 0 ? "" : ` ${listed(holders)} ${holders.length > 1 ? "hold moves" : "holds a move"}.`;
  const colours = state.heldLights?.map((light, robot) =>
    light ? ` ${letter(robot)} is about to show colour ${light}.` : "",
  );
  return sentence + moves + (colours?.join("") ?? "");
}

export function tell(run: Run, state: State): Telling {
  if (run.destination !== undefined) {
    const sentence = `Playing the run up to step ${figure(run.destination)}: at ${figure(run.outlook.furthest)} so far.`;
    return { heading: "One moment", sentence, tone: "custom" };
  }
  const telling = outcome(run, state) ?? byRule(run, state);
  if (state.terminal || state.collision) return telling;
  return { ...telling, sentence: withHeld(run, state, telling.sentence) };
}

/** The configuration, for those who cannot see the canvas. */
export function describe({ n, robots, lights, visited, task, trails }: State): string {
  const progress = {
    explore: ` ${figure(visited)} visited.`,
    gather: "",
    patrol: ` Laps done: ${trails.map(({ laps }, robot) => `${letter(robot)} ${figure(laps)}`).join(", ")}.`,
    roam: ` Laps done: ${figure(trails[0]?.laps ?? 0)}.`,
  };
  const colours = lights ? `, in the colours ${listed(lights)}` : "";
  return `A ring of ${count(n, "node")} with robots on ${listed(robots.map(String))}${colours}.${progress[task]}`;
}

/** For a screen reader: each step taken by hand, but only the changes of phase during play. */
export function announce(run: Run, playing: boolean): string {
  const { state, before } = run;
  if (run.destination !== undefined) return "";
  if (playing) return run.outlook.lap ? "Playing a loop." : state.phase ? phaseTitle(run.rulebook, state.phase) : "";
  const { heading, sentence } = tell(run, state);
  const moves = state.robots.flatMap((node, robot) =>
    node === before.robots[robot] ? [] : [`${letter(robot)} moved to ${node}`],
  );
  const shone = (state.shone ?? []).map((robot) => `${letter(robot)} changed to colour ${state.lights?.[robot]}`);
  const verb = state.looked.length > 0 ? "A look by" : "Activated";
  const activated = state.active.length > 0 ? ` ${verb} ${listed(state.active.map(letter))}.` : "";
  const moved = state === before ? "" : ` ${listed([...shone, ...moves]) || "Nobody moved"}.`;
  return `Step ${figure(state.step)}.${activated}${moved} ${describe(state)} ${heading}. ${sentence}`;
}
