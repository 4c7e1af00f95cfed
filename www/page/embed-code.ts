// The engine writes links with letters, digits and hyphens only, so their values need no escaping.
import type { Controls } from "../element/layout.ts";
import { linkTo } from "../shared/links.ts";
import { namesStep } from "./address.ts";

export interface Embedding {
  form: "element" | "iframe";
  controls: Controls;
}

/** Pixels that fit the widest layout of each kind of controls. */
const HEIGHTS: Record<Controls, number> = { full: 680, minimal: 720, none: 540 };

/** Where the page's files are. A file on disk cannot be embedded, so it gets a name to replace. */
function site(): string {
  return location.protocol.startsWith("http") ? new URL(".", location.href).href : "https://example.org/ring/";
}

const escaped = (address: string): string => address.replaceAll("&", "&amp;");

export function embedCode(link: string, { form, controls }: Embedding): string {
  const pairs = [...new URLSearchParams(link)];
  if (controls !== "full") pairs.push(["controls", controls]);
  const autoplay = namesStep(link) ? [] : ["autoplay"];
  if (form === "iframe") {
    const query = [...pairs.map((pair) => pair.join("=")), ...autoplay].join("&");
    return `<iframe src="${escaped(linkTo(`${site()}frame.html`, query))}" title="Ring Explorer" width="100%" height="${HEIGHTS[controls]}" frameborder="0"></iframe>`;
  }
  const attributes = [...pairs.map(([key, value]) => `${key}="${value}"`), ...autoplay].join(" ");
  return `<script type="module" src="${escaped(site())}ring-explorer.js"></script>\n<ring-explorer ${attributes}></ring-explorer>`;
}
