import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { build, type HtmlTagDescriptor, type InlineConfig, type Plugin } from "vite";
import { viteSingleFile } from "vite-plugin-singlefile";
import { run } from "./shell.ts";
import { buildWasm } from "./wasm.ts";

const common: InlineConfig = { configFile: false, base: "./", publicDir: false, logLevel: "warn" };
/** The oldest browsers with light-dark(). For older targets it is rewritten, and no longer follows the host page. */
const browsers = { cssTarget: ["chrome123", "firefox120", "safari17.5"], modulePreload: false };
/** Pages whose source is in www/, but which are served beside index.html. */
const SIDE_PAGES = ["companion.html", "frame.html"];

/** Names a page's scripts and the engine in its head, so that they are fetched together and not in a chain. */
const preloading: Plugin = {
  name: "preloading",
  transformIndexHtml: {
    order: "post",
    handler(_, { bundle = {}, chunk, path }) {
      const embed = bundle["ring-explorer.js"];
      const modules = embed?.type === "chunk" ? [...(embed.viteMetadata?.importedAssets ?? [])] : [];
      const link = (file: string, kind: object): HtmlTagDescriptor => ({
        tag: "link",
        injectTo: "head",
        attrs: { ...kind, crossorigin: true, href: `${path.startsWith("/www/") ? ".." : "."}/${file}` },
      });
      return [
        ...(chunk?.imports ?? []).map((file) => link(file, { rel: "modulepreload" })),
        ...modules.map((file) => link(file, { rel: "preload", as: "fetch" })),
      ];
    },
  },
};

/** dist/: the page, the companion example, the script to embed, and the page as one file. */
export async function buildSite(): Promise<void> {
  buildWasm();
  await build({
    ...common,
    plugins: [preloading],
    build: {
      ...browsers,
      assetsInlineLimit: 0,
      rolldownOptions: {
        input: {
          index: "index.html",
          companion: "www/companion.html",
          frame: "www/frame.html",
          "ring-explorer": "www/embed.ts",
        },
        // Lets the pages import ring-explorer.js itself, so that an embed is one script and not a chain.
        preserveEntrySignatures: "allow-extension",
        output: { entryFileNames: ({ name }) => (name === "ring-explorer" ? "[name].js" : "assets/[name]-[hash].js") },
      },
    },
  });
  for (const page of SIDE_PAGES) {
    writeFileSync(`dist/${page}`, readFileSync(`dist/www/${page}`, "utf8").replaceAll('="../', '="./'));
  }
  await build({
    ...common,
    mode: "standalone",
    plugins: [viteSingleFile()],
    build: { ...browsers, outDir: "dist/www" },
  });
  // Vite inlines everything but the icon.
  const icon = `data:image/svg+xml;base64,${readFileSync("www/icon.svg", "base64")}`;
  writeFileSync(
    "dist/standalone.html",
    readFileSync("dist/www/index.html", "utf8").replace(/\.\/icon-[\w-]+\.svg/, icon),
  );
  rmSync("dist/www", { recursive: true });
}

/** lib/: the npm package. The wasm is inlined, so that no bundler needs setting up. */
export async function buildPackage(): Promise<void> {
  buildWasm();
  await build({
    ...common,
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
