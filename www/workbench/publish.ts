// The button that saves a companion site for the program, and its dialog.
import { html, nothing, type TemplateResult } from "lit";
import { createRef, ref } from "lit/directives/ref.js";
import { Job } from "../lab/job.ts";
import type { Wishes } from "../publish/contents.ts";
import { icon } from "../shared/icons.ts";
import { alert, valueOf, type Markup } from "../shared/widget.ts";
import { onEveryRing, spansRings } from "../state/question.ts";
import { SHARED } from "../state/storage.ts";
import { Pane } from "./pane.ts";

const AUTHORS = "authors";

export class Publish extends Pane {
  /** While it works, its result is the stage that it has reached. In the end it is what to tell the author. */
  readonly #job = new Job<string>(this);
  readonly #dialog = createRef<HTMLDialogElement>();
  #wishes: Wishes = {
    authors: [SHARED.get(AUTHORS)].find((it) => typeof it === "string") ?? "",
    paper: "",
    bound: true,
  };

  protected override willUpdate(): void {
    const { question } = this.workspace;
    const wanted = question && {
      question: spansRings(question) ? onEveryRing(question) : question,
      wishes: this.#wishes,
    };
    this.#job.offer(wanted, async ({ question, wishes }, ask, show) => {
      SHARED.set(AUTHORS, wishes.authors);
      const { saveSite } = await import("../publish/download.ts");
      return saveSite(question, wishes, ask, show);
    });
  }

  #wish(changes: Partial<Wishes>): void {
    this.#wishes = { ...this.#wishes, ...changes };
    this.requestUpdate();
  }

  #field(name: "authors" | "paper", label: string, placeholder: string): TemplateResult {
    return html`<label class="wide">
      <span>${label} (optional)</span>
      <input
        placeholder=${placeholder}
        .value=${this.#wishes[name]}
        @input=${(event: Event) => this.#wish({ [name]: valueOf(event) })}
      />
    </label>`;
  }

  #outcome(): Markup {
    const [job, { question }] = [this.#job, this.workspace];
    if (!question) return alert("There is nothing to publish until the mistake is mended.");
    return job.fresh
      ? html`<p class="message mild" role="status">${job.result}</p>`
      : job.status(job.result ?? "Proving");
  }

  protected body(): TemplateResult {
    const [job, dialog] = [this.#job, this.#dialog];
    const submit = (event: Event): void => {
      event.preventDefault();
      job.begin();
    };
    return html`<button @click=${() => dialog.value?.showModal()}>Publish</button>
      <dialog class="sheet" aria-label="Publish" closedby="any" ${ref(dialog)} @close=${() => job.clear()}>
        <form class="stack" @submit=${submit}>
          <div class="row spread">
            <h2>Publish a companion site</h2>
            <button type="button" class="quiet" aria-label="Close" @click=${() => dialog.value?.close()}>
              ${icon("close")}
            </button>
          </div>
          <p class="note">
            You get one page to put beside your paper, with the protocol running, its theorem and its rules. The page
            checks its own proof, and comes with the files that a referee needs. Nothing is uploaded.
            ${import.meta.env.MODE === "standalone" ? nothing : html`<a href="companion.html" target="_blank">See an example.</a>`}
          </p>
          ${this.#field("authors", "Authors", "Names, with commas between them")}
          ${this.#field("paper", "Link to the paper", "An address, a DOI or arXiv:…")}
          <label>
            <input
              type="checkbox"
              .checked=${this.#wishes.bound}
              @change=${() => this.#wish({ bound: !this.#wishes.bound })}
            />
            Also prove a bound on time, which for a large team can take minutes
          </label>
          <div>
            <button class="primary" ?disabled=${!this.workspace.question || job.running}>Save the site as a zip</button>
          </div>
        </form>
        ${this.#outcome()}
      </dialog>`;
  }
}
