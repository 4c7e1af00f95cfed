// A cell for each ring size, and a last one for all of them.
import { html, nothing, type TemplateResult } from "lit";
import { range } from "../../shared/widget.ts";
import { failuresOf, PROPERTIES } from "../findings.ts";
import type { AllRings } from "./all-rings.ts";
import { SMALLEST, type Cell, type Survey } from "./survey.ts";

/** Hears of a click on a ring size, with a run that fails there if one is known. */
export type Pick = (n: number, counterexample?: string) => void;

const TONES = { proved: "good", fails: "bad", unknown: "unknown" };
const LONGEST_CLAIM = 13;

function walk(event: KeyboardEvent): void {
  const cell = event.target as HTMLElement;
  const next = { ArrowLeft: cell.previousElementSibling, ArrowRight: cell.nextElementSibling }[event.key];
  if (!(next instanceof HTMLElement)) return;
  event.preventDefault();
  next.focus();
}

function look(survey: Survey, cell: Cell | undefined): { tone: string; words: string; marks?: string; link?: string } {
  const failures = cell?.check ? failuresOf(cell.check) : [];
  const [first] = failures;
  if (first) {
    const [marks, words] = [failures.map((name) => PROPERTIES[name].mark).join(" "), PROPERTIES[first].failure];
    return { tone: "bad", marks, words: words.toLowerCase(), link: cell?.check?.counterexamples[first] };
  }
  const works = cell && survey.works(cell);
  if (works === null) return { tone: "void", marks: "–", words: "no start" };
  if (works) return { tone: "good", words: survey.verb };
  return { tone: "", words: cell?.claim === "unfit" ? "does not fit" : "not checked" };
}

/** "n = 5, 7, ≥ 9", or other words where a claim is too long for its cell. */
function claimed(rings: string): string {
  const brief = rings.replaceAll(">=", "≥").replace(/ or n (= )?/g, ", ");
  return brief.length > LONGEST_CLAIM ? "claimed n" : brief;
}

function last({ word, counterexample, job }: AllRings, pick: Pick): TemplateResult {
  return html`<button
    class="all ${word ? TONES[word] : ""}"
    tabindex="-1"
    aria-disabled=${!counterexample}
    @click=${() => counterexample && pick(job.result?.n ?? SMALLEST, counterexample)}
  >
    ${`${word === "proved" ? claimed(job.result?.rings ?? "") : "all n"}: ${word ?? (job.running ? "…" : "no answer")}`}
  </button>`;
}

export function strip(survey: Survey, chosen: number, pick: Pick): TemplateResult {
  const stop = chosen >= SMALLEST && chosen <= survey.largest ? chosen : SMALLEST;
  const button = (n: number): TemplateResult => {
    const cell = survey.job.result?.[n - SMALLEST];
    const { tone, marks, words, link } = look(survey, cell);
    const label = `${n} nodes: ${words}${cell?.claim === "unclaimed" ? " (not claimed)" : ""}`;
    return html`<button
      class="${tone} ${cell?.claim ?? ""}"
      title=${label}
      aria-label=${label}
      aria-current=${n === chosen}
      aria-disabled=${cell?.claim === "unfit"}
      tabindex=${n === stop ? 0 : -1}
      @click=${() => cell?.claim === "unfit" || pick(n, link)}
    >
      ${n}${marks ? html`<small>${marks}</small>` : nothing}
    </button>`;
  };
  return html`<div class="strip" role="group" aria-label="Ring sizes" @keydown=${walk}>
    ${range(SMALLEST, survey.largest).map(button)}${last(survey.allRings, pick)}
  </div>`;
}
