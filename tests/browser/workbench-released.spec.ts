// What commits 0dc15da and 2c3c5df stored in a browser, and what they made of their own addresses.
import { expect, read, test } from "./fixtures.ts";

const [first, second] = ["workbench", "workbench-tasks"].map((name) => JSON.parse(read(`tests/released/${name}.json`)));
const [{ storage }, links] = [first, [...first.links, ...second.links]];

const lines = (page) =>
  page
    .locator(".cm-line")
    .evaluateAll((all) => all.map((it) => it.textContent.replace(it.querySelector(".aside")?.textContent ?? "", "")));
/** `five` has since been given its credits, in comments. */
const uncredited = (text) => (text.startsWith("title Five robots") ? text.replace(/^#.*\n/gm, "") : text);
async function expectText(page, text, table) {
  if (table) await expect(page.getByLabel("Rule table")).toHaveValue(text);
  else await expect.poll(async () => uncredited((await lines(page)).join("\n"))).toBe(text);
}

test.use({ reducedMotion: "reduce", viewport: { width: 1280, height: 1000 } });

test("the release's drafts open whole, beginning with the one that was left open", async ({ page, site }) => {
  await page.addInitScript((storage) => {
    for (const [key, value] of Object.entries(storage)) localStorage[key] ??= JSON.stringify(value);
  }, storage);
  await page.goto(`${site}workbench.html`);
  await expectText(page, storage["ring-explorer.last"].draft.program);
  await expect(page.getByLabel("Activating")).toHaveValue("synchronous");
  const protocols = page.locator("#files").getByLabel("Protocol");
  const [unfinished, ...others] = storage["ring-explorer.drafts"];
  const names = [/^table for 4 robots/, /^table for 3 robots/, /^Both walk ≥ α/, /^Unfinished/];
  for (const [at, { draft }] of [...others, unfinished].entries()) {
    await protocols.selectOption(await protocols.locator("option", { hasText: names[at] }).getAttribute("value"));
    await expectText(page, draft.rules || draft.program, draft.rules);
    await expect(page.getByLabel("Activating")).toHaveValue(draft.activation);
    if (draft === unfinished.draft) break;
    const scenario = () => page.locator("#ring").evaluate((ring) => ring.scenario);
    await expect.poll(scenario).toMatchObject({ program: draft.program || null, ...(draft.rules && { n: draft.n }) });
  }
});

test("the release's addresses open the same text, tabs, adversary and run", async ({ page, site }) => {
  for (const { what, address, text, tabs, activating, scenario, later } of links) {
    await page.goto(site + address);
    await expectText(page, text, tabs[0] === "Table");
    await expect(page.getByRole("tab", { selected: true }), what).toHaveText(tabs);
    if (activating) await expect(page.getByLabel("Activating"), what).toHaveValue(activating);
    const played = await page.locator("#ring").evaluate((ring) => {
      const { scenario } = ring;
      for (let step = 0; step < 20; step++) ring.step();
      return { scenario, later: ring.state };
    });
    expect(played, what).toMatchObject({ scenario, later });
  }
});
