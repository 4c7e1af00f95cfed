// An answer is kept with the question that it answers, and can be had only while that is still the question.
import type { Ask, Progress } from "../lab/lab.ts";
import { messageOf } from "../shared/words.ts";
import { keyOf } from "./question.ts";

/** Puts a partial result on screen. With a share, that replaces the single jobs' own progress. */
type Show<T> = (partial: T, share?: number) => void;
type Work<T> = (ask: Ask, show: Show<T>) => Promise<T>;
type Answering<Q, T> = (question: Q, ask: Ask, show: Show<T>) => Promise<T>;

/** Milliseconds. While questions come in quick succession, as in typing, work waits for a pause. */
const [SUCCESSION, PAUSE] = [600, 120];

/** A piece of background work with its result. Starting it again drops the earlier attempt. */
export class Answer<T> {
  /** What the work has shown so far, or has ended with. */
  result: T | undefined;
  /** Whether the work has ended with that result. */
  fresh = false;

  /** What the lab last said that it is busy with. */
  stage = "";

  protected share = 0;
  protected problem = "";
  readonly #asker: (signal: AbortSignal, progress: Progress) => Ask;
  readonly #changed: () => void;
  #question = { key: keyOf(undefined), since: -Infinity };
  #work: Work<T> | undefined;
  #running: AbortController | undefined;
  /** While nobody can see the answer, work is only noted as `owed`. */
  #suspended: { owed: boolean } | undefined;

  constructor(asker: (signal: AbortSignal, progress: Progress) => Ask, changed: () => void) {
    [this.#asker, this.#changed] = [asker, changed];
  }

  get running(): boolean {
    return this.#running !== undefined;
  }

  /** Whether the last work was refused, crashed or was cancelled. */
  get failed(): boolean {
    return this.problem !== "";
  }

  /** Answers `question`, unless it is the present one. `answering` must depend on nothing else. */
  follow<Q>(question: Q | undefined, answering: Answering<Q, T>): void {
    const hurried = Date.now() - this.#question.since < SUCCESSION;
    if (this.offer(question, answering)) this.begin(hurried ? PAUSE : 0);
  }

  /** Like `follow`, but the work waits for `begin`. Tells whether the question is another. */
  offer<Q>(question: Q | undefined, answering: Answering<Q, T>): boolean {
    const key = keyOf(question);
    if (key === this.#question.key) return false;
    this.clear();
    this.#question = { key, since: Date.now() };
    this.#work = question === undefined ? undefined : (ask, show) => answering(question, ask, show);
    return true;
  }

  /** For a figure whose question is fixed, or whose last result is to stay until the next one comes. */
  start(work: Work<T>): void {
    this.#work = work;
    this.begin();
  }

  begin(delay = 0): void {
    const work = this.#work;
    if (!work) return;
    this.#end("");
    [this.share, this.stage, this.fresh] = [0, "", false];
    if (this.#suspended) {
      this.#suspended.owed = true;
      return;
    }
    const { signal } = (this.#running = new AbortController());
    let ownShare = false;
    const update = (change: () => void): void => {
      if (signal.aborted) return;
      change();
      this.#changed();
    };
    const ask = this.#asker(
      signal,
      (share, stage) => ownShare || update(() => ([this.share, this.stage] = [share, stage])),
    );
    const show: Show<T> = (partial, share) => {
      ownShare = share !== undefined;
      update(() => ([this.result, this.share] = [partial, share ?? this.share]));
    };
    const attempt = async (): Promise<T> => {
      if (delay > 0) await new Promise((resolve) => setTimeout(resolve, delay));
      signal.throwIfAborted();
      return work(ask, show);
    };
    attempt().then(
      (result) => update(() => ([this.result, this.fresh, this.#running] = [result, true, undefined])),
      (error: unknown) => update(() => ([this.problem, this.#running] = [messageOf(error), undefined])),
    );
  }

  cancel(): void {
    if (this.running) this.#end("Cancelled.");
  }

  /** Ends the work, and forgets its result. */
  clear(): void {
    this.#end("");
    [this.result, this.fresh] = [undefined, false];
    if (this.#suspended) this.#suspended.owed = false;
  }

  protected suspend(): void {
    this.#suspended = { owed: this.running };
    this.#end(this.problem);
  }

  protected resume(): void {
    const owed = this.#suspended?.owed;
    this.#suspended = undefined;
    if (owed) this.begin();
  }

  #end(problem: string): void {
    this.#running?.abort();
    [this.#running, this.problem] = [undefined, problem];
    this.#changed();
  }
}

/** The answers to several questions at once. */
export class Answers<Q, T> {
  readonly #known = new Map<string, T>();

  to(question: Q): T | undefined {
    return this.#known.get(keyOf(question));
  }

  keep(question: Q, answer: T): T {
    this.#known.set(keyOf(question), answer);
    return answer;
  }

  forgetAllBut(questions: Q[]): void {
    const wanted = new Set(questions.map(keyOf));
    for (const key of this.#known.keys()) if (!wanted.has(key)) this.#known.delete(key);
  }
}
