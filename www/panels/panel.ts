import { html, nothing, unsafeCSS, type CSSResultGroup, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import type { RingExplorer } from "../element/ring-explorer.ts";
import { linkTo } from "../shared/links.ts";
import { select, Widget, type Markup } from "../shared/widget.ts";
import styles from "./panel.css?inline";

export interface Surroundings {
  /** The ring whose scenario the panel follows. */
  ring: RingExplorer | undefined;
  /** The page that links lead to, if there is one. */
  home: string | undefined;
  /** Whether it is about the ring's protocol alone, and offers no other. */
  bound?: boolean;
}

/** A part of a `<ring-panel>`. */
export abstract class Panel extends Widget {
  static override styles: CSSResultGroup = [Widget.styles, unsafeCSS(styles)];

  protected readonly ring: RingExplorer | undefined;
  protected readonly bound: boolean;
  readonly #home: string | undefined;
  readonly #ringChanged = (): void => this.ringChanged?.();

  constructor({ ring, home, bound = false }: Surroundings) {
    super();
    this.ring = ring;
    this.bound = bound;
    this.#home = home;
  }

  override connectedCallback(): void {
    super.connectedCallback();
    this.ring?.addEventListener("configure", this.#ringChanged);
    if (!this.hasUpdated) this.study();
    this.#ringChanged();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.ring?.removeEventListener("configure", this.#ringChanged);
  }

  /** Starts the jobs for the present settings. */
  protected abstract study(): void;

  protected abstract body(): Markup;

  protected ringChanged?(): void;

  /** The address that opens `link`, if there is a page to open it in. */
  protected href(link: string): string | undefined {
    return this.#home === undefined ? undefined : linkTo(this.#home, link);
  }

  protected anchor(link: string, text: string, label?: string): Markup {
    const href = this.href(link);
    return href ? html`<a href=${href} aria-label=${label ?? nothing}>${text}</a>` : nothing;
  }

  /** A small ring that plays `link`, with a way to open it in the page. */
  protected player(link: string | undefined, title: string): Markup {
    if (link === undefined) return nothing;
    // A new element for each link, so that it starts to play by itself.
    return html`<figure class="player">
      <figcaption><strong>${title}</strong> ${this.anchor(link, "Open with full controls")}</figcaption>
      ${keyed(link, html`<ring-explorer controls="minimal" autoplay link=${link}></ring-explorer>`)}
    </figure>`;
  }

  protected override render(): TemplateResult {
    return html`<div class="root"><div class="stack">${this.body()}</div></div>`;
  }
}

/** A panel that names its questions before each rendering, so that it can show no answer to an earlier one. */
export abstract class AskingPanel extends Panel {
  protected override willUpdate(): void {
    this.study();
  }

  protected override ringChanged(): void {
    this.requestUpdate();
  }
}

export function schedulerKind(sequential: boolean, change: (sequential: boolean) => void): TemplateResult {
  const kinds = [
    ["distributed", "any set of robots"],
    ["sequential", "one robot at a time"],
  ] as const;
  return select("Activating", kinds, sequential ? "sequential" : "distributed", (kind) =>
    change(kind === "sequential"),
  );
}
