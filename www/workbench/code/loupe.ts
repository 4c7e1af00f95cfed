// Enlarges the small ring that is under the pointer or has the focus.
import { ViewPlugin, type EditorView } from "@codemirror/view";
import { html, render } from "lit";
import { isWindow, viewPicture } from "../../shared/window.ts";

const MARGIN = 4;

class Loupe {
  readonly #view: EditorView;
  readonly #lens = document.createElement("div");

  constructor(view: EditorView) {
    this.#view = view;
    view.dom.append(Object.assign(this.#lens, { hidden: true, ariaHidden: "true" }));
    for (const type of ["pointerover", "focusin"]) view.dom.addEventListener(type, ({ target }) => this.#show(target));
    for (const type of ["pointerleave", "focusout"]) view.dom.addEventListener(type, () => this.#show(null));
    view.scrollDOM.addEventListener("scroll", () => this.#show(view.root.activeElement));
    view.dom.addEventListener("keydown", (event) => this.#pressed(event));
    this.update();
  }

  /** CodeMirror hides its gutters from screen readers and the keyboard. The rings are one stop for Tab. */
  update(): void {
    const { dom } = this.#view;
    const write = (): void => {
      dom.querySelector(".cm-gutters")?.removeAttribute("aria-hidden");
      dom.querySelector(".cm-lineNumbers")?.setAttribute("aria-hidden", "true");
      for (const [at, ring] of this.#rings.entries()) ring.tabIndex = at === 0 ? 0 : -1;
    };
    this.#view.requestMeasure({ key: this, read: () => undefined, write });
  }

  get #rings(): HTMLElement[] {
    return [...this.#view.dom.querySelectorAll<HTMLElement>("[data-view]")];
  }

  #pressed(event: KeyboardEvent): void {
    const rings = this.#rings;
    const at = rings.indexOf(event.target as HTMLElement);
    const next = { ArrowUp: at - 1, ArrowDown: at + 1 }[event.key];
    if (at < 0 || next === undefined) {
      this.#show(null);
      return;
    }
    event.preventDefault();
    rings[next]?.focus();
  }

  #show(target: EventTarget | null): void {
    const ring = target instanceof Element ? target.closest<HTMLElement>("[data-view]") : null;
    const lens = this.#lens;
    lens.hidden = !ring;
    if (!ring) return;
    const { view = "", tone = "" } = ring.dataset;
    lens.className = `loupe ${tone}`;
    render(html`${viewPicture(view)}<span>The robot ${isWindow(view) ? "in bold" : "at the top"} looks.</span>`, lens);
    const [small, editor] = [ring.getBoundingClientRect(), this.#view.dom.getBoundingClientRect()];
    // Clear of the rule's own line, where there is room.
    const [below, above] = [small.bottom - editor.top, small.top - editor.top - lens.offsetHeight];
    const top = below + lens.offsetHeight + MARGIN <= editor.height ? below : Math.max(MARGIN, above);
    Object.assign(lens.style, { top: `${top}px`, left: `${small.right - editor.left}px` });
  }
}

export const loupe = ViewPlugin.fromClass(Loupe);
