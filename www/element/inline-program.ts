/** The program that is written inside an element, as `<script type="text/plain">`. */
export class InlineProgram {
  readonly #element: HTMLElement;
  #lastRead: string | null = null;

  constructor(element: HTMLElement, changed: () => void) {
    this.#element = element;
    // The parser or a framework may add the text after the element has come to life.
    const observer = new MutationObserver(() => this.#text !== this.#lastRead && changed());
    observer.observe(element, { childList: true, characterData: true, subtree: true });
  }

  read(): string | null {
    return (this.#lastRead = this.#text);
  }

  get #text(): string | null {
    return this.#element.querySelector(":scope > script[type='text/plain' i]")?.textContent ?? null;
  }
}
