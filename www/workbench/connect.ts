// Joins the page's ring, its address and its storage to the workspace.
import { RingExplorer } from "../element/ring-explorer.ts";
import type { Named } from "../lab/messages.ts";
import { Address, cameBack } from "../page/address.ts";
import { prefersStillness } from "../shared/widget.ts";
import { DraftStore } from "../state/draft-store.ts";
import { ACTIVATING, withActivation } from "../state/question.ts";
import { keepHistory, lastOpen, resume } from "../state/resume.ts";
import { withRobots } from "../state/start.ts";
import { SHARED, THIS_TAB } from "../state/storage.ts";
import type { Ring, Workspace } from "../state/workspace.ts";
import { exampleOf } from "./examples.ts";

const STORAGES = { shared: SHARED, thisTab: THIS_TAB };
/** Milliseconds. A ring that took longer to change, as with the worst adversary, waits for a pause in the typing. */
const [SLOW, PAUSE] = [40, 250];

function adapted(element: RingExplorer, address: Address): Ring {
  let [took, timer] = [0, 0];
  return {
    get shown() {
      const { scenario, state, link, playing } = element;
      if (!scenario || !state) throw new Error("The engine is not loaded.");
      return { scenario, state, link, playing };
    },
    show(fields, { another, play, notice }) {
      const began = performance.now();
      address.change(another, () => element.configure(fields));
      took = performance.now() - began;
      RingExplorer.notify(element, notice);
      if (play && !element.state?.terminal && !prefersStillness()) element.play();
      else element.pause();
    },
    whenFree(work) {
      clearTimeout(timer);
      if (took < SLOW) work();
      else timer = window.setTimeout(work, PAUSE);
    },
  };
}

interface Page {
  /** The link to open on a first visit. */
  first: () => string;
  section: () => string;
}

/** The address is at work at once. The workspace comes when that has been opened, and `named` is known. */
export function connect(
  ring: RingExplorer,
  { first, section }: Page,
): { address: Address; open: (named: Named[]) => Workspace } {
  let workspace: Workspace | undefined;
  let [activating, refusal]: (string | undefined)[] = [];
  const address = new Address(ring, {
    section,
    mended: withRobots,
    fallback: () => lastOpen(STORAGES)?.link ?? first(),
    carrying: (link) => {
      if (workspace) return withActivation(link, workspace.drafts.question);
      return activating ? `${link}&${ACTIVATING}=${activating}` : link;
    },
    changed: (link) => {
      refusal = undefined;
      if (link) activating = link.others.get(ACTIVATING);
      workspace?.ringChanged(link && { activating });
    },
    refused: (reason) => {
      refusal = reason;
      if (workspace) workspace.refusal = reason;
    },
  });
  const open = (named: Named[]): Workspace => {
    const stock = {
      programOf: (protocol: string) => named.find(({ name }) => name === protocol)?.program ?? "",
      isExample: (question: Parameters<typeof exampleOf>[0]) => exampleOf(question) !== undefined,
    };
    const arrival = { byLink: !cameBack() && !address.link?.isBlank, activating, refusal };
    const { drafts } = (workspace = resume(adapted(ring, address), new DraftStore(SHARED), stock, STORAGES, arrival));
    workspace.listen(() => address.update());
    // A page that comes back from the browser's cache has missed what other tabs did meanwhile.
    addEventListener("pageshow", () => drafts.catchUp());
    addEventListener("storage", ({ key }) => DraftStore.concerns(key) && drafts.catchUp());
    addEventListener("pagehide", () => keepHistory(drafts, THIS_TAB));
    return workspace;
  };
  return { address, open };
}
