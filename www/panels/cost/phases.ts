// The moves of each phase, and of none, as areas that add up to the whole.
import type { Jobs } from "../../lab/messages.ts";
import { range } from "../../shared/widget.ts";
import type { Line } from "../chart.ts";

const INKS = ["phase-1", "phase-2", "phase-3", "custom", "coin", "failure"];

export type Time = ReturnType<Jobs["time"]>;

interface Part {
  label: string;
  /** Whether it holds the moves that belong to no phase. Only some rings have such moves. */
  outside: boolean;
}

export function partsOf(times: (Time | undefined)[]): Part[] {
  const longest = times.map((time) => time?.parts ?? []).reduce((a, b) => (b.length > a.length ? b : a), []);
  return longest.map((label) => ({ label, outside: /^outside/i.test(label) }));
}

export const partValues = (time: Time | undefined, parts: number): number[] | undefined =>
  time?.phases && range(0, parts - 1).map((at) => time.phases?.[at] ?? 0);

/** Running totals, largest first, so that each area covers the lower part of the one before. */
export function partLines(times: (Time | undefined)[]): Line[] {
  const area = ({ label, outside }: Part, at: number): Line => ({
    label,
    ink: outside ? "visited" : (INKS[at % INKS.length] ?? "custom"),
    shape: "area",
    values: times.map((time) => partValues(time, at + 1)?.reduce((a, b) => a + b) ?? null),
  });
  return partsOf(times).map(area).reverse();
}
