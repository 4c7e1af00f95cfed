// The engine writes links with letters, digits and hyphens only, so their values need no escaping.
import type { Controls } from "../element/layout.ts";
import { linkTo } from "../shared/links.ts";

export interface Embedding {
  form: "element" | "iframe";
  controls: Controls;
}

/** Pixels that fit the widest layout of each kind of controls. */
const HEIGHTS: Record<Controls, number> = { full: 680, minimal: 720, none: 540 };

const ON_DISK = !location.protocol.startsWith("http");
/** Where the page's files are. A file on disk cannot be embedded, so it gets a name to replace. */
export const SITE = ON_DISK ? "https://example.org/ring/" : new URL(".", location.href).href;

const escaped = (address: string): string => address.replaceAll("&", "&amp;");

export function embedCode(link: string, { form, controls }: Embedding): string {
  const pairs = [...new URLSearchParams(link)];
  if (controls !== "full") pairs.push(["controls", controls]);
  const autoplay = pairs.some(([key]) => key === "step") ? [] : ["autoplay"];
  if (form === "iframe") {
    const query = [...pairs.map((pair) => pair.join("=")), ...autoplay].join("&");
    return `<iframe src="${escaped(linkTo(`${SITE}frame.html`, query))}" title="Ring Explorer" width="100%" height="${HEIGHTS[controls]}" frameborder="0"></iframe>`;
  }
  const attributes = [...pairs.map(([key, value]) => `${key}="${value}"`), ...autoplay].join(" ");
  // The link shows only where the script does not come.
  const fallback = `<a href="${escaped(linkTo(`${SITE}index.html`, link))}">Open this run in Ring Explorer</a>`;
  return `<script type="module" src="${escaped(SITE)}ring-explorer.js"></script>\n<ring-explorer ${attributes}>${fallback}</ring-explorer>`;
}

/** What the code needs in order to work. */
export function embedNote(form: Embedding["form"]): string {
  const replace = ON_DISK
    ? `This file is on your disk, so replace ${SITE} with the address of a copy of the site. `
    : "";
  const header = `To show the element on another site, ${ON_DISK ? "that copy's" : "this site's"} host must send the header Access-Control-Allow-Origin: *, as GitHub Pages does. Without it, readers get only a link. `;
  return `${replace}${form === "element" ? header : ""}An iframe works from any host.`;
}
