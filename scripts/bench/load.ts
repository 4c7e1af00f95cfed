// The first visit: how much an embed loads, and how soon the page shows a ring.
import type { Page } from "@playwright/test";
import { inChromium, ringReady, site } from "./browser.ts";
import { duration, median, type Row } from "./table.ts";

const LINE = { offline: false, latency: 40, downloadThroughput: 10e6 / 8, uploadThroughput: 10e6 / 8 };
const VISITS = 5;

declare global {
  /** Milliseconds from the start of navigation. */
  var firstRing: number | undefined;
}

/** The compressed bytes of all that one element makes the browser fetch. */
async function embedBytes(page: Page): Promise<number> {
  const sizes: number[] = [];
  page.on("response", (response) => {
    if (response.url().includes("/dist/")) sizes.push(Number(response.headers()["content-length"]));
  });
  await page.goto("/embed.html", { waitUntil: "networkidle" });
  await ringReady(page);
  return sizes.reduce((sum, size) => sum + size, 0);
}

/** Runs in the page before its own scripts. */
function noteFirstRing(): void {
  const canvas = CanvasRenderingContext2D.prototype as unknown as Record<string, (...args: unknown[]) => void>;
  const arc = canvas["arc"];
  canvas["arc"] = function (...args) {
    Object.assign(canvas, { arc });
    // By the next frame, this one is on screen.
    requestAnimationFrame(() => (globalThis.firstRing = performance.now()));
    arc?.apply(this, args);
  };
}

async function secondsToRing(page: Page): Promise<number> {
  const session = await page.context().newCDPSession(page);
  await session.send("Network.enable");
  await session.send("Network.emulateNetworkConditions", LINE);
  await page.addInitScript(noteFirstRing);
  await page.goto("/dist/index.html");
  const drawn = await page.waitForFunction(() => globalThis.firstRing);
  return ((await drawn.jsonValue()) ?? NaN) / 1000;
}

export async function firstLoad(): Promise<Row[]> {
  await site();
  return inChromium(async (newTab) => {
    const bytes = await embedBytes(await newTab());
    const times = [];
    while (times.length < VISITS) times.push(await secondsToRing(await newTab()));
    const seconds = median(times);
    return [
      {
        what: "an embed, gzipped",
        target: "at most 180 KB",
        figure: `${(bytes / 1000).toFixed(1)} KB`,
        met: bytes <= 180_000,
      },
      {
        what: "first ring drawn, 10 Mbit/s and 40 ms",
        target: "within 1 s",
        figure: duration(seconds),
        met: seconds <= 1,
      },
    ];
  });
}
