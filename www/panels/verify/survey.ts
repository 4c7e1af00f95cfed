// The checker's verdict on each small ring. First comes whether it works, and then all the ways in which it does not.
import type { ReactiveControllerHost } from "lit";
import { Job } from "../../lab/job.ts";
import type { Check, Jobs, PropertyName } from "../../lab/messages.ts";
import { messageOf, someOf } from "../../shared/words.ts";
import { effortOf } from "../../state/effort.ts";
import { forLab, missionOf, onEveryRing, spansRings, type Question } from "../../state/question.ts";
import { failuresOf, PROPERTIES } from "../findings.ts";
import { AllRings } from "./all-rings.ts";

export const SMALLEST = 5;
/** A ring that takes more effort is not checked twice, nor before a proof has been tried. */
const MOST_EFFORT = 320_000;

export interface Cell {
  n: number;
  claim: ReturnType<Jobs["rings"]>[number];
  check?: Check;
  /** Whether it works by a proof for some of the rings. */
  proved?: boolean;
}

const halfKnown = ({ check }: Cell): boolean =>
  check?.works === false && check.exclusive !== false && check.properties.some(({ holds }) => holds === null);

export class Survey {
  readonly job: Job<Cell[]>;
  readonly allRings: AllRings;
  readonly largest: number;
  /** What it does where it works: "explores". */
  verb = "";

  constructor(host: ReactiveControllerHost, largest: number) {
    this.job = new Job(host);
    this.allRings = new AllRings(host);
    this.largest = largest;
  }

  /** There is nothing to survey without a question, or for a table. */
  follow(present: Question | undefined): void {
    const everywhere = present && spansRings(present) ? onEveryRing(present) : undefined;
    this.allRings.follow(everywhere);
    this.job.follow(everywhere, async (subject, ask, show) => {
      const question = forLab(subject);
      this.verb = `${missionOf(subject).task}s`;
      const claims = await ask("rings", question, SMALLEST, this.largest);
      const cells = claims.map((claim, at): Cell => ({ n: SMALLEST + at, claim }));
      const check = async (cell: Cell, depth: typeof question.depth): Promise<void> => {
        show(cells, (cell.n / this.largest) ** subject.k);
        // A failure may come back only on every kth ring.
        const before = cells.filter(({ n }) => n < cell.n && n >= cell.n - subject.k).reverse();
        const earlier = before.flatMap((it) => Object.values(it.check?.counterexamples ?? {}));
        cell.check = await ask("verify", { ...question, n: cell.n, depth, earlier }).catch((cause: unknown) => {
          throw new Error(`Stopped at n = ${cell.n}: ${messageOf(cause)}`, { cause });
        });
      };
      const isLight = ({ n }: Cell): boolean => effortOf(subject, n) <= MOST_EFFORT;
      let proved: Uint32Array | undefined;
      for (const cell of cells) {
        if (!proved && !isLight(cell) && this.pending(cell) && this.allRings.verdict === "fails") {
          const before = Uint8Array.from(cells.slice(0, cell.n - SMALLEST), (it) => Number(this.works(it) !== false));
          // Without the proof, the checks only take longer.
          proved = await ask("proveTrend", { ...question, n: cell.n }, before).catch(() => new Uint32Array());
          for (const it of cells) it.proved = proved?.includes(it.n) ?? false;
        }
        if (this.pending(cell)) await check(cell, "first-fault");
      }
      for (const cell of cells) if (halfKnown(cell) && isLight(cell)) await check(cell, "verdicts");
      return cells;
    });
  }

  /** Null on a ring with no start, and undefined until the checker or the prover knows. */
  works({ n, check, proved }: Cell): boolean | null | undefined {
    return check ? check.works : proved || this.allRings.worksOn(n) || undefined;
  }

  pending(cell: Cell): boolean {
    return cell.claim !== "unfit" && this.works(cell) === undefined;
  }

  /** What the cells come to, once all are known. */
  get summary(): string {
    if (!this.job.fresh) return "";
    const cells = this.job.result ?? [];
    const claimed = cells.filter(({ claim }) => claim === "claimed");
    const sizes = (some: Cell[]): string => {
      if (some.length === cells.length) return "all of them";
      return some.length === claimed.length ? "all of those that it claims" : `n = ${someOf(some.map(({ n }) => n))}`;
    };
    const failures = Object.entries(PROPERTIES).flatMap(([name, { can, mark }]) => {
      const fails = ({ check }: Cell): boolean => !!check && failuresOf(check).includes(name as PropertyName);
      const some = cells.every(fails) ? cells : claimed.filter(fails);
      return some.length > 0 ? [`${can} (${mark}) on ${sizes(some)}.`] : [];
    });
    const [good = [], empty = []] = [true, null].map((it) => claimed.filter((cell) => this.works(cell) === it));
    const sentences = [
      ...failures,
      failures.length === 0 && good.length > 0 && `The protocol ${this.verb} on ${sizes(good)}.`,
      empty.length > 0 && `There is no start on ${sizes(empty)}.`,
      claimed.length === 0 && "It claims none of them.",
    ];
    return sentences.filter(Boolean).join(" ").replace("explores on all", "explores all");
  }
}
