// The prover's answer for every ring that a protocol claims.
import { html, nothing, type ReactiveControllerHost, type TemplateResult } from "lit";
import { Job } from "../../lab/job.ts";
import type { Links, Proof } from "../../lab/messages.ts";
import { save } from "../../shared/files.ts";
import { icon } from "../../shared/icons.ts";
import type { Markup } from "../../shared/widget.ts";
import { count, someOf } from "../../shared/words.ts";
import { forLab, type Question } from "../../state/question.ts";
import { regionKey, regionPicture } from "./region.ts";

type Play = (n: number, link: string) => void;

interface ProofFile {
  job: "certificate" | "lean";
  label: string;
  what: string;
  name: string;
  type: string;
}

const CERTIFICATE: ProofFile = {
  job: "certificate",
  label: "Certificate",
  what: "the certificate",
  name: "certificate.json",
  type: "application/json",
};
const LEAN: ProofFile = {
  job: "lean",
  label: "Lean",
  what: "the proof for Lean",
  name: "Proof.lean",
  type: "text/plain",
};

const linkIn = (links: Links | undefined): string | undefined => Object.values(links ?? {})[0];

const leftOut = ({ no_start = [] }: Proof): string =>
  no_start.length > 0 ? ` There is no start on n = ${someOf(no_start)}.` : "";

const finding = (tone: string, mark: Markup, title: string, detail: unknown, more: unknown): TemplateResult =>
  html`<div class="finding all-rings ${tone}">
    ${mark}
    <p><strong>${title}</strong> ${detail}</p>
    ${more}
  </div>`;

function playButton(n: number, links: Links | undefined, play: Play): Markup {
  const link = linkIn(links);
  if (!link) return nothing;
  return html`<button class="quiet" aria-label="Play the failure on ${n} nodes" @click=${() => play(n, link)}>
    ${icon("play")}n = ${n}
  </button>`;
}

export class AllRings {
  readonly job: Job<Proof>;
  readonly #saving: Job<void>;
  #file = CERTIFICATE;

  constructor(host: ReactiveControllerHost) {
    this.job = new Job(host);
    this.#saving = new Job(host);
  }

  get verdict(): Proof["verdict"] | undefined {
    return this.job.result?.verdict;
  }

  get proved(): boolean {
    return this.verdict !== undefined && this.verdict !== "fails" && this.verdict !== "unknown";
  }

  /** The verdict in one word. */
  get word(): "proved" | "fails" | "unknown" | undefined {
    return this.proved ? "proved" : (this.verdict as "fails" | "unknown" | undefined);
  }

  /** The verdict as a sentence, for a status line. Empty until there is one. */
  get summary(): string {
    const proof = this.job.result;
    if (!proof) return "";
    const { verdict, rings, starts, n = 0, line } = proof;
    if (this.proved) return `Proved: it ${verdict} on every ring where ${rings}, from ${starts}.${leftOut(proof)}`;
    if (verdict === "fails") return `For all n it fails: the prover found a failure on ${count(n, "node")}.`;
    return `For all n the answer is unknown${line ? `: see line ${line}` : ""}.`;
  }

  /** The line of the program that stands in the way of a proof. */
  get line(): number | undefined {
    return this.job.result?.line;
  }

  /** The link that plays the failure. */
  get counterexample(): string | undefined {
    return this.verdict === "fails" ? linkIn(this.job.result?.counterexamples) : undefined;
  }

  follow(question: Question | undefined): void {
    this.job.follow(question, (question, ask) => ask("prove", forLab(question)));
    this.#saving.offer(question, async (question, ask) => {
      const { job, name, type } = this.#file;
      const text = await ask(job, forLab(question));
      if (text) save(name, text, type);
    });
  }

  /** Whether the prover has found that this ring is claimed, has a start and works. */
  worksOn(n: number): boolean {
    return this.job.result?.works_on.includes(n) ?? false;
  }

  /** The verdict in words. `play` is given the ring and the link of a failure. */
  render(play: Play): Markup {
    const proof = this.job.result;
    if (!proof) return this.job.status("Proving");
    if (this.#saving.running || this.#saving.failed) return this.#saving.status("Writing the proof");
    const { verdict, rings, starts, n = 0, counterexamples, also, reason, region } = proof;
    if (this.proved) {
      const download = html`<span class="files">${[CERTIFICATE, LEAN].map((file) => this.#download(file))}</span>`;
      const claim = html`where <code>${rings}</code>: it ${verdict} from ${starts}.${leftOut(proof)}`;
      return finding("good", icon("tick"), "Proved for every ring", claim, download);
    }
    if (this.verdict === "fails") {
      const buttons = [
        playButton(n, counterexamples, play),
        also ? playButton(also.n, also.counterexamples, play) : nothing,
      ];
      const title = `Fails on ${count(n, "node")},`;
      return finding("bad", icon("close"), title, html`though it claims <code>${rings}</code>`, buttons);
    }
    const mark = html`<b aria-hidden="true">?</b>`;
    const detail = html`${reason} <span class="note">${region && regionKey(region)}</span>`;
    return finding("unknown", mark, "Unknown for all n.", detail, region ? regionPicture(region) : nothing);
  }

  #download(file: ProofFile): Markup {
    return html`<button class="quiet" aria-label="Download ${file.what}" @click=${() => this.#save(file)}>
      ${icon("download")}${file.label}
    </button>`;
  }

  #save(file: ProofFile): void {
    this.#file = file;
    this.#saving.begin();
  }
}
