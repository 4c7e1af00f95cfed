// What must be said beside a cost, or in its place.
import { html, nothing } from "lit";
import type { Markup } from "../../shared/widget.ts";
import { missionOf, type Question } from "../../state/question.ts";

export const TIMELESS = "A patrol that works never ends, and nor does roaming, so there is no time to measure.";

export const isEndless = (task: string | undefined): boolean => task === "patrol" || task === "roam";

export const hasTime = (question: Question): boolean => !isEndless(missionOf(question).task);

/** "fails to explore on n = 9", for a title that travels with a chart. */
export const failsOn = (question: Question, where: string): string =>
  `fails to ${missionOf(question).task} on ${where}`;

export function warning(failure: string | undefined): Markup {
  if (!failure) return nothing;
  return html`<p class="message">
    <span><strong>This protocol ${failure}.</strong> The figures include runs that leave the task undone.</span>
  </p>`;
}
