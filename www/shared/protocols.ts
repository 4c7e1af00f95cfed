/** Whether the built-in protocols have rules for this ring and team. */
export const fitsBuiltIn = ({ n, k }: { n: number; k: number }): boolean => k === 4 && n >= 5;
