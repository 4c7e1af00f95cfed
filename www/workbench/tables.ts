// The two panes that work on one ring's table.
import { html, nothing, type TemplateResult } from "lit";
import { Search } from "../panels/editor/search.ts";
import { Table, tableFields } from "../panels/editor/table.ts";
import { alert } from "../shared/widget.ts";
import { NOT_LASTING, Pane } from "./pane.ts";

export class TablePane extends Pane {
  readonly #table = new Table(this, this.drafts);

  protected override willUpdate(): void {
    this.#table.study();
  }

  protected body(): TemplateResult {
    return html`<div class="stack">
      ${this.notice}
      <div class="row">${tableFields(this.drafts)}</div>
      ${this.drafts.store.lasting ? nothing : alert(NOT_LASTING)} ${this.#table.render()}
    </div>`;
  }
}

export class SearchPane extends Pane {
  readonly #search = new Search(this, this.drafts);

  protected override willUpdate(): void {
    this.#search.study(this.workspace.question !== undefined);
  }

  protected body(): TemplateResult {
    return html`<div class="stack">
      <h3>Find a table, or prove that there is none</h3>
      <p class="note">
        Search keeps the rules that it starts from, and fills in the views that have none, on one ring. Start from
        nothing to learn whether any protocol does the task there. The model and the adversary are those under Verify.
      </p>
      <div class="row">${tableFields(this.drafts)}</div>
      ${this.#search.render(this.workspace.question !== undefined)}
    </div>`;
  }
}
