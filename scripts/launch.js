// Plain JavaScript with no dependencies, because it runs before anything is installed.
import { spawnSync } from "node:child_process";
import { statSync } from "node:fs";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

/** @param {string} path */
const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

if (modified("node_modules/.package-lock.json") < modified("package-lock.json")) {
  const install = "npm ci --ignore-scripts --include=dev --no-audit --no-fund";
  console.error(`Installing the npm packages: ${install}`);
  if (spawnSync(install, { shell: true, stdio: ["ignore", 2, 2] }).status !== 0) {
    console.error(`Could not install them. Run this, then try again:\n\n  ${install}\n`);
    process.exit(1);
  }
}

const { register } = await import("tsx/esm/api");
register();
await import(`./tasks/${process.argv[2] ?? "start"}.ts`);
