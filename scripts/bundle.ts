import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build, type InlineConfig } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";
import {
  allPages,
  compactTemplates,
  ELEMENTS,
  embedEntry,
  including,
  inlinable,
  preloading,
} from "./bundle/plugins.ts";
import { run } from "./shell.ts";
import { buildWasm } from "./wasm.ts";

const common: InlineConfig = { configFile: false, base: "./", publicDir: false, logLevel: "warn" };
/** The oldest browsers with light-dark(). For older targets it is rewritten, and no longer follows the host page. */
const browsers = { cssTarget: ["chrome123", "firefox120", "safari17.5"], modulePreload: false };
/** Pages whose source is in www/, but which are served beside index.html. */
const SIDE_PAGES = ["companion.html", "frame.html"];
/** A folder for what is moved or rewritten before it is shipped. */
const SCRATCH = "dist/www";

async function buildPages(): Promise<void> {
  await build({
    ...common,
    mode: "site",
    plugins: [including, compactTemplates, preloading, embedEntry],
    build: {
      ...browsers,
      assetsInlineLimit: 0,
      rolldownOptions: {
        input: {
          index: "index.html",
          beyond: "beyond.html",
          workbench: "workbench.html",
          companion: "www/companion.html",
          frame: "www/frame.html",
          [ELEMENTS]: "www/embed.ts",
        },
        // Lets the pages import the elements' own chunk, so that an embed is not split into many.
        preserveEntrySignatures: "allow-extension",
      },
    },
  });
  for (const page of SIDE_PAGES) {
    writeFileSync(`dist/${page}`, readFileSync(`${SCRATCH}/${page}`, "utf8").replaceAll('="../', '="./'));
  }
}

async function buildStandalone(): Promise<void> {
  await build({
    ...common,
    mode: "standalone",
    plugins: [allPages, including, compactTemplates, viteSingleFile()],
    build: { ...browsers, outDir: SCRATCH },
  });
  // Vite inlines everything but the icon.
  const icon = `data:image/svg+xml;base64,${readFileSync("www/icon.svg", "base64")}`;
  const page = readFileSync(`${SCRATCH}/index.html`, "utf8");
  writeFileSync("dist/standalone.html", page.replace(/\.\/icon-[\w-]+\.svg/, icon));
}

/** It has no imports or exports, so it runs as a module and as a classic script. */
async function buildSingleScript(): Promise<void> {
  await build({
    ...common,
    mode: "single",
    plugins: [compactTemplates],
    // wasm-bindgen looks for its module beside the script unless it is given one, as it always is here.
    define: { "import.meta.url": "undefined" },
    build: {
      ...browsers,
      outDir: SCRATCH,
      lib: { entry: "www/embed.ts", formats: ["iife"], name: "ringExplorer", fileName: () => "single.js" },
    },
  });
  writeFileSync("dist/ring-explorer.single.js", inlinable(readFileSync(`${SCRATCH}/single.js`, "utf8")));
}

/** dist/: the pages, the scripts to embed, and all the pages as one file. It takes the modules that are in pkg/. */
export async function buildSite(): Promise<void> {
  await buildPages();
  await buildStandalone();
  await buildSingleScript();
  rmSync(SCRATCH, { recursive: true });
}

/** lib/: the npm package. The wasm is inlined, so that no bundler needs setting up. */
export async function buildPackage(): Promise<void> {
  await buildWasm();
  await build({
    ...common,
    mode: "package",
    build: {
      ...browsers,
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
