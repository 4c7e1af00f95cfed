// What the builds add to Vite.
import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { build, Visitor, type HtmlTagDescriptor, type InlineConfig, type Plugin } from "vite";

/** The name of the chunk that holds the elements. */
export const ELEMENTS = "elements";

export const COMMON: InlineConfig = { configFile: false, base: "./", publicDir: false, logLevel: "warn" };
/** The oldest browsers with light-dark(). For older targets it is rewritten, and no longer follows the host page. */
export const BROWSERS = { cssTarget: ["chrome123", "firefox120", "safari17.5"], modulePreload: false };

/** One script with no imports or exports, so that it runs as a module and as a classic script. */
export async function classicScript(mode: string, entry: string, plugins: Plugin[]): Promise<string> {
  const [built] = [
    await build({
      ...{ ...COMMON, mode, plugins },
      // wasm-bindgen looks for its module beside the script unless it is given one, as it always is here.
      define: { "import.meta.url": "undefined" },
      build: { ...BROWSERS, write: false, lib: { entry, formats: ["iife"], name: "ringExplorer" } },
    }),
  ].flat();
  if (!built || !("output" in built)) throw new Error(`the build of ${entry} gave no script`);
  return inlinable(built.output[0].code);
}

/** Lets a page import `value` as `virtual:name`. */
export const providing = (name: string, value: unknown): Plugin => ({
  name,
  resolveId: (id) => (id === `virtual:${name}` ? `\0${name}` : undefined),
  load: (id) => (id === `\0${name}` ? `export default ${JSON.stringify(value)};` : undefined),
});

/** What stands above this mark in a file is its excerpt, and is left out where the file is included. */
const MORE = "<!-- more -->";

function included(pattern: string, part: string): string {
  const { dir, name, ext } = posix.parse(pattern);
  const names = name === "*" ? readdirSync(dir).filter((it) => it.endsWith(ext)) : [name + ext];
  return names
    .sort()
    .map((it) => readFileSync(posix.join(dir, it), "utf8").split(MORE))
    .map((parts) => parts.at(part === "excerpt" ? -2 : -1) ?? "")
    .join("\n");
}

const whole = (page: string): string =>
  page.replace(/<!-- (include|excerpt) (\S+) -->/g, (_, part: string, pattern: string) => included(pattern, part));

/**
 * Pastes a file in place of `<!-- include path -->`, or a folder's files in the order of their names for `folder/*.html`.
 * `<!-- excerpt path -->` does the same with their excerpts.
 */
export const including: Plugin = {
  name: "including",
  transformIndexHtml: {
    order: "pre",
    handler: whole,
  },
};

/** Takes the indentation out of Lit's templates, where a minifier must leave it. */
export const compactTemplates: Plugin = {
  name: "compact-templates",
  transform: {
    filter: { id: /\/www\/.*\.ts$/ },
    handler(code) {
      const spans: [start: number, end: number][] = [];
      new Visitor({
        TaggedTemplateExpression({ tag, quasi }) {
          if (tag.type !== "Identifier" || !["html", "svg"].includes(tag.name)) return;
          for (const { start, end } of quasi.quasis) spans.push([start, end]);
        },
      }).visit(this.parse(code));
      const compact = (text: string): string => text.replace(/\s*\n\s*/g, " ");
      return spans
        .sort(([a], [b]) => b - a)
        .reduce((code, [start, end]) => code.slice(0, start) + compact(code.slice(start, end)) + code.slice(end), code);
    },
  },
};

/** Names a page's scripts and the engine in its head, so that they are fetched together and not in a chain. */
export const preloading: Plugin = {
  name: "preloading",
  transformIndexHtml: {
    order: "post",
    handler(_, { bundle = {}, chunk, path }) {
      const elements = Object.values(bundle).find((it) => it.type === "chunk" && it.name === ELEMENTS);
      const modules = elements?.type === "chunk" ? [...(elements.viteMetadata?.importedAssets ?? [])] : [];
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

/**
 * Writes ring-explorer.js, which only names the files of this build. Nothing imports it, so it may be loaded
 * with any query, and a copy from a cache is never mixed with the files of another build.
 */
export const embedEntry: Plugin = {
  name: "embed-entry",
  generateBundle(_, bundle) {
    const elements = Object.values(bundle).find((it) => it.type === "chunk" && it.name === ELEMENTS);
    if (elements?.type !== "chunk") throw new Error("the build has no chunk for the elements");
    const source = [
      ...elements.imports.map((file) => `import "./${file}";\n`),
      `export { RingExplorer, RingPanel } from "./${elements.fileName}";\n`,
    ].join("");
    this.emitFile({ type: "asset", fileName: "ring-explorer.js", source });
  },
};

/** Starts standalone.html with the script that chooses among its pages, and gives that script their whole text. */
export const allPages: Plugin = {
  name: "all-pages",
  load: {
    order: "pre",
    filter: { id: /\.html\?raw$/ },
    handler: (id) => `export default ${JSON.stringify(whole(readFileSync(id.replace(/\?raw$/, ""), "utf8")))};`,
  },
  transformIndexHtml: {
    order: "pre",
    handler: (page) => page.replace(/(<script type="module" src=")[^"]+/, "$1./www/page/standalone.ts"),
  },
};

/** A script that means the same inside a `<script>` element, whatever the encoding of the page around it. */
const inlinable = (script: string): string =>
  script
    .replace(/<(?=!--|\/?script)/gi, "\\x3c")
    .replace(/[^\t\n -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
