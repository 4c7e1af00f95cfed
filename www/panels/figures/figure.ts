import { html, unsafeCSS, type CSSResultGroup, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import { icon } from "../../shared/icons.ts";
import { prose, valueOf, Widget } from "../../shared/widget.ts";
import { Panel } from "../panel.ts";
import styles from "./figure.css?inline";

/** A small panel that shows one idea. It fits itself into the room that frames.css gives its kind. */
export abstract class Figure extends Panel {
  static override styles: CSSResultGroup = [Widget.styles, unsafeCSS(styles)];

  readonly #beforePrint = (): void => {
    const undo = this.pose?.();
    if (undo) addEventListener("afterprint", undo, { once: true });
  };

  override connectedCallback(): void {
    super.connectedCallback();
    addEventListener("beforeprint", this.#beforePrint);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    removeEventListener("beforeprint", this.#beforePrint);
  }

  /** Nobody can press Play on paper, so this goes to the moment that makes the point. It returns the way back. */
  protected pose?(): (() => void) | undefined;

  protected study(): void {
    // Most figures ask the checker nothing.
  }

  protected override render(): TemplateResult {
    const kind = this.localName.replace("ring-figure-", "");
    return html`<div class="root"><div class="stack" kind=${kind}>${this.body()}</div></div>`;
  }
}

export function toggle(label: string, on: boolean, change: (on: boolean) => void): TemplateResult {
  return html`<label class="switch">
    <input type="checkbox" role="switch" .checked=${live(on)} @change=${() => change(!on)} />${prose(label)}
  </label>`;
}

export function slider(
  label: string,
  [least, most]: [number, number],
  value: number,
  change: (value: number) => void,
): TemplateResult {
  return html`<label class="slider">
    ${prose(label)}
    <input
      type="range"
      min=${least}
      max=${most}
      .value=${live(String(value))}
      @input=${(event: Event) => change(Number(valueOf(event)))}
    />
    <b aria-hidden="true">${value}</b>
  </label>`;
}

export function playButton(playing: boolean, action: () => void, name = "Play", idle = false): TemplateResult {
  return html`<button class="primary wide" ?disabled=${idle} @click=${action}>
    ${icon(playing ? "pause" : "play")}${prose(playing ? "Pause" : name)}
  </button>`;
}

/** Words that change as the reader acts. A screen reader hears them, unless they change by themselves. */
export const readout = (words: unknown, quiet = false): TemplateResult =>
  html`<p class="readout" aria-live=${quiet ? "off" : "polite"}>${prose(words)}</p>`;

/** A button that keeps the focus while it has nothing to do. */
export const button = (name: string, action: () => void, idle: boolean, kind = ""): TemplateResult =>
  html`<button class=${kind} aria-disabled=${idle} @click=${() => idle || action()}>${prose(name)}</button>`;

export const iconButton = (shape: "back" | "step" | "reset", name: string, action: () => void): TemplateResult =>
  html`<button aria-label=${name} title=${name} @click=${action}>${icon(shape)}</button>`;

export const resetButton = (name: string, action: () => void): TemplateResult => iconButton("reset", name, action);
