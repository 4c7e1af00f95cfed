import { html, type TemplateResult } from "lit";
import { RingExplorer } from "../element/ring-explorer.ts";
import init from "../engine.ts";
import { alert, define, Widget } from "../shared/widget.ts";
import { listed, messageOf } from "../shared/words.ts";
import type { Panel, Surroundings } from "./panel.ts";

type Parts = Record<string, new (surroundings: Surroundings) => Panel>;

/** For each kind, its elements by tag name. */
const KINDS = new Map<string, () => Promise<Parts>>([
  ["verify", async () => ({ "ring-verify": (await import("./verify.ts")).Verify })],
  ["cost", async () => (await import("./cost/parts.ts")).parts],
  ["why-four", async () => (await import("./why-four/parts.ts")).parts],
  ["editor", async () => ({ "ring-editor": (await import("./editor/editor.ts")).Editor })],
]);

/** `<ring-panel>`: fetches the checker and one of its panels when the reader comes near. */
export class RingPanel extends Widget {
  /** The page that links lead to, unless the `home` attribute names another. */
  static home = "";

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, "kind", "for", "home"];
  }

  readonly #near = new IntersectionObserver(
    (entries) => {
      if (entries.some((entry) => entry.isIntersecting)) void this.#load();
    },
    { rootMargin: "250px" },
  );
  #parts: Panel[] = [];
  #problem = "";

  override connectedCallback(): void {
    super.connectedCallback();
    if (this.#parts.length === 0) this.#near.observe(this);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#near.disconnect();
  }

  override attributeChangedCallback(): void {
    if (this.isConnected) this.#near.observe(this);
  }

  async #load(): Promise<void> {
    this.#near.disconnect();
    try {
      const kind = this.getAttribute("kind") ?? "verify";
      const load = KINDS.get(kind.toLowerCase());
      if (!load) throw new Error(`kind is "${kind}", but must be ${listed([...KINDS.keys()], "or")}`);
      const [parts, ring] = await Promise.all([load(), this.#ring(), init()]);
      const surroundings = { ring, home: this.getAttribute("home") ?? RingPanel.home };
      this.#parts = Object.entries(parts).map(([name, part]) => new (define(name, part))(surroundings));
      this.#problem = "";
    } catch (error) {
      [this.#parts, this.#problem] = [[], `This panel could not be loaded: ${messageOf(error)}`];
    }
    this.toggleAttribute("loaded", true);
    this.requestUpdate();
  }

  async #ring(): Promise<RingExplorer | undefined> {
    const id = this.getAttribute("for");
    if (id === null) return undefined;
    const found = (this.getRootNode() as Document).getElementById(id);
    if (!(found instanceof RingExplorer)) throw new Error(`for is "${id}", but no <ring-explorer> has that id`);
    await found.ready;
    return found;
  }

  protected override render(): TemplateResult {
    return html`<div class="root"><div class="stack apart">${alert(this.#problem)}${this.#parts}</div></div>`;
  }
}
