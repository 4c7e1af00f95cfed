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
  #source = (): string => this.text;

  get text(): string {
    return this.querySelector("pre")?.textContent ?? "";
  }

  set text(text: string) {
    this.querySelector("pre")?.replaceChildren(text);
  }

  /** Takes its text from `source` as the ring changes, except while the reader is selecting it. */
  follow(ring: EventTarget, source: () => string): void {
    this.#source = source;
    const update = (): unknown => getSelection()?.containsNode(this, true) || (this.text = source());
    for (const type of ["configure", "step"]) ring.addEventListener(type, update);
  }

  protected override render(): TemplateResult {
    return html`<div class="root">
      <div class="stack">
        <slot></slot>
        <div>${this.#clipboard.button(this.getAttribute("action") ?? "Copy", () => (this.text = this.#source()))}</div>
        ${this.#clipboard.fallback()}
      </div>
    </div>`;
  }
}
