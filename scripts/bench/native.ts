// Builds the binary and benches/measure.rs, and calls them.
import { join } from "node:path";
import { fail, output, run } from "../shell.ts";
import { median } from "./table.ts";

interface Synthesized {
  added: number;
  program: string | null;
  impossible_on: number | null;
}

interface Answers {
  check: { classes: number; works: boolean | null };
  steps: { steps: number };
  prove: { verdict: string; regions?: number };
  bound: { formula: string | null };
  process: Synthesized & { verdict: string; moves: number; rules: string | null; finished: boolean };
}

interface Measured<Answer> {
  seconds: number;
  peakBytes: number;
  answer: Answer;
}

let release: string | undefined;

function built(...path: string[]): string {
  if (!release) {
    run("cargo", ["build", "--release", "--locked", "--bins", "--example", "measure"]);
    const metadata = printed("cargo", ["metadata", "--no-deps", "--format-version", "1"]);
    release = join((JSON.parse(metadata) as { target_directory: string }).target_directory, "release");
  }
  return join(release, ...path);
}

export const binary = (): string => built("ring-explorer");

/** What a command prints. Ends the task if it fails. */
export function printed(command: string, args: string[], input = ""): string {
  const text = output(command, args, { input, stdio: ["pipe", "pipe", 2] });
  return text ?? fail(`This command failed:\n\n  ${[command, ...args].join(" ")}`);
}

/** The median of so many rounds. */
export const measure = <Job extends keyof Answers>(
  rounds: number,
  job: Job,
  ...args: string[]
): Measured<Answers[Job]> => measureWith(built("examples", "measure"), rounds, job, ...args);

/** The same, by another build of benches/measure.rs. */
export function measureWith<Job extends keyof Answers>(
  program: string,
  rounds: number,
  job: Job,
  ...args: string[]
): Measured<Answers[Job]> {
  const text = printed(program, [String(rounds), job, ...args]);
  const measured = JSON.parse(text) as Omit<Measured<Answers[Job]>, "seconds"> & { seconds: number[] };
  return { ...measured, seconds: median(measured.seconds) };
}

/** A link's keys as the binary's flags. */
export const flags = (link: string): string[] =>
  [...new URLSearchParams(link)].flatMap(([key, value]) => [`--${key}`, value]);

/** A subcommand as a whole process. */
export const asProcess = (rounds: number, subcommand: string, link: string): Measured<Answers["process"]> =>
  measure(rounds, "process", binary(), subcommand, ...flags(link), "--json");

/** `check` without the start of a process. Ends the task unless the protocol does its task. */
export function works(link: string, rounds: number): Measured<Answers["check"]> {
  const measured = measure(rounds, "check", link);
  return measured.answer.works ? measured : fail(`\`check\` refutes ${link}.`);
}

/** A fast wrong answer is no result, so the task ends if the two differ. */
export function agree(what: string, theirs: number, ours: number, tolerance = 0): void {
  if (!(Math.abs(theirs - ours) <= tolerance * ours)) fail(`${what} gives ${theirs}, but the binary gives ${ours}.`);
}
