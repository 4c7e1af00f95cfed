// The open draft and one history of every change to it. This is the only place where a question is edited.
import type { ProtocolName } from "../engine.ts";
import { newDraft, type Draft, type DraftStore } from "./draft-store.ts";
import { Erasures, lengthLost } from "./erasures.ts";
import { builtIn, fitted, sameText, spansRings, textOf, type Question } from "./question.ts";
import { titleOf } from "./wording.ts";

/** `opened` goes to another draft. The others change this one: `replaced` by typing or pasting over all of it. */
export type Change = "opened" | "typed" | "replaced" | "clicked" | "set";

/** What Undo and Redo lead to, the nearest last. */
export interface History {
  past: Draft[];
  future: Draft[];
}

/** What the product supplies, and so is not the reader's to lose. */
export interface Stock {
  /** The text of a built-in protocol. */
  programOf(protocol: ProtocolName): string;
  isExample(question: Question): boolean;
}

/** Milliseconds between two keystrokes that Undo takes back together. */
const SPELL = 700;
const MOST_UNDOS = 500;
/** Undo keeps a text as a draft if it takes away this many characters, about a rule's worth. */
const MUCH_UNDONE = 40;

const labelOf = ({ name, question }: Draft): string => name ?? titleOf(question);

export class Drafts {
  readonly store: DraftStore;
  /** The table that the last change of ring or team left behind, if nothing has been written since. */
  left: Question | undefined;

