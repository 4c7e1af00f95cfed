// The phases and rules of whatever protocol is in force, in words.
import type { Listing, RuleLine, State } from "../engine.ts";

export interface RuleWords {
  /** As a state names it. */
  name: string;
  phase: number | null;
  /** When it holds. */
  when: string;
  /** What it asks. */
  asks: string;
  /** The sentence beside the ring. Without one, the ring says who moves. */
  told?: string;
  /** The sentence once every node is visited, if that is another. */
  toldLate?: string;
  /** The sentence if the run ends under it with a node unvisited. */
  toldShort?: string;
  /** For a rule that usually moves everybody: the sentence if some stay, and their reason. */
  exception?: { told: string; reason: string };
  /** In a program: its line, and its text there. */
  source?: { line: number; text: string };
}

export interface Rulebook {
  /** A program's own, which credits its authors. */
  title?: string;
  /** The letters of its colours, if it has lights. */
  lights?: string;
  /** How many nodes its robots see each way, unless they see the whole ring. */
  sight?: number | null;
  phases: string[];
  rules: RuleWords[];
}

/** What is said of views that no named rule covers. */
export const OTHER_RULES = {
  "small-ring": { when: "A collision on this ring", asks: "an extra rule takes over" },
  undefined: { when: "Any other view", asks: "no rule, so stay" },
  table: { when: "The view is in the table", asks: "do as its row says" },
};

/** A comment at the end of a rule's line speaks for it. */
export function rulebookOf({ text, title, lights, sight, phases, rules }: Listing): Rulebook {
  const lines = text.split(/\r\n?|\n/);
  const words = ({ name, line, phase, pattern, condition, outcomes }: RuleLine): RuleWords => {
    const text = `${pattern}${condition && ` if ${condition}`} → ${outcomes}`;
    const comment = /#\s*(\S.*)/.exec(lines[line - 1] ?? "")?.[1]?.trim();
    const told = comment?.replace(/^./, (first) => first.toUpperCase()).replace(/[^.!?]$/, "$&.");
    return { name, phase, when: name, asks: comment ?? text, told, source: { line, text } };
  };
  return { title, lights, sight, phases, rules: rules.map(words) };
}

export const ruleIn = ({ rules }: Rulebook, { rule, line }: State): RuleWords | undefined =>
  rules.find(({ name, source }) => (source ? source.line === line : name === rule));

/** The rules that some robot follows now, or else the one in force. */
export function rulesIn(rulebook: Rulebook, state: State): RuleWords[] {
  const followed = rulebook.rules.filter(({ name, source }) =>
    source ? state.lines.includes(source.line) : state.rules.includes(name),
  );
  const inForce = ruleIn(rulebook, state);
  return followed.length > 0 || !inForce ? followed : [inForce];
}

const NUMERALS = ["I", "II", "III", "IV", "V", "VI"];
export const numeral = (phase: number): string => NUMERALS[phase - 1] ?? String(phase);

export const phaseTitle = ({ phases }: Rulebook, phase: number): string =>
  `Phase ${numeral(phase)}: ${phases[phase - 1] ?? ""}`;

/** The class that gives a phase its colour. There are three colours, used in turn. */
export const phaseTone = (phase: number | null): string => (phase ? `phase-${((phase - 1) % 3) + 1}` : "custom");
