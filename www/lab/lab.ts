import address from "../../pkg/lab/ring_explorer_bg.wasm?url";
import { compile, notStarted, once } from "../shared/wasm.ts";
import { messageOf } from "../shared/words.ts";
import type { JobName, Jobs, Reply, Request } from "./messages.ts";
// Inlined, because a browser refuses a worker's script from file:// and from another origin.
import LabWorker from "./worker.ts?worker&inline";

/** Milliseconds for an unwanted job to end by itself, which is cheaper than starting a new worker. */
const GRACE = 150;
/** WebAssembly never gives memory back, so an idle worker is ended. */
const IDLE = 5_000;

/** Whether a policy has refused a worker. The worker's own error does not say so. */
let forbidden = false;
addEventListener("securitypolicyviolation", ({ effectiveDirective, disposition, blockedURI }) => {
  forbidden ||= effectiveDirective === "worker-src" && disposition === "enforce" && blockedURI.startsWith("blob");
});

const load = once(() => compile(address, "checker"));

/** Hears of the share of a job that is done, and of its stage if it has stages. */
export type Progress = (share: number, stage: string) => void;

export type Ask = <Name extends JobName>(
  name: Name,
  ...args: Parameters<Jobs[Name]>
) => Promise<ReturnType<Jobs[Name]>>;

/** A worker that is started when it is needed, and does its jobs in turn. */
export class Lab {
  #worker: Worker | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  #idle: ReturnType<typeof setTimeout> | undefined;

  /** A way to ask for jobs that end when `signal` aborts. */
  asker(signal = new AbortController().signal, progress?: Progress): Ask {
    return (name, ...args) => {
      const answer = this.#queue.then(async () => this.#run({ module: await load(), name, args }, signal, progress));
      this.#queue = answer.catch(() => undefined);
      return answer as never;
    };
  }

  #stop(): void {
    this.#worker?.terminate();
    this.#worker = undefined;
  }

  async #run(request: Request, signal: AbortSignal, progress?: Progress): Promise<unknown> {
    signal.throwIfAborted();
    clearTimeout(this.#idle);
    const over = new AbortController();
    const last = await new Promise<Exclude<Reply, { share: number }>>((resolve) => {
      const worker = (this.#worker ??= new LabWorker());
      worker.onmessage = ({ data }: MessageEvent<Reply>) =>
        "share" in data ? progress?.(data.share, data.stage) : resolve(data);
      // A policy's report may come just after the error.
      worker.onerror = ({ message }) => setTimeout(resolve, GRACE, { unable: message || "its worker did not load." });
      worker.onmessageerror = () => resolve({ crash: "its answer could not be read" });
      signal.addEventListener("abort", () => setTimeout(resolve, GRACE, { crash: "unwanted" }), {
        signal: over.signal,
      });
      worker.postMessage(request);
    }).catch((error: unknown) => ({ unable: messageOf(error) }));
    over.abort();
    if ("answer" in last || "refusal" in last) this.#idle = setTimeout(() => this.#stop(), IDLE);
    else this.#stop();
    signal.throwIfAborted();
    if ("answer" in last) return last.answer;
    if ("refusal" in last) throw new Error(last.refusal);
    if ("unable" in last) {
      if (!forbidden) throw notStarted("checker", last.unable);
      throw new Error("The checker could not start: a content security policy must allow worker-src blob:.");
    }
    throw new Error(`The checker stopped (${last.crash}). It may have run out of memory: try a smaller ring.`);
  }
}
