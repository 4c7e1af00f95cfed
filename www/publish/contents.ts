// Everything that a companion site says, worked out from the program.
import type { Listing, RuleLine } from "../engine.ts";
import type { Ask } from "../lab/lab.ts";
import type { Measure } from "../lab/messages.ts";
import { effortOf } from "../state/effort.ts";
import { forLab, spansRings, type Question } from "../state/question.ts";
import { runOf } from "./runs.ts";
import { certify, verified, type Certified } from "./theorem.ts";

/** The plot has the rings up to this size whose exact cost takes no more than this effort. */
const [LARGEST_PLOTTED, MOST_EFFORT] = [40, 60_000];

export interface Wishes {
  authors: string;
  /** The address of the paper. */
  paper: string;
  /** Whether to look for a bound on time, which for a large team can take minutes. */
  bound: boolean;
  /** A sentence under the title. */
  credit?: string;
}

export interface ShownRule extends RuleLine {
  comment: string;
  /** A view that it decides, as one digit a node or as a window. */
  view: string | undefined;
  /** The parameters of a link in which one robot follows it. */
  run: string | undefined;
}

export interface Contents extends Certified {
  wishes: Wishes;
  listing: Listing;
  rules: ShownRule[];
  /** The exact cost on small rings, for the plot of the bound. */
  costs: { n: number; cost: number }[];
  texts: { certificate: string; bound?: string; latex: string; lean?: string };
  /** Why there is no proof for Lean, if there is none. */
  withoutLean?: string;
}

/** An address that is safe to link to. Throws if the text is none. */
export function paperAddress(typed: string): string {
  const text = typed
    .trim()
    .replace(/^(doi:\s*)?(?=10\.\d+\/)/i, "https://doi.org/")
    .replace(/^arxiv:\s*/i, "https://arxiv.org/abs/");
  const whole = /^[\w-]+(\.[\w-]+)+(\/|$)/.test(text) ? `https://${text}` : text;
  if (!text || (/^https?:\/\/\S+$/i.test(whole) && URL.canParse(whole))) return text && new URL(whole).href;
  throw new RangeError(`The link to the paper must be a web address, a DOI or arXiv:…, but it is "${typed}".`);
}

/** The comment at the end of a rule, or else those on the lines just above it. */
function commentOn({ line, lastLine }: RuleLine, lines: string[]): string {
  const said = (some: string[]): string => some.flatMap((it) => /#\s*(\S.*)/.exec(it)?.[1]?.trim() ?? []).join(" ");
  const above = lines.slice(0, line - 1);
  return said(lines.slice(line - 1, lastLine)) || said(above.slice(above.findLastIndex((it) => !/^\s*#/.test(it)) + 1));
}

async function boundCertificate(question: Question, ask: Ask): Promise<string | undefined> {
  const measures: Measure[] = question.activation === "synchronous" ? ["rounds"] : ["moves", "rounds"];
  for (const by of measures) {
    // A patrol has no time, and async has no rounds.
    const found = await ask("bound", forLab(question), by).catch(() => undefined);
    if (found?.certificate) return found.certificate;
  }
  return undefined;
}

async function exactCosts(question: Question, by: Measure, ask: Ask): Promise<Contents["costs"]> {
  const asked = forLab({ ...question, activation: "distributed" });
  const terms =
    by === "moves" ? ({ scheduler: "worst" } as const) : ({ scheduler: "synchronous", by: "steps" } as const);
  const costs = [];
  for (const [at, claim] of (await ask("rings", asked, 3, LARGEST_PLOTTED)).entries()) {
    const n = 3 + at;
    if (claim !== "claimed" || effortOf(question, n) > MOST_EFFORT) continue;
    const { moves, steps, reason } = await ask("time", { ...asked, ...terms, n }, false);
    const cost = by === "moves" ? moves : steps;
    if (cost !== null && reason === null) costs.push({ n, cost });
  }
  return costs;
}

/** Throws, with the reason, unless the program is proved. `doing` hears of each stage. */
export async function contentsOf(
  asked: Question,
  wishes: Wishes,
  ask: Ask,
  doing: (stage: string) => void,
): Promise<Contents> {
  const paper = paperAddress(wishes.paper);
  if (!spansRings(asked))
    throw new Error("A table holds for one ring only. Only a program can be proved for all, and published.");
  if (asked.protocol === "repaired")
    throw new Error(
      "“repaired” has rows for 6 and 8 nodes that its text does not show. Publish “report”, which is that text.",
    );
  doing("Proving");
  const certificate = await certify(asked, ask);
  const { question, proof } = await verified(certificate, ask);
  const { listing, examples, windows } = await ask("readProgram", question.program, question.n);
  if (!listing) throw new Error("The certificate holds no program that can be read.");
  const lines = listing.text.split("\n");
  const rules = listing.rules.map((rule, at) => {
    const view = examples[at] ?? windows[at] ?? undefined;
    return { ...rule, comment: commentOn(rule, lines), view, run: view && runOf(rule, view, question) };
  });
  const latex = await ask("latex", forLab(question));
  doing("Writing the proof for Lean");
  const [lean, withoutLean] = await ask("lean", forLab(question)).then(
    (text) => [text],
    (error: unknown) => [undefined, (error as Error).message],
  );
  doing("Looking for a bound on time");
  const boundText = wishes.bound ? await boundCertificate(question, ask) : undefined;
  const { bound } = boundText ? await verified(boundText, ask) : {};
  const costs = bound ? await exactCosts(question, bound.by, ask) : [];
  const texts = { certificate, bound: boundText, latex, lean };
  return { wishes: { ...wishes, paper }, question, proof, bound, listing, rules, costs, texts, withoutLean };
}
