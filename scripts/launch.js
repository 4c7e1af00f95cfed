// Plain JavaScript with no dependencies, because it runs before anything is installed.
import { spawnSync } from "node:child_process";
import { readFileSync, statSync } from "node:fs";
import { fileURLToPath } from "node:url";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));

/** @type {{ engines: { node: string } }} */
const { engines } = JSON.parse(readFileSync("package.json", "utf8"));
const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
/** @param {string} range As in "^20.19" or ">=24". */
function admits(range) {
  const [least = 0, leastMinor = 0] = range
    .replace(/[^\d.]/g, "")
    .split(".")
    .map(Number);
  return major === least ? minor >= leastMinor : major > least && range.includes(">=");
}
if (!engines.node.split("||").some(admits)) {
  console.error(`This is Node ${process.versions.node}, but the build's tools need Node ${engines.node}.`);
  process.exit(1);
}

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
try {
  await import(`./tasks/${process.argv[2] ?? "start"}.ts`);
} catch (error) {
  if (!(error instanceof Error && error.name === "Failure")) throw error;
  console.error(`\n${error.message}\n`);
  process.exitCode = 1;
}
