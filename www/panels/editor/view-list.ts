import { html, nothing, type ReactiveControllerHost, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import type { ViewRow } from "../../lab/messages.ts";
import { count, figure } from "../../shared/words.ts";
import { viewCard } from "./view-card.ts";

const VIEWS_A_PAGE = 8;

const unruled = ({ rule }: ViewRow): boolean => rule === "undefined";

/** The cards of the views that runs can reach, a page at a time. */
export class ViewList {
  readonly #host: ReactiveControllerHost;
  readonly #set: (view: string, initials: string) => void;
  #reached = new Map<string, ViewRow>();
  #listed = new Map<string, ViewRow>();
  #onlyUnruled = false;
  #page = 0;
  /** The view whose next click adds a coin. */
  #tossing = "";

  constructor(host: ReactiveControllerHost, set: (view: string, initials: string) => void) {
    this.#host = host;
    this.#set = set;
  }

  /** With `inPlace`, as after a click, every card stays where it is and new ones come last. */
  show(rows: ViewRow[], inPlace: boolean): void {
    this.#reached = new Map(rows.map((row) => [row.view, row]));
    if (!inPlace) this.#listed.clear();
    for (const row of rows) {
      if (this.#listed.has(row.view) || !this.#onlyUnruled || unruled(row)) this.#listed.set(row.view, row);
    }
    this.#host.requestUpdate();
  }

  #card(row: ViewRow): TemplateResult {
    const toss = (tossing: boolean): void => {
      this.#tossing = tossing ? row.view : "";
      this.#host.requestUpdate();
    };
    const set = (initials: string): void => {
      Object.assign(row, { outcomes: initials, rule: initials ? "table" : "undefined" });
      toss(false);
      this.#set(row.view, initials);
    };
    return viewCard({ row, reached: this.#reached.has(row.view), tossing: this.#tossing === row.view, toss, set });
  }

  /** `buttons` share the last row with the pager. */
  render(disabled: boolean, buttons: TemplateResult): TemplateResult {
    const [reached, listed] = [[...this.#reached.values()], [...this.#listed.values()]];
    if (listed.length + reached.length === 0) return buttons;
    const pages = Math.ceil(listed.length / VIEWS_A_PAGE);
    const page = Math.max(0, Math.min(this.#page, pages - 1));
    const turn = (by: number): void => {
      this.#page = (page + pages + by) % pages;
      this.#host.requestUpdate();
    };
    const filter = (): void => {
      [this.#page, this.#onlyUnruled] = [0, !this.#onlyUnruled];
      this.show(reached, false);
    };
    const pager = html`<div class="row tight">
      <button @click=${() => turn(-1)}>Previous</button>
      <span class="note">page ${page + 1} of ${pages}</span>
      <button @click=${() => turn(1)}>Next</button>
    </div>`;
    return html`<div class="reached">
        <p>
          <strong>${count(reached.length, "view")}</strong> can be reached, ${figure(reached.filter(unruled).length)}
          with no rule.
        </p>
        <label><input type="checkbox" .checked=${this.#onlyUnruled} @change=${filter} />only those</label>
      </div>
      <fieldset class="views" ?disabled=${disabled}>
        ${repeat(
          listed.slice(page * VIEWS_A_PAGE, (page + 1) * VIEWS_A_PAGE),
          ({ view }) => view,
          (row) => this.#card(row),
        )}
      </fieldset>
      <div class="row spread">${pages > 1 ? pager : nothing}${buttons}</div>`;
  }
}
