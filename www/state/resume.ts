// What a tab leaves behind, so that a reload or a later visit finds the workbench as it was.
import { asDraft, newDraft, type Draft, type DraftStore } from "./draft-store.ts";
import { Drafts, type Stock } from "./drafts.ts";
import { completed, questionOf, sameText, withActivation, type Question } from "./question.ts";
import type { Area } from "./storage.ts";
import { draftFor, Workspace, type Ring } from "./workspace.ts";

export interface Storages {
  shared: Area;
  thisTab: Area;
}

/** How the reader came: by a link that has a scenario, or back to where they were. */
export interface Arrival {
  byLink: boolean;
  /** The adversary that the address names. */
  activating?: string;
  /** Why the address could not be opened. */
  refusal?: string;
}

interface Last {
  draft: Draft;
  /** The run on screen. The draft may have a mistake, and so be ahead of it. */
  link: string;
  /** The run whose recorded steps the draft keeps. */
  scripted?: string;
  /** Whether the browser refused to store the draft, so that this is its only copy. */
  refused: boolean;
  /** Releases up to 2c3c5df stored the question alone, and knew a draft by its text. */
  released: boolean;
}

/** What this tab had open last, or in a new tab what any other had. */
export function lastOpen({ shared, thisTab }: Storages): Last | undefined {
  for (const value of [thisTab.get("last"), shared.get("last")]) {
    const { open, link, scripted, refused } = (value ?? {}) as Record<string, unknown>;
    const draft = asDraft(open ?? value);
    if (!draft || typeof link !== "string") continue;
    return {
      draft,
      link,
      scripted: typeof scripted === "string" ? scripted : undefined,
      refused: refused === true,
      released: !open,
    };
  }
  return undefined;
}

function plays(link: string, question: Question): boolean {
  try {
    return sameText(questionOf(completed({ link })), question);
  } catch {
    return false;
  }
}

/** The draft that was left open. */
function resumed({ draft, refused, released }: Last, store: DraftStore): Draft {
  if (refused) store.put(draft);
  const same = released ? store.all.find(({ question }) => sameText(question, draft.question)) : undefined;
  return same ? { ...same, question: draft.question } : draft;
}

/** A new or a duplicated tab finds another's drafts. Those that are not stored yet must not become one and the same. */
function ownIds(store: DraftStore): (draft: Draft) => Draft {
  const ids = new Map<string, string>();
  return (draft) => {
    if (!ids.has(draft.id)) ids.set(draft.id, store.get(draft.id) ? draft.id : newDraft(draft.question).id);
    return { ...draft, id: ids.get(draft.id) ?? draft.id };
  };
}

/** The workspace for a ring that has just opened the address. It keeps itself stored from then on. */
export function resume(ring: Ring, store: DraftStore, stock: Stock, storages: Storages, arrival: Arrival): Workspace {
  const played = questionOf(ring.shown.scenario, arrival.activating);
  const last = lastOpen(storages);
  const goesOn = last && (arrival.refusal || (!arrival.byLink && plays(last.link, played))) ? last : undefined;
  const own = ownIds(store);
  const drafts = new Drafts(store, goesOn ? own(resumed(goesOn, store)) : draftFor(played, { store }), stock);
  const saved = (storages.thisTab.get("history") ?? {}) as Record<string, unknown>;
  for (const side of ["past", "future"] as const) {
    const versions: unknown = saved[side];
    if (Array.isArray(versions)) drafts.history[side].push(...versions.flatMap((it) => asDraft(it) ?? []).map(own));
  }
  // Undo leads from a link back to what the tab had open before it.
  if (last && !goesOn && storages.thisTab.get("last") && last.draft.id !== drafts.now.id) {
    drafts.history.past.push(own(last.draft));
    drafts.history.future.length = 0;
  }
  const workspace = new Workspace(drafts, ring, played);
  if (goesOn?.scripted) workspace.scripted.set(drafts.now.id, goesOn.scripted);
  const keep = (): void => {
    if (workspace.refusal) return;
    const { now } = drafts;
    const [link, scripted] = [withActivation(ring.shown.link, now.question), workspace.scripted.get(now.id)];
    for (const area of [storages.thisTab, storages.shared])
      area.replace("last", { open: now, link, scripted, refused: store.refused(now.id) });
  };
  workspace.refusal = arrival.refusal ?? "";
  workspace.listen(keep);
  drafts.catchUp();
  return workspace;
}

/** The history is long, so it is stored only as the page is left. If it is too long for that, its older part goes. */
export function keepHistory({ history: { past, future } }: Drafts, thisTab: Area): void {
  for (let most = past.length; !thisTab.set("history", { past: past.slice(past.length - most), future }); most >>= 1) {
    thisTab.remove("history");
    if (most === 0) return;
  }
}
