import { button, expect, SCRIPT, test } from "./fixtures.ts";

const LINK = "?n=11&robots=0-2-5-8&seed=7";

for (const [fault, answer, message] of [
  ["missing", { status: 404 }, /could not be loaded.*404/],
  ["damaged", { body: "<html>" }, /damaged/],
]) {
  test(`a ${fault} .wasm gets a message, and the link is kept`, async ({ page, site }) => {
    await page.route("**/*.wasm", (route) => route.fulfill(answer));
    await page.goto(site + LINK);
    await expect(page.locator("#ring").getByRole("alert")).toContainText(message);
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

test("a worker that the policy forbids is named", async ({ page, host }) => {
  await page.goto(host(`${SCRIPT}<ring-panel></ring-panel>`, (policy) => policy.replace("blob:", "'none'")));
  await expect(page.getByRole("alert").first()).toContainText("worker-src blob:");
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
