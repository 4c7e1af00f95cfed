// The article: its first ring, joined to the address, and the parts that follow from its sections.
import { RingExplorer } from "../embed.ts";
import { snapshot } from "../page/address.ts";
import { connect } from "../page/connect.ts";
import { embedNote, SITE } from "../page/embed-code.ts";
import { linkTo, thisPage } from "../shared/links.ts";
import { define } from "../shared/widget.ts";
import { loadAhead } from "./ahead.ts";
import { listContents } from "./contents.ts";
import { forwardToSequel } from "./moved.ts";
import { Snippet } from "./snippet.ts";

define("ring-snippet", Snippet);

function offer(ring: RingExplorer): void {
  const [link, embed] = ["#own-link", "#own-embed"].map((id) => document.querySelector(id));
  if (link instanceof Snippet) link.follow(ring, () => linkTo(thisPage(), snapshot(ring)));
  if (embed instanceof Snippet) embed.text = embed.text.replace("https://example.org/ring/", SITE);
  document.querySelector("#embed-note")?.append(embedNote("element"));
}

const ring = document.querySelector("ring-explorer");
if (!forwardToSequel() && ring instanceof RingExplorer) {
  document.querySelector("#share")?.append(connect(ring).shareBar);
  offer(ring);
  void loadAhead(ring.ready);
}
listContents();
