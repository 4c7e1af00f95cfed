// The checker's verdict, as cards.
import { html, nothing, type ReactiveControllerHost, type TemplateResult } from "lit";
import type { Check, PropertyName } from "../lab/messages.ts";
import { icon } from "../shared/icons.ts";
import { withActivation, type Question } from "../state/question.ts";
import { failing, failuresOf, findingsOf, PROPERTIES, type Told } from "./findings.ts";

/** A verdict on one ring. */
export interface Checked {
  question: Question;
  check: Check;
  /** A link to some run of the protocol, to play when there is no counterexample. */
  sample: string;
}

/** The same signs as in the strip. */
export function signOf({ tone, failed }: Told): TemplateResult {
  const mark = failed ? PROPERTIES[failed].mark : "–";
  return tone === "good" ? icon("tick") : mark === "×" ? icon("close") : html`<b aria-hidden="true">${mark}</b>`;
}

/** Remembers which counterexample the reader wants to see. */
export class Verdict {
  readonly #host: ReactiveControllerHost;
  #preferred: PropertyName | undefined;

  constructor(host: ReactiveControllerHost) {
    this.#host = host;
  }

  /** With two failures, each card has a button that brings up its counterexample. */
  cards(check: Check): TemplateResult {
    const show = (property: PropertyName): void => {
      this.#preferred = property;
      this.#host.requestUpdate();
    };
    const button = (property: PropertyName): TemplateResult =>
      html`<button
        aria-pressed=${failing(check, this.#preferred) === property}
        aria-label="Show: ${PROPERTIES[property].failure}"
        @click=${() => show(property)}
      >
        Show
      </button>`;
    const card = (told: Told): TemplateResult =>
      html`<div class="verdict ${told.tone}">
        ${signOf(told)}
        <p><strong>${told.title}</strong><span class="note">${told.detail}</span></p>
        ${told.failed && failuresOf(check).length > 1 ? button(told.failed) : nothing}
      </div>`;
    return html`<div class="verdicts" role="status">${findingsOf(check).map(card)}</div>`;
  }

  /** The run to play beside the cards: a counterexample, or else `sample` if there is a start. */
  run({ question, check, sample }: Checked): [link: string | undefined, title: string] {
    const shown = failing(check, this.#preferred);
    const link = withActivation((shown && check.counterexamples[shown]) ?? sample, question);
    return [check.works === null ? undefined : link, shown ? PROPERTIES[shown].failure : "One of the runs"];
  }
}
