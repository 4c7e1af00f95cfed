import { html, type TemplateResult } from "lit";
import report from "../../../../programs/report.rules?raw";
import { Job } from "../../../lab/job.ts";
import type { Check } from "../../../lab/messages.ts";
import { count } from "../../../shared/words.ts";
import { Challenge } from "../challenge.ts";
import { Figure, readout, toggle } from "../figure.ts";

const N = 12;
/** The report's rules, with "go" in place of every coin. */
const COINLESS = report.replaceAll("stay forward", "forward");

/** The checker is asked about the start. From where the reader has got to, it may be too late. */
function verdict({ classes, works }: Check, begun: boolean): TemplateResult {
  return works
    ? html`<strong class="good">No fair adversary wins.</strong> It tried all ${count(classes, "shape")} that can arise
        here, with every choice and every coin.`
    : html`<strong>You can win from the start.</strong> ${begun ? "Start again, wake" : "Wake"} all four, and send them
        the same way.`;
}

/** The reader beats robots that have no coins, and fails against those that have. The checker tries every adversary. */
export default class Adversary extends Figure {
  readonly #challenge = new Challenge(this);
  readonly #check = new Job<Check>(this);
  #coins = false;

  get #protocol(): { n: number; program?: string } {
    return this.#coins ? { n: N } : { n: N, program: COINLESS };
  }

  protected override firstUpdated(): void {
    this.#give(false);
  }

  #give(coins: boolean): void {
    this.#coins = coins;
    this.#check.clear();
    this.#challenge.begin({ ...this.#protocol, robots: "0-3-6-9" });
  }

  protected body(): TemplateResult {
    const check = this.#check;
    const words = check.running ? "Checking…" : check.result ? verdict(check.result, this.#challenge.begun) : "";
    return html`${this.#challenge.render(toggle("Coins", this.#coins, (coins) => this.#give(coins)))}
      <div class="aside on-screen">
        <button @click=${() => check.start((ask) => ask("verify", this.#protocol))}>Ask the checker</button>
        ${check.failed ? check.status("Checking") : readout(words)}
      </div>`;
  }
}
