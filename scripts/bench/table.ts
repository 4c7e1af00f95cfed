import { cpus, totalmem, type } from "node:os";
import { output } from "../shell.ts";

/** One line of the result. A line with no target only gives context. */
export interface Row {
  what: string;
  figure: string;
  target?: string;
  met?: boolean;
}

/** The versions of the programs that took part. */
export const tools = new Set<string>();

/** To three digits. */
export const rounded = (value: number): string => value.toLocaleString("en", { maximumSignificantDigits: 3 });
export const whole = (value: number): string => Math.round(value).toLocaleString("en");

export function duration(seconds: number): string {
  if (seconds >= 1) return `${rounded(seconds)} s`;
  return seconds >= 1e-5 ? `${rounded(seconds * 1e3)} ms` : `${rounded(seconds * 1e9)} ns`;
}

export const median = (values: number[]): number =>
  values.toSorted((a, b) => a - b)[Math.ceil(values.length / 2) - 1] ?? NaN;

/** A row for the target that one time is at most `most` times another. */
export function within(what: string, most: number, seconds: number, base: number): Row {
  const figure = `${rounded(seconds / base)}× (${duration(seconds)} against ${duration(base)})`;
  return { what, figure, target: `at most ${most}×`, met: seconds <= most * base };
}

/** A row for the target that something takes less than `limit` seconds. */
export function under(what: string, limit: number, seconds: number, remark?: string): Row {
  const figure = duration(seconds) + (remark ? ` (${remark})` : "");
  return { what, figure, target: `under ${limit} s`, met: seconds < limit };
}

/** The item with the highest `key`. */
export function highest<Item>(items: Item[], key: (item: Item) => number): Item {
  return items.reduce((one, other) => (key(other) > key(one) ? other : one));
}

export function markdown(rows: Row[]): string {
  const verdict = (met?: boolean): string => (met === undefined ? "" : met ? "met" : "**missed**");
  const lines = rows.map(
    ({ what, target = "", figure, met }) => `| ${what} | ${target} | ${figure} | ${verdict(met)} |`,
  );
  const machine = `${cpus()[0]?.model ?? "Unknown processor"}, ${cpus().length} cores, ${whole(totalmem() / 2 ** 30)} GiB`;
  const software = [type(), output("rustc", ["--version"])?.replace(/ \(.*/, ""), ...tools].join(", ");
  return ["| what | target | figure | |", "|---|---|---|---|", ...lines, "", `${machine}; ${software}.`].join("\n");
}
