import { html, nothing, type ReactiveController, type ReactiveControllerHost } from "lit";
import type { Markup } from "../shared/widget.ts";
import { Answer } from "../state/answer.ts";
import { Lab } from "./lab.ts";

/** An answer that an element shows. It has a worker of its own, which works only while the element is in the page. */
export class Job<T> extends Answer<T> implements ReactiveController {
  constructor(host: ReactiveControllerHost) {
    const lab = new Lab();
    super(
      (signal, progress) => lab.asker(signal, progress),
      () => host.requestUpdate(),
    );
    host.addController(this);
  }

  hostDisconnected(): void {
    this.suspend();
  }

  hostConnected(): void {
    this.resume();
  }

  /** Progress with Cancel, or what went wrong with a way to try again. */
  status(doing: string): Markup {
    if (this.running) {
      return html`<div class="progress">
        <progress aria-label=${doing} value=${this.share}></progress>
        <span class="note">${doing}…</span>
        <button @click=${() => this.cancel()}>Cancel</button>
      </div>`;
    }
    if (!this.problem) return nothing;
    return html`<div class="message" role="alert">
      <span>${this.problem}</span><button @click=${() => this.begin()}>Try again</button>
    </div>`;
  }
}
