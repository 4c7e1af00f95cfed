// Robots with lights and limited sight, in <ring-explorer> and in the sequel's figure.
import { statesIn, test } from "./figures.ts";
import { button, enter, expect, SCRIPT, stateOf } from "./fixtures.ts";

async function embed(page, host, attributes, program = "") {
  const script = program && `<script type="text/plain">${program}</script>`;
  await page.goto(host(`${SCRIPT}<ring-explorer seed="1" speed="100" ${attributes}>${script}</ring-explorer>`));
  const ring = page.locator("ring-explorer");
  await expect(ring.locator(".sentence")).toBeVisible();
  return ring;
}

const CONVOY = `protocol="convoy" n="9" robots="0-1-2" lights="GWW"`;
const colours = async (ring) => (await stateOf(ring)).lights?.join("");
const robot = (ring, name) => ring.getByRole("button", { name: new RegExp(`^Robot ${name}`) });

test("every change of the start keeps the colours, or draws those of a legal start", async ({ page, host }) => {
  const ring = await embed(page, host, `${CONVOY} scheduler="synchronous" step="2"`);
  const legal = async () => {
    await expect(ring.getByRole("alert")).toHaveCount(0);
    await expect(ring.locator(".narration .note")).toHaveCount(0);
  };
  await robot(ring, "A").press("Shift+ArrowLeft");
  expect(await stateOf(ring)).toMatchObject({ step: 0, robots: [0, 2, 2], lights: ["G", "G", "W"] });
  await button(ring, "Start and seed").click();
  await enter(ring.getByLabel("Start nodes"), "4-5-6");
  expect(await colours(ring)).toBe("GGW");
  await enter(ring.getByLabel("Start nodes"), "4-5");
  await expect(ring.getByRole("alert")).not.toContainText("lights");
  for (const size of ["5", "14", "20"]) {
    await button(ring, "New random start").click();
    await legal();
    await enter(ring.getByLabel("Ring size"), size);
    await legal();
  }
  for (const protocol of ["repaired", "beacon", "repaired", "far-pair", "pair"]) {
    await ring.getByLabel("Protocol").selectOption(protocol);
    await legal();
    expect((await colours(ring))?.includes("W")).toBe(protocol === "repaired" ? undefined : true);
  }
  await expect(ring.getByLabel("Scheduler")).toHaveValue("synchronous");
  await ring.getByLabel("Scheduler").selectOption("random");
  await expect(ring.locator(".narration")).toContainText("works only under the synchronous scheduler");
});

test("under async a robot looks, shines and moves, and the inspector shows its window", async ({ page, host }) => {
  const ring = await embed(page, host, `${CONVOY} model="async" scheduler="manual" script="0c-0c-end" step="2"`);
  const [inspector, spoken] = [ring.locator(".inspector"), ring.locator("p.unseen")];
  await expect(ring.locator(".sentence")).toContainText("1 robot will change colour and move after a look");
  await button(ring, "Activate B").click();
  await expect(inspector.locator(".window")).toHaveText(". [G(W)] W");
  await expect(inspector).toContainText("change to colour G and move clockwise");
  await button(ring, "Go: look").click();
  await expect(ring.locator(".adversary")).toContainText("holds: to colour G, clockwise");
  await button(ring, "Activate B").click();
  await button(ring, "Go: shine").click();
  await expect(spoken).toContainText("B changed to colour G.");
  await button(ring, "Activate B").click();
  await expect(inspector.locator(".window")).toHaveText([". [G(W)] W", ". [(G)G] W"]);
  await button(ring, "Go: move").click();
  expect(await stateOf(ring)).toMatchObject({ step: 5, robots: [1, 2, 2], lights: ["G", "G", "W"] });
});

test("the adversary can set a coin that chooses a colour", async ({ page, host }) => {
  const program = "task roam\nsight 1\nlights G W R\nstarts as G W\npick: . (G) W -> W stay R stay R forward G back";
  const ring = await embed(page, host, `n="6" robots="0-1" lights="GW" scheduler="manual"`, program);
  const coin = ring.getByLabel("A's coin");
  await expect(coin.locator("option")).toHaveText([
    "toss its coin",
    "to colour W, stays",
    "to colour R, stays",
    "to colour R, clockwise",
    "anticlockwise",
  ]);
  await coin.selectOption({ label: "to colour R, stays" });
  await button(ring, "Activate A").click();
  await button(ring, "Go").click();
  expect(await stateOf(ring)).toMatchObject({ robots: [0, 1], lights: ["R", "W"], shone: [0] });
});

test("the figure's convoy goes on whoever is woken, and its pair does not", async ({ figure }) => {
  const convoy = await figure("convoy");
  const wake = (name) => convoy.getByRole("button", { name: `Wake robot ${name}` }).press("Enter");
  await wake("C");
  await expect(convoy).toContainText("waits for its turn");
  for (const name of "ABB") await wake(name);
  expect((await statesIn(convoy))[0]).toMatchObject({ robots: [1, 3, 2], lights: ["G", "W", "W"] });
  await button(convoy, "Play").click();
  await expect(convoy).toContainText("They have done");
  await convoy.getByRole("switch").click();
  await wake("B");
  await expect(convoy).toContainText("You win.");
});
