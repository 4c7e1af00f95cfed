// Companion sites without a browser: the parts that all of them share, and a site as files.
import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import type { Plugin } from "vite";
import type { Ask } from "../www/lab/lab.ts";
import type { Wishes } from "../www/publish/contents.ts";
import type { Kit, Site } from "../www/publish/site.ts";
import type { Question } from "../www/state/question.ts";
import { classicScript, compactTemplates } from "./bundle/plugins.ts";
import { filesUnder } from "./digest.ts";

const MODULES = { engine: "pkg/core/ring_explorer_bg.wasm", checker: "pkg/lab/ring_explorer_bg.wasm" };
const LEAN = ["lakefile.toml", "lake-manifest.json", "lean-toolchain", "RingExplorer.lean", "RingExplorer"];

const read = (path: string): string => readFileSync(path, "utf8");

/** The modules are put in front of the script as a site is written, since the workbench has them already. */
const modulesApart: Plugin = {
  name: "modules-apart",
  load: {
    order: "pre",
    filter: { id: /\.wasm\?url$/ },
    handler: (id) => `export default globalThis.ringExplorerModules.${id.includes("/core/") ? "engine" : "checker"};`,
  },
};

export async function buildKit(): Promise<Kit> {
  const script = await classicScript("companion", "www/companion/main.ts", [modulesApart, compactTemplates]);
  const lean = LEAN.flatMap((path) => filesUnder(`lean/${path}`)).map(
    (path) => [path.slice("lean/".length), read(path)] as const,
  );
  const theme = read("www/shared/theme.css").replace(
    /@import.*/,
    read("src/figure/colours.css").replace(/\/\*[^]*?\*\/\n/, ""),
  );
  const { version } = JSON.parse(read("package.json")) as { version: string };
  return { version, script, style: `${theme}\n${read("www/companion/style.css")}`, lean: Object.fromEntries(lean) };
}

/** Starts the modules in pkg/, and gives a way to ask the checker. */
export async function startEngine(): Promise<Ask> {
  const [core, lab] = [await import("../pkg/core/ring_explorer.js"), await import("../pkg/lab/ring_explorer.js")];
  core.initSync({ module: readFileSync(MODULES.engine) });
  lab.initSync({ module: readFileSync(MODULES.checker) });
  const jobs = new lab.Jobs(() => undefined);
  return (name, ...args) => new Promise((resolve) => resolve(Reflect.apply(jobs[name], jobs, args) as never));
}

export async function siteFor(
  question: Question,
  wishes: Wishes,
  tools: { ask: Ask; kit: Kit; doing: (stage: string) => void; folder?: string },
): Promise<Site> {
  // It imports pkg/, which may have been built only just now.
  const { companionSite } = await import("../www/publish/site.ts");
  const modules = { engine: readFileSync(MODULES.engine), checker: readFileSync(MODULES.checker) };
  return companionSite(question, wishes, { ...tools, modules });
}

export function writeFiles(folder: string, files: Site["files"]): void {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
}
