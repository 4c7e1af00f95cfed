// <ring-explorer> under a program, and under asynchrony.
import { button, expect, read, SCRIPT, stateOf, test } from "./fixtures.ts";

const WALKERS = `robots 4
phase Stack
stack: R3 Fa R1 -> stay forward  # the <b>inner</b> two toss
phase Stroll
stroll: R1 Fa R1 T2 Fs if a > 0 and s > 0 -> forward`;

test("a program inside the element runs, in its own words, and follows edits", async ({ page, host }) => {
  const attributes = `n="9" robots="0-1-2-3" script="1c-end"`;
  await page.goto(host(`${SCRIPT}<ring-explorer ${attributes}><script type="text/plain">${WALKERS}</script>`));
  const ring = page.locator("ring-explorer");
  const [heading, sentence, lit] = [".heading", ".sentence", ".rules [aria-current=true]"].map((it) =>
    ring.locator(it),
  );
  await expect(heading).toHaveText("Phase I: Stack");
  await expect(sentence).toHaveText("The <b>inner</b> two toss.");
  await button(ring, "Step").click();
  await expect(heading).toHaveText("Phase II: Stroll");
  await expect(sentence).toHaveText("By rule “stroll”, 1 robot will move if activated.");
  await expect(lit).toContainText("stroll R1 Fa R1 T2 Fs if a > 0 and s > 0 → forward");
  await ring.getByRole("button", { name: /^Robot A/ }).click();
  await expect(ring.locator(".inspector")).toContainText(/Rule stroll.*move anticlockwise/s);

  const edit = (text) => ring.evaluate((ring, text) => void (ring.firstElementChild.textContent = text), text);
  await edit(WALKERS.replace("Stack", "Pile"));
  await expect(heading).toHaveText("Phase I: Pile");
  await edit(WALKERS.replace("R3", "R3 ?"));
  await expect(ring.getByRole("alert")).toContainText("line 3");
  await expect(heading).toHaveText("Phase I: Pile");
});

test("the program property and the list of protocols bring their own teams", async ({ page, host }) => {
  await page.goto(host(`${SCRIPT}<ring-explorer n="12"></ring-explorer>`));
  const ring = page.locator("ring-explorer");
  await ring.evaluate((ring, text) => void (ring.program = text), read("programs/five.rules"));
  await expect.poll(async () => (await stateOf(ring))?.robots.length).toBe(5);
  const packed = new URLSearchParams(await ring.evaluate((ring) => ring.link)).get("program");
  for (const [protocol, robots] of Object.entries({ printed: 4, five: 5, report: 4 })) {
    await ring.getByLabel("Protocol").selectOption(protocol);
    expect(await stateOf(ring)).toMatchObject({ n: 12, robots: { length: robots } });
  }
  await ring.evaluate((ring, packed) => ring.setAttribute("program", packed), packed);
  expect((await ring.evaluate((ring) => ring.scenario)).program).toBe(read("programs/five.rules"));
});

test("a held move is shown with what its robot saw, and an outdated one is told", async ({ full }) => {
  const ring = await full("n=10&robots=0-1-2-3&model=async&scheduler=manual&script=1c-2a-2a-1c-end&step=3");
  await expect(ring.locator(".sentence")).toContainText("B holds a move.");
  await ring.getByRole("button", { name: /^Robot B/ }).click();
  const saw = ring.getByRole("group", { name: "What robot B saw" });
  await expect(saw).toContainText(/At step 1\s*nodes 0, 1, 2, 3\s*Now\s*nodes 0, 1, 1, 3.*no longer true/s);
  await button(ring, "Step").click();
  await expect(ring.locator(".sentence")).toContainText(
    "B moves on a view that is no longer true: it looked at step 1",
  );
  await expect(ring.locator(".counter")).toHaveText("step 4 · 2 looks · 2 moves");
  const marks = ring.locator(".deeds i").evaluateAll((all) => all.map((it) => it.className));
  expect(await marks).toEqual(["look", "look", "move", "move"]);
});

test("the adversary picks one robot a step, and its edge only when it moves", async ({ full }) => {
  const ring = await full("n=12&robots=0-3-6-9&scheduler=synchronous&step=0");
  await ring.getByLabel("Model").selectOption("async");
  await ring.getByLabel("Scheduler").selectOption("manual");
  for (const name of ["A", "B"]) await button(ring, `Activate ${name}`).click();
  await ring.getByLabel("B's coin").selectOption("either");
  await button(ring, "Go: look").click();
  expect(await stateOf(ring)).toMatchObject({ active: [1], moves: 0, held: [null, "either", null, null] });
  await button(ring, "Activate B").click();
  await button(ring, "Go: move").click();
  await button(ring, "Send B anticlockwise").click();
  expect(await stateOf(ring)).toMatchObject({ step: 2, robots: [0, 2, 6, 9], held: [null, null, null, null] });
});
