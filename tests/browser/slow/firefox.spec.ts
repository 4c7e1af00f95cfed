// Playwright cannot drive a stock Firefox, so Puppeteer does, over WebDriver BiDi.
import puppeteer from "puppeteer-core";
import { firefox } from "../../../scripts/setup.ts";
import { expect, SCRIPT, stateOf, test } from "../fixtures.ts";

test("Firefox plays the main run, opens a link as Chromium does, edits a program in two tabs, and runs an embed", async ({
  site,
  host,
  open,
}) => {
  test.slow();
  const link = "v=1&n=23&robots=0-4-9-17&scheduler=worst&seed=7&step=30";
  const inChromium = await stateOf(await open(link));
  const browser = await puppeteer.launch({ browser: "firefox", executablePath: firefox(), timeout: 90_000 });
  try {
    const page = await browser.newPage();
    const text = (selector) => page.$eval(selector, (element) => element.textContent).catch(() => "");
    await page.goto(`${site}?n=9&seed=1`);
    await page.$eval("#ring", (ring) => ring.setAttribute("speed", "16"));
    await expect.poll(() => text("#ring >>> .heading")).toBe("Explored");

    await page.goto(`${site}#${link}`);
    await expect.poll(() => page.$eval("#ring", (ring) => ring.state)).toEqual(inChromium);

    await page.goto(`${site}workbench.html?protocol=report&step=0`);
    await expect.poll(() => text("ring-verdicts >>> .all")).toContain("proved");
    // Puppeteer's own wait does not notice what arrives inside a shadow root.
    await expect.poll(() => text("ring-program >>> .cm-line")).toContain("title");
    await page.click("ring-program >>> .cm-line");
    await page.keyboard.press("Home");
    await page.keyboard.type("# ");
    await expect.poll(() => page.$eval("#ring", (ring) => ring.scenario.program)).toMatch(/^# title/);

    const other = await browser.newPage();
    const lines = (tab) => tab.$eval("ring-program >>> .cm-content", (it) => it.textContent).catch(() => "");
    await other.goto(`${site}workbench.html`);
    await expect.poll(() => lines(other)).toMatch(/^# title/);
    await other.click("ring-program >>> .cm-line");
    await other.keyboard.press("Home");
    await other.keyboard.type("# twice ");
    await expect.poll(() => lines(page)).toMatch(/^# twice # title/);
    await other.select("ring-files >>> select", "drafts");
    await expect.poll(() => other.$$eval("ring-files >>> li", (all) => all.length)).toBe(1);
    await other.click("ring-files >>> li .quiet");
    await expect.poll(() => text("ring-program >>> .message")).toContain("was deleted in another tab");
    await other.close();
    await page.bringToFront();

    await page.goto(
      host(
        `${SCRIPT}<ring-explorer n="9" speed="16" controls="minimal" autoplay></ring-explorer><ring-panel></ring-panel>`,
      ),
    );
    await expect.poll(() => text("ring-explorer >>> .heading")).toBe("Explored");
    await page.$eval("ring-panel", (panel) => panel.scrollIntoView());
    await expect.poll(() => text("ring-panel >>> .verdict")).toContain("Covers the ring");
  } finally {
    await browser.close();
  }
});
