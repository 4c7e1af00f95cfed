import { spawn, spawnSync, type SpawnOptions, type SpawnSyncOptions } from "node:child_process";
import { existsSync } from "node:fs";
import { basename, delimiter, join } from "node:path";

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

/** A step went wrong, and the message says all there is to say. launch.js prints it without a stack trace. */
export class Failure extends Error {
  override name = "Failure";
}

/**
 * Runs a command beside others, and rejects if it fails. So that their lines do not mix, what it prints is held back
 * until it ends, unless `options` say where that goes.
 */
export async function launch(command: string, args: string[], options: SpawnOptions = {}): Promise<void> {
  const line = [basename(command), ...args].join(" ");
  console.error(`$ ${line}`);
  const began = performance.now();
  const child = spawn(command, args, { stdio: ["ignore", "pipe", "pipe"], ...options });
  const printed: Buffer[] = [];
  for (const stream of [child.stdout, child.stderr]) stream?.on("data", (chunk: Buffer) => printed.push(chunk));
  child.on("error", (error) => printed.push(Buffer.from(`${error.message}\n`)));
  const status = await new Promise((resolve) => child.on("close", resolve));
  const seconds = Math.round((performance.now() - began) / 1000);
  process.stderr.write(Buffer.concat(printed));
  console.error(`${status === 0 ? "Done" : "FAILED"} after ${seconds} s: ${line}`);
  if (status !== 0) throw new Failure(`This command failed:\n\n  ${line}`);
}

/** Waits for every job, even when one fails, so that no process is left behind and every failure is told. */
export async function together(jobs: Promise<unknown>[]): Promise<void> {
  const results = await Promise.allSettled(jobs);
  const errors = new Set(results.flatMap((result) => (result.status === "rejected" ? [result.reason as Error] : [])));
  const told = (error: Error): string => (error instanceof Failure ? error.message : (error.stack ?? String(error)));
  if (errors.size > 0) throw new Failure([...errors].map(told).join("\n\n"));
}

/** Runs the steps one after another, whether or not one fails. */
export async function inTurn(...steps: (() => Promise<void>)[]): Promise<void> {
  const started: Promise<void>[] = [];
  for (const step of steps) {
    started.push(step());
    await Promise.allSettled(started);
  }
  await together(started);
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
