// The elements inside reveal.js and Marp themselves. Marp is large, so both are installed only for these tests.
import { execSync } from "node:child_process";
import { readdirSync } from "node:fs";
import { inflateSync } from "node:zlib";
import { expect, read, ROOT, SCRIPT, stateOf, test } from "../fixtures.ts";

const FOLDER = "target/decks";
const RING = `<ring-explorer n="12" robots="0-3-6-9" seed="7" controls="compact" style="--ring-size:200px"></ring-explorer>`;
const FIGURES = readdirSync(`${ROOT}/www/panels/figures/kinds`).flatMap((file) => /^(.*)\.ts$/.exec(file)?.[1] ?? []);
const KINDS = [...FIGURES, "verify", "cost", "compare", "editor", "why-four"];

const shell = (command, input) => execSync(command, { cwd: ROOT, input, encoding: "utf8", stdio: "pipe" });
const noPolicy = () => "";

test.describe.configure({ mode: "default", timeout: 300_000 });
test.beforeAll(() => {
  test.setTimeout(300_000);
  shell(`npm install --prefix ${FOLDER} --no-audit --ignore-scripts reveal.js@6.0.2 @marp-team/marp-cli@4.5.1`);
});

function reveal(slides) {
  const file = (name) => read(`${FOLDER}/node_modules/reveal.js/dist/${name}`);
  return `<meta name="viewport" content="width=device-width"><style>${file("reveal.css")}</style>${SCRIPT}
    <div class="reveal"><div class="slides">${slides.map((it) => `<section>${it}</section>`).join("")}</div></div>
    <script>${file("reveal.js")}</script><script>Reveal.initialize({ hash: true, transition: "none" })</script>`;
}

const marp = (slides) =>
  shell(`node ${FOLDER}/node_modules/@marp-team/marp-cli/marp-cli.js --html`, slides.join("\n\n---\n\n")) + SCRIPT;

/** How many times each page of one of Chromium's PDFs draws text or a picture. */
function marksOnPages(pdf) {
  const file = pdf.toString("latin1");
  return [...file.matchAll(/\/Type \/Page\b[^]*?\/Contents (\d+) 0 R/g)].map(([, id]) => {
    const [, head, bytes] = new RegExp(`\\n${id} 0 obj([^]*?)stream\\n([^]*?)endstream`).exec(file);
    const drawing = head.includes("FlateDecode") ? String(inflateSync(Buffer.from(bytes, "latin1"))) : bytes;
    return drawing.match(/^BT$| Do$/gm)?.length ?? 0;
  });
}

test("reveal.js prints a deck with the ring and every kind of panel, and no page is blank", async ({
  page,
  host,
}, info) => {
  const rings = ["full", "minimal"].map((controls) => `<ring-explorer controls="${controls}"></ring-explorer>`);
  const slides = [...rings, ...KINDS.map((kind) => `<ring-panel kind="${kind}" loading="eager"></ring-panel>`)];
  await page.goto(`${host(reveal(slides), noPolicy)}?print-pdf`);
  await expect(page.locator(".pdf-page")).toHaveCount(slides.length);
  await expect(page.locator("ring-panel[loaded]")).toHaveCount(KINDS.length);
  await expect(page.getByText(/^\s*(Solving|Proving)…/)).toHaveCount(0, { timeout: 200_000 });
  const marks = marksOnPages(await page.pdf({ preferCSSPageSize: true, path: info.outputPath("deck.pdf") }));
  expect(marks).toHaveLength(slides.length);
  expect(marks).not.toContain(0);
});

/** Drags a finger across `part`, from right to left. */
async function swipe(page, part) {
  const [devtools, { x, y, width, height }] = [await page.context().newCDPSession(page), await part.boundingBox()];
  const touch = (type, left) =>
    devtools.send("Input.dispatchTouchEvent", {
      type,
      touchPoints: left === undefined ? [] : [{ x: x + 0.8 * width - left, y: y + height / 2 }],
    });
  await touch("touchStart", 0);
  for (let left = 10; left <= 160; left += 10) await touch("touchMove", left);
  await touch("touchEnd");
}

test.describe("by touch", () => {
  test.use({ hasTouch: true, viewport: { width: 1100, height: 700 } });

  for (const [name, deck] of Object.entries({ "reveal.js": reveal, Marp: marp })) {
    test(`a finger that drags a control does not swipe ${name}, and any other does`, async ({ page, host }) => {
      const figure = (kind) => `<ring-panel kind="${kind}" loading="eager"></ring-panel>`;
      const slides = [RING, figure("arrow"), figure("stretch"), figure("three"), "The end"];
      await page.goto(host(deck(slides.map((it) => `<div>${it}</div>`)), noPolicy));
      const [ring, panels] = [page.locator("ring-explorer").first(), await page.locator("ring-panel").all()];
      await ring.evaluate((ring) => ring.ready);
      await swipe(page, ring.getByLabel("Timeline"));
      expect((await stateOf(ring)).step).toBeGreaterThan(0);
      await swipe(page, ring.getByRole("button", { name: /^Robot A/ }));
      expect((await stateOf(ring)).step).toBe(0);
      expect(new URL(page.url()).hash).toMatch(/^(#1|#\/)?$/);
      await swipe(page, ring.locator(".sentence"));
      for (const panel of panels) {
        await expect(panel.getByRole("slider")).toBeVisible();
        const [words, address] = [await panel.locator(".stack[kind]").textContent(), page.url()];
        await swipe(page, panel.getByRole("slider"));
        await expect(panel.locator(".stack[kind]")).not.toHaveText(words);
        await expect(panel.getByRole("slider")).toBeVisible();
        await swipe(page, panel.locator(".readout, .name").last());
        await expect(page).not.toHaveURL(address);
      }
      await expect(page.getByText("The end").first()).toBeVisible();
    });

    test(`without full screen, a ring on a slide of ${name} is presented in the whole window`, async ({
      page,
      host,
    }) => {
      await page.addInitScript(() => Object.defineProperty(document, "fullscreenEnabled", { value: false }));
      await page.goto(host(deck([`<div>${RING}</div>`, "The end"]), noPolicy));
      const ring = page.locator("ring-explorer");
      await ring.evaluate((ring) => ring.ready.then(() => ring.present()));
      expect(await ring.locator(".root").boundingBox()).toEqual({ x: 0, y: 0, width: 1100, height: 700 });
      await swipe(page, ring.locator(".sentence"));
      for (const key of ["ArrowDown", "PageDown", "Escape"]) await page.keyboard.press(key);
      await expect(ring.getByLabel("Scheduler")).toBeVisible();
      expect(await stateOf(ring)).toMatchObject({ step: 1 });
    });
  }
});
