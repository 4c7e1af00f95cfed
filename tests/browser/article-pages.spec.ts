// What the article and its sequel have in common: steadiness, narrow screens, paper, and readers' own settings.
import { poorContrasts, violations } from "./axe.ts";
import { PAUSED } from "./figures.ts";
import { expect, frames, outside, SCRIPT, test } from "./fixtures.ts";

/** The article, with its first ring standing still, and its sequel. */
const PAGES = { "the article": `index.html?${PAUSED}`, "the sequel": "beyond.html" };
/** Pixels of an A4 or Letter page that a figure may take, at the handout's scale. */
const PAGE_HEIGHT = 1200;

/** For each canvas in view: whether it is blank, or its robots have a colour of the light theme. */
const inks = (page) =>
  page.locator("article canvas:visible").evaluateAll((all) =>
    all.map((canvas) => {
      const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
      const pixels = new Uint32Array(data.buffer);
      const has = (colour) => pixels.includes(new Uint32Array(Uint8Array.of(...colour, 255).buffer)[0]);
      const phases = [
        [11, 102, 179],
        [168, 76, 6],
        [7, 112, 85],
        [112, 80, 184],
        [90, 101, 117],
      ];
      const greenLight = [76, 195, 111];
      return [...phases, greenLight].some(has) ? "light" : data.some(Boolean) ? "other" : "blank";
    }),
  );

/** Touch screens, a desk, a laptop's low window, and a window zoomed to 200%. */
const WINDOWS = [
  ...[320, 360, 390, 768].map((width) => ({ width, height: 800, touch: true })),
  ...[
    { width: 640, height: 360 },
    { width: 1366, height: 657 },
    { width: 1280, height: 800 },
  ],
];

async function inEachWindow(page, look) {
  const devtools = await page.context().newCDPSession(page);
  for (const { width, height, touch = false } of WINDOWS) {
    await devtools.send("Emulation.setTouchEmulationEnabled", { enabled: touch });
    await page.setViewportSize({ width, height });
    await frames(page, 2);
    await look(`${width} × ${height}`, touch);
  }
}

const tops = (page) =>
  page.locator("article, section, figure, body > footer").evaluateAll(async (all) => {
    await document.fonts.ready;
    return all.filter((it) => !it.closest("details, .root")).map((it) => [it.offsetTop, it.offsetHeight]);
  });

/** The figures whose rings and first button are never in the window together. */
const tooTall = (page) =>
  page.locator("#ring, section > figure > ring-panel:not([kind=map])").evaluateAll((all) =>
    all.flatMap((figure) => {
      const { shadowRoot } = figure.shadowRoot.querySelector(".stack > *") ?? figure;
      const boxes = [...shadowRoot.querySelectorAll(".stage, .ring, .primary")].map((it) => it.getBoundingClientRect());
      const height = Math.max(...boxes.map((it) => it.bottom)) - Math.min(...boxes.map((it) => it.top));
      return height > innerHeight ? [figure.kind ?? "the first ring"] : [];
    }),
  );

/** Runs in the page. */
function wordsShown() {
  const shown = (node) => {
    if (node instanceof Text) return node.parentElement?.checkVisibility({ visibilityProperty: true }) ? node.data : "";
    if (!(node instanceof Element) || node.matches(".unseen")) return "";
    const text = [...(node.shadowRoot?.childNodes ?? []), ...node.childNodes].map(shown).join("");
    return getComputedStyle(node).display === "inline" ? text : ` ${text} `;
  };
  return shown(document.body).match(/\S*\p{L}\S*/gu);
}

