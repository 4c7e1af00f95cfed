// Keeps the ring and the browser's address in step, in both directions.
import { RingExplorer } from "../element/ring-explorer.ts";
import init, { type ScenarioInput } from "../engine.ts";
import { linkTo, PAGE_MARK, pageOf, thisPage } from "../shared/links.ts";
import { prefersStillness } from "../shared/widget.ts";
import { messageOf } from "../shared/words.ts";
import { THIS_TAB } from "../state/storage.ts";
import { Link } from "./link.ts";

/** Milliseconds between two writes. Safari throws after 100 in 30 seconds. */
const WRITE_EVERY = 1000;
const NOT_OURS =
  "That is not a link to a run. Paste an address that Copy link gave, or the code from Embed, with nothing left out.";

const holdsScenario = (hash: string): boolean => /=|%3d/i.test(hash);

/** The part of an address that can hold a scenario. A section's name after # is not one. */
export function scenarioIn({ search, hash }: Location | URL): string {
  return search.replace(PAGE_MARK, "$1").replace(/^\?$/, "") + (holdsScenario(hash) ? hash : "");
}

/** A link to what is on screen, which opens paused if the ring is paused. */
export const snapshot = ({ link, playing, state }: RingExplorer): string =>
  playing || state?.step ? link : `${link}&step=0`;

/** What tells one entry of the history from another. Steps taken by hand extend one run. */
const identity = ({ scenario }: RingExplorer): string => JSON.stringify({ ...scenario, script: "", step: 0 });

/** Whether the page was reloaded or returned to, and not opened by a link. */
export function cameBack(): boolean {
  const [navigation] = performance.getEntriesByType("navigation") as PerformanceNavigationTiming[];
  return navigation !== undefined && navigation.type !== "navigate";
}

export interface Habits {
  /** The link to open when the address has none. */
  fallback?: () => string;
  /** What follows # in every entry. By default a section's name stays until the next entry. */
  section?: () => string;
  /** `link` with the page's own parameters. */
  carrying?: (link: string) => string;
  /** What the ring is given for a link. */
  mended?: (link: string) => ScenarioInput;
  /** Hears of each scenario that the page did not set itself, with the link that it came from, if any. */
  changed?: (link?: Link) => void;
  /** Hears that the address could not be opened. */
  refused?: (reason: string) => void;
}

export class Address {
  /** Settles when the address that the page came with has been opened or refused. */
  readonly ready: Promise<void>;
  /** The link in the address when it was last read. */
  link: Link | undefined;

  readonly #ring: RingExplorer;
  readonly #habits: Habits;
  /** Set while the page itself changes the ring. */
  #own: { entry: boolean } | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;
  /** The link that is being opened. */
  #opening: Link | undefined;
  /** The scenario as it stands in the address. */
  #written: string | undefined;
  /** What the present entry should hold. It is missing after a faulty address, which stays for the reader to mend. */
  #wanted: { link: string; identity: string } | undefined;
  /** When the reader last changed the scenario. A drag makes many changes, but one entry. */
  #changed = -Infinity;

