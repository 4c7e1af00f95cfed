import { html, nothing, type ReactiveControllerHost, type TemplateResult } from "lit";
import { icon } from "./icons.ts";
import type { Markup } from "./widget.ts";

const CONFIRMED_FOR = 2000;

/** Buttons that copy text. The clipboard is missing on plain http and can be denied, so there is a fallback. */
export class Clipboard {
  readonly #host: ReactiveControllerHost;
  /** The name of the button that has just copied. */
  #confirmed = "";
  #refused = "";
  #timer: ReturnType<typeof setTimeout> | undefined;

  constructor(host: ReactiveControllerHost) {
    this.#host = host;
  }

  button(name: string, text: () => string, disabled = false): TemplateResult {
    const done = this.#confirmed === name;
    return html`<button ?disabled=${disabled} @click=${() => this.#copy(name, text())}>
        ${icon(done ? "tick" : "link")}${name}
      </button>
      <span class="unseen" role="status">${done ? "Copied" : ""}</span>`;
  }

  /** The text to copy by hand, if the clipboard refused it. */
  fallback(): Markup {
    if (!this.#refused) return nothing;
    return html`<div class="message mild" role="alert">
      <label class="grow">
        <span>The clipboard is not available. Copy this:</span>
        <input
          class="grow"
          readonly
          .value=${this.#refused}
          @focus=${(event: Event) => (event.target as HTMLInputElement).select()}
        />
      </label>
      <button class="quiet" aria-label="Dismiss" @click=${() => this.#show("", "")}>${icon("close")}</button>
    </div>`;
  }

  async #copy(name: string, text: string): Promise<void> {
    clearTimeout(this.#timer);
    try {
      await navigator.clipboard.writeText(text);
      this.#show(name, "");
      this.#timer = setTimeout(() => this.#show("", ""), CONFIRMED_FOR);
    } catch {
      this.#show("", text);
    }
  }

  #show(confirmed: string, refused: string): void {
    [this.#confirmed, this.#refused] = [confirmed, refused];
    this.#host.requestUpdate();
  }
}
