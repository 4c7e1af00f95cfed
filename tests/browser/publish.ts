// What the tests of companion sites share.
import { unzipSync } from "fflate";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { button, downloaded, read } from "./fixtures.ts";

export const TITLE = `Meeting <b>up</b> & "staying"`;
export const MINE = read("programs/gather.rules")
  .replace(/^title.*/m, `title ${TITLE}`)
  .replace(/^join:.*/m, "$&  # the last one <i>joins</i> </pre><script>alert(1)</script>");
export const [AUTHORS, PAPER] = ["First Author, Second <u>Author</u>", "arXiv:0902.1834"];

/** Publishes the program in the workbench, and unpacks the zip into `folder`. Returns its files. */
export async function publish(page, folder) {
  await button(page, "Publish").click();
  await page.getByLabel("Authors").fill(AUTHORS);
  await page.getByLabel("Link to the paper").fill(PAPER);
  const files = unzipSync((await downloaded(page, button(page, "Save the site as a zip"))).bytes);
  for (const [name, bytes] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), bytes);
  }
  return files;
}
