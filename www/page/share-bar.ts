import { html, nothing, unsafeCSS, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { CONTROLS } from "../element/layout.ts";
import type { RingExplorer } from "../element/ring-explorer.ts";
import { Clipboard } from "../shared/clipboard.ts";
import { icon } from "../shared/icons.ts";
import { linkTo, thisPage } from "../shared/links.ts";
import { alert, choices, range, select, valueOf, Widget, type Markup } from "../shared/widget.ts";
import { messageOf } from "../shared/words.ts";
import { snapshot, type Address } from "./address.ts";
import type { Download } from "./downloads.ts";
import { embedCode, embedNote, type Embedding } from "./embed-code.ts";
import styles from "./share-bar.css?inline";

const TRAYS = ["Embed", "Download", "Open a link"] as const;
const FORMATS = { svg: "SVG", tikz: "TikZ", png: "PNG", json: "JSON", csv: "CSV" };
const STRIP_PARTS = 3;

/** The page writes step 1730 as 1,730, so that is one step. Seven digits are the most that a step can have. */
const ungrouped = (steps: string): string =>
  steps.replace(/(?<![\d,])[1-9](?:\d{0,2},\d{3}|,\d{3},\d{3})(?!,?\d)/g, (step) => step.replaceAll(",", ""));

/** Copy link has a tray only to say why it cannot copy. */
type Tray = (typeof TRAYS)[number] | "Copy link";

/** The buttons that take a run out of the page, or bring one in. */
export class ShareBar extends Widget {
  static override styles = [Widget.styles, unsafeCSS(styles)];

  /** Why the ring is not what the reader means to share, if it is not. */
  obstacle = (): string => "";

  readonly #ring: RingExplorer;
  readonly #address: Address;
  readonly #reveal: (() => void) | undefined;
  readonly #clipboard = new Clipboard(this);
  #tray: Tray | undefined;
  #embedding: Embedding = { form: "element", controls: "full" };
  /** What was on screen when the tray was opened, or last changed by hand. */
  #link = "";
  #steps = "";
  #problem = "";

  /** `reveal` brings the ring into the page, if that can hide it. */
  constructor(ring: RingExplorer, address: Address, reveal?: () => void) {
    super();
    this.#reveal = reveal;
    this.#ring = ring;
    this.#address = address;
    ring.addEventListener("configure", () => this.#follow());
    // New text would drop the selection of a reader who is copying it by hand.
    const follow = (): unknown =>
      this.#tray === "Embed" && !this.renderRoot.querySelector("textarea:focus") && this.#follow();
    for (const type of ["step", "select"]) ring.addEventListener(type, follow);
    const pressed = (event: Event): unknown => event.composedPath().includes(this) || this.#show(undefined);
    document.addEventListener("pointerdown", pressed, { capture: true });
  }

  #follow(): void {
    this.#link = snapshot(this.#ring);
    this.requestUpdate();
  }

  #show(tray: Tray | undefined): void {
    [this.#tray, this.#problem] = [tray, ""];
    const steps = range(0, STRIP_PARTS).map((part) => Math.round((part * this.#ring.lastStep) / STRIP_PARTS));
    this.#steps = [...new Set(steps)].join(", ");
    this.#follow();
  }

  #close(): void {
    this.renderRoot.querySelector<HTMLElement>("[aria-expanded=true]")?.focus();
    this.#show(undefined);
  }

  #present(): void {
    this.#show(undefined);
    this.#reveal?.();
    void this.#ring.present();
  }

  #embed(): TemplateResult {
    const change = (changes: Partial<Embedding>): void => {
      this.#embedding = { ...this.#embedding, ...changes };
      this.requestUpdate();
    };
    const { form, controls } = this.#embedding;
    const code = embedCode(this.#link, this.#embedding);
    return html`<div class="row">
        ${select("As an", choices(["element", "iframe"] as const), form, (form) => change({ form }))}
        ${select("Controls", choices(CONTROLS), controls, (controls) => change({ controls }))}
      </div>
      <textarea rows="8" readonly aria-label="Embed code" .value=${code}></textarea>
      <p class="note">${embedNote(form)}</p>
      <div class="row">${this.#clipboard.button("Copy embed code", () => code)}</div>`;
  }

  async #save(format: Download["format"], subject: Download["subject"]): Promise<void> {
    const { link, lastStep } = this.#ring;
    try {
      const { download } = await import("./downloads.ts");
      await download(link, { format, subject, until: lastStep });
      this.#problem = "";
    } catch (error) {
      this.#problem = messageOf(error);
    }
    this.requestUpdate();
  }

  #downloads(): TemplateResult {
    const line = (
      name: string,
      formats: Download["format"][],
      subject: () => Download["subject"],
      more: Markup = nothing,
    ): TemplateResult => {
      const button = (format: Download["format"]): TemplateResult =>
        html`<button aria-label="${name} as ${FORMATS[format]}" @click=${() => this.#save(format, subject())}>
          ${FORMATS[format]}
        </button>`;
      return html`<div class="row tight">
        <span class="grow row tight">${name}${more}</span>${formats.map(button)}
      </div>`;
    };
    const figures: Download["format"][] = ["svg", "tikz", "png"];
    const steps = html`<input
      aria-label="Steps in the strip"
      .value=${live(this.#steps)}
      @input=${(event: Event) => (this.#steps = valueOf(event))}
    />`;
    return html`${line("The present figure", figures, () => "ring")}
    ${line("A strip of steps", figures, () => ({ strip: (this.#steps = ungrouped(this.#steps)) }), steps)}
    ${line("The space-time diagram", figures, () => "diagram")} ${line("The trace", ["json", "csv"], () => "ring")}`;
  }

  #opener(): TemplateResult {
    const open = async (event: SubmitEvent): Promise<void> => {
      event.preventDefault();
      this.#problem = await this.#address.visit(this.renderRoot.querySelector("textarea")?.value ?? "");
      this.requestUpdate();
      if (this.#problem) return;
      this.#show(undefined);
      this.#ring.focus();
    };
    return html`<form class="stack" @submit=${open}>
      <p class="note">
        Paste a link from a PDF, a mail or a chat, or the code from Embed. It may be broken over lines.
      </p>
      <textarea rows="4" required aria-label="Link to open" spellcheck="false"></textarea>
      <div><button class="primary">Open</button></div>
    </form>`;
  }

  #open(tray: Tray): TemplateResult {
    const contents = {
      "Copy link": () => nothing,
      Embed: () => this.#embed(),
      Download: () => this.#downloads(),
      "Open a link": () => this.#opener(),
    };
    const obstacle = tray === "Open a link" ? "" : this.obstacle();
    return html`<div class="tray stack" role="group" aria-label=${tray}>
      <p class="row">
        <strong class="grow">${tray}</strong
        ><button class="quiet" aria-label="Close" @click=${() => this.#close()}>${icon("close")}</button>
      </p>
      ${obstacle ? nothing : contents[tray]()} ${alert(obstacle || this.#problem)} ${this.#clipboard.fallback()}
    </div>`;
  }

  protected override render(): TemplateResult {
    const disabled = this.#ring.state === null;
    const link = (): string => linkTo(thisPage(), this.#address.carrying(snapshot(this.#ring)));
    const toggle = (tray: Tray): TemplateResult =>
      html`<button
        class=${tray === "Copy link" ? "" : "quiet"}
        ?disabled=${disabled}
        aria-expanded=${this.#tray === tray}
        @click=${() => this.#show(this.#tray === tray ? undefined : tray)}
      >
        ${tray === "Copy link" ? icon("link") : nothing}${tray}
      </button>`;
    return html`<div class="root" @keydown=${({ key }: KeyboardEvent) => key === "Escape" && this.#close()}>
      <div class="row tight">
        ${this.obstacle() ? toggle("Copy link") : this.#clipboard.button("Copy link", link, disabled)}
        ${TRAYS.map(toggle)}
        <button class="quiet" ?disabled=${disabled} @click=${() => this.#present()}>Present</button>
      </div>
      ${this.#tray ? this.#open(this.#tray) : html`<div class="floating">${this.#clipboard.fallback()}</div>`}
    </div>`;
  }
}
