import address from "../../pkg/lab/ring_explorer_bg.wasm?url";
import { compile, once } from "../shared/wasm.ts";
import type { JobName, Jobs, Reply, Request } from "./messages.ts";
// Inlined, because a browser refuses a worker's script from file:// and from another origin.
import LabWorker from "./worker.ts?worker&inline";

/** Milliseconds for an unwanted job to end by itself, which is cheaper than starting a new worker. */
const GRACE = 150;
/** WebAssembly never gives memory back, so an idle worker is ended. */
const IDLE = 5_000;
const BLOCKED =
  "The checker's worker stopped or could not start. A content security policy must allow worker-src blob:.";

const load = once(() => compile(address, "checker"));

export type Ask = <Name extends JobName>(
  name: Name,
  ...args: Parameters<Jobs[Name]>
) => Promise<ReturnType<Jobs[Name]>>;

/** A worker that is started when it is needed, and does its jobs in turn. */
export class Lab {
  #worker: Worker | undefined;
  #queue: Promise<unknown> = Promise.resolve();
  #idle: ReturnType<typeof setTimeout> | undefined;

  /** A way to ask for jobs that end when `signal` aborts, and tell `progress` the share that is done. */
  asker(signal = new AbortController().signal, progress?: (share: number) => void): Ask {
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

  async #run(request: Request, signal: AbortSignal, progress?: (share: number) => void): Promise<unknown> {
    signal.throwIfAborted();
    clearTimeout(this.#idle);
    const over = new AbortController();
    const last = await new Promise<Exclude<Reply, { share: number }> | "blocked" | "unwanted">((resolve) => {
      const worker = (this.#worker ??= new LabWorker());
      worker.onmessage = ({ data }: MessageEvent<Reply>) => ("share" in data ? progress?.(data.share) : resolve(data));
      worker.onerror = worker.onmessageerror = () => resolve("blocked");
      signal.addEventListener("abort", () => setTimeout(resolve, GRACE, "unwanted"), { signal: over.signal });
      worker.postMessage(request);
    }).catch(() => "blocked" as const);
    over.abort();
    if (typeof last === "string" || "crash" in last) this.#stop();
    else this.#idle = setTimeout(() => this.#stop(), IDLE);
    signal.throwIfAborted();
    if (typeof last === "string") throw new Error(BLOCKED);
    if ("answer" in last) return last.answer;
    if ("refusal" in last) throw new Error(last.refusal);
    throw new Error(`The checker stopped (${last.crash}). It may have run out of memory: try a smaller ring.`);
  }
}
