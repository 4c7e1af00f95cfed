import { html, nothing } from "lit";
import { icon } from "../shared/icons.ts";
import { prose, type Markup } from "../shared/widget.ts";

/** What stands above the ring: why input was refused, or else remarks on the scenario. */
export class Messages {
  problem = "";
  #notices: string[] = [];

  /** Drops the problem, and shows these instead. */
  reset(notices: string[] = []): void {
    [this.problem, this.#notices] = ["", notices];
  }

  /** Adds a likely cause to the problem, or else shows it as a remark. */
  add(hint: string): void {
    if (hint && this.problem) this.problem += ` (${hint})`;
    else if (hint) this.#notices.push(hint);
  }

  /** Without `dismissed`, there is no button to close it. */
  render(dismissed?: () => void): Markup {
    const text = this.problem || this.#notices.join(" ");
    if (!text) return nothing;
    const dismiss = (): void => {
      this.reset();
      dismissed?.();
    };
    const button = html`<button class="quiet on-screen" aria-label="Dismiss" @click=${dismiss}>
      ${icon("close")}
    </button>`;
    return html`<div class="message ${this.problem ? "" : "mild"}" role="alert">
      ${prose(text)}${dismissed ? button : nothing}
    </div>`;
  }
}
