import { spawnSync, type SpawnSyncOptions } from "node:child_process";
import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** Ends the task with a message instead of a stack trace. */
export function fail(message: string): never {
  console.error(`\n${message}\n`);
  process.exit(1);
}

/** Runs a command and tells whether it succeeded. Its output goes to standard error, which `npm pack` leaves alone. */
export function attempt(command: string, args: string[], options: SpawnSyncOptions = {}): boolean {
  return spawnSync(command, args, { stdio: ["ignore", 2, 2], ...options }).status === 0;
}

/** Runs a command, and ends the task if it fails. */
export function run(command: string, args: string[], options: SpawnSyncOptions = {}): void {
  const line = [command, ...args].join(" ");
  console.error(`\n$ ${line}`);
  if (!attempt(command, args, options)) fail(`This command failed:\n\n  ${line}`);
}

/** What a command prints, or undefined if it is missing or fails. */
export function output(command: string, args: string[], options: SpawnSyncOptions = {}): string | undefined {
  const { status, stdout } = spawnSync(command, args, { maxBuffer: 1 << 30, ...options, encoding: "utf8" });
  return status === 0 ? stdout.trim() : undefined;
}

/** A program's file name on this system. */
export const executable = (path: string): string => (process.platform === "win32" ? `${path}.exe` : path);

/** The path of the first of these programs that is on PATH. */
export function onPath(...names: string[]): string | undefined {
  const folders = (process.env["PATH"] ?? "").split(delimiter);
  return names
    .flatMap((name) => folders.map((folder) => executable(join(folder, name))))
    .find((path) => existsSync(path));
}

/** The environment with `folders` first on PATH. */
export function withPath(...folders: string[]): NodeJS.ProcessEnv {
  return { ...process.env, PATH: [...folders, process.env["PATH"]].join(delimiter) };
}
