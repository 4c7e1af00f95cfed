import { css, html, nothing, unsafeCSS, type PropertyValues, type TemplateResult } from "lit";
import { RingExplorer } from "../element/ring-explorer.ts";
import init from "../engine.ts";
import { alert, define, Widget } from "../shared/widget.ts";
import { listed, messageOf } from "../shared/words.ts";
import frames from "./figures/frames.css?inline";
import type { Panel, Surroundings } from "./panel.ts";

type Parts = Record<string, new (surroundings: Surroundings) => Panel>;

/** For each kind, its elements by tag name. */
const KINDS = new Map<string, () => Promise<Parts>>([
  ["verify", async () => ({ "ring-verify": (await import("./verify/verify.ts")).Verify })],
  ["cost", async () => (await import("./cost/parts.ts")).parts],
  ["compare", async () => ({ "ring-compare": (await import("./cost/compare.ts")).Compare })],
  ["why-four", async () => (await import("./why-four/parts.ts")).parts],
  ["editor", async () => ({ "ring-editor": (await import("./editor/editor.ts")).Editor })],
]);

/** The list of the article's figures is fetched only for one of them, to keep the embed small. */
async function fetched(kind: string): Promise<Parts> {
  const kinds = KINDS.has(kind) ? KINDS : new Map([...KINDS, ...(await import("./figures/index.ts")).FIGURES]);
  const load = kinds.get(kind);
  if (!load) throw new RangeError(`kind is "${kind}", but must be ${listed([...kinds.keys()], "or")}`);
  return load();
}

/** `<ring-panel>`: fetches the checker and one of its panels when the reader comes near. */
export class RingPanel extends Widget {
  static override styles = [
    Widget.styles,
    unsafeCSS(frames),
    css`
      :host::before {
        --natural-width: 860px;
      }
      :is([kind="gathering"], [kind="census"], [kind="panel"]) {
        min-height: 660px;
      }
    `,
  ];

  static override properties = {
    kind: { reflect: true },
    for: { reflect: true },
    home: { reflect: true },
    theme: { reflect: true },
    loading: { reflect: true },
  };

  /** The page that links lead to, unless the `home` attribute names another. With neither, there are no links. */
  static home = "";
  /** The address of ring-explorer.js, if that is how the script came. */
  static entry = "";

  /** The elements of a kind, with the engine that they use loaded. */
  static async partsOf(kind: string): Promise<Parts> {
    try {
      return (await Promise.all([fetched(kind.toLowerCase()), init()]))[0];
    } catch (error) {
      if (error instanceof RangeError) throw error;
      // A script from a cache may ask for files that a newer deploy has replaced.
      const again = RingPanel.entry && import(/* @vite-ignore */ `${RingPanel.entry}?fresh=${Date.now()}`);
      const newer = ((await again) as { RingPanel?: typeof RingPanel }).RingPanel;
      if (!newer || newer === RingPanel) throw error;
      return newer.partsOf(kind);
    }
  }

  declare kind: string | null | undefined;
  declare for: string | null | undefined;
  declare home: string | null | undefined;
  declare theme: string | null | undefined;
  /** With "eager", it does not wait for the reader. */
  declare loading: string | null | undefined;

  readonly #near = new IntersectionObserver(
    (entries) => {
      if (entries.some((entry) => entry.isIntersecting)) void this.#load();
    },
    { rootMargin: "250px" },
  );
  #parts: Panel[] = [];
  #problem = "";
  #loads = 0;

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.#parts.length === 0) this.#near.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#near.disconnect();
  }

  protected override updated(changed: PropertyValues): void {
    if (!this.isConnected) return;
    const outdated = ["kind", "for", "home"].some((name) => changed.has(name));
    if (this.loading === "eager" && (outdated || this.#loads === 0)) void this.#load();
    else if (outdated) this.#near.observe(this);
  }

  async #load(): Promise<void> {
    this.#near.disconnect();
    const load = ++this.#loads;
    try {
      const [parts, ring] = await Promise.all([RingPanel.partsOf(this.kind ?? "verify"), this.#ring()]);
      if (load !== this.#loads) return;
      const surroundings = { ring, home: this.home ?? (RingPanel.home || undefined) };
      this.#parts = Object.entries(parts).map(([name, part]) => new (define(name, part))(surroundings));
      this.#problem = "";
    } catch (error) {
      if (load !== this.#loads) return;
      [this.#parts, this.#problem] = [[], `This panel could not be loaded: ${messageOf(error)}`];
    }
    this.toggleAttribute("loaded", true);
    this.requestUpdate();
  }

  async #ring(): Promise<RingExplorer | undefined> {
    const id = this.for;
    if (!id) return undefined;
    const found = (this.getRootNode() as Document).getElementById(id);
    if (!(found instanceof RingExplorer)) throw new Error(`for is "${id}", but no <ring-explorer> has that id`);
    await found.ready;
    return found;
  }

  protected override render(): TemplateResult {
    // Until it has loaded it holds its room, so that a page does not jump, and a deck centres its slide for the real height.
    const kind = (this.kind ?? "verify").toLowerCase();
    const room = this.hasAttribute("loaded") ? nothing : KINDS.has(kind) ? "panel" : kind;
    return html`<div class="root">
      <div class="stack apart" kind=${room}>${alert(this.#problem)}${this.#parts}</div>
    </div>`;
  }
}
