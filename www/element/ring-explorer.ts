import { html, LitElement, nothing, unsafeCSS, type TemplateResult } from "lit";
import init, { type Scenario, type ScenarioFields, type ScenarioInput, type State } from "../engine.ts";
import { icon } from "../shared/icons.ts";
import { prefersStillness, Widget } from "../shared/widget.ts";
import { messageOf } from "../shared/words.ts";
import styles from "./element.css?inline";
import layouts from "./layouts.css?inline";
import transport from "./transport.css?inline";
import { InlineProgram } from "./inline-program.ts";
import { LAYOUTS, type Layout } from "./kinds.ts";
import { layout } from "./layout.ts";
import { marksOf, PLAIN } from "./marks.ts";
import { Messages } from "./messages.ts";
import { Presentation } from "./presentation.ts";
import { ProgramFile } from "./program-file.ts";
import { adoptEarly, assignable } from "./properties.ts";
import type { Change } from "./run.ts";
import { Session } from "./session.ts";
import { shortcut } from "./shortcuts.ts";
import { Visibility } from "./visibility.ts";

const SCENARIO_ATTRIBUTES =
  "v n robots lights protocol program rules model task starts scheduler seed script step selected link".split(" ");
const ATTRIBUTES = [...SCENARIO_ATTRIBUTES, "src", "controls", "labels", "hide", "autoplay", "speed", "theme"];

/** `<ring-explorer>`: its attributes, methods and events, and its life in the page. */
export class RingExplorer extends Widget {
  static override styles = [Widget.styles, unsafeCSS(styles), unsafeCSS(transport), unsafeCSS(layouts)];
  static override shadowRootOptions = { ...LitElement.shadowRootOptions, delegatesFocus: true };

  static override get observedAttributes(): string[] {
    return [...super.observedAttributes, ...ATTRIBUTES];
  }

  static {
    assignable(this.prototype, ATTRIBUTES);
  }

