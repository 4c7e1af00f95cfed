// How soon the workbench's strip of rings answers an edit.
import { readFileSync } from "node:fs";
import type { Page } from "@playwright/test";
import { inChromium, site } from "./browser.ts";
import { median, under, type Row } from "./table.ts";

const VISITS = 3;
/** The rings from 5 to 60 that the report claims. */
const CLAIMED = 54;
const PATIENCE = 30_000;
/** The last rule stays, so every ring fails until " forward" is typed after it. */
const UNFINISHED = readFileSync("programs/report.rules", "utf8").replace(/forward\s*$/, "stay");

/** Playwright's own waits look ever more seldom, which is too coarse for a clock. */
async function secondsUntilAll(page: Page, verdict: "good" | "bad"): Promise<number> {
  const began = performance.now();
  while ((await page.locator(`.strip .claimed.${verdict}`).count()) < CLAIMED) {
    if (performance.now() - began > PATIENCE) throw new Error(`The strip of rings did not turn ${verdict}.`);
    await page.waitForTimeout(20);
  }
  return (performance.now() - began) / 1000;
}

async function secondsToTurn(page: Page): Promise<{ green: number; red: number }> {
  await page.goto("/dist/workbench.html?protocol=report&n=12&seed=7&step=0");
  await page.getByLabel("Program text").fill(UNFINISHED);
  await secondsUntilAll(page, "bad");
  await page.keyboard.type(" forward");
  const green = await secondsUntilAll(page, "good");
  await page.keyboard.type(" back");
  return { green, red: await secondsUntilAll(page, "bad") };
}

export async function typing(): Promise<Row[]> {
  await site();
  const visits: { green: number; red: number }[] = [];
  await inChromium(async (newTab) => {
    while (visits.length < VISITS) visits.push(await secondsToTurn(await newTab()));
  });
  return (["green", "red"] as const).map((colour) =>
    under(`the workbench's rings, 5 to 60, all ${colour} after a keystroke`, 1, median(visits.map((it) => it[colour]))),
  );
}
