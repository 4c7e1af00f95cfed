// The frames of the real page, playing, paused and off screen.
import type { Page } from "@playwright/test";
import { inChromium, ringReady, site } from "./browser.ts";
import { duration, highest, quantile, whole, type Row } from "./table.ts";

type RingExplorer = HTMLElementTagNameMap["ring-explorer"];

const RINGS = [5, 12, 50, 200, 1000, 10_000, 100_000];
const BUDGET = 0.004;
/** Milliseconds. A step that has begun is still shown to its end after a pause. */
const [SETTLING, PLAYING, PAUSED] = [1200, 3000, 700];

interface Watched {
  /** The processor time of each animation callback, with the rendering of the element that it causes. */
  frames: number[];
  pictures: number;
  /** The processor time of the main thread. */
  busy: number;
}

declare global {
  var pictures: number;
}

/** Runs in the page before its own scripts. Every picture begins by clearing a canvas. */
function countPictures(): void {
  const canvas = CanvasRenderingContext2D.prototype as unknown as Record<string, (...args: unknown[]) => void>;
  const clear = canvas["clearRect"];
  globalThis.pictures = 0;
  canvas["clearRect"] = function (...args) {
    globalThis.pictures++;
    clear?.apply(this, args);
  };
}

/** What the page does in so many milliseconds. The page's own clock would count other processes too. */
async function watch(page: Page, milliseconds: number): Promise<Watched> {
  const [browser, session] = [page.context().browser(), await page.context().newCDPSession(page)];
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  const totals = async (): Promise<Omit<Watched, "frames">> => {
    const { metrics } = await session.send("Performance.getMetrics");
    const busy = metrics.find(({ name }) => name === "TaskDuration")?.value ?? NaN;
    const pictures = await page.evaluate(() => {
      console.timeStamp("totals");
      return globalThis.pictures;
    });
    return { busy, pictures };
  };
  await browser?.startTracing(page, { categories: ["devtools.timeline"] });
  const before = await totals();
  await page.waitForTimeout(milliseconds);
  const after = await totals();
  const trace = await browser?.stopTracing();
  await session.detach();
  const { traceEvents } = JSON.parse(String(trace)) as { traceEvents: { name: string; ts: number; tdur?: number }[] };
  // The page plays on while a trace starts and stops, so frames count only between the two readings.
  const stamps = traceEvents.filter(({ name }) => name === "TimeStamp").map(({ ts }) => ts);
  if (stamps.length !== 2) throw new Error("The trace does not show when the totals were read.");
  const frames = traceEvents
    .filter(({ name, ts }) => name === "FireAnimationFrame" && ts > Math.min(...stamps) && ts < Math.max(...stamps))
    .map(({ tdur = 0 }) => tdur / 1e6);
  return { frames, pictures: after.pictures - before.pictures, busy: after.busy - before.busy };
}

async function onRing(page: Page, n: number): Promise<{ n: number; work: number; script: number; paused: number }> {
  await page.addInitScript(countPictures);
  await page.goto(`/dist/index.html?n=${n}&seed=7&scheduler=sequential`);
  await ringReady(page);
  // The figures under the ring load by themselves, once. That is not a frame's work.
  await page.getByText("On 40 nodes").waitFor();
  await page.evaluate(() => document.querySelector("ring-explorer")?.play());
  await page.waitForTimeout(SETTLING);
  const playing = await watch(page, PLAYING);
  if (playing.pictures === 0 || !playing.frames.some(Boolean))
    throw new Error(`No frame was timed while playing at n = ${n}.`);
  await page.evaluate(() => document.querySelector("ring-explorer")?.pause());
  await page.waitForTimeout(SETTLING);
  const paused = await watch(page, PAUSED);
  const [work, script] = [playing.busy / playing.frames.length, quantile(playing.frames, 0.95)];
  console.error(
    `n = ${n}: ${playing.frames.length} frames, ${duration(work)} of work and ${duration(script)} of script`,
  );
  return { n, work, script, paused: paused.pictures + paused.frames.length };
}

/** The frames and pictures of the article, from its foot, once its first ring and each figure have been set playing. */
async function offScreen(page: Page): Promise<Row> {
  await page.addInitScript(countPictures);
  await page.goto("/dist/index.html?n=10000&seed=7");
  await ringReady(page);
  for (const figure of await page.locator("article ring-panel:visible").all()) {
    await figure.evaluate((figure) => figure.scrollIntoView());
    await figure.and(page.locator("[loaded]")).waitFor();
  }
  await page.locator("footer").scrollIntoViewIfNeeded();
  const rings = await page.locator("ring-explorer").evaluateAll((all) => {
    const above = (all as RingExplorer[]).filter((ring) => ring.state && ring.getBoundingClientRect().bottom < 0);
    above.forEach((ring) => ring.play());
    return above.length;
  });
  await page.waitForTimeout(SETTLING);
  const { frames, pictures } = await watch(page, PAUSED);
  const total = frames.length + pictures;
  const figure = `${whole(total)}, for ${rings} rings`;
  return { what: "frames and pictures for rings that play off screen", target: "none", figure, met: total === 0 };
}

export async function drawing(): Promise<Row[]> {
  await site();
  const rings: Awaited<ReturnType<typeof onRing>>[] = [];
  const unseen = await inChromium(async (newTab) => {
    for (const n of RINGS) rings.push(await onRing(await newTab(), n));
    return offScreen(await newTab());
  });
  const slowest = (what: string, key: "work" | "script"): Row => {
    const ring = highest(rings, (ring) => ring[key]);
    const figure = `${duration(ring[key])} at n = ${whole(ring.n)}, the slowest`;
    return { what, target: "under 4 ms", figure, met: ring[key] < BUDGET };
  };
  const paused = rings.reduce((sum, ring) => sum + ring.paused, 0);
  return [
    slowest("a frame's work on the main thread, mean, n = 5 to 100,000", "work"),
    slowest("a frame's script, 95th percentile", "script"),
    { what: "frames and pictures while paused", target: "none", figure: whole(paused), met: paused === 0 },
    unseen,
  ];
}
