import { html, nothing, unsafeCSS, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { Job } from "../../../lab/job.ts";
import type { Synthesized } from "../../../lab/messages.ts";
import { choices, select, type Markup } from "../../../shared/widget.ts";
import { count } from "../../../shared/words.ts";
import { fieldsOf, fitted, forLab, linkOf, NO_RULES, type Question } from "../../../state/question.ts";
import { doingOf } from "../../stages.ts";
import { Figure, readout } from "../figure.ts";
import styles from "./synthesis.css?inline";

const SECONDS = 60;
const TEAMS = [3, 4];

/** For each task, the lines that ask it of a team of `k`. They leave out the starts that no protocol copes with. */
const LINES = {
  gather: () => "starts rigid\nrings n >= 7\nmultiplicity global weak",
  explore: () => "rings n >= 9",
  patrol: (k: number) => `rings n >= 10 and n mod ${k} != 0`,
};
type Task = keyof typeof LINES;

const questionFor = (task: Task, k: number): Question =>
  fitted({ ...NO_RULES, n: 11, program: `task ${task}\nrobots ${k}\n${LINES[task](k)}\n` }, true);

/** The reader asks for a task and a team, and a protocol is found, proved and run. */
export default class Synthesis extends Figure {
  static override styles = [Figure.styles, unsafeCSS(styles)];

  readonly #job = new Job<Synthesized>(this);
  #question = questionFor("gather", 3);
  #task: Task = "gather";

  protected override willUpdate(): void {
    this.#job.follow(this.#question, (question, ask) => ask("synthesize", forLab(question), SECONDS));
  }

  #pick(task: Task, k: number): void {
    [this.#task, this.#question] = [task, questionFor(task, k)];
    this.requestUpdate();
  }

  #words(): Markup {
    const found = this.#job.result;
    if (!found) return this.#job.status(doingOf(this.#job.stage));
    const { program, added, impossible_on: ring, statement } = found;
    const [tone, title] =
      program !== null
        ? ["good", `Found ${count(added, "rule")}.`]
        : ring === null
          ? ["", "Not found."]
          : ["bad", "Impossible."];
    return readout(html`<strong class=${tone}>${title}</strong> ${statement}`);
  }

  protected body(): TemplateResult {
    const [question, found] = [this.#question, this.#job.result];
    const link = found?.program && linkOf({ ...fieldsOf({ ...question, program: found.program }), seed: 1 });
    const ring =
      link &&
      keyed(
        link,
        html`<ring-explorer class="phaseless" controls="none" speed="1.5" autoplay link=${link}></ring-explorer>`,
      );
    return html`<div class="row">
        ${select("Task", choices(Object.keys(LINES) as Task[]), this.#task, (task) => this.#pick(task, question.k))}
        ${select("Robots", choices(TEAMS), question.k, (k) => this.#pick(this.#task, k))}
        ${link ? this.anchor(link, "Open in the workbench") : nothing}
      </div>
      <div class="found elastic">
        <div class="room">
          <pre
            tabindex="0"
            role="group"
            aria-label="The program"
          >${question.program}<b>${found?.program?.slice(question.program.length)}</b></pre>
        </div>
        <div class="room">
          ${ring ? html`<div class="ring">${ring}</div>` : html`<p class="why">${found?.reason}</p>`}
        </div>
      </div>
      <div class="said">${this.#words()}</div>`;
  }
}
