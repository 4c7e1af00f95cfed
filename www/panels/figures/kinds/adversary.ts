import { html, type TemplateResult } from "lit";
import { Job } from "../../../lab/job.ts";
import type { Check } from "../../../lab/messages.ts";
import { count } from "../../../shared/words.ts";
import { Challenge } from "../challenge.ts";
import { Figure, readout } from "../figure.ts";

const N = 9;

function verdict({ classes, covers, terminates }: Check): TemplateResult {
  const finding = covers && terminates ? "No fair adversary wins." : "Some adversary wins.";
  return html`<strong>${finding}</strong> Your browser went through all ${count(classes, "shape")} that can arise on
    ${N} nodes, with every choice and every coin.`;
}

/** The reader tries to beat the robots. Then the checker tries every adversary. */
export default class Adversary extends Figure {
  readonly #challenge = new Challenge(this, { n: String(N), robots: "0-2-4-7" });
  readonly #check = new Job<Check>(this);

  protected body(): TemplateResult {
    const check = this.#check;
    const idle = check.result ? verdict(check.result) : "Out of ideas?";
    return html`${this.#challenge.render()}
      <div class="aside good">
        <button @click=${() => check.start((ask) => ask("verify", { n: N }))}>Ask the checker</button>
        ${check.failed ? check.status("Checking") : readout(check.running ? "Checking…" : idle)}
      </div>`;
  }
}
