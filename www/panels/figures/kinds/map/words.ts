// What the map says about one cell.
import { html, type TemplateResult } from "lit";
import { rowsOf } from "../../../../shared/short-form.ts";
import { count, listed } from "../../../../shared/words.ts";
import type { Cell, Place } from "./cells.ts";

/** How the terms of the search on record differ from those that are asked about. */
function even(place: Place, { coins, model, starts }: Cell): string {
  const differences = [
    coins !== place.coins && (coins === "no" ? "without coins" : "with coins"),
    model !== place.model && (model === "async" ? "with late moves" : "without late moves"),
    starts !== place.starts && (starts === "rigid" ? "from rigid starts alone" : "from symmetric starts"),
  ].filter((it) => it !== false);
  return differences.length > 0 ? `even ${listed(differences)}` : "";
}

function why(place: Place, cell: Cell): string {
  const [besides, tried] = [even(place, cell), count(cell.tried, "table")];
  if (cell.answer === "empty") return "Every start on this ring has a symmetry.";
  if (cell.answer === "open") return `The search tried ${tried}, and settled nothing.`;
  if (cell.answer === "table") {
    const rules = count(rowsOf(cell.evidence).length, "rule");
    return `The checker accepts this table of ${rules}.${besides && ` It works ${besides}.`}`;
  }
  const refuted = `The solver tried ${tried}, and their failures ruled out all the others.`;
  const start = cell.start && " Whatever the rules are, some run from the start shown here fails.";
  // The solver's own reason speaks of views, and the two arguments are plain words.
  const reason = cell.evidence.startsWith("Every way") ? refuted + start : cell.evidence;
  return `${besides && `That is so ${besides}. `}${reason}`;
}

/** `own` is the reader's search of this place, if there was one. */
export function verdict(place: Place, cell: Cell, own?: { cell: Cell; outOfMemory: boolean }): TemplateResult {
  const { k, n, task } = place;
  const [team, job] = [`${k} robots`, `${task} ${task === "gather" ? "on " : ""}${n} nodes`];
  const [tone, claim] = {
    table: ["good", `${team} can ${job}.`],
    none: ["bad", `${team} cannot ${job}.`],
    open: ["", `Can ${team} ${job}?`],
    empty: ["", `${team} have no rigid start on ${n} nodes.`],
  }[cell.answer];
  const ranOut = `Your search ran out of ${own?.outOfMemory ? "memory" : "time"}, which proves nothing.`;
  const note = own && (own.cell.answer === "open" ? ranOut : "Your browser has just found that.");
  return html`<strong class=${tone ?? ""}>${claim}</strong> ${note} ${why(place, cell)}`;
}
