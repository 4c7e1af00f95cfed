// The main page: its address, its share bar and its links to scenarios.
import { RingExplorer } from "../embed.ts";
import { define, prefersStillness } from "../shared/widget.ts";
import { Address, scenarioIn } from "./address.ts";
import { ShareBar } from "./share-bar.ts";
import { Thumbnail } from "./thumbnail.ts";

define("ring-share", ShareBar);
define("ring-thumbnail", Thumbnail);

function wire(ring: RingExplorer): void {
  const address = new Address(ring);
  ring.after(new ShareBar(ring, address));

  // A link to a scenario of this page opens in place.
  document.addEventListener("click", (event) => {
    const anchor = event.composedPath().find((target) => target instanceof HTMLAnchorElement);
    if (!anchor?.getAttribute("href")?.startsWith("?")) return;
    if (event.ctrlKey || event.metaKey || event.shiftKey || event.altKey) return;
    event.preventDefault();
    void address.visit(scenarioIn(new URL(anchor.href))).then(() => {
      ring.focus({ preventScroll: true });
      scrollTo({ top: 0, behavior: prefersStillness() ? "instant" : "smooth" });
    });
  });
}

const ring = document.querySelector("ring-explorer");
if (ring instanceof RingExplorer) wire(ring);