  #now: Draft;
  #notice = "";
  readonly #stock: Stock;
  readonly #history: History = { past: [], future: [] };
  readonly #listeners: ((change: Change) => void)[] = [];
  readonly #erasures = [
    new Erasures<Draft>(({ question }) => this.programOf(question)),
    new Erasures<Draft>(({ question }) => question.rules),
  ];
  #lastKeystroke = -Infinity;
  /** The version at which the present run of Undo began, until it has been spared. */
  #undone: Draft | undefined;

  constructor(store: DraftStore, now: Draft, stock: Stock = { programOf: () => "", isExample: () => false }) {
    [this.store, this.#now, this.#stock] = [store, now, stock];
  }

  get now(): Draft {
    return this.#now;
  }

  get question(): Question {
    return this.#now.question;
  }

  /** What the reader should know about the last change. It goes with the next. */
  get notice(): string {
    return this.#notice;
  }

  get history(): History {
    return this.#history;
  }

  listen(listener: (change: Change) => void): void {
    this.#listeners.push(listener);
  }

  announce(notice: string): void {
    this.#notice = notice;
    this.#tell("set");
  }

  /** The text of a question's program, which a built-in one has too. */
  programOf({ program, protocol }: Question): string {
    return program || this.#stock.programOf(protocol);
  }

  /** Whether there is anything of the reader's in it. */
  isOwn(question: Question): boolean {
    return (question.program + question.rules).trim() !== "" && !this.#stock.isExample(question);
  }

  /** Goes to another draft, as it is stored now. */
  open(draft: Draft, left?: Question): void {
    this.#remember();
    this.#show(this.#latest(draft), "opened", left);
  }

  /** Goes to the draft that has this text, or else begins one. */
  begin(question: Question, left?: Question): void {
    const same = this.store.all.find((draft) => sameText(draft.question, question));
    this.open(same ? { ...same, question } : this.#stored(newDraft(question)), left);
  }

  /** Leaves the present draft as it is, and goes on in a copy. */
  copy(): void {
    const { question, name, origin } = this.#now;
    this.open(this.#stored({ ...newDraft(question), origin, name: name && `${name} (copy)` }));
  }

  edit(changes: Partial<Question>, change: Change, beforeSearch?: string): void {
    const before = this.#now;
    const question = fitted({ ...before.question, ...changes });
    const { protocol, rules } = before.question;
    const origin = protocol === "custom" ? before.origin : protocol;
    const next = {
      ...before,
      question,
      origin,
      beforeSearch: question.rules === rules ? before.beforeSearch : beforeSearch,
    };
    const erased = this.#erasures.map((text) => text.erased(before, next, change === "replaced")).find(Boolean);
    if (change !== "typed" || erased || Date.now() - this.#lastKeystroke > SPELL) this.#remember();
    this.#commit(next, change, erased);
    if (change === "typed") this.#lastKeystroke = Date.now();
  }

  /** Edits the program. */
  write(text: string, change: Change): void {
    const { protocol } = this.question;
    const origin = protocol === "custom" ? this.#now.origin : protocol;
    const unchanged = origin !== undefined && text === this.#stock.programOf(origin);
    this.edit(unchanged ? { protocol: origin, program: "" } : { protocol: "custom", program: text }, change);
  }

  /** Changes the terms to those of the run on screen. There is nothing in that to undo or to store. */
  adjust(terms: Partial<Pick<Question, "n" | "model" | "activation">>): void {
    const question = { ...this.question, ...terms };
    if (question.model !== this.question.model || question.activation !== this.question.activation) this.#notice = "";
    this.#now = { ...this.#now, question };
    this.#tell("set");
  }

  undo(): void {
    this.#travel(this.#history.past, this.#history.future);
  }

  redo(): void {
    this.#travel(this.#history.future, this.#history.past);
  }

  rename(id: string, typed: string): void {
    const draft = this.store.get(id);
    if (draft) this.store.put({ ...draft, name: typed.trim() || undefined, sparedFrom: undefined });
    this.catchUp();
  }

  delete(id: string): void {
    if (id === this.#now.id) this.open(newDraft(builtIn("report")));
    this.store.remove(id);
  }

  /** Takes up what another tab has done to the open draft. */
  catchUp(): void {
    const now = this.#now;
    const latest = this.#latest(now);
    if (now.at !== undefined && !this.store.get(now.id)) {
      this.open(newDraft(builtIn("report")));
      this.#notice = `“${labelOf(now)}” was deleted in another tab. Undo brings it back.`;
    } else if (sameText(latest.question, now.question)) {
      this.#now = { ...latest, question: now.question };
    } else {
      this.#remember();
      this.#show(latest, "set");
    }
    this.#tell("set");
  }

  /** `draft` on its own terms, with the text and the name that are stored for it. */
  #latest(draft: Draft): Draft {
    const stored = this.store.get(draft.id);
    if (!stored) return draft;
    return { ...stored, question: fitted({ ...draft.question, ...textOf(stored.question) }) };
  }

  #remember(): void {
    const { past, future } = this.#history;
    if (past.push(this.#now) > MOST_UNDOS) past.shift();
    [future.length, this.#undone] = [0, undefined];
  }

  #travel(from: Draft[], to: Draft[]): void {
    const [now, version] = [this.#now, from.pop()];
    if (!version) return;
    to.push(now);
    if (version.id !== now.id) {
      this.#undone = undefined;
      const deleted = version.at !== undefined && !this.store.get(version.id);
      this.#show(deleted ? this.#stored(version) : this.#latest(version), "opened");
      return;
    }
    // Looking at another ring is no edit.
    const sameTeam = [now, version].every(({ question }) => spansRings(question) && question.k === now.question.k);
    const question = { ...version.question, ...(sameTeam && { n: now.question.n }) };
    const began = (this.#undone ??= now);
    const whole = (it: Question): string => this.programOf(it) + it.rules;
    const pastedOver = this.store.all.some((it) => it.sparedFrom === now.id && sameText(it.question, question));
    const much = lengthLost(whole(began.question), whole(question)) >= (pastedOver ? 1 : MUCH_UNDONE);
    this.#commit({ ...now, question, beforeSearch: version.beforeSearch }, "set", much ? began : undefined);
  }

  /** Stores a new version of the open draft. An `erased` version stays as a draft of its own. */
  #commit(version: Draft, change: Change, erased?: Draft): void {
    const stored = this.store.get(version.id);
    // No tab writes over a text that it has not shown.
    const clash = stored !== undefined && !sameText(stored.question, this.question);
    const name = stored ? stored.name : version.name;
    const next = clash
      ? this.#stored({ ...version, ...newDraft(version.question), name: name && `${name} (copy)`, since: undefined })
      : this.#stored({ ...version, name, sparedFrom: undefined });
    const others = this.store.all.filter(({ id }) => id !== next.id);
    for (const { id, sparedFrom, question } of others)
      if (sparedFrom === next.id && sameText(question, next.question)) this.store.remove(id);
    if (
      erased &&
      this.isOwn(erased.question) &&
      ![next, ...others].some(({ question }) => sameText(question, erased.question))
    ) {
      const since = (erased.since ?? Date.now()) - 1;
      this.#stored(
        { ...newDraft(erased.question), name: name && `${name} (earlier)`, sparedFrom: next.id, since },
        erased.at,
      );
    }
    this.#show(next, change);
    if (clash)
      this.announce(`“${labelOf(stored)}” has just changed in another tab, so your edit is kept as a separate draft.`);
  }

  /** Stores `draft` if there is anything to keep, and returns it as it then is. */
  #stored(draft: Draft, when = Date.now()): Draft {
    const worthKeeping = this.isOwn(draft.question) || draft.name !== undefined;
    const at = worthKeeping ? when : undefined;
    const stamped = { ...draft, at, since: draft.since ?? at };
    if (worthKeeping) this.store.put(stamped);
    else this.store.remove(draft.id);
    return stamped;
  }

  #show(draft: Draft, change: Change, left?: Question): void {
    if (change !== "typed" && change !== "replaced") for (const text of this.#erasures) text.reset();
    [this.#now, this.left, this.#notice, this.#lastKeystroke] = [draft, left, "", -Infinity];
    this.#tell(change);
  }

  #tell(change: Change): void {
    for (const listener of this.#listeners) listener(change);
  }
}