  readonly #visibility = new Visibility(this, () => this.#watch());
  readonly #presentation = new Presentation(this, () => {
    this.#watch();
    this.requestUpdate();
  });
  readonly #inline = new InlineProgram(this, () => this.#scenarioChanged());
  readonly #file = new ProgramFile(() => this.#scenarioChanged());
  readonly #messages = new Messages();
  #marks = PLAIN;
  #loading: Promise<void> | undefined;
  #loaded = false;
  #session: Session | undefined;
  #attributesChanged = true;
  #opening = Promise.resolve();
  /** What is left while the element is out of the page. */
  #parked: { state: State; link: string; playing: boolean } | undefined;
  #drawnSeed: number | undefined;

  /** For the panels, which draw their own controls. Not part of the element's interface. */
  static sessionOf(ring: RingExplorer): Session | undefined {
    return ring.#wake();
  }

  /** For the pages, which know more than the ring about the run that they have just given it. Nor is this. */
  static notify(ring: RingExplorer, notice: string): void {
    ring.#messages.add(notice);
    ring.requestUpdate();
  }

  /** Resolves when the scenario is open. Rejects only if the engine cannot be loaded. */
  get ready(): Promise<void> {
    return this.#load().then(() => {
      if (this.isConnected) this.#wake();
      return this.#opening;
    });
  }

  /** Null until the engine is loaded. */
  get state(): State | null {
    return this.#parked?.state ?? this.#wake()?.run.state ?? null;
  }

  /** The scenario in force, with every default filled in. */
  get scenario(): Scenario | null {
    return this.#wake()?.run.scenario ?? null;
  }

  /** The parameters of a link to what is on screen. */
  get link(): string {
    return this.#parked?.link ?? this.#wake()?.run.link ?? "";
  }

  /** The last step computed so far: the end of the timeline. */
  get lastStep(): number {
    return this.#wake()?.run.outlook.furthest ?? 0;
  }

  get playing(): boolean {
    return this.#session?.player.playing ?? false;
  }

  /** Changes to another scenario. Bad input throws, and leaves the run as it was. */
  configure(scenario?: ScenarioInput): State | null {
    return this.#command((session) => {
      try {
        session.run.configure(scenario);
      } catch (error) {
        this.#fail(error);
        throw error;
      }
    });
  }

  /** Like `configure`, but reaches a far step without freezing the page, and tells of bad input by false. */
  async open(scenario: ScenarioInput): Promise<boolean> {
    await this.#load();
    const session = this.#wake();
    const opened = session !== undefined && this.#open(session, scenario);
    await this.#opening;
    return opened;
  }

  step(): State | null {
    return this.#command((session) => session.step());
  }

  reset(): State | null {
    return this.#command((session) => session.seek(0));
  }

  /** Plays on; from the start if the run is over. */
  play(): void {
    this.#command(({ player, run }) => player.play(run.state.step === 0));
  }

  pause(): void {
    this.#command(({ player }) => player.pause());
  }

  /** Fills the screen with the ring, the sentence and the timeline, and takes the keys. Esc ends it. */
  async present(): Promise<void> {
    const filled = this.#presentation.begin();
    await this.updateComplete;
    this.renderRoot.querySelector<HTMLElement>(".root")?.focus();
    await filled;
  }

  override connectedCallback(): void {
    adoptEarly(this, ATTRIBUTES);
    super.connectedCallback();
    this.#load().catch(() => undefined);
    this.#wake();
    this.#visibility.start();
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.#visibility.stop();
    this.#presentation.end();
    if (!this.#session) return;
    const { run, player } = this.#session;
    this.#parked = { state: run.state, link: run.link, playing: player.playing };
    this.#session.free();
    this.#session = undefined;
    this.requestUpdate();
  }

  override attributeChangedCallback(name: string, old: string | null, value: string | null): void {
    if (old === value) return;
    if (name === "src") this.#file.open(value);
    if (name === "src" || SCENARIO_ATTRIBUTES.includes(name)) this.#scenarioChanged();
    if (name === "autoplay" && this.#session) this.#autoplay(this.#session);
    if (name === "speed" && this.#session) this.#readSpeed(this.#session);
    if (name === "labels" || name === "hide") this.#readMarks();
    this.requestUpdate();
  }

  /** Several attributes often change together, so they are read when the element next updates or is asked. */
  #scenarioChanged(): void {
    [this.#attributesChanged, this.#parked] = [true, undefined];
    this.requestUpdate();
  }

  /** Waits for the engine, and for the file that `src` names. */
  #load(): Promise<void> {
    if (!this.#loading) {
      this.#loading = init().then(() => {
        this.#loaded = true;
        if (this.isConnected) this.#wake();
      });
      this.#loading.catch((error: unknown) => this.#fail(error));
    }
    return this.#file.pending?.then(() => this.#load()) ?? this.#loading;
  }

  /** Does it now, or as soon as the engine is loaded. */
  #command(action: (session: Session) => void): State | null {
    const session = this.#file.pending ? undefined : this.#wake();
    if (session) action(session);
    // A failure has been shown and fired as an event by then.
    else
      this.#load()
        .then(() => this.#command(action))
        .catch(() => undefined);
    return session?.run.state ?? null;
  }

  /** The session, up to date with the attributes, if the engine is loaded. */
  #wake(): Session | undefined {
    if (!this.#loaded || this.#file.pending) return this.#session;
    const session = this.#session ?? this.#begin();
    if (this.#attributesChanged) {
      this.#attributesChanged = false;
      this.#readScenario(session);
    }
    return session;
  }

  #begin(): Session {
    const session = (this.#session = new Session({
      requestUpdate: () => this.requestUpdate(),
      updateNow: () => this.performUpdate(),
      changed: (change) => this.#changed(change),
      selected: (robot) => this.dispatchEvent(new CustomEvent("select", { detail: robot ?? null })),
      failed: (error) => this.#fail(error),
    }));
    const parked = this.#parked;
    this.#parked = undefined;
    this.#watch();
    this.#readSpeed(session);
    if (parked) this.#open(session, parked.link);
    if (parked?.playing) session.player.play();
    return session;
  }

  #readScenario(session: Session): void {
    const fields: ScenarioFields = Object.fromEntries(
      SCENARIO_ATTRIBUTES.map((name) => [name, this.getAttribute(name)]),
    );
    const inline = fields.program === null && !this.getAttribute("src");
    try {
      fields.program ??= inline ? this.#inline.read() : this.#file.read();
    } catch (error) {
      this.#fail(error);
      return;
    }
    // A seed from the system is kept when other attributes change.
    if (!fields.link) fields.seed ??= this.#drawnSeed ??= session.run.scenario.seed;
    const opened = this.#open(session, fields);
    if (opened) this.#autoplay(session);
    if (inline) this.#messages.add(this.#inline.hint(opened));
  }

  #readSpeed({ player }: Session): void {
    const speed = Number(this.getAttribute("speed") ?? 1);
    if (speed >= 0.01 && speed <= 100) player.speed = speed;
    else
      queueMicrotask(() =>
        this.#fail(new Error(`speed is "${this.getAttribute("speed") ?? ""}", but must be from 0.01 to 100`)),
      );
  }

  #readMarks(): void {
    try {
      this.#marks = marksOf(this.getAttribute("labels"), this.getAttribute("hide"));
    } catch (error) {
      // Opening a scenario clears the message, so this one comes after.
      this.ready.then(() => this.#fail(error)).catch(() => undefined);
    }
  }

  #watch(): void {
    if (this.#session) this.#session.visible = this.#visibility.seen || this.#presentation.on;
  }

  #autoplay({ player, run }: Session): void {
    if (this.hasAttribute("autoplay") && !prefersStillness() && !run.isOver) player.play(true);
  }

  #open(session: Session, scenario: ScenarioInput): boolean {
    try {
      this.#opening = session.run.open(scenario);
      return true;
    } catch (error) {
      this.#fail(error);
      return false;
    }
  }

  #changed(change: Change): void {
    if (change === "outlook" || !this.#session) return;
    const { state, engine } = this.#session.run;
    // Fast play would get far between two regular looks.
    if (this.playing) this.#visibility.look();
    if (change === "scenario") this.#messages.reset(engine.notices);
    this.dispatchEvent(new CustomEvent(change === "step" ? "step" : "configure", { detail: state }));
  }

  #fail(error: unknown): void {
    this.#messages.problem = messageOf(error);
    this.requestUpdate();
    this.dispatchEvent(new CustomEvent("error", { detail: error }));
  }

  get #layout(): Layout {
    if (this.#presentation.on) return "presenting";
    const asked = LAYOUTS.find((name) => name === this.getAttribute("controls")?.toLowerCase()) ?? "full";
    return asked === "simple" && this.#session?.expanded ? "full" : asked;
  }

  protected override willUpdate(): void {
    if (this.isConnected) this.#wake()?.mark(this.#marks, this.#layout !== "none");
  }

  protected override render(): TemplateResult {
    const [session, controls] = [this.#session, this.#layout];
    const pressed = (event: KeyboardEvent): void => {
      if (controls === "presenting" && event.key === "Escape") {
        event.preventDefault();
        this.#presentation.end();
      } else if (session && controls !== "none") shortcut(session, event, controls);
    };
    const dismissed = (): void => {
      this.requestUpdate();
      this.focus();
    };
    const leave = html`<button class="quiet leave" @click=${() => this.#presentation.end()}>
      ${icon("close")}Leave
    </button>`;
    const waiting = this.#messages.problem
      ? nothing
      : html`<div class="layout ${controls}"><div class="stage"></div></div>`;
    return html`<div
      class="root as-${controls}"
      role="group"
      aria-label="Ring Explorer"
      tabindex=${controls === "none" ? nothing : 0}
      @keydown=${pressed}
    >
      ${this.#messages.render(session && dismissed)}${session ? layout(session, controls) : waiting}
      ${controls === "presenting" ? leave : nothing}
    </div>`;
  }

  protected override updated(): void {
    this.#session?.refresh();
  }
}
