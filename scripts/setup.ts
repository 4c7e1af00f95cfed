// Each function finds one tool, installs it if it is missing, or prints the command that would.
import { existsSync, readFileSync } from "node:fs";
import { homedir } from "node:os";
import { join } from "node:path";
import { parse } from "smol-toml";
import { attempt, fail, onPath, output, withPath } from "./shell.ts";

export const WASM_TARGET = "wasm32-unknown-unknown";
const WASM_PACK_VERSION = "0.15";
const DEBIAN_RECIPE = "scripts/debian-wasm-toolchain.sh";
const DEBIAN_RUST = ["rustc-web", "cargo-web", "rust-web-src", "rust-web-clippy", "rustfmt-web", "lld-22"];
const CACHE = join(process.env["XDG_CACHE_HOME"] ?? join(homedir(), ".cache"), "ring-explorer");
const TOOLS = join(CACHE, "tools");

function giveUp(what: string, command: string): never {
  fail(`Could not install ${what}. Run this, then try again:\n\n  ${command}`);
}

function install(what: string, command: string, args: string[]): void {
  console.error(`Installing ${what}`);
  if (!attempt(command, args)) giveUp(what, [command, ...args].join(" "));
}

function hasDebianPackages(packages: string[]): boolean {
  const states = output("dpkg-query", ["--show", "--showformat=${db:Status-Status} ", ...packages]);
  return states?.split(" ").every((state) => state === "installed") ?? false;
}

function debianPackages(packages: string[], elsewhere: string): void {
  if (hasDebianPackages(packages)) return;
  const what = packages.join(", ");
  if (!onPath("apt-get")) giveUp(what, elsewhere);
  console.error(`Installing Debian's ${what}`);
  const install = ["install", "-y", "--no-install-recommends", ...packages];
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  const apt = (args: string[]): boolean =>
    process.getuid?.() === 0 ? attempt("apt-get", args, { env }) : attempt("sudo", ["-n", "apt-get", ...args], { env });
  // One unreachable source fails the update, though the packages may come from another.
  apt(["update"]);
  if (!apt(install)) giveUp(what, `sudo apt-get ${install.join(" ")}\n\nor\n\n  ${elsewhere}`);
}

/** The folders to put first on PATH so that cargo can build for wasm32. */
function wasmCompiler(): string[] {
  const library = output("rustc", ["--print", "target-libdir", "--target", WASM_TARGET]);
  if (library === undefined) fail("Rust is missing. Install it from https://rustup.rs, then try again.");
  if (existsSync(library)) return [];
  const sysroots = join(CACHE, "sysroots");
  const rustup = `rustup target add ${WASM_TARGET}`;
  if (!existsSync(sysroots)) {
    console.error(`Installing Rust's WebAssembly target: ${rustup}`);
    if (attempt("rustup", ["target", "add", WASM_TARGET])) return [];
    console.error("rustup cannot fetch it, so it is built from Debian's packages (about two minutes, once).");
  }
  debianPackages(DEBIAN_RUST, rustup);
  return [output("bash", [DEBIAN_RECIPE, sysroots], { stdio: ["ignore", "pipe", 2] }) ?? giveUp("the target", rustup)];
}

/** Makes sure of a program from crates.io, and returns the environment that finds it. */
export function cargoTool(crate: string, program: string, version: string, ...flags: string[]): NodeJS.ProcessEnv {
  const env = withPath(join(TOOLS, "bin"));
  if (!output(program, ["--version"], { env })?.includes(` ${version}`)) {
    const args = ["install", crate, "--version", `~${version}`, "--root", TOOLS, "--bin", program, ...flags];
    const exact = version.split(".").length === 3;
    install(`${program} ${version} (a few minutes, once)`, "cargo", exact ? args.with(3, version) : args);
  }
  return env;
}

/** The environment in which cargo and wasm-pack build for wasm32. */
export function wasmTools(): NodeJS.ProcessEnv {
  const compiler = wasmCompiler();
  const lock = parse(readFileSync("Cargo.lock", "utf8")) as { package: { name: string; version: string }[] };
  // The command must be the very version of the library.
  const bindgen = lock.package.find(({ name }) => name === "wasm-bindgen") ?? fail("Cargo.lock has no wasm-bindgen.");
  cargoTool("wasm-bindgen-cli", "wasm-bindgen", bindgen.version);
  cargoTool("wasm-pack", "wasm-pack", WASM_PACK_VERSION, "--locked");
  return withPath(...compiler, join(TOOLS, "bin"));
}

/** Makes sure of rustfmt and clippy. */
export function rustLinters(): void {
  if (!output("cargo", ["fmt", "--version"]) || !output("cargo", ["clippy", "--version"])) {
    install("rustfmt and clippy", "rustup", ["component", "add", "rustfmt", "clippy"]);
  }
}

/** The path of a program: the one that `variable` names, one on PATH, or Debian's package of the first name. */
function program(variable: string, ...names: [string, ...string[]]): string {
  const find = (): string | undefined => process.env[variable] ?? onPath(...names);
  const elsewhere = `export ${variable}=<the path of your ${names[0]}>`;
  if (!find()) debianPackages([names[0]], elsewhere);
  return find() ?? giveUp(names[0], elsewhere);
}

export const chromium = (): string => program("CHROMIUM", "chromium", "chromium-browser", "google-chrome");
export const firefox = (): string => program("FIREFOX", "firefox-esr", "firefox");
export const shellcheck = (): string => program("SHELLCHECK", "shellcheck");

/** The path of a Python that has Storm. */
export function storm(): string {
  const own = join(CACHE, "storm", "bin", "python");
  const found = ["python3", own].find((python) => output(python, ["-c", "import stormpy"]) !== undefined);
  if (found) return found;
  install("a Python environment for Storm", "python3", ["-m", "venv", join(CACHE, "storm")]);
  install("stormpy", own, ["-m", "pip", "install", "stormpy"]);
  return own;
}
