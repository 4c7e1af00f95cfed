const numbers = new Intl.NumberFormat("en", { maximumFractionDigits: 2 });

/** 1234.567 as "1,234.57". */
export const figure = (value: number): string => numbers.format(value);

/** "1 move", "2 moves". */
export const count = (value: number, one: string, many = `${one}s`): string =>
  `${figure(value)} ${value === 1 ? one : many}`;

/** "a, b and c". */
export const listed = (items: string[], joint = "and"): string =>
  items.length < 2 ? items.join("") : `${items.slice(0, -1).join(", ")} ${joint} ${items.at(-1) ?? ""}`;

/** "11, 15, 19, … 99", or all of a short list. */
export const someOf = (values: number[]): string =>
  values.length > 6 ? `${values.slice(0, 4).join(", ")}, … ${values.at(-1) ?? ""}` : listed(values.map(String));

/** The observer's name for a robot. Letters cannot be taken for nodes. */
export const letter = (robot: number): string => String.fromCharCode(65 + robot);

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
