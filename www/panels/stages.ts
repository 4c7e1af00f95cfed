const DOING: Record<string, string> = { proving: "Proving a candidate", shortening: "Shortening the rules" };

/** What synthesis is busy with, in words. */
export const doingOf = (stage: string): string => DOING[stage] ?? "Searching small rings";
