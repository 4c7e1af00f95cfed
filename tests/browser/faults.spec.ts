import { readFileSync } from "node:fs";
import { button, expect, ROOT, SCRIPT, test } from "./fixtures.ts";

const ENGINE = readFileSync(`${ROOT}/pkg/core/ring_explorer_bg.wasm`);
const LINK = "?n=11&robots=0-2-5-8&seed=7";

for (const [fault, answer, message] of [
  ["missing", { status: 404 }, /could not be loaded.*404/],
  ["damaged", { body: "<html>" }, /damaged/],
  ["cut", { body: ENGINE.subarray(0, -100) }, /damaged/],
  // A whole module, whose one import the engine's script does not have.
  ["foreign", { body: Buffer.from("0061736d01000000010401600000020701016101620000", "hex") }, /browser says.*import/i],
]) {
  test(`a ${fault} .wasm gets a message, and the link is kept`, async ({ page, site }) => {
    await page.route("**/*.wasm", (route) => route.fulfill(answer));
    await page.goto(site + LINK);
    await expect(page.locator("#ring").getByRole("alert")).toContainText(message);
    await expect(page.locator("#ring").getByRole("alert")).not.toContainText("policy");
    expect(page.url()).toBe(site + LINK);
  });
}

test("a .wasm of the wrong type still loads", async ({ page, open }) => {
  await page.route("**/*.wasm", async (route) =>
    route.fulfill({ body: await (await route.fetch()).body(), contentType: "text/plain" }),
  );
  await expect(button(await open(), "Pause")).toBeVisible();
});

test("WebAssembly that is turned off or blocked is named", async ({ page, site, host }) => {
  await page.goto(
    host(`${SCRIPT}<ring-explorer></ring-explorer>`, (policy) => policy.replace("'wasm-unsafe-eval'", "")),
  );
  await expect(page.getByRole("alert")).toContainText("wasm-unsafe-eval");
  await page.addInitScript(() => delete window.WebAssembly);
  await page.goto(site);
  await expect(page.locator("#ring").getByRole("alert")).toContainText("WebAssembly, which is turned off");
});

test("a worker that cannot start for another reason than worker-src passes on the browser's words", async ({
  page,
  host,
}) => {
  const panel = `${SCRIPT}<ring-panel kind="time"></ring-panel>`;
  await page.goto(host(panel, (policy) => `${policy}; require-trusted-types-for 'script'`));
  await expect(page.getByRole("alert")).toContainText(/checker could not start.*TrustedScriptURL/);
  // The checker is sent the engine's module.
  await page.route("**/*.wasm", (route) =>
    route.fulfill({ body: ENGINE, headers: { "Access-Control-Allow-Origin": "*" } }),
  );
  await page.goto(host(panel));
  await expect(page.getByRole("alert")).toContainText(/checker could not start.*browser says.*import/i);
});

test("a worker that crashes is replaced, and the rules typed are kept", async ({ page, panel }) => {
  const editor = await panel("editor");
  await expect(editor.locator(".verdict")).toHaveCount(2);
  // The next job ends as a trap in the worker would end it.
  await page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function (request) {
      if (request.name !== "views") return postMessage.call(this, request);
      Worker.prototype.postMessage = postMessage;
      this.dispatchEvent(new MessageEvent("message", { data: { crash: "unreachable" } }));
    };
  });
  await editor.locator("textarea").fill("1110f-1200b");
  await expect(editor.getByRole("alert")).toContainText("out of memory");
  await button(editor, "Try again").click();
  await expect(editor.locator(".verdict.good")).toHaveCount(2);
  await expect(editor.locator("textarea")).toHaveValue("1110f-1200b");
});

test("a denied clipboard shows the link to copy by hand", async ({ page, open }) => {
  await page.addInitScript(() => (navigator.clipboard.writeText = () => Promise.reject(new Error("denied"))));
  await open("n=11&seed=7");
  await button(page, "Copy link").click();
  await expect(page.getByLabel("The clipboard is not available")).toHaveValue(/n=11.*seed=7/);
});

test.describe("without JavaScript", () => {
  test.use({ javaScriptEnabled: false });

  test("the page says what it needs", async ({ page, site }) => {
    await page.goto(site);
    await expect(page.locator("noscript p")).toBeVisible();
  });
});
