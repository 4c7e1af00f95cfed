import { html, unsafeCSS, type CSSResultGroup, type TemplateResult } from "lit";
import { Panel } from "../panels/panel.ts";
import { Widget, type Markup } from "../shared/widget.ts";
import type { Desk } from "./desk.ts";
import styles from "./pane.css?inline";

/** A part of the workbench, which follows the desk. */
export abstract class Pane extends Widget {
  static override styles: CSSResultGroup = [Panel.styles, unsafeCSS(styles)];

  protected readonly desk: Desk;

  constructor(desk: Desk) {
    super();
    this.desk = desk;
    desk.listen(() => this.requestUpdate());
  }

  protected abstract body(): Markup;

  protected override render(): TemplateResult {
    return html`<div class="root">${this.body()}</div>`;
  }
}
