// The frames of the real page, playing and paused.
import type { Page } from "@playwright/test";
import { inChromium, ringReady, site } from "./browser.ts";
import { duration, quantile, whole, type Row } from "./table.ts";

const RINGS = [5, 12, 50, 200, 1000, 10_000, 100_000];
const BUDGET = 0.004;
/** Milliseconds. A step that has begun is still shown to its end after a pause. */
const [SETTLING, PLAYING, PAUSED] = [1200, 3000, 700];

/** What the page has done since the counts were last cleared. */
interface Counts {
  /** The seconds of script in each frame. */
  frames: Map<number, number>;
  pictures: number;
}

declare global {
  var counts: Counts;
}

/** Runs in the page before its own scripts. */
function count(): void {
  globalThis.counts = { frames: new Map(), pictures: 0 };
  const request = requestAnimationFrame;
  globalThis.requestAnimationFrame = (callback) => {
    let began: number | undefined;
    const id = request((frame) => {
      began = performance.now();
      callback(frame);
    });
    // A second callback runs after the microtasks of the first, in which the element renders.
    request((frame) => {
      if (began === undefined) return;
      counts.frames.set(frame, (counts.frames.get(frame) ?? 0) + (performance.now() - began) / 1000);
    });
    return id;
  };
  const canvas = CanvasRenderingContext2D.prototype as unknown as Record<string, (...args: unknown[]) => void>;
  const clear = canvas["clearRect"];
  // Every picture begins by clearing the canvas.
  canvas["clearRect"] = function (...args) {
    counts.pictures++;
    clear?.apply(this, args);
  };
}

/** What the page does in so many milliseconds, with the main thread's processor time. */
async function watch(page: Page, milliseconds: number): Promise<{ frames: number[]; pictures: number; busy: number }> {
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  const busy = async (): Promise<number> =>
    (await session.send("Performance.getMetrics")).metrics.find(({ name }) => name === "TaskDuration")?.value ?? NaN;
  const before = await busy();
  const seen = await page.evaluate(async (milliseconds) => {
    globalThis.counts = { frames: new Map(), pictures: 0 };
    await new Promise((resolve) => setTimeout(resolve, milliseconds));
    return { frames: [...counts.frames.values()], pictures: counts.pictures };
  }, milliseconds);
  const after = await busy();
  await session.detach();
  return { ...seen, busy: after - before };
}

async function onRing(page: Page, n: number): Promise<{ n: number; work: number; script: number; paused: number }> {
  await page.addInitScript(count);
  await page.goto(`/dist/index.html?n=${n}&seed=7&scheduler=sequential`);
  await ringReady(page);
  await page.evaluate(() => document.querySelector("ring-explorer")?.play());
  await page.waitForTimeout(SETTLING);
  const playing = await watch(page, PLAYING);
  if (playing.pictures === 0) throw new Error(`The page drew nothing while playing at n = ${n}.`);
  await page.evaluate(() => document.querySelector("ring-explorer")?.pause());
  await page.waitForTimeout(SETTLING);
  const paused = await watch(page, PAUSED);
  const [work, script] = [playing.busy / playing.frames.length, quantile(playing.frames, 0.95)];
  console.error(
    `n = ${n}: ${playing.frames.length} frames, ${duration(work)} of work and ${duration(script)} of script`,
  );
  return { n, work, script, paused: paused.pictures + paused.frames.length };
}

export async function drawing(): Promise<Row[]> {
  await site();
  const rings: Awaited<ReturnType<typeof onRing>>[] = [];
  await inChromium(async (newTab) => {
    for (const n of RINGS) rings.push(await onRing(await newTab(), n));
  });
  const slowest = (what: string, key: "work" | "script"): Row => {
    const ring = rings.reduce((one, other) => (other[key] > one[key] ? other : one));
    const figure = `${duration(ring[key])} at n = ${whole(ring.n)}, the slowest`;
    return { what, target: "under 4 ms", figure, met: ring[key] < BUDGET };
  };
  const paused = rings.reduce((sum, ring) => sum + ring.paused, 0);
  return [
    slowest("a frame's work on the main thread, mean, n = 5 to 100,000", "work"),
    slowest("a frame's script, 95th percentile", "script"),
    { what: "frames and pictures while paused", target: "none", figure: whole(paused), met: paused === 0 },
  ];
}
