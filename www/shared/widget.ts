import { html, LitElement, nothing, unsafeCSS, type CSSResultGroup, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { keyed } from "lit/directives/keyed.js";
import { live } from "lit/directives/live.js";
import { keepDrags, keepUsedKeys } from "./deck.ts";
import { focusKeeper } from "./focus.ts";
import theme from "./theme.css?inline";
import widget from "./widget.css?inline";

export type Markup = TemplateResult | typeof nothing;

/** An element with the common look, which the host page's CSS does not reach. */
export class Widget extends LitElement {
  static override styles: CSSResultGroup = [unsafeCSS(theme), unsafeCSS(widget)];

  constructor() {
    super();
    this.addController(focusKeeper(this));
    // A page translator puts its own text nodes in place of Lit's, which would then go stale. See `prose`.
    this.addController({
      hostUpdated: () => this.renderRoot.querySelector(".root:not([translate])")?.setAttribute("translate", "no"),
    });
  }

  protected override createRenderRoot(): HTMLElement | DocumentFragment {
    const root = super.createRenderRoot();
    keepUsedKeys(root);
    keepDrags(root);
    return root;
  }
}

/** Registers an element, unless a second copy of the script has done so, and returns the one in force. */
export function define<T extends new (...args: never[]) => HTMLElement>(name: string, element: T): T {
  if (!customElements.get(name)) customElements.define(name, element as unknown as CustomElementConstructor);
  return customElements.get(name) as unknown as T;
}

/** Words that a page translator may take. New words get a new element, so `words` must hold no control. */
export const prose = (words: unknown): unknown =>
  keyed(JSON.stringify(words), html`<span translate="yes">${words}</span>`);

export const valueOf = (event: Event): string => (event.target as HTMLInputElement).value;

export const prefersStillness = (): boolean => matchMedia("(prefers-reduced-motion: reduce)").matches;

export const range = (first: number, last: number): number[] =>
  Array.from({ length: last - first + 1 }, (_, at) => first + at);

/** Options that are shown as they are. */
export const choices = <T extends string | number>(values: readonly T[]): [T, string][] =>
  values.map((it) => [it, String(it)]);

/** A labelled list of `options`, each a value and its text. */
export function select<T extends string | number>(
  label: string,
  options: readonly (readonly [T, string])[],
  value: T,
  change: (value: T) => void,
): TemplateResult {
  const changed = (event: Event): void => {
    const chosen = options[(event.target as HTMLSelectElement).selectedIndex];
    if (chosen) change(chosen[0]);
  };
  return html`<label>
    ${prose(label)}
    <select @change=${changed}>
      ${options.map(([own, text]) => html`<option value=${own} .selected=${live(own === value)}>${text}</option>`)}
    </select>
  </label>`;
}

/** A field's value. Text that was typed and refused stays for mending, until the value or its `source` changes. */
export const renewed = (value: string, source?: object): unknown => guard([value, source], () => live(value));

/** A labelled number. It is passed on as typed, for the engine to read or refuse. */
export function numberField(
  label: string,
  [least, most]: [number, number],
  value: number | string,
  change: (text: string) => void,
  source?: object,
): TemplateResult {
  return html`<label>
    ${prose(label)}
    <input
      type="number"
      min=${least}
      max=${most}
      .value=${renewed(String(value), source)}
      @change=${(event: Event) => change(valueOf(event))}
    />
  </label>`;
}

export function alert(message: string): Markup {
  return message ? html`<p class="message" role="alert">${prose(message)}</p>` : nothing;
}
