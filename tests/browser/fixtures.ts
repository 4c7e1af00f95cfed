// Serves dist/ from a sub-path of one origin, and host pages from a second one under a strict policy.
import { test as base, expect } from "@playwright/test";
import { readFileSync } from "node:fs";
import { createServer } from "node:http";
import { fileURLToPath } from "node:url";
import sirv from "sirv";

export { expect };

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const FOLDER = "/~name/paper";

export const read = (path) => readFileSync(`${ROOT}/${path}`, "utf8");

/** The contents of a document's code blocks in one language. */
export const blocks = (path, language) =>
  [...read(path).matchAll(new RegExp("^```" + language + "\\n([^]*?)^```", "gm"))].map((match) => match[1]);

export async function serve(handler, use) {
  const server = createServer(handler);
  await new Promise((resolve) => server.listen(0, "127.0.0.1", resolve));
  try {
    await use(`http://127.0.0.1:${server.address().port}`);
  } finally {
    server.closeAllConnections();
    server.close();
  }
}

export const test = base.extend({
  /** The address of dist/, with its closing slash. */
  site: [
    // eslint-disable-next-line no-empty-pattern -- Playwright reads the pattern
    async ({}, use) => {
      const files = sirv(`${ROOT}/dist`, { dev: true });
      const handler = (request, response) => {
        response.setHeader("Access-Control-Allow-Origin", "*");
        request.url = request.url.startsWith(FOLDER) ? request.url.slice(FOLDER.length) : "/outside";
        files(request, response);
      };
      await serve(handler, (origin) => use(`${origin}${FOLDER}/`));
    },
    { scope: "worker" },
  ],

  /** Puts a page on another origin, under the policy that the manual gives, and returns its address. */
  host: async ({ site }, use) => {
    const documented = blocks("docs/embedding.md", "http")[0].replace("Content-Security-Policy:", "");
    const strict = documented.replaceAll("https://example.org", new URL(site).origin).replace(/\s+/g, " ").trim();
    const pages = [];
    const handler = (request, response) => {
      const { body = "", policy = strict } = pages[parseInt(request.url.slice(1))] ?? {};
      response.writeHead(200, { "Content-Type": "text/html; charset=utf-8", "Content-Security-Policy": policy });
      response.end(
        `<!doctype html><html lang="en"><title>Host</title>${body.replaceAll("https://example.org/ring/", site)}`,
      );
    };
    await serve(handler, (origin) =>
      use((body, change = (policy) => policy) => `${origin}/${pages.push({ body, policy: change(strict) }) - 1}`),
    );
  },

  // Every test also checks that nothing is thrown and that no third party is contacted.
  page: async ({ page }, use) => {
    const problems = [];
    page.on("pageerror", (error) => problems.push(error.message));
    page.on(
      "request",
      (request) => /^(http:\/\/127\.0\.0\.1|blob:|data:|file:)/.test(request.url()) || problems.push(request.url()),
    );
    await use(page);
    expect(problems).toEqual([]);
  },

  /** Opens the main page at a link, and returns its ring once that is ready. */
  open: async ({ page, site }, use) => {
    // As a reader who saves data, so that a test of the first ring does not wait for every figure under it.
    await page.addInitScript(() => Object.defineProperty(navigator, "connection", { value: { saveData: true } }));
    await use(async (link = "") => {
      await page.goto(`${site}index.html${link && "?"}${link}`);
      const ring = page.locator("ring-explorer").first();
      await ring.evaluate((ring) => ring.ready);
      return ring;
    });
  },

  /** The same, with all of the ring's controls unfolded. */
  full: async ({ open }, use) => {
    await use(async (link) => {
      const ring = await open(link);
      await ring.evaluate((ring) => ring.setAttribute("controls", "full"));
      return ring;
    });
  },

  /** Opens the workbench at a link and a section, and returns its ring once that is ready. */
  bench: async ({ page, site }, use) => {
    await use(async (link = "", section = "") => {
      await page.goto(`${site}workbench.html${link && "?"}${link}${section}`);
      const ring = page.locator("#ring");
      await ring.evaluate((ring) => ring.ready);
      return ring;
    });
  },

  /** Opens a host page with a panel that follows a ring, and returns the panel. */
  panel: async ({ page, host }, use) => {
    await use(async (kind, link = "n=12&robots=0-3-6-9&seed=7&step=0") => {
      const ring = `<ring-explorer id="ring" link="${link.replaceAll("&", "&amp;")}"></ring-explorer>`;
      await page.goto(host(`${SCRIPT}<ring-panel kind="${kind}" for="ring"></ring-panel>${ring}`));
      return page.locator("ring-panel");
    });
  },
});

export const SCRIPT = `<script type="module" src="https://example.org/ring/ring-explorer.js"></script>`;

export const stateOf = (ring) => ring.evaluate((ring) => ring.state);
export const button = (scope, name) => scope.getByRole("button", { name, exact: true });

/** Types into a field and leaves it, as that is when the page reads it. */
export async function enter(field, text) {
  await field.fill(text);
  await field.press("Tab");
}

/** Clicks, and returns the name and bytes of the file that comes. */
export async function downloaded(page, control) {
  // Chromium drops a page's eleventh download within one second.
  await new Promise((resolve) => setTimeout(resolve, 150));
  const [download] = await Promise.all([page.waitForEvent("download"), control.click()]);
  return { name: download.suggestedFilename(), bytes: readFileSync(await download.path()) };
}

export async function copied(page, control) {
  await page.context().grantPermissions(["clipboard-read", "clipboard-write"]);
  await control.click();
  await expect(page.getByText("Copied", { exact: true })).toBeAttached();
  return page.evaluate(() => navigator.clipboard.readText());
}

/** Whatever reaches past the sides of the window. */
export async function outside(page) {
  const parts = await page.locator("button, select, input, textarea, canvas, p, a").evaluateAll((all) =>
    all.flatMap((it) => {
      const { left, right } = it.getBoundingClientRect();
      return (left < 0 || right > innerWidth) && !it.matches(".unseen") ? [it.outerHTML] : [];
    }),
  );
  return (await page.evaluate(() => document.documentElement.scrollWidth > innerWidth))
    ? [...parts, "the page"]
    : parts;
}

export const frames = (page, count) =>
  page.evaluate(async (count) => {
    while (count-- > 0) await new Promise(requestAnimationFrame);
  }, count);
