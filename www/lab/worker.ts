// Runs one job of the lab at a time, off the page's thread.
import start, { Jobs } from "../../pkg/lab/ring_explorer.js";
import { messageOf } from "../shared/words.ts";
import type { Reply, Request } from "./messages.ts";

/** Milliseconds between two reports of progress. */
const REPORT_EVERY = 60;

const reply = (message: Reply): void => postMessage(message);

let jobs: Jobs | undefined;
let reported = { at: 0, stage: "" };

function report(share: number, stage = ""): void {
  if (Date.now() - reported.at < REPORT_EVERY && stage === reported.stage) return;
  reported = { at: Date.now(), stage };
  reply({ share, stage });
}

async function serve({ module, name, args }: Request): Promise<void> {
  try {
    await start({ module_or_path: module });
  } catch (error) {
    reply({ unable: messageOf(error) });
    return;
  }
  try {
    jobs ??= new Jobs(report);
    reported = { at: Date.now(), stage: "" };
    reply({ answer: (jobs[name] as (...args: unknown[]) => unknown).apply(jobs, args) });
  } catch (error) {
    // The lab refuses with a plain Error. Anything else comes from the browser.
    const refused = error instanceof Error && error.constructor === Error;
    reply(refused ? { refusal: error.message } : { crash: messageOf(error) });
  }
}

addEventListener("message", (event: MessageEvent<Request>) => void serve(event.data));
