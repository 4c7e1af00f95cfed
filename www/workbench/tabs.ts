const panelOf = (tab: Element): string => tab.getAttribute("aria-controls") ?? "";

export function part(id: string): HTMLElement {
  const found = document.getElementById(id);
  if (!found) throw new Error(`the page has no #${id}`);
  return found;
}

/** Works a tab list of the page. A tab is named by its panel's id. */
export class Tabs {
  current = "";
  readonly #tabs: HTMLElement[];
  readonly #listeners: ((byReader: boolean) => void)[] = [];

  constructor(id: string) {
    const list = part(id);
    const tabs = (this.#tabs = [...list.querySelectorAll<HTMLElement>("[role=tab]")]);
    for (const [at, tab] of tabs.entries()) {
      tab.addEventListener("click", () => this.show(panelOf(tab), true));
      tab.addEventListener("keydown", (event) => {
        const to = { ArrowLeft: at - 1, ArrowRight: (at + 1) % tabs.length, Home: 0, End: -1 }[event.key];
        if (to === undefined) return;
        event.preventDefault();
        tabs.at(to)?.focus();
        tabs.at(to)?.click();
      });
    }
    this.show(tabs.map(panelOf)[0] ?? "");
  }

  listen(listener: (byReader: boolean) => void): void {
    this.#listeners.push(listener);
  }

  /** Does nothing if no tab has this name. */
  show(name: string, byReader = false): void {
    if (name === this.current || !this.#tabs.map(panelOf).includes(name)) return;
    this.current = name;
    for (const tab of this.#tabs) {
      const shown = panelOf(tab) === name;
      [tab.ariaSelected, tab.tabIndex, part(panelOf(tab)).hidden] = [String(shown), shown ? 0 : -1, !shown];
    }
    for (const listener of this.#listeners) listener(byReader);
  }

  /** Makes a panel's contents when it is first shown. They are in the page, and so at work, only while it is. */
  fill(name: string, make: () => HTMLElement[]): void {
    let contents: HTMLElement[] | undefined;
    const update = (): void => part(name).replaceChildren(...(this.current === name ? (contents ??= make()) : []));
    this.listen(update);
    update();
  }
}
