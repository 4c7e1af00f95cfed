import { css, html, type TemplateResult } from "lit";
import { Clipboard } from "../shared/clipboard.ts";
import { Widget } from "../shared/widget.ts";

/** `<ring-snippet>`: the text in its `<pre>`, with a button that copies it. Its attribute `action` names the button. */
export class Snippet extends Widget {
  static override styles = [
    Widget.styles,
    css`
      .stack {
        gap: 8px;
      }
    `,
  ];

  readonly #clipboard = new Clipboard(this);

  get text(): string {
    return this.querySelector("pre")?.textContent ?? "";
  }

  set text(text: string) {
    this.querySelector("pre")?.replaceChildren(text);
  }

  /** Takes its text from `source` whenever the ring has another scenario. */
  follow(ring: EventTarget, source: () => string): void {
    ring.addEventListener("configure", () => (this.text = source()));
  }

  protected override render(): TemplateResult {
    return html`<div class="root">
      <div class="stack">
        <slot></slot>
        <div>${this.#clipboard.button(this.getAttribute("action") ?? "Copy", () => this.text)}</div>
        ${this.#clipboard.fallback()}
      </div>
    </div>`;
  }
}
