// What the workbench's tests share.
import { read } from "./fixtures.ts";

export const PAUSED = "protocol=report&n=12&robots=0-3-6-9&seed=7&step=0";
export const REPORT = read("programs/report.rules");
export const TWO_WALKERS = "walk: R1 Fa R1 Fs T2 Ft  if a > 0  -> forward";

export const withLastRule = (rule) => REPORT.replace(/^arrow:.*/m, rule);

export const code = (page) => page.getByLabel("Program text");
export const cell = (page, n) => page.getByRole("button", { name: new RegExp(`^${n} nodes`) });
export const remark = (page) => page.locator(".remark");
export const protocols = (page) => page.locator("#files").getByLabel("Protocol");
/** The strip's last cell, once the prover has accepted the program. */
export const proved = (page) => page.locator(".strip .all.good");
export const yours = (page) => protocols(page).locator("[label=Yours] option");

export async function pasteOverAll(page, text) {
  await code(page).press("ControlOrMeta+a");
  await page.keyboard.insertText(text);
}

export const programOf = (ring) => ring.evaluate((ring) => ring.scenario.program);
