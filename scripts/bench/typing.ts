// How soon the workbench's strip of rings answers an edit.
import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { inChromium, site } from "./browser.ts";
import { median, under, type Row } from "./table.ts";

const VISITS = 3;
/** The rings from 5 to 60. */
const CELLS = 56;
const PATIENCE = 60_000;

interface Edit {
  what: string;
  seconds: number;
  protocol: string;
  model: string;
  /** The name of a rule that is left out. */
  without?: string;
  /** The last rule's outcome, and what is typed after it. */
  outcome: string;
  typed: string;
  /** The colour of the largest ring afterwards. */
  tone: "good" | "bad";
}

const REPORT = { protocol: "report", model: "ssync", seconds: 1 };
const PAIRS = { protocol: "three-pairs", model: "ssync", seconds: 2, tone: "bad" } as const;
const EDITS: Edit[] = [
  { ...REPORT, what: "report, all green", outcome: "stay", typed: " forward", tone: "good" },
  { ...REPORT, what: "report under async", model: "async", seconds: 2, outcome: "forward", typed: " #", tone: "bad" },
  { ...PAIRS, what: "three-pairs without `widen`, which loops", without: "widen", outcome: "forward", typed: " #" },
];

/** The last keystroke is timed in the page, until the strip has been emptied and is full again. */
async function secondsToFill(page: Page, { protocol, model, without, outcome, typed, tone }: Edit): Promise<number> {
  await page.goto(`/dist/workbench.html?protocol=${protocol}&model=${model}&n=20&seed=7&step=0`);
  const lines = readFileSync(`programs/${protocol}.rules`, "utf8").split("\n");
  const text = lines
    .filter((line) => !without || !line.startsWith(`${without}:`))
    .join("\n")
    .replace(/forward\s*$/, outcome);
  await page.getByLabel("Program text").press("ControlOrMeta+a");
  await page.keyboard.insertText(text + typed.slice(0, -1));
  await page.waitForTimeout(1000);
  // In an object, so that the clock is set before the keystroke and awaited after it.
  const clock = await page.locator(".strip").evaluateHandle(
    (strip, { cells, patience }) => ({
      seconds: new Promise<number>((resolve, reject) => {
        // A mistake in the program takes the strip away, and another is made once it is mended.
        const root = strip.getRootNode() as ParentNode;
        let [began, emptied] = [0, false];
        addEventListener("keydown", () => (began = performance.now()), true);
        setTimeout(() => reject(new Error("The strip of rings did not fill.")), patience);
        new MutationObserver(() => {
          const full = root.querySelectorAll(".strip :is(.good, .bad, .unfit):not(.all)").length === cells;
          emptied ||= began > 0 && !full;
          if (emptied && full) resolve((performance.now() - began) / 1000);
        }).observe(root, { subtree: true, attributes: true, childList: true });
      }),
    }),
    { cells: CELLS, patience: PATIENCE },
  );
  await page.keyboard.type(typed.slice(-1), { delay: 0 });
  const seconds = await clock.evaluate(({ seconds }) => seconds);
  if ((await page.locator(`.strip .${tone}[aria-label^="60 "]`).count()) !== 1) throw new Error(`60 is not ${tone}.`);
  return seconds;
}

export async function typing(): Promise<Row[]> {
  await site();
  const rows: Row[] = [];
  await inChromium(async (newTab) => {
    for (const edit of EDITS) {
      const visits: number[] = [];
      while (visits.length < VISITS) visits.push(await secondsToFill(await newTab(), edit));
      rows.push(under(`the strip is full after a keystroke: ${edit.what}`, edit.seconds, median(visits)));
    }
  });
  return rows;
}