async function checkPaper(page) {
  await expect.poll(async () => new Set(await inks(page))).toEqual(new Set(["other"]));
  await page.emulateMedia({ media: "print" });
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await expect.poll(async () => new Set(await inks(page))).toEqual(new Set(["light"]));
  const figures = await page
    .locator("section > figure")
    .evaluateAll((all) => all.map((it) => ({ height: it.offsetHeight, breaks: getComputedStyle(it).breakInside })));
  expect(figures.filter(({ height, breaks }) => height > PAGE_HEIGHT || breaks !== "avoid")).toEqual([]);
  await expect(page.locator("article").getByRole("button", { name: /Play|Walk|Race|Wake|Ask/ })).toHaveCount(0);
  await page.emulateMedia({ media: "screen" });
  await page.evaluate(() => dispatchEvent(new Event("afterprint")));
}

// Solving every figure takes seconds, so each page is loaded once for all these checks.
for (const [name, address] of Object.entries(PAGES)) {
  test(`${name} is steady, fits every window, prints and satisfies axe`, async ({ page, site }) => {
    test.slow();
    const before = {};
    await page.emulateMedia({ colorScheme: "dark", reducedMotion: "reduce" });
    await page.route("**/*.js", (route) => route.abort());
    await page.goto(site + address);
    await inEachWindow(page, async (size) => (before[size] = await tops(page)));
    await page.unrouteAll();
    await page.reload();
    await expect(page.locator("section > figure > ring-panel:not([loaded])")).toHaveCount(0);
    await expect(page.locator("article").getByText(/^\s*(Solving|Proving)…/)).toHaveCount(0, { timeout: 80_000 });
    await expect(page.getByRole("alert")).toHaveCount(0);

    await test.step("nothing has moved, nothing overflows, and a ring is in view with its button", () =>
      inEachWindow(page, async (size, touch) => {
        expect.soft(await tops(page), size).toEqual(before[size]);
        expect.soft(await outside(page), size).toEqual([]);
        if (!touch) expect.soft(await tooTall(page), size).toEqual([]);
      }));

    if (name === "the article") {
      const words = await page.evaluate(wordsShown);
      expect(words).toEqual(expect.arrayContaining(["jammed.", "Play", "Wake", "consulted."]));
      expect(words).not.toContain("@techreport{devismes2009exploration,");
      expect.soft(words.length, "words, with those of the figures and controls").toBeLessThanOrEqual(1500);
    }

    await test.step("every figure prints whole and in light ink, unscrolled and from the dark theme", () =>
      checkPaper(page));

    await test.step("with the folds open, axe finds nothing in either theme, and nothing overflows", async () => {
      await page.locator("details").evaluateAll((all) => all.forEach((details) => (details.open = true)));
      for (const panel of await page.locator("details ring-panel").all()) {
        await panel.scrollIntoViewIfNeeded();
        await expect(panel.locator("ring-explorer canvas").first()).toBeVisible();
      }
      expect.soft(await violations(page)).toEqual([]);
      await page.emulateMedia({ colorScheme: "light" });
      expect.soft(await poorContrasts(page)).toEqual([]);
      await page.setViewportSize({ width: 320, height: 700 });
      await expect.poll(() => outside(page)).toEqual([]);
    });
  });
}

test("when the checker cannot load, each figure that needs it says so, and none goes on solving", async ({
  page,
  host,
}) => {
  const kinds = ["three", "time", "race", "rounds", "proof", "census"];
  const panels = kinds.map((kind) => `<ring-panel kind="${kind}" loading="eager"></ring-panel>`);
  await page.goto(host(SCRIPT + panels.join(""), (policy) => policy.replace("blob:", "'none'")));
  await expect(page.getByRole("alert")).toHaveText(kinds.map(() => /must allow worker-src blob:/));
  await expect(page.getByText("…")).toHaveCount(0);
});

test("a reader who saves data fetches no far figure, until they print", async ({ open, page }) => {
  await open("seed=7&step=0");
  const far = page.locator("ring-panel[kind=cut]");
  await page.evaluate(() => new Promise((resolve) => setTimeout(resolve, 1500)));
  await expect(far).not.toHaveAttribute("loaded");
  await page.evaluate(() => dispatchEvent(new Event("beforeprint")));
  await expect(far).toHaveAttribute("loaded");
});