  constructor(ring: RingExplorer, habits: Habits = {}) {
    this.#ring = ring;
    this.#habits = habits;
    for (const type of ["step", "select"]) ring.addEventListener(type, () => this.update());
    ring.addEventListener("configure", () => {
      // The ring's own first scenario comes before the address has been read.
      if (!this.link) return;
      const own = this.#own;
      if (!own) habits.changed?.(this.#opening);
      if (this.#opening) return;
      const another = (own?.entry ?? true) && identity(ring) !== this.#wanted?.identity;
      if (another && performance.now() - this.#changed > WRITE_EVERY) this.#push();
      else this.#follow();
      if (another) this.#changed = performance.now();
    });
    addEventListener("popstate", () => void this.#read(scenarioIn(location)));
    // The address is up to a second behind the run, and a reload must not lose that second.
    const { href, link } = (THIS_TAB.get("address") ?? {}) as { href?: string; link?: string };
    addEventListener("pagehide", () => THIS_TAB.replace("address", { href: location.href, link: this.#wanted?.link }));
    this.ready = this.#read(cameBack() && href === location.href && link ? link : scenarioIn(location));
  }

  carrying(link: string): string {
    return this.#habits.carrying?.(link) ?? link;
  }

  /** For the page to change the ring, as a new `entry` in the history or, as befits a keystroke, in the present one. */
  change(entry: boolean, change: () => void): void {
    this.#own = { entry };
    try {
      change();
    } finally {
      this.#own = undefined;
    }
  }

  /** Brings the address up to date within a second. */
  update(): void {
    if (!this.#opening && this.#wanted) this.#follow();
  }

  /** Writes the address now, as its section has changed. */
  refresh(): void {
    this.#write();
  }

  /** Opens a link as a new entry in the history. A bad one changes nothing, and the answer says why. */
  async visit(text: string): Promise<string> {
    const link = new Link(text);
    const refusal = link.isOurs ? await this.#open(link) : NOT_OURS;
    if (refusal) return refusal;
    RingExplorer.notify(this.#ring, link.doubts(this.#ring.state?.step ?? 0).notice);
    this.#push();
    return "";
  }

  async #read(text: string): Promise<void> {
    // Only the section has changed.
    if (text === this.#written) return;
    this.#written = scenarioIn(location);
    // A long link stands after #, where a section's name has just replaced it. The run goes on, and is written back.
    if (!text && this.#wanted) {
      this.#follow();
      return;
    }
    this.#wanted = undefined;
    // The ring itself shows why the engine did not load.
    if (
      !(await init().then(
        () => true,
        () => false,
      ))
    )
      return;
    const given = (this.link = new Link(text));
    const link = given.isBlank ? new Link(this.#habits.fallback?.() ?? "") : given;
    const refusal = await this.#open(link);
    const { notice, amiss } = given.doubts(this.#ring.state?.step ?? 0);
    if (refusal) this.#habits.refused?.(refusal);
    else if (amiss) RingExplorer.notify(this.#ring, notice);
    else {
      this.#follow();
      this.#write();
    }
  }

  /** Answers with the ring's reason for refusing, if it does. */
  async #open(link: Link): Promise<string> {
    const ring = this.#ring;
    let refusal = "";
    const refused = (event: Event): unknown => (refusal = messageOf((event as CustomEvent).detail));
    this.#opening = link;
    ring.addEventListener("error", refused);
    const opened = await ring.open(this.#habits.mended?.(link.text) ?? link.text);
    ring.removeEventListener("error", refused);
    if (this.#opening === link) this.#opening = undefined;
    if (!opened) return refusal;
    this.#changed = -Infinity;
    if (link.isPaused || prefersStillness() || ring.state?.terminal) ring.pause();
    else ring.play();
    return "";
  }

  #follow(): void {
    this.#wanted = { link: this.carrying(snapshot(this.#ring)), identity: identity(this.#ring) };
    this.#timer ??= setTimeout(() => this.#write(), WRITE_EVERY);
  }

  /** Brings the present entry up to date, and begins another. */
  #push(): void {
    this.#write();
    this.#follow();
    this.#write("pushState");
  }

  #write(how: "replaceState" | "pushState" = "replaceState"): void {
    clearTimeout(this.#timer);
    this.#timer = undefined;
    if (!this.#wanted) return;
    const kept = how === "replaceState" && !holdsScenario(location.hash) ? location.hash : "";
    try {
      history[how](null, "", linkTo(thisPage(), this.#wanted.link, this.#habits.section?.() ?? kept));
    } catch {
      // A sandboxed frame may not touch its history. Copy link still works.
    }
    this.#written = scenarioIn(location);
  }
}

/** Opens each link to a scenario of this very page in place, and then calls `opened`. */
export function followLinks(address: Address, opened: () => void): void {
  document.addEventListener("click", (event) => {
    const anchor = event.composedPath().find((target) => target instanceof HTMLAnchorElement);
    if (!anchor?.href || event.defaultPrevented || event.ctrlKey || event.metaKey || event.shiftKey || event.altKey)
      return;
    const url = new URL(anchor.href);
    const here = url.origin === location.origin && url.pathname === location.pathname && pageOf(url) === thisPage();
    // A section's name resolves to an address that has the present scenario in it.
    const section = anchor.getAttribute("href")?.startsWith("#") && !holdsScenario(url.hash);
    if (!here || section || !scenarioIn(url)) return;
    event.preventDefault();
    void address.visit(address.carrying(scenarioIn(url))).then(opened);
  });
}
