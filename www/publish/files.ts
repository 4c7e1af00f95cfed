// The names in a companion site. Its writer and the script that checks it both go by these.
import type { RuleLine } from "../engine.ts";

export const FILES = {
  program: "program.rules",
  certificate: "certificate.json",
  bound: "bound.json",
  latex: "rules.tex",
  lean: "lean/Proof.lean",
  readme: "README.md",
  style: "style.css",
  script: "ring-explorer.js",
  /** A page that is opened from disk can read no file but a script, so this one holds copies of what is checked. */
  copies: "copies.js",
};

/** A rule as the page prints it. */
export const ruleParts = ({ pattern, condition, outcomes }: RuleLine): string[] =>
  [pattern, condition && `if ${condition}`, `-> ${outcomes}`].filter(Boolean);
