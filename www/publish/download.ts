// A companion site as a zip. This is loaded with the first one, as it brings the site's script and the Lean package.
import { strToU8, zipSync } from "fflate";
import kit from "virtual:companion-kit";
import engine from "../../pkg/core/ring_explorer_bg.wasm?url";
import checker from "../../pkg/lab/ring_explorer_bg.wasm?url";
import type { Ask } from "../lab/lab.ts";
import { save } from "../shared/files.ts";
import { bytesAt } from "../shared/wasm.ts";
import type { Question } from "../state/question.ts";
import type { Wishes } from "./contents.ts";
import { companionSite } from "./site.ts";

const NAME = "companion-site.zip";

/** Answers with what to tell the author. */
export async function saveSite(
  question: Question,
  wishes: Wishes,
  ask: Ask,
  doing: (stage: string) => void,
): Promise<string> {
  const modules = { engine: await bytesAt(engine), checker: await bytesAt(checker) };
  const { files, notes } = await companionSite(question, wishes, { ask, kit, modules, doing });
  // This throws if the author has cancelled meanwhile.
  await ask("vocabulary");
  const zip = zipSync(Object.fromEntries(Object.entries(files).map(([name, text]) => [name, strToU8(text)])));
  save(NAME, new Blob([zip], { type: "application/zip" }));
  return [`Saved ${NAME}. Unpack it and open index.html, or put the folder on any static host.`, ...notes].join(" ");
}
