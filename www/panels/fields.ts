// The fields that choose what a panel is about.
import { html, nothing, type TemplateResult } from "lit";
import { Engine, type ProtocolName, type Scenario } from "../engine.ts";
import { choices, select } from "../shared/widget.ts";
import {
  ACTIVATIONS,
  completed,
  keyOf,
  nameOf,
  rulesKey,
  subjectOf,
  type Activation,
  type Model,
  type Subject,
} from "./subject.ts";

/** The protocols that are part of the engine, and no programs. */
const NATIVE = ["repaired", "printed", "custom"];

export const builtInPrograms = (): ProtocolName[] =>
  Engine.protocols(0, 0)
    .map(({ name }) => name)
    .filter((name) => !NATIVE.includes(name));

/** Every protocol that has a name. */
export const builtIns = (): [ProtocolName, string][] => [
  ["repaired", "repaired"],
  ["printed", "as printed"],
  ...choices(builtInPrograms()),
];

export const builtIn = (protocol: ProtocolName): Subject => subjectOf(completed({ protocol }));

export function modelField(model: Model, change: (model: Model) => void): TemplateResult {
  return select("Model", choices<Model>(["ssync", "async"]), model, change);
}

/** The model, and who may be activated together where the model leaves a choice. */
export function adversaryFields(
  { model, activation }: { model: Model; activation: Activation },
  change: (changes: { model?: Model; activation?: Activation }) => void,
): TemplateResult {
  const kinds = Object.entries(ACTIVATIONS) as [Activation, string][];
  return html`${modelField(model, (model) => change({ model }))}
  ${model === "async" ? nothing : select("Activating", kinds, activation, (activation) => change({ activation }))}`;
}

/** A subject that follows a ring, until the reader picks another. */
export class SubjectChoice {
  subject = builtIn("repaired");
  #followed: Subject | undefined;

  /** Takes up the ring's protocol if that has changed, and tells whether it had. */
  follow(scenario: Scenario | null | undefined): boolean {
    const subject = scenario && subjectOf(scenario);
    if (!subject || (this.#followed && keyOf(subject) === keyOf(this.#followed))) return false;
    this.subject = this.#followed = subject;
    return true;
  }

  field(changed: () => void): TemplateResult {
    const followed = this.#followed;
    const own = followed && (followed.protocol === "custom" || followed.rules) ? followed : undefined;
    const options: [ProtocolName, string][] = own ? [...builtIns(), ["custom", nameOf(own)]] : builtIns();
    const chosen = own && rulesKey(own) === rulesKey(this.subject) ? "custom" : this.subject.protocol;
    return select("Protocol", options, chosen, (name) => {
      this.subject = { ...(name === "custom" && own ? own : builtIn(name)), model: this.subject.model };
      changed();
    });
  }
}
