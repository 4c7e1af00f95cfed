import { html, nothing, type TemplateResult } from "lit";
import { Job } from "../../lab/job.ts";
import type { TallyRow } from "../../lab/messages.ts";
import { glyph } from "../../shared/glyph.ts";
import { icon } from "../../shared/icons.ts";
import { choices, range, select } from "../../shared/widget.ts";
import { count } from "../../shared/words.ts";
import { Panel } from "../panel.ts";

interface Tallied {
  rows: TallyRow[];
  needed: number;
  link: string;
}

/** A sequential run of four robots, with the tower classes numbered as it uses them up. */
export class Tally extends Panel {
  readonly #job = new Job<Tallied>(this);
  #n = 9;
  #seed = 1;

  protected study(): void {
    const link = `v=1&n=${this.#n}&scheduler=sequential&seed=${this.#seed}`;
    const n = this.#n;
    this.#job.start(async (ask) => ({
      link,
      rows: await ask("tally", { link }),
      needed: (await ask("memory", { n })).needed,
    }));
  }

  #drawn({ rows, needed, link }: Tallied): TemplateResult {
    const used = rows.filter(({ memory }) => memory !== null).length;
    const item = ({ digits, memory, step }: TallyRow): TemplateResult =>
      memory === null
        ? html`<li>${glyph(digits)}step ${step}</li>`
        : html`<li class="phase-3">${glyph(digits)}<strong>class ${memory}</strong></li>`;
    return html`<ol class="glyphs">
        ${rows.map(item)}
      </ol>
      <p role="status">
        This run uses <strong>${count(used, "tower class", "tower classes")}</strong>, and any protocol needs
        <strong>${needed}</strong>. <a href=${this.href(link)}>Watch it</a>
      </p>`;
  }

  protected body(): TemplateResult {
    const another = (): void => {
      this.#seed++;
      this.study();
    };
    return html`<h3>Four robots meet the bound exactly</h3>
      <p class="prose">
        In this run one robot is activated at a time, and repeats are left out. Each size of the arrow is a new class,
        so the run uses just as many classes as any protocol must.
      </p>
      <div class="row">
        ${select("Ring size n", choices(range(9, 14)), this.#n, (n) => {
          this.#n = n;
          this.study();
        })}
        <button @click=${another}>${icon("dice")}Another run</button>
      </div>
      ${this.#job.status("Playing")} ${this.#job.result ? this.#drawn(this.#job.result) : nothing}`;
  }
}
