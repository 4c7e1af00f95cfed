// A cell for each ring size, and a last one for all of them.
import { html, nothing, type ReactiveControllerHost, type TemplateResult } from "lit";
import { Job } from "../../lab/job.ts";
import type { Check, Jobs } from "../../lab/messages.ts";
import { range } from "../../shared/widget.ts";
import { messageOf, someOf } from "../../shared/words.ts";
import { questionOf, type Activation, type Subject } from "../subject.ts";
import { failing, FAILURES, type Property } from "../verdict.ts";
import { AllRings } from "./all-rings.ts";

export const SMALLEST = 5;

interface Cell {
  n: number;
  claim: ReturnType<Jobs["rings"]>[number];
  check?: Check;
}

/** Hears of a click on a ring size, with a run that fails there if one is known. */
export type Pick = (n: number, counterexample?: string) => void;

const ALL_RINGS = { explores: ["good", "proved"], fails: ["bad", "fails"], unknown: ["unknown", "unknown"] };

function walk(event: KeyboardEvent): void {
  const cell = event.target as HTMLElement;
  const next = { ArrowLeft: cell.previousElementSibling, ArrowRight: cell.nextElementSibling }[event.key];
  if (!(next instanceof HTMLElement)) return;
  event.preventDefault();
  next.focus();
}

export class Strip {
  readonly survey: Job<Cell[]>;
  readonly allRings: AllRings;
  readonly #largest: number;

  constructor(host: ReactiveControllerHost, largest: number) {
    this.survey = new Job(host);
    this.allRings = new AllRings(host);
    this.#largest = largest;
  }

  study(subject: Subject, activation: Activation): void {
    const question = questionOf(subject, activation);
    this.allRings.study(subject, activation);
    this.survey.clear();
    this.survey.start(async (ask, show) => {
      const claims = await ask("rings", question, SMALLEST, this.#largest);
      const cells = claims.map((claim, at): Cell => ({ n: SMALLEST + at, claim }));
      for (const cell of cells) {
        show(cells, (cell.n / this.#largest) ** subject.k);
        if (cell.claim === "unfit" || this.#proved(cell)) continue;
        cell.check = await ask("verify", { ...question, n: cell.n }).catch((cause: unknown) => {
          throw new Error(`Stopped at n = ${cell.n}: ${messageOf(cause)}`, { cause });
        });
      }
      return cells;
    });
  }

  clear(): void {
    this.survey.clear();
    this.allRings.clear();
  }

  /** What the cells come to, once all are known. */
  get summary(): string {
    if (!this.survey.fresh) return "";
    const cells = this.survey.result ?? [];
    const claimed = cells.filter(({ claim }) => claim === "claimed");
    const all = claimed.length === cells.length ? "all of them" : "all that it claims";
    const where = (property: Property, failure: string): string => {
      const fails = ({ check }: Cell): boolean => check?.[property] === false;
      if (cells.every(fails)) return `${failure} on all of them.`;
      const sizes = claimed.filter(fails).map(({ n }) => n);
      return sizes.length === 0
        ? ""
        : `${failure} on ${sizes.length === claimed.length ? all : `n = ${someOf(sizes)}`}.`;
    };
    const failures = `${where("covers", "A node can be missed (×)")} ${where("terminates", "A run can be endless (∞)")}`;
    return failures.trim() || (claimed.length > 0 ? `The protocol explores ${all}.` : "It claims none of them.");
  }

  render(chosen: number, pick: Pick): TemplateResult {
    const cells = this.survey.result;
    const stop = chosen >= SMALLEST && chosen <= this.#largest ? chosen : SMALLEST;
    const cell = (n: number): TemplateResult => {
      const cell = cells?.[n - SMALLEST];
      const { tone, marks, words, link } = this.#look(cell);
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
      ${range(SMALLEST, this.#largest).map(cell)}${this.#last(pick)}
    </div>`;
  }

  #proved({ claim }: Cell): boolean {
    return claim === "claimed" && this.allRings.verdict === "explores";
  }

  #look(cell: Cell | undefined): { tone: string; words: string; marks?: string; link?: string } {
    const failure = cell?.check && failing(cell.check);
    if (cell?.check && failure) {
      const { covers, terminates, counterexamples } = cell.check;
      const marks = [covers ? "" : "×", terminates ? "" : "∞"].join(" ").trim();
      return { tone: "bad", marks, words: FAILURES[failure].toLowerCase(), link: counterexamples[failure] };
    }
    if (cell && (cell.check ?? this.#proved(cell))) return { tone: "good", words: "explores" };
    return { tone: "", words: cell?.claim === "unfit" ? "does not fit" : "not checked" };
  }

  #last(pick: Pick): TemplateResult {
    const { verdict, counterexample, job } = this.allRings;
    const [tone, word] = verdict ? ALL_RINGS[verdict] : ["", job.running ? "…" : "no answer"];
    return html`<button
      class="all ${tone}"
      tabindex="-1"
      aria-disabled=${!counterexample}
      @click=${() => counterexample && pick(job.result?.n ?? SMALLEST, counterexample)}
    >
      all n: ${word}
    </button>`;
  }
}
