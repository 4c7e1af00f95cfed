// How the sequel works out a shape's kind by hand.
import type { State } from "../../engine.ts";

/** The holes of a shape with no tower, clockwise from the first robot. */
export const holesRound = ({ n, robots }: Pick<State, "n" | "robots">): number[] =>
  robots.map((node) => Math.min(...robots.map((other) => (other - node - 1 + n) % n)));

/** The same, from shortest to longest. */
export const holesOf = (state: Pick<State, "n" | "robots">): number[] => holesRound(state).sort((a, b) => a - b);

export const differences = (holes: number[]): number[] => holes.map((hole, at) => hole - (holes[at - 1] ?? 0));

export const recorded = (difference: number): number | string => (difference < 2 ? difference : "more");
