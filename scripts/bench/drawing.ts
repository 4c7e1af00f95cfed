// The frames of the real page while a ring plays.
import type { Page } from "@playwright/test";
import { inChromium, ringReady, site } from "./browser.ts";
import { duration, highest, whole, type Row } from "./table.ts";

const RINGS = [12, 50, 1000, 100_000];
const BUDGET = 0.004;
/** Milliseconds. */
const [SETTLING, PLAYING] = [1200, 3000];

/** The processor time of the main thread for each frame. The page's own clock would count other processes too. */
async function workPerFrame(page: Page, n: number): Promise<number> {
  await page.goto(`/dist/index.html?n=${n}&seed=7&scheduler=sequential`);
  await ringReady(page);
  // The figures under the ring load by themselves, once. That is not a frame's work.
  await page.getByText("On 40 nodes").waitFor();
  await page.evaluate(() => document.querySelector("ring-explorer")?.reset());
  await page.evaluate(() => document.querySelector("ring-explorer")?.play());
  await page.waitForTimeout(SETTLING);
  const session = await page.context().newCDPSession(page);
  await session.send("Performance.enable", { timeDomain: "threadTicks" });
  const busy = async (): Promise<number> =>
    (await session.send("Performance.getMetrics")).metrics.find(({ name }) => name === "TaskDuration")?.value ?? NaN;
  const before = await busy();
  const frames = await page.evaluate(async (milliseconds) => {
    let frames = 0;
    for (const end = performance.now() + milliseconds; performance.now() < end; frames++)
      await new Promise(requestAnimationFrame);
    if (!document.querySelector("ring-explorer")?.playing) throw new Error("The ring stopped before the time was up.");
    return frames;
  }, PLAYING);
  return ((await busy()) - before) / frames;
}

export async function drawing(): Promise<Row[]> {
  await site();
  const rings: { n: number; work: number }[] = [];
  await inChromium(async (newTab) => {
    for (const n of RINGS) rings.push({ n, work: await workPerFrame(await newTab(), n) });
  });
  const { n, work } = highest(rings, (ring) => ring.work);
  const figure = `${duration(work)} at n = ${whole(n)}, the slowest`;
  return [
    { what: "a frame's work on the main thread, n = 12 to 100,000", target: "under 4 ms", figure, met: work < BUDGET },
  ];
}
