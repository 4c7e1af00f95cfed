/** The values of the attribute `controls`. */
export const LAYOUTS = ["full", "compact", "simple", "minimal", "none"] as const;
export type Layout = (typeof LAYOUTS)[number] | "presenting";

/** Whether the scenario can be changed in every way. */
export const hasSettings = (kind: Layout): boolean => kind === "full" || kind === "compact";

/** Whether robots can be selected, and chosen by the adversary. */
export const hasHandles = (kind: Layout): boolean => kind !== "none" && kind !== "minimal";
