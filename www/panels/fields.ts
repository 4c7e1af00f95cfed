// The fields that choose what a panel is about.
import { html, nothing, type ReactiveControllerHost, type TemplateResult } from "lit";
import { Engine, type ModelName, type ProtocolName, type Scenario } from "../engine.ts";
import { choices, select } from "../shared/widget.ts";
import { ACTIVATIONS, builtIn, keyOf, questionOf, sameText, textOf } from "../state/question.ts";
import type { Activation, Question } from "../state/question.ts";
import { nameOf } from "../state/wording.ts";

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

export function modelField(model: ModelName, change: (model: ModelName) => void): TemplateResult {
  return select("Model", choices<ModelName>(["ssync", "async"]), model, change);
}

/** The model, and who may be activated together where the model leaves a choice. */
export function adversaryFields(
  { model, activation }: Question,
  change: (changes: Partial<Question>) => void,
): TemplateResult {
  const kinds = Object.entries(ACTIVATIONS) as [Activation, string][];
  return html`${modelField(model, (model) => change({ model }))}
  ${model === "async" ? nothing : select("Activating", kinds, activation, (activation) => change({ activation }))}`;
}

/** An embedded panel's question. It is the ring's, until the reader picks another. */
export class QuestionChoice {
  question = builtIn("repaired");
  readonly #host: ReactiveControllerHost;
  #followed: Question | undefined;

  constructor(host: ReactiveControllerHost) {
    this.#host = host;
  }

  /** Takes up the ring's protocol and model, if they have changed. */
  follow(scenario: Scenario | null | undefined): void {
    const question = scenario && questionOf(scenario);
    const terms = (it?: Question): string => keyOf(it && [textOf(it), it.model]);
    if (question && terms(question) !== terms(this.#followed)) this.change((this.#followed = question));
  }

  change(changes: Partial<Question>): void {
    this.question = { ...this.question, ...changes };
    this.#host.requestUpdate();
  }

  field(): TemplateResult {
    const followed = this.#followed;
    const own = followed && (followed.protocol === "custom" || followed.rules) ? followed : undefined;
    const options: [ProtocolName, string][] = own ? [...builtIns(), ["custom", nameOf(own)]] : builtIns();
    const chosen = own && sameText(own, this.question) ? "custom" : this.question.protocol;
    const { model, activation } = this.question;
    return select("Protocol", options, chosen, (name) =>
      this.change({ ...(name === "custom" && own ? own : builtIn(name)), model, activation }),
    );
  }
}
