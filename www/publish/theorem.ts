// What a certificate proves, in words. Nobody types a theorem: the site, its check and the workbench all take it from here.
import type { Ask } from "../lab/lab.ts";
import type { Bound, Proof } from "../lab/messages.ts";
import { someOf } from "../shared/words.ts";
import { fitted, forLab, missionOf, NO_RULES, type Activation, type Question } from "../state/question.ts";
import { describeSight } from "../state/wording.ts";

const NUMBERS = "no one two three four five six seven eight nine".split(" ");

const DEEDS: Record<Proof["task"], string> = {
  explore: "visit every node and then stop",
  gather: "gather on one node and stay there",
  patrol: "never collide, and each of them visits every node infinitely often",
  roam: "between them visit every node infinitely often",
};
const ADVERSARIES: Record<Activation, string> = {
  distributed: "in the semi-synchronous model (SSYNC), against every fair scheduler",
  sequential: "against every fair scheduler that activates one robot at a time",
  synchronous: "in the fully synchronous model (FSYNC), where all robots act in every round",
};
const SENSES: Record<string, string> = {
  none: "The robots need no multiplicity detection: they only see which nodes are occupied.",
  "local weak": "The robots need local weak multiplicity detection: each can tell whether it is alone on its own node.",
  "global weak": "The robots need global weak multiplicity detection: they can tell a tower from a lone robot.",
  "global strong": "The robots need global strong multiplicity detection: they can count the robots on every node.",
};

/** What the verifier has accepted. */
export interface Certified {
  question: Question;
  proof: Proof;
  bound?: Bound;
}

/** Verifies the certificate of a proof, or of a bound with the proof inside it. Throws if it is rejected. */
export async function verified(certificate: string, ask: Ask): Promise<Certified> {
  const bound = /"format":\s*"ring-explorer bound"/.test(certificate)
    ? await ask("certifiedBound", certificate)
    : undefined;
  const inner = bound && (JSON.parse(certificate) as { bound: { proof: string } }).bound.proof;
  const { stated, proof } = await ask("certified", inner ?? certificate);
  const activation = proof.activation as Activation;
  const question = fitted({ ...NO_RULES, ...stated, model: proof.model as Question["model"], activation }, true);
  return { question, proof, ...(bound && { bound }) };
}

/** The certificate of the question's proof. Throws, with the reason, if there is none. */
export async function certify(question: Question, ask: Ask): Promise<string> {
  const certificate = await ask("certificate", forLab(question));
  if (certificate) return certificate;
  const { verdict, n = 0, rings, reason = "" } = await ask("prove", forLab(question));
  throw new Error(
    verdict === "fails"
      ? `The program is not proved: it fails on ${n} nodes, though it claims ${typeset(rings)}.`
      : `The program is not proved: the prover cannot tell. ${reason}`,
  );
}

/** A condition with the signs of print. */
export const typeset = (text: string): string =>
  text.replaceAll(">=", "≥").replaceAll("<=", "≤").replaceAll("!=", "≠").replaceAll("->", "→");

export function theoremOf({ question, proof }: Certified): string {
  const [{ k, activation }, { sight, lights }] = [question, missionOf(question)];
  const { task, rings, starts, model, senses, no_start: empty = [] } = proof;
  const team = `${NUMBERS[k] ?? k} ${k === 1 ? "robot that follows these rules will" : "robots that follow these rules"}`;
  const adversary =
    model === "async" ? "in the asynchronous model (ASYNC), against every fair scheduler" : ADVERSARIES[activation];
  return [
    `On every ring of n nodes, where ${typeset(rings)}, ${team} ${DEEDS[task]}, with probability 1.`,
    `This holds from ${typeset(starts)}, ${adversary}.`,
    empty.length > 0 && `There is no such start for n = ${someOf(empty)}, so nothing is claimed there.`,
    sight && `The robots see only ${describeSight(sight, lights)}.`,
    SENSES[senses],
  ]
    .filter(Boolean)
    .join(" ");
}

export function boundOf({ by, formula }: Bound): string {
  const when = by === "moves" ? "whatever the scheduler does" : "if all robots act in every round";
  return `On the same rings and from the same starts, the expected number of ${by} is at most ${formula ?? ""}, ${when}.`;
}
