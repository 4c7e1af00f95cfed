// What the page and the worker say to each other.
import type { Jobs } from "../../pkg/lab/ring_explorer.js";

export type * from "../../pkg/lab/ring_explorer.js";

export type JobName = Exclude<keyof Jobs, "free" | symbol>;

export interface Request {
  module: WebAssembly.Module;
  name: JobName;
  args: unknown[];
}

/** After a crash, or if it is unable to start, the worker is of no further use. */
export type Reply =
  { share: number; stage: string } | { answer: unknown } | { refusal: string } | { crash: string } | { unable: string };
