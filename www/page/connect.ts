// Joins the article's ring to the page around it.
import type { RingExplorer } from "../element/ring-explorer.ts";
import { linkTo, WORKBENCH } from "../shared/links.ts";
import { define, prefersStillness } from "../shared/widget.ts";
import { Address, followLinks } from "./address.ts";
import { ShareBar } from "./share-bar.ts";

/** Sections that released links name, and that are now in the workbench. */
const MOVED = ["#verify", "#cost", "#your-own-rules"];

function forward(): void {
  if (MOVED.includes(location.hash)) location.replace(linkTo(WORKBENCH, location.search.slice(1), location.hash));
}

/** Binds `ring` to the address and to the page's links, and makes its share bar. */
export function connect(ring: RingExplorer): { address: Address; shareBar: ShareBar } {
  forward();
  // Before the address is bound, which would rewrite it.
  addEventListener("popstate", forward);
  const address = new Address(ring);
  followLinks(address, () => {
    ring.focus({ preventScroll: true });
    scrollTo({ top: 0, behavior: prefersStillness() ? "instant" : "smooth" });
  });
  return { address, shareBar: new (define("ring-share", ShareBar))(ring, address) };
}
