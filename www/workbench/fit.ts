// Keeps what the reader opens under the ring in view, in a pane that has no room to spare.
import { RingExplorer } from "../element/ring-explorer.ts";
import type { Fold } from "../element/session.ts";

export function fitRun(ring: RingExplorer): void {
  let unfolded: Fold | undefined;
  const hostUpdated = (): void => {
    const { fold, manual = false, selected } = RingExplorer.sessionOf(ring) ?? {};
    ring.classList.toggle("crowded", manual || selected !== undefined);
    if (fold && fold !== unfolded) ring.renderRoot.querySelector(".unfolded")?.scrollIntoView({ block: "nearest" });
    unfolded = fold;
  };
  ring.addController({ hostUpdated });
}
