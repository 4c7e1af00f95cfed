// How each kind of test is run.
import { filesUnder } from "./digest.ts";
import { cadical, headlessChromium } from "./setup.ts";
import { launch } from "./shell.ts";

/** Runs a script of an npm package. Unlike `npx`, this needs no shell on Windows. */
export const tool = (script: string, args: string[], options = {}): Promise<void> =>
  launch(process.execPath, [`node_modules/${script}`, ...args], options);

export const checkTypes = (): Promise<void> =>
  tool("typescript/bin/tsc", ["--incremental", "--tsBuildInfoFile", "target/types.tsbuildinfo"]);

export const nativeTests = (...args: string[]): Promise<void> =>
  launch("cargo", ["test", "--locked", ...args], { env: { ...process.env, CADICAL: cadical() } });

export const SPECS = filesUnder("tests/browser").filter((file) => file.endsWith(".spec.ts"));
export const UNIT_TESTS = filesUnder("tests/unit").filter((file) => file.endsWith(".test.ts"));

/** The tests of the pages' logic, which need pkg/ and no browser. */
export const unitTests = (files = UNIT_TESTS): Promise<void> =>
  launch(process.execPath, ["--import", "tsx", "--test", "--test-reporter", "spec", ...files]);

export const browserTests = (...args: string[]): Promise<void> =>
  tool("@playwright/test/cli.js", ["test", "--config", "tests/browser", ...args], {
    env: { ...process.env, CHROMIUM: headlessChromium() },
    stdio: "inherit",
  });
