import { RingExplorer } from "../embed.ts";
import { Address } from "../page/address.ts";
import { ShareBar } from "../page/share-bar.ts";
import { define } from "../shared/widget.ts";

const ring = document.querySelector("ring-explorer");
if (ring instanceof RingExplorer) ring.before(new (define("ring-share", ShareBar))(ring, new Address(ring)));
