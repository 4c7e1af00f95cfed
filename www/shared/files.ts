/** Hands a file to the browser's downloads. */
export function save(name: string, content: Blob | string, type = "text/plain"): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(typeof content === "string" ? new Blob([content], { type }) : content);
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

/** Saves rows as CSV. The cells are numbers and the product's own words, so none needs quoting. */
export function saveTable(name: string, rows: (string | number)[][]): void {
  save(name, rows.map((row) => `${row.join(",")}\n`).join(""), "text/csv");
}
