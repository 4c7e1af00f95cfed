/** The values of the attribute `controls`. */
export const LAYOUTS = ["full", "compact", "simple", "minimal", "none"] as const;
export type Layout = (typeof LAYOUTS)[number] | "presenting";

/** Whether the scenario can be changed in every way. */
export const hasSettings = (kind: Layout): boolean => kind === "full" || kind === "compact";
