// The dialog in which drafts are opened, named and deleted.
import { html, nothing, type ReactiveControllerHost, type TemplateResult } from "lit";
import { createRef, ref } from "lit/directives/ref.js";
import { repeat } from "lit/directives/repeat.js";
import { icon } from "../shared/icons.ts";
import { alert, valueOf, type Markup } from "../shared/widget.ts";
import type { Draft } from "../state/draft-store.ts";
import type { Drafts } from "../state/drafts.ts";
import { labelled, tellingLines, whenOf } from "./draft-names.ts";
import { NOT_LASTING } from "./pane.ts";

const LONGEST_NAME = 60;

type Listed = ReturnType<typeof labelled>[number];

export class DraftList {
  readonly #host: ReactiveControllerHost;
  readonly #drafts: Drafts;
  /** The texts of the built-in programs, whose lines tell no draft from another. */
  readonly #stock: string[];
  readonly #dialog = createRef<HTMLDialogElement>();
  #shown = false;
  /** Those deleted since the dialog was opened, which can still be brought back. */
  #deleted: Listed[] = [];

  constructor(host: ReactiveControllerHost, drafts: Drafts, stock: string[]) {
    [this.#host, this.#drafts, this.#stock] = [host, drafts, stock];
  }

  async show(): Promise<void> {
    [this.#shown, this.#deleted] = [true, []];
    this.#host.requestUpdate();
    await this.#host.updateComplete;
    this.#dialog.value?.showModal();
  }

  #change(change: () => void): void {
    change();
    this.#host.requestUpdate();
  }

  #isOpen({ id }: Draft): boolean {
    return id === this.#drafts.now.id;
  }

  #delete(kept: Listed): void {
    this.#drafts.delete(kept.id);
    this.#deleted.push(kept);
    this.#dialog.value?.focus();
  }

  #row(kept: Listed, line: string): TemplateResult {
    const drafts = this.#drafts;
    const closing = (action: () => void) => (): void => {
      action();
      this.#dialog.value?.close();
    };
    const main = this.#isOpen(kept)
      ? html`<button title="Keep this version as it is, and go on in a copy" @click=${closing(() => drafts.copy())}>
          Edit a copy
        </button>`
      : html`<button aria-label="Open ${kept.label}" @click=${closing(() => drafts.open(kept))}>Open</button>`;
    return html`<li aria-current=${this.#isOpen(kept)}>
      <input
        aria-label="Name of ${kept.label}"
        title="Type to name this draft"
        maxlength=${LONGEST_NAME}
        placeholder=${kept.label}
        .value=${kept.name ?? ""}
        @change=${(event: Event) => this.#change(() => drafts.rename(kept.id, valueOf(event)))}
      />
      ${main}
      <button class="quiet" aria-label="Delete ${kept.label}" @click=${() => this.#change(() => this.#delete(kept))}>
        Delete
      </button>
      <p class="note">${whenOf(kept)} · <code translate="no">${line}</code></p>
    </li>`;
  }

  #undo(): Markup {
    const { label, ...kept } = this.#deleted.at(-1) ?? {};
    if (label === undefined) return nothing;
    const restore = (): void => {
      this.#deleted.pop();
      this.#drafts.store.put(kept as Draft);
      this.#dialog.value?.focus();
    };
    return html`<div class="message mild">
      <span>Deleted “${label}”.</span><button @click=${() => this.#change(restore)}>Undo</button>
    </div>`;
  }

  #contents(): TemplateResult {
    const { store } = this.#drafts;
    const drafts = labelled(store.all);
    const lines = tellingLines(
      drafts.map(({ question }) => question.rules || question.program),
      this.#stock,
    );
    const hint =
      drafts.length > 0
        ? "They are kept in this browser alone. Click a name to change it."
        : "None yet. Whatever you write is kept here.";
    return html`<div class="row spread">
        <h2>Your drafts</h2>
        <button class="quiet" aria-label="Close" @click=${() => this.#dialog.value?.close()}>${icon("close")}</button>
      </div>
      ${store.lasting ? html`<p class="note">${hint}</p>` : alert(NOT_LASTING)}
      <ul>
        ${repeat(
          drafts,
          ({ id }) => id,
          (kept, at) => this.#row(kept, lines[at] ?? ""),
        )}
      </ul>
      <div role="status">${this.#undo()}</div>`;
  }

  render(): TemplateResult {
    return html`<dialog
      class="sheet drafts"
      aria-label="Your drafts"
      tabindex="-1"
      closedby="any"
      ${ref(this.#dialog)}
      @close=${() => this.#change(() => (this.#shown = false))}
    >
      ${this.#shown ? this.#contents() : nothing}
    </dialog>`;
  }
}
