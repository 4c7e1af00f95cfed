// A paper's companion site, as files. The workbench's Publish and `npm run companion` both write it by this code.
import { gzipSync, strToU8 } from "fflate";
import type { Ask } from "../lab/lab.ts";
import type { Question } from "../state/question.ts";
import { contentsOf, type Contents, type Wishes } from "./contents.ts";
import { FILES } from "./files.ts";
import { page } from "./page.ts";
import { readme } from "./readme.ts";

/** What is the same in every site. */
export interface Kit {
  version: string;
  style: string;
  /** The script, without the two WebAssembly modules. */
  script: string;
  /** The files of the Lean package, by their paths within it. */
  lean: Record<string, string>;
}

export type Modules = Record<"engine" | "checker", Uint8Array>;

export interface Site {
  files: Record<string, string>;
  /** What the author should know about it. */
  notes: string[];
}

const MOST_BYTES = 6_000_000;
const PROOF_TARGET = `\n[[lean_lib]]\nname = "Proof"\n`;

/** A script that sets `name` to these files, each as the address of its gzipped bytes. */
function packed(name: string, files: Record<string, Uint8Array>): string {
  const address = (bytes: Uint8Array): string =>
    `data:application/gzip;base64,${btoa(Array.from(gzipSync(bytes, { mtime: 0 }), (it) => String.fromCharCode(it)).join(""))}`;
  const entries = Object.entries(files).map(([key, bytes]) => `  "${key}": "${address(bytes)}",\n`);
  return `globalThis.${name} = {\n${entries.join("")}};\n`;
}

/** The package with only its checker, and with the proof as what `lake build` builds. */
function leanPackage({ lean }: Kit, proof: string): Record<string, string> {
  const [heading = "", checker = ""] = (lean["lakefile.toml"] ?? "").split(/\n(?:#.*\n)*(?=\[\[)/);
  const lakefile = `${heading.replace(/defaultTargets.*/, 'defaultTargets = ["Proof"]')}\n${checker}${PROOF_TARGET}`;
  const files = Object.entries({ ...lean, "lakefile.toml": lakefile }).map(
    ([path, text]) => [`lean/${path}`, text] as const,
  );
  return { ...Object.fromEntries(files), [FILES.lean]: proof };
}

function filesOf(contents: Contents, kit: Kit, script: string, folder: string): Site["files"] {
  const { certificate, bound, latex, lean } = contents.texts;
  const checked = {
    [FILES.program]: contents.listing.text,
    [FILES.certificate]: certificate,
    ...(bound && { [FILES.bound]: bound }),
  };
  const copies = Object.fromEntries(Object.entries(checked).map(([name, text]) => [name, strToU8(text)]));
  return {
    "index.html": page(contents, folder, kit.version),
    ...checked,
    [FILES.latex]: latex,
    [FILES.readme]: readme(contents, kit.version),
    [FILES.style]: kit.style,
    [FILES.script]: script,
    [FILES.copies]: packed("ringExplorerCopies", copies),
    ...(lean && leanPackage(kit, lean)),
  };
}

const sizeOf = (files: Site["files"]): number =>
  Object.values(files).reduce((sum, text) => sum + strToU8(text).length, 0);

interface Tools {
  ask: Ask;
  kit: Kit;
  modules: Modules;
  /** Hears of each stage of the work. */
  doing: (stage: string) => void;
  /** Where the other files will be, as seen from the page. */
  folder?: string;
}

/** Throws, with the reason, unless the program is proved. */
export async function companionSite(question: Question, wishes: Wishes, tools: Tools): Promise<Site> {
  const { ask, kit, modules, doing, folder = "" } = tools;
  const contents = await contentsOf(
    { ...question, program: question.program.replace(/\r\n?/g, "\n") },
    wishes,
    ask,
    doing,
  );
  const script = packed("ringExplorerModules", modules) + kit.script;
  const notes = contents.withoutLean ? [`It has no Lean package: ${contents.withoutLean}.`] : [];
  const files = filesOf(contents, kit, script, folder);
  if (sizeOf(files) <= MOST_BYTES) return { files, notes };
  // A bound's certificate holds the proof's as well, so it is the largest file and the first to go.
  const unbounded = { ...contents, bound: undefined, texts: { ...contents.texts, bound: undefined } };
  const fewer = filesOf(unbounded, kit, script, folder);
  if (contents.bound) notes.push("The bound on time was left out, since with it the site would take more than 6 MB.");
  if (sizeOf(fewer) > MOST_BYTES) notes.push("The proof is so large that the site takes more than 6 MB.");
  return { files: fewer, notes };
}
