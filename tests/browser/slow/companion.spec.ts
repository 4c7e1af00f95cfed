// The referee's files of a site that was downloaded from the workbench, and the command that writes the same site.
import { spawnSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { leanEnvironment } from "../../../scripts/lean/lake.ts";
import { expect, ROOT, test } from "../fixtures.ts";
import { AUTHORS, MINE, PAPER, publish } from "../publish.ts";
import { code, PAUSED } from "../workbench.ts";

const run = (command, args, options) => spawnSync(command, args, { encoding: "utf8", ...options });

test("Lean and the binary accept a downloaded site, and the command writes the same files", async ({ bench, page }, {
  outputDir,
}) => {
  test.setTimeout(1_200_000);
  const folder = join(outputDir, "downloaded");
  await bench(PAUSED);
  await code(page).fill(MINE);
  await page.getByLabel("Model").selectOption("async");
  const files = await publish(page, folder);

  const commands = readFileSync(join(folder, "README.md"), "utf8").match(/^ring-explorer .*/gm);
  expect(commands).toHaveLength(2);
  for (const command of commands) {
    const binary = [
      "run",
      "--quiet",
      "--locked",
      "--profile",
      "test",
      "--manifest-path",
      join(ROOT, "Cargo.toml"),
      "--",
    ];
    const { status, stderr } = run("cargo", [...binary, ...command.split(" ").slice(1)], { cwd: folder });
    expect(status, stderr).toBe(0);
  }
  const built = run("lake", ["build"], { cwd: join(folder, "lean"), env: leanEnvironment() });
  expect(built.status, built.stdout).toBe(0);
  expect(built.stdout).toContain("'gathers' depends on axioms");

  const companion = (text, out) => {
    writeFileSync(join(outputDir, "mine.rules"), text);
    const flags = ["--out", out, "--model", "async", "--authors", AUTHORS, "--paper", PAPER];
    const launcher = [join(ROOT, "scripts/launch.js"), "companion", "mine.rules", ...flags];
    return run(process.execPath, launcher, { env: { ...process.env, INIT_CWD: outputDir } });
  };
  expect(companion(MINE, "written").status).toBe(0);
  for (const [name, bytes] of Object.entries(files))
    expect(readFileSync(join(outputDir, "written", name)).equals(bytes), name).toBe(true);
  expect(companion(MINE, "written")).toMatchObject({ status: 2, stderr: expect.stringContaining("is not empty") });
  const failing = companion(MINE.replace(/^join.*/m, ""), "refused");
  expect(failing).toMatchObject({ status: 1, stderr: expect.stringContaining("not proved: it fails on") });
  expect(existsSync(join(outputDir, "refused"))).toBe(false);
});
