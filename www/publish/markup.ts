// HTML as text, for a page that is written to a file. It also takes the Lit templates that draw pictures and plots.
import { nothing, type TemplateResult } from "lit";
import { isTemplateResult } from "lit/directive-helpers.js";

/** Text that is HTML already. Every other value is escaped, so an author's words stay words. */
export class Markup {
  readonly text: string;

  constructor(text: string) {
    this.text = text;
  }
}

const ENTITIES: Record<string, string> = { "&": "&amp;", "<": "&lt;", ">": "&gt;", '"': "&quot;" };

function written(value: unknown): string {
  if (value instanceof Markup) return value.text;
  if (Array.isArray(value)) return value.map(written).join("");
  if (isTemplateResult(value)) return drawn(value as TemplateResult);
  if (typeof value === "number") return String(Math.round(value * 100) / 100);
  return typeof value === "string" ? value.replace(/[&<>"]/g, (sign) => ENTITIES[sign] ?? "") : "";
}

/** On one line. Lit lets an attribute go without quotes, or be a property, or be left out by `nothing`. */
function drawn({ strings, values }: TemplateResult): string {
  const piece = (text: string, at: number): string => {
    const [, before, name] = /^(.*) \.?([\w-]+)=$/.exec(text) ?? [];
    if (!name) return text + written(values[at]);
    return `${before ?? ""}${values[at] === nothing ? "" : ` ${name}="${written(values[at])}"`}`;
  };
  return strings.map((text, at) => piece(text.replace(/\s+/g, " "), at)).join("");
}

export const markup = (strings: TemplateStringsArray, ...values: unknown[]): Markup =>
  new Markup(strings.map((text, at) => text + written(values[at])).join(""));
