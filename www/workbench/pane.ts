import { html, nothing, unsafeCSS, type CSSResultGroup, type TemplateResult } from "lit";
import type { Ask } from "../lab/lab.ts";
import { Panel } from "../panels/panel.ts";
import { icon } from "../shared/icons.ts";
import { prose, Widget, type Markup } from "../shared/widget.ts";
import type { Drafts } from "../state/drafts.ts";
import type { Workspace } from "../state/workspace.ts";
import styles from "./pane.css?inline";

export const NOT_LASTING = "This browser does not let the page keep drafts. Save yours as a file.";

/** A message with a button that takes it away. */
export function dismissible(text: string, tone: string, dismiss: () => void): Markup {
  if (!text) return nothing;
  return html`<div class="message ${tone}" role="alert">
    ${prose(text)}<button class="quiet" aria-label="Dismiss" @click=${dismiss}>${icon("close")}</button>
  </div>`;
}

/** A part of the workbench, which follows the workspace. */
export abstract class Pane extends Widget {
  static override styles: CSSResultGroup = [Panel.styles, unsafeCSS(styles)];

  protected readonly workspace: Workspace;
  protected readonly drafts: Drafts;
  /** For work that the reader asks for with a click, and that ends in a file or an edit. */
  protected readonly ask: Ask;

  constructor(workspace: Workspace, ask: Ask) {
    super();
    [this.workspace, this.drafts, this.ask] = [workspace, workspace.drafts, ask];
    workspace.listen(() => this.requestUpdate());
  }

  /** What the reader should know about the last change to the draft. */
  protected get notice(): Markup {
    return dismissible(this.drafts.notice, "mild", () => this.drafts.announce(""));
  }

  protected abstract body(): Markup;

  protected override render(): TemplateResult {
    return html`<div class="root">${this.body()}</div>`;
  }
}
