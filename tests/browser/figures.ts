import { expect, SCRIPT, test as base } from "./fixtures.ts";

/** `figure(kind)` embeds one figure on another origin, with its rings sped up. Above 16, a lone ring skips steps. */
export const test = base.extend({
  figure: async ({ page, host }, use) => {
    await use(async (kind, speed = 16) => {
      await page.goto(host(`${SCRIPT}<ring-panel kind="${kind}"></ring-panel>`));
      const figure = page.locator("ring-panel");
      await expect(figure.locator("p").first()).toBeVisible();
      await figure
        .locator("ring-explorer")
        .evaluateAll((all, speed) => all.forEach((ring) => (ring.speed = speed)), speed);
      return figure;
    });
  },
});

/** The states of the rings in a figure. */
export const statesIn = (figure) => figure.locator("ring-explorer").evaluateAll((all) => all.map((it) => it.state));

export const picture = (ring) =>
  ring
    .locator("canvas")
    .first()
    .evaluate((canvas) => canvas.toDataURL());

export const PAUSED = "v=1&n=12&robots=0-3-6-9&seed=7&step=0";
