import { Drawing } from "../../pkg/core/ring_explorer.js";

/** The CSS colours, resolved for a canvas. The engine must be loaded, and `probes` put in the page. */
export class Palette {
  readonly probes = document.createElement("span");
  readonly #names = Drawing.inks();
  #resolved: { colours: string[]; font: string } | undefined;

  constructor(changed: () => void) {
    this.probes.className = "unseen";
    for (const name of this.#names) {
      // A transition is the only event that tells of a new theme or a changed variable.
      this.probes.appendChild(document.createElement("i")).style.cssText = `color:var(--${name});transition:color 1ms`;
    }
    let pending = 0;
    this.probes.addEventListener("transitionend", () => {
      this.forget();
      cancelAnimationFrame(pending);
      pending = requestAnimationFrame(changed);
    });
  }

  forget(): void {
    this.#resolved = undefined;
  }

  /** The colour of each ink, and the font family. */
  get look(): { colours: string[]; font: string } {
    return (this.#resolved ??= {
      colours: [...this.probes.children].map((probe) => getComputedStyle(probe).color),
      font: getComputedStyle(this.probes).fontFamily,
    });
  }

  colour(name: string): string {
    return this.look.colours[this.#names.indexOf(name)] ?? "gray";
  }
}
