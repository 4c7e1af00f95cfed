import { html, nothing, type ReactiveController, type ReactiveControllerHost } from "lit";
import type { Markup } from "../shared/widget.ts";
import { messageOf } from "../shared/words.ts";
import { Lab, type Ask } from "./lab.ts";

/** `show` puts a partial result on screen; with a share, that replaces the single jobs' own progress. */
type Work<T> = (ask: Ask, show: (partial: T, share?: number) => void) => Promise<T>;

/** A piece of background work with its latest result. Starting it again drops the earlier attempt. */
export class Job<T> implements ReactiveController {
  /** The last result, which stays on screen until the next one comes. */
  result: T | undefined;
  /** Whether the result answers the work that was last started. */
  fresh = false;

  readonly #host: ReactiveControllerHost;
  readonly #lab = new Lab();
  #work: Work<T> | undefined;
  #running: AbortController | undefined;
  #interrupted = false;
  #share = 0;
  #problem = "";

  constructor(host: ReactiveControllerHost) {
    this.#host = host;
    host.addController(this);
  }

  get running(): boolean {
    return this.#running !== undefined;
  }

  /** Whether the last work was refused, crashed or was cancelled. */
  get failed(): boolean {
    return this.#problem !== "";
  }

  start(work: Work<T>): void {
    this.#running?.abort();
    const { signal } = (this.#running = new AbortController());
    [this.#work, this.#share, this.#problem, this.fresh] = [work, 0, "", false];
    let ownShare = false;
    const update = (change: () => void): void => {
      if (signal.aborted) return;
      change();
      this.#host.requestUpdate();
    };
    const ask = this.#lab.asker(signal, (share) => ownShare || update(() => (this.#share = share)));
    const show = (partial: T, share?: number): void => {
      ownShare = share !== undefined;
      update(() => ([this.result, this.#share] = [partial, share ?? this.#share]));
    };
    work(ask, show).then(
      (result) => update(() => ([this.result, this.fresh, this.#running] = [result, true, undefined])),
      (error: unknown) => update(() => ([this.#problem, this.#running] = [messageOf(error), undefined])),
    );
    this.#host.requestUpdate();
  }

  cancel(): void {
    if (this.running) this.#end("Cancelled.");
  }

  /** Ends the work, and forgets its result. */
  clear(): void {
    this.#end("");
    [this.result, this.fresh, this.#interrupted] = [undefined, false, false];
  }

  hostDisconnected(): void {
    this.#interrupted = this.running;
    this.#end(this.#problem);
  }

  hostConnected(): void {
    if (this.#interrupted) this.#again();
  }

  /** Progress with Cancel, or what went wrong with a way to try again. */
  status(doing: string): Markup {
    if (this.running) {
      return html`<div class="progress">
        <progress aria-label=${doing} value=${this.#share}></progress>
        <span class="note">${doing}…</span>
        <button @click=${() => this.cancel()}>Cancel</button>
      </div>`;
    }
    if (!this.#problem) return nothing;
    return html`<div class="message" role="alert">
      <span>${this.#problem}</span><button @click=${() => this.#again()}>Try again</button>
    </div>`;
  }

  #again(): void {
    if (this.#work) this.start(this.#work);
  }

  #end(problem: string): void {
    this.#running?.abort();
    [this.#running, this.#problem] = [undefined, problem];
    this.#host.requestUpdate();
  }
}
