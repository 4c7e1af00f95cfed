import { html, type TemplateResult } from "lit";
import { glyph } from "../shared/glyph.ts";
import { range, Widget } from "../shared/widget.ts";

/** `<ring-thumbnail>`: the start of the example whose link it is in. Its attribute `tone` gives the colour. */
export class Thumbnail extends Widget {
  protected override render(): TemplateResult {
    const link = new URLSearchParams(this.closest("a")?.search);
    const robots = link.get("robots")?.split("-").map(Number) ?? [];
    const digits = range(0, Number(link.get("n")) - 1).map((node) => robots.filter((at) => at === node).length);
    return html`<div class=${this.getAttribute("tone") ?? ""} aria-hidden="true">${glyph(digits.join(""))}</div>`;
  }
}
