import { expect } from "./fixtures.ts";

/** Scrolls to each figure that is not folded away, and waits for it. */
export async function loadFigures(page) {
  for (const panel of await page.locator("article ring-panel:not(details:not([open]) *)").all()) {
    await panel.evaluate((panel) => panel.scrollIntoView());
    await expect(panel).toHaveAttribute("loaded");
  }
}

/** The states of the rings in a figure. */
export const statesIn = (figure) => figure.locator("ring-explorer").evaluateAll((all) => all.map((it) => it.state));

export const picture = (ring) =>
  ring
    .locator("canvas")
    .first()
    .evaluate((canvas) => canvas.toDataURL());
