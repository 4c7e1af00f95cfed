import { chromium as launcher, type Page } from "@playwright/test";
import type * as Lab from "../../pkg/lab/ring_explorer.js";
import type { JobName, Jobs } from "../../www/lab/messages.ts";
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

/** One job of the checker, as the first call in a new tab, which is how a reader meets it. */
export function firstCall<Name extends JobName>(
  name: Name,
  ...args: Parameters<Jobs[Name]>
): Promise<{ seconds: number; answer: ReturnType<Jobs[Name]> }> {
  return inChromium(async (newTab) => {
    const page = await newTab();
    await page.goto("/blank.html");
    const lab = await page.evaluateHandle<typeof Lab>(`import("/pkg/lab/ring_explorer.js").then(async (module) => {
      await module.default({ module_or_path: "/pkg/lab/ring_explorer_bg.wasm" });
      return module;
    })`);
    const call = (
      { Jobs }: typeof Lab,
      job: { name: JobName; args: unknown[] },
    ): { seconds: number; answer: never } => {
      const [jobs, began] = [new Jobs(Number), performance.now()];
      const answer = (jobs[job.name] as (...args: unknown[]) => never).apply(jobs, job.args);
      return { seconds: (performance.now() - began) / 1000, answer };
    };
    return lab.evaluate(call, { name, args });
  });
}

/** Resolves when the page's first element has its scenario open. */
export async function ringReady(page: Page): Promise<void> {
  await page.evaluate(async () => {
    await customElements.whenDefined("ring-explorer");
    await document.querySelector("ring-explorer")?.ready;
  });
}
