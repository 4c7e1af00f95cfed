import { isRewritten, restored, USE_SRC } from "./markdown.ts";

/** Enough of a rule to tell a program from a page's own script or words. */
const RULE = /\b[RTO]\d?\b.*(?:[-=](?:>|&gt;)|→)\W*(?:stay|forward|back|either)/;
/** A rule with another rule or a heading beside it. */
const SEVERAL = /(?:[-=]>|→|\b(?:robots|phase|title|task|rings|starts)\s).*(?:[-=]>|→)/;
const ONE_LINE =
  "This program seems to have lost its line breaks, as happens when a site minifies its HTML, so some of its rules are not read.";

const holdsProgram = (node: Node): boolean => RULE.test(node.textContent ?? "");

/** The program that is written inside an element, as `<script type="text/plain">`. */
export class InlineProgram {
  readonly #element: HTMLElement;
  #lastRead: string | null = null;

  constructor(element: HTMLElement, changed: () => void) {
    this.#element = element;
    // The parser or a framework may add the text after the element has come to life.
    const check = (): unknown => this.#text !== this.#lastRead && changed();
    new MutationObserver(check).observe(element, { childList: true, characterData: true, subtree: true });
    if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", check, { once: true });
  }

  /** What the page's tools may have done to the program that was last read, given whether it could be `opened`. */
  hint(opened: boolean): string {
    const text = this.#lastRead?.trim() ?? "";
    // On one line, the first comment swallows all that follows. Without one, the rules run together and are refused.
    const joined = !/[\n\r]/.test(text) && (RULE.test(/#.*/.exec(text)?.[0] ?? "") || (!opened && SEVERAL.test(text)));
    if (joined) return `${ONE_LINE} ${USE_SRC}`;
    return !opened && isRewritten(text) ? `A Markdown processor has rewritten this program. ${USE_SRC}` : "";
  }

  /** Throws if a Markdown processor has left too little of it. */
  read(): string | null {
    const text = (this.#lastRead = this.#text);
    if (text !== null) return isRewritten(text) ? restored(text) : text;
    // What is left may be only the first paragraph, so it is not played.
    if (this.#unnamed && holdsProgram(this.#element))
      throw new Error(
        `The program here has lost its <script type="text/plain">, as to a Markdown processor. ${USE_SRC}`,
      );
    return null;
  }

  /** Whether no attribute says which rules to play. */
  get #unnamed(): boolean {
    return !this.#element.matches("[protocol], [rules], [link]");
  }

  get #text(): string | null {
    const element = this.#element;
    const script =
      element.querySelector(":scope > script[type='text/plain' i]") ??
      // Its type may be dropped, or a paragraph put round it.
      [...element.querySelectorAll("script")].find((script) => holdsProgram(script)) ??
      this.#movedOut;
    return script?.textContent ?? null;
  }

  /** A paragraph that ends just after the element's opening tag leaves the script outside. */
  get #movedOut(): Element | undefined {
    if (!this.#element.matches("p > :last-child")) return undefined;
    let next = this.#element.parentElement?.nextElementSibling;
    while (next?.matches("p") && !next.textContent.trim()) next = next.nextElementSibling;
    if (next?.matches("p")) next = next.firstElementChild;
    return this.#unnamed && next?.matches("script") && holdsProgram(next) ? next : undefined;
  }
}
