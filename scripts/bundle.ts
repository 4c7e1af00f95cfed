import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build, type Plugin } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";
import {
  allPages,
  BROWSERS,
  classicScript,
  COMMON,
  compactTemplates,
  ELEMENTS,
  embedEntry,
  including,
  preloading,
  providing,
} from "./bundle/plugins.ts";
import { buildKit, siteFor, startEngine, writeFiles } from "./companion.ts";
import { run } from "./shell.ts";
import { buildWasm } from "./wasm.ts";
import type { Kit } from "../www/publish/site.ts";

/** A folder for what is moved or rewritten before it is shipped. */
const SCRATCH = "dist/www";

async function buildPages(kit: Plugin): Promise<void> {
  await build({
    ...COMMON,
    mode: "site",
    plugins: [including, compactTemplates, preloading, embedEntry, kit],
    build: {
      ...BROWSERS,
      assetsInlineLimit: 0,
      // Publish brings a whole site's script, and is loaded only when it is used.
      chunkSizeWarningLimit: 1000,
      rolldownOptions: {
        input: {
          index: "index.html",
          beyond: "beyond.html",
          workbench: "workbench.html",
          frame: "www/frame.html",
          [ELEMENTS]: "www/embed.ts",
        },
        // Lets the pages import the elements' own chunk, so that an embed is not split into many.
        preserveEntrySignatures: "allow-extension",
      },
    },
  });
  // Its source is in www/, but it is served beside index.html.
  writeFileSync("dist/frame.html", readFileSync(`${SCRATCH}/frame.html`, "utf8").replaceAll('="../', '="./'));
}

async function buildStandalone(kit: Plugin): Promise<void> {
  await build({
    ...COMMON,
    mode: "standalone",
    plugins: [allPages, including, compactTemplates, kit, viteSingleFile()],
    build: { ...BROWSERS, outDir: SCRATCH },
  });
  // Vite inlines everything but the icon.
  const icon = `data:image/svg+xml;base64,${readFileSync("www/icon.svg", "base64")}`;
  const page = readFileSync(`${SCRATCH}/index.html`, "utf8");
  writeFileSync("dist/standalone.html", page.replace(/\.\/icon-[\w-]+\.svg/, icon));
}

/** The companion site of the report. Its page stands beside the others, and its files in a folder. */
async function buildExample(kit: Kit): Promise<void> {
  const ask = await startEngine();
  const { builtIn } = await import("../www/state/question.ts");
  const credit =
    "The protocol is by Stéphane Devismes, Franck Petit and Sébastien Tixeuil (INRIA RR-6838, 2009), with two repairs.";
  const wishes = { authors: "", paper: "https://arxiv.org/abs/0902.1834", bound: true, credit };
  const { files } = await siteFor(builtIn("report"), wishes, {
    ask,
    kit,
    doing: () => undefined,
    folder: "companion/",
  });
  const { "index.html": page = "", ...others } = files;
  writeFiles("dist", { "companion.html": page });
  writeFiles("dist/companion", others);
}

/** dist/: the pages, the scripts to embed, and all the pages as one file. It takes the modules that are in pkg/. */
export async function buildSite(): Promise<void> {
  const kit = await buildKit();
  await buildPages(providing("companion-kit", kit));
  await buildStandalone(providing("companion-kit", kit));
  writeFileSync("dist/ring-explorer.single.js", await classicScript("single", "www/embed.ts", [compactTemplates]));
  await buildExample(kit);
  rmSync(SCRATCH, { recursive: true });
}

/** lib/: the npm package. The wasm is inlined, so that no bundler needs setting up. */
export async function buildPackage(): Promise<void> {
  await buildWasm();
  await build({
    ...COMMON,
    mode: "package",
    build: {
      ...BROWSERS,
      outDir: "lib",
      rolldownOptions: { external: [/^lit\b/] },
      lib: { entry: { engine: "www/engine.ts", embed: "www/embed.ts" }, formats: ["es"] },
    },
  });
  run("node", ["node_modules/typescript/bin/tsc", "-p", "www/tsconfig.package.json"]);
  mkdirSync("lib/types/pkg/core", { recursive: true });
  // wasm-bindgen's types name Symbol.dispose, which a user's target may not have.
  const bindings = "pkg/core/ring_explorer.d.ts";
  writeFileSync(
    `lib/types/${bindings}`,
    `/// <reference lib="esnext.disposable" />\n${readFileSync(bindings, "utf8")}`,
  );
}
