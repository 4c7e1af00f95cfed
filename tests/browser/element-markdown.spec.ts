// A program that reaches <ring-explorer> through a Markdown processor or a minifier, or from a file.
import MarkdownIt from "markdown-it";
import { expect, read, SCRIPT, stateOf, test } from "./fixtures.ts";

const PROGRAM = `robots 4

# A tower first
phase Stack
stack: R3 Fa R1 if 2*a + 2*n > 0 -> stay forward  # the inner two toss

phase Stroll
stroll: R1 Fa R1 T2 Fs if 0 < a and s > 0 -> forward`;
const OPEN = `<ring-explorer n="9" robots="0-1-2-3" seed="3">`;
const inScript = (text) => `<script type="text/plain">\n${text}\n</script>`;
const lines = (text) => text.split("\n").flatMap((line) => line.trim() || []);
const indented = (text) => text.replace(/^(?=.)/gm, "    ");
const rendered = (text, options = {}) => new MarkdownIt({ html: true, ...options }).render(text);

const PLAYED = {
  "blank lines": rendered(`${OPEN}\n${inScript(PROGRAM)}\n</ring-explorer>`),
  "hard breaks": rendered(`${OPEN}\n${inScript(PROGRAM)}\n</ring-explorer>`, { breaks: true, typographer: true }),
  "indented lines": rendered(`${OPEN}\n${inScript(indented(PROGRAM))}\n</ring-explorer>`),
  "one paragraph": rendered(`${OPEN}${inScript(PROGRAM).replace("\n", "")}</ring-explorer>`),
  "a script that is moved out": rendered(`See: ${OPEN}\n${inScript(PROGRAM)}\n</ring-explorer>`),
  "a script of its own block": rendered(`${OPEN}\n\n${inScript(PROGRAM)}\n\n</ring-explorer>`),
  "a dropped type": `${OPEN}<script>${PROGRAM}</script></ring-explorer>`,
};

test("a program is played as it was written, whatever Markdown has made of it", async ({ page, host }) => {
  expect(PLAYED["blank lines"]).toMatch(/<h1>.*<em>.*&gt;/s);
  for (const [name, body] of Object.entries(PLAYED)) {
    await page.goto(host(SCRIPT + body));
    const program = await page.locator("ring-explorer").evaluate(async (ring) => {
      await ring.ready;
      return ring.scenario.program ?? "";
    });
    expect(lines(program), name).toEqual(lines(PROGRAM));
    await expect(page.getByRole("alert"), name).toHaveCount(0);
  }
});

test("what cannot be undone is named, with the remedy", async ({ page, host }) => {
  const within = (text) => rendered(`${OPEN}\n${text}\n</ring-explorer>`);
  for (const [body, cause] of [
    [within(inScript(PROGRAM.replace("s > 0", "s\n+ 1 > 1"))), "into <ul>"],
    [within(indented(inScript(PROGRAM))) + inScript(""), "</script> for text"],
    [OPEN + inScript(PROGRAM.replace(/^#.*/m, "").replace(/\s+/g, " ")), "lost its line breaks"],
    [OPEN + inScript(PROGRAM.replace(/#.*/g, "").replace(/\s+/g, " ")), "lost its line breaks"],
    [OPEN + inScript("a: R3 Fa R1 -> stay forward # toss b: R1 Fa R1 Fs T2 Ft -> forward"), "lost its line breaks"],
    [within(PROGRAM), "has lost its <script"],
    [within(inScript(PROGRAM.replace("Fs", "F?"))), "has rewritten this program"],
  ]) {
    await page.goto(host(SCRIPT + body));
    await expect(page.getByRole("alert")).toContainText(cause);
    await expect(page.getByRole("alert")).toContainText("name that with src");
  }
});

test.describe("src", () => {
  const files = { five: read("programs/five.rules"), gather: read("programs/gather.rules"), page: "<!DOCTYPE html>" };
  const sameOrigin = (policy) => policy.replace("connect-src", "connect-src 'self'");
  let release;

  test.beforeEach(async ({ page }) => {
    const held = new Promise((resolve) => (release = resolve));
    await page.route("**/*.rules", async (route) => {
      const name = /(\w+)\.rules$/.exec(route.request().url())[1];
      if (name === "five") await held;
      await route.fulfill(files[name] ? { body: files[name] } : { status: 404 });
    });
  });

  test("nothing is played until the file has come, and calls wait for it", async ({ page, host }) => {
    const rings = `<ring-explorer src="five.rules" n="12"></ring-explorer><ring-explorer></ring-explorer>`;
    await page.goto(host(SCRIPT + rings, sameOrigin));
    const [ring, other] = await page.locator("ring-explorer").all();
    await other.evaluate((ring) => ring.ready);
    expect(await ring.evaluate((ring) => [ring.state, ring.step()])).toEqual([null, null]);
    release();
    await expect.poll(() => stateOf(ring)).toMatchObject({ step: 1, robots: { length: 5 } });
    expect(await ring.evaluate((ring) => ring.link)).toContain("program=");
  });

  test("the last file that was named wins, and a failure names its cause", async ({ page, host }) => {
    await page.goto(host(`${SCRIPT}<ring-explorer src="five.rules" n="11"></ring-explorer>`, sameOrigin));
    const ring = page.locator("ring-explorer");
    const open = (src) => ring.evaluate((ring, src) => Object.assign(ring, { src }).ready, src);
    await open("gather.rules");
    release();
    await open("gone.rules");
    await expect(ring.getByRole("alert")).toContainText("gone.rules could not be loaded: the server answered 404");
    await open("page.rules");
    await expect(ring.getByRole("alert")).toContainText("it is a web page");
    expect(await stateOf(ring)).toMatchObject({ task: "gather" });
  });
});
