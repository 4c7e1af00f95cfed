export const OUTCOMES = { s: "stay", f: "forward", b: "back", e: "either" };

/** The rows of a table that the engine wrote in short form, with their outcomes in words. */
export function rowsOf(shortForm: string): { view: string; outcomes: string[] }[] {
  return [...shortForm.matchAll(/(\d+)([sfbe]+)/g)].map(([, view = "", initials = ""]) => ({
    view,
    outcomes: Array.from(initials, (initial) => OUTCOMES[initial as keyof typeof OUTCOMES]),
  }));
}
