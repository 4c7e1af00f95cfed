import type { Question } from "./question.ts";

/** About how many steps a whole check looks at. Unlike a time, it is the same on every machine. */
export function effortOf({ k, model }: Question, n: number): number {
  let classes = 1 / (2 * n);
  for (let robot = 0; robot < k; robot++) classes *= (n - robot) / (robot + 1);
  return classes * (model === "async" ? 4 : 2) ** k;
}
