// The embed on the sites that people have: any layout, any cache, or pasted into one file.
import { mkdirSync, readdirSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { expect, read, ROOT, SCRIPT, test } from "./fixtures.ts";

const withStyles = (policy) => `${policy}; style-src 'unsafe-inline'`;
const WHY_FOUR = `<ring-panel kind="why-four"></ring-panel>`;
const COUNTED = "A team of 3 on 9 nodes has 4 classes";

const SHRINKING = {
  "a flex row": (inner) => `<div style="display:flex;justify-content:center">${inner}</div>`,
  "a centred column": (inner) => `<div style="display:flex;flex-direction:column;align-items:center">${inner}</div>`,
  "a centred grid": (inner) => `<div style="display:grid;place-items:center">${inner}</div>`,
  "a float": (inner) => `<div style="float:right">${inner}</div>`,
  "an inline block": (inner) => `<div style="display:inline-block">${inner}</div>`,
  "a positioned box": (inner) => `<div style="position:absolute">${inner}</div>`,
  "a table": (inner) => `<table><tr><td>${inner}</td></tr></table>`,
};

test("a panel has a sensible width wherever boxes shrink to fit, on a phone too", async ({ page, host }) => {
  const boxes = Object.entries(SHRINKING).map(([id, wrap]) =>
    wrap(`<ring-panel title="${id}" kind="pasts" loading="eager"></ring-panel>`),
  );
  await page.goto(host(SCRIPT + boxes.join(""), withStyles));
  await expect(page.getByText("Just started")).toHaveCount(boxes.length);
  const beyond = (range) =>
    page
      .locator("ring-panel")
      .evaluateAll(
        (all, [least, most]) =>
          all.filter(({ offsetWidth }) => offsetWidth < least || offsetWidth >= most).map((it) => it.title),
        range,
      );
  expect(await beyond([600, 1280])).toEqual([]);
  await page.setViewportSize({ width: 390, height: 844 });
  expect(await beyond([300, 390])).toEqual([]);
});

test("a panel's attributes work as properties, set before or after its script", async ({ page, host, site }) => {
  await page.goto(host(`<ring-panel></ring-panel><ring-explorer id="a" n="17"></ring-explorer>`));
  const panel = page.locator("ring-panel");
  await panel.evaluate((panel) => Object.assign(panel, { kind: "cost", for: "a", theme: "dark" }));
  await page.addScriptTag({ type: "module", url: `${site}ring-explorer.js` });
  await expect(panel).toContainText("17 nodes");
  await expect(panel.locator(".root").first()).toHaveCSS("color-scheme", "dark");
  await panel.evaluate((panel) => (panel.kind = "why-four"));
  await expect(panel).toContainText(COUNTED);
  await expect(panel).toHaveAttribute("kind", "why-four");
});

test("panels load when the script's address has a query", async ({ page, host }) => {
  const modules = [];
  page.on("request", (request) => request.url().includes("/ring-explorer.js") && modules.push(request.url()));
  await page.goto(host(SCRIPT.replace(".js", ".js?v=2") + WHY_FOUR));
  await expect(page.getByText(COUNTED)).toBeVisible();
  expect(modules).toHaveLength(1);
});

test("a cached script from an older deploy gets its panels from the present one", async ({ page, host }) => {
  // The cache holds the older entry and its elements, whose further files are gone from the server.
  const elements = readdirSync(`${ROOT}/dist/assets`).find((name) => name.startsWith("elements-"));
  const serve = (body) => (route) =>
    route.fulfill({ body, contentType: "text/javascript", headers: { "Access-Control-Allow-Origin": "*" } });
  await page.route(/ring-explorer\.js$/, serve(read("dist/ring-explorer.js").replace(elements, "older.js")));
  await page.route(/older\.js$/, serve(read(`dist/assets/${elements}`).replace(/(?<!ring)-[\w-]{8}\.js/g, "-gone.js")));
  const refused = page.waitForResponse((response) => response.url().endsWith("-gone.js") && !response.ok());
  await page.goto(
    host(`${SCRIPT}<ring-panel kind="why-four" for="a"></ring-panel><ring-explorer id="a"></ring-explorer>`),
  );
  await refused;
  await expect(page.getByText(COUNTED)).toBeVisible();
});

for (const [form, tag] of Object.entries({
  "a module": (script) => `<script type="module">${script}</script>`,
  "a classic script": (script) => `<script>${script}</script>`,
  "a data address": (script) =>
    `<script type="module" src="data:text/javascript;base64,${Buffer.from(script).toString("base64")}"></script>`,
})) {
  test(`ring-explorer.single.js, inlined as ${form}, fetches nothing and links nowhere`, async ({ page }, info) => {
    const script = read("dist/ring-explorer.single.js");
    expect(script).not.toMatch(/<!--|<\/?script|[^\t\n -~]/i);
    mkdirSync(info.outputDir, { recursive: true });
    const file = info.outputPath("page.html");
    const body = `<ring-explorer n="9" speed="100" controls="minimal" autoplay></ring-explorer><ring-panel></ring-panel>`;
    writeFileSync(file, `<!doctype html><meta charset="windows-1252">${tag(script)}${body}`);
    const requests = [];
    page.on("request", (request) => /^(blob|data):/.test(request.url()) || requests.push(request.url()));
    await page.goto(String(pathToFileURL(file)));
    await expect(page.locator("body > ring-explorer .heading")).toHaveText("Explored");
    await expect(page.locator("body > ring-explorer .counter")).toContainText("·");
    await expect(page.locator("ring-panel figcaption")).toHaveText("One of the runs");
    await expect(page.getByRole("link")).toHaveCount(0);
    expect(requests).toHaveLength(1);
  });
}

test("a panel's links lead to the workbench beside the script, or to its home", async ({ page, host, site }) => {
  await page.goto(host(`${SCRIPT}<ring-panel></ring-panel>`));
  const target = () => page.getByRole("link", { name: "Open with full controls" }).getAttribute("href");
  expect(await target()).toContain(`${site}workbench.html?v=1&n=11&`);
  await page.locator("ring-panel").evaluate((panel) => (panel.home = "/mine.html?tab=2"));
  await expect.poll(target).toContain("/mine.html?tab=2&v=1&n=11&");
});
