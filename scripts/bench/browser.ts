import { chromium as launcher, type JSHandle, type Page } from "@playwright/test";
import type * as Core from "../../pkg/core/ring_explorer.js";
import type * as Lab from "../../pkg/lab/ring_explorer.js";
import { once } from "../../www/shared/wasm.ts";
import { buildSite } from "../bundle.ts";
import { chromium } from "../setup.ts";
import { buildWasm } from "../wasm.ts";
import { serve } from "./server.ts";
import { tools } from "./table.ts";

const FLAGS = [
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
];

/** Builds dist/, once. */
export const site = once(() => buildWasm().then(buildSite));

/** Lends `work` a way to open tabs, each with an empty cache. A new tab closes the one before. */
export async function inChromium<T>(work: (newTab: () => Promise<Page>) => Promise<T>): Promise<T> {
  await buildWasm();
  const browser = await launcher.launch({ executablePath: chromium(), args: FLAGS });
  const server = await serve();
  tools.add(`Chromium ${browser.version()}`);
  try {
    return await work(async () => {
      for (const context of browser.contexts()) await context.close();
      const page = await browser.newPage({ baseURL: server.origin, viewport: { width: 1280, height: 800 } });
      // tsx wraps named functions in this helper, also in code that is sent to the page.
      await page.addInitScript("globalThis.__name = (named) => named");
      return page;
    });
  } finally {
    await browser.close();
    server.close();
  }
}

interface Modules {
  core: typeof Core;
  lab: typeof Lab;
}

/** One of the modules in pkg/, started in an empty page. */
export async function wasmModule<Name extends keyof Modules>(page: Page, name: Name): Promise<JSHandle<Modules[Name]>> {
  await page.goto("/blank.html");
  return page.evaluateHandle<Modules[Name]>(`import("/pkg/${name}/ring_explorer.js").then(async (module) => {
    await module.default({ module_or_path: "/pkg/${name}/ring_explorer_bg.wasm" });
    return module;
  })`);
}

/** Resolves when the page's first element has its scenario open. */
export async function ringReady(page: Page): Promise<void> {
  await page.evaluate(async () => {
    await customElements.whenDefined("ring-explorer");
    await document.querySelector("ring-explorer")?.ready;
  });
}
