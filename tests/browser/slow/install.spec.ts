// The package and the binary, installed outside the checkout, on the manual's own examples.
import { execFileSync } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import sirv from "sirv";
import { blocks, expect, ROOT, serve, test } from "../fixtures.ts";

test.describe.configure({ timeout: 20 * 60_000 });

const EXAMPLE = blocks("docs/api.md", "js")[0];
const PRINTED = /visited 12 nodes in \d+ moves/;

// Without npm's own variables, which would point the inner npm at the checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(config_local_prefix|package|lifecycle)/.test(name)),
);
// The native tests have compiled the dependencies there.
const cargo = { CARGO_TARGET_DIR: join(ROOT, "target"), CARGO_PROFILE_DEV_DEBUG: "false", CARGO_INCREMENTAL: "0" };
Object.assign(env, cargo);
const run = (cwd, command, ...args) => execFileSync(command, args, { cwd, env, encoding: "utf8", stdio: "pipe" });
// On Windows, npm is a batch file that only a shell can start, so its script is run instead.
const NPM = process.env.npm_execpath ? [process.execPath, process.env.npm_execpath] : ["npm"];
const TOOLS = { tsc: "typescript/bin/tsc", vite: "vite/bin/vite.js" };

let scratch, repository;

test.beforeAll(() => {
  scratch = mkdtempSync(join(tmpdir(), "ring-explorer-"));
  // A repository of the files as they are now, committed or not.
  repository = join(scratch, "repository");
  const files = run(ROOT, "git", "ls-files", "--cached", "--others", "--exclude-standard").trim().split("\n");
  for (const file of files.filter((file) => existsSync(join(ROOT, file))))
    cpSync(join(ROOT, file), join(repository, file));
  run(repository, "git", "init");
  run(repository, "git", "add", ".");
  run(
    repository,
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.org",
    "commit",
    "--no-gpg-sign",
    "-m",
    "Snapshot",
  );
});

test.afterAll(() => rmSync(scratch, { recursive: true, force: true }));

const PACKAGES = {
  "npm pack": () => {
    run(ROOT, ...NPM, "pack", "--pack-destination", scratch);
    return join(
      scratch,
      readdirSync(scratch).find((name) => name.endsWith(".tgz")),
    );
  },
  "a git URL": () => `git+${pathToFileURL(repository)}`,
};

for (const [source, locate] of Object.entries(PACKAGES)) {
  test(`the package from ${source} has types, and runs in Node and in a Vite app`, async ({ page }) => {
    const app = join(scratch, source.replaceAll(" ", "-"));
    mkdirSync(app);
    const write = (name, text) => writeFileSync(join(app, name), text);
    const tool = (name, ...args) => run(app, process.execPath, join(ROOT, "node_modules", TOOLS[name]), ...args);
    write("package.json", `{ "type": "module" }`);
    // npm 12 installs from git only when it is told that it may.
    run(app, ...NPM, "install", "--allow-git=root", "--prefer-offline", "--no-audit", "--no-fund", locate());

    write("main.js", EXAMPLE);
    expect(run(app, "node", "main.js")).toMatch(PRINTED);

    write("typed.ts", `${EXAMPLE}\n// @ts-expect-error: the state is not "any"\nstate.visited.length;\n`);
    write("page.ts", `import "ring-explorer/element";\nawait document.querySelector("ring-explorer")?.ready;`);
    tool("tsc", "--noEmit", "--strict", "--module", "nodenext", "--target", "es2022", "typed.ts", "page.ts");

    write("element.js", `import "ring-explorer/element";`);
    write(
      "index.html",
      `<ring-explorer n="9" speed="16" controls="minimal" autoplay></ring-explorer><ring-panel></ring-panel>
      <script type="module" src="main.js"></script><script type="module" src="element.js"></script>`,
    );
    tool("vite", "build");
    await serve(sirv(join(app, "dist")), async (origin) => {
      const printed = page.waitForEvent("console", (message) => message.type() === "log");
      await page.goto(origin);
      expect((await printed).text()).toMatch(PRINTED);
      await expect(page.locator("body > ring-explorer .heading")).toHaveText("Explored");
      await expect(page.getByText("Covers the ring")).toBeAttached();
      // The package has no page to lead to.
      await expect(page.getByRole("link")).toHaveCount(0);
    });
  });
}

// One after the other: each puts its binary at the same place in cargo's folder before it takes it away.
test.describe("cargo", () => {
  test.describe.configure({ mode: "default" });
  for (const source of ["path", "git"]) {
    test(`the binary from cargo install --${source} runs the manual's examples`, () => {
      const root = join(scratch, `cargo-${source}`);
      const from = source === "git" ? [pathToFileURL(repository).href, "ring-explorer"] : [repository];
      run(scratch, "cargo", "install", "--locked", "--debug", "--root", root, `--${source}`, ...from);
      const binary = (...args) => run(scratch, join(root, "bin", "ring-explorer"), ...args);
      for (const line of blocks("docs/api.md", "console")[0].trim().split("\n")) {
        expect(binary(...line.split(" ").slice(2)), line).not.toBe("");
      }
      const last = (link) =>
        JSON.parse(binary("run", "--json", "--max-steps", "100", "--link", link).trim().split("\n").at(-1));
      expect(blocks("docs/protocol.md", "link").map(last)).toMatchObject([
        { terminal: true, visited: 10 },
        { terminal: false },
      ]);
      expect(blocks("docs/formats.md", "link").map(last)).toMatchObject([{ terminal: true }, { terminal: true }]);
      const check = binary(
        "check",
        "--json",
        "--n",
        "4",
        "--k",
        "3",
        "--sequential",
        "--rules",
        blocks("docs/formats.md", "rules")[0],
      );
      expect(JSON.parse(check)).toMatchObject({ covers: true, terminates: true });
    });
  }
});
