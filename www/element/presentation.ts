/** Fills the screen with an element. Where full screen is refused, as on phones and in frames, it fills the window. */
export class Presentation {
  on = false;

  readonly #element: HTMLElement;
  readonly #changed: () => void;
  #opener: HTMLElement | undefined;

  constructor(element: HTMLElement, changed: () => void) {
    this.#element = element;
    this.#changed = changed;
    element.addEventListener("fullscreenchange", () => {
      if (!element.matches(":fullscreen")) this.end();
    });
  }

  async begin(): Promise<void> {
    let focused = document.activeElement;
    while (focused?.shadowRoot?.activeElement) focused = focused.shadowRoot.activeElement;
    if (!this.on && focused instanceof HTMLElement) this.#opener = focused;
    this.on = true;
    this.#changed();
    if (document.fullscreenEnabled) await this.#element.requestFullscreen().catch(() => undefined);
    this.#fillWindow();
  }

  end(): void {
    if (!this.on) return;
    this.on = false;
    this.#root?.removeAttribute("popover");
    this.#changed();
    const left = this.#element.matches(":fullscreen") ? document.exitFullscreen() : Promise.resolve();
    void left.then(() => this.#opener?.focus({ preventScroll: true }));
  }

  get #root(): HTMLElement | null | undefined {
    return this.#element.shadowRoot?.querySelector(".root");
  }

  /** A fixed box is fixed to any ancestor that is scaled, as a slide is. A popover is above them all. */
  #fillWindow(): void {
    const root = this.#root;
    if (!this.on || this.#element.matches(":fullscreen") || !root || !("showPopover" in root)) return;
    root.popover = "manual";
    root.showPopover();
  }
}
