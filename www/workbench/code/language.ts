// Colours only. Whether a text is a program is for the engine to say.
import { HighlightStyle, StreamLanguage, syntaxHighlighting } from "@codemirror/language";
import { tags } from "@lezer/highlight";

const TOKENS: [RegExp, string | null][] = [
  [/^#.*/, "comment"],
  [/^(->|=>|→|\\(rightarrow|to)\b)/, "keyword"],
  [/^(<=|>=|!=|==)/, "operator"],
  [/^(if|and|or|not|mod|min|max|abs|floor|ceil|is|even|odd)\b/i, "keyword"],
  [/^(\.\.\.|…|⋯|\\[lc]?dots\b)/, "typeName"],
  [/^(r\.)?(stay|forward|back|either|front|doubt|idle)\b/i, "atom"],
  [/^([RT]_?[\d₀-₉]+|[TO]\b)/, "typeName"],
  [/^F_?(\[[^\]#]*\]|\{[^}#]*\}|\([^)#]*\)|[\p{Ll}\dₐ-ₜ₀-₉₊₋]+)/u, "propertyName"],
  [/^[A-Z]+\b/, "typeName"],
  [/^\w+/, null],
];

const LINES = /^(robots|rings|task|multiplicity|let|sight|lights|starts(\s+(like|unlike|with|not|as))?)\b/i;

const tokens = StreamLanguage.define<{ inTitle: boolean }>({
  startState: () => ({ inTitle: false }),
  languageData: { commentTokens: { line: "#" } },
  token(stream, state) {
    if (stream.sol()) state.inTitle = false;
    if (stream.eatSpace()) return null;
    if (state.inTitle && stream.match(/^[^#]+/)) return "heading";
    if (stream.string.slice(0, stream.pos).trim() === "") {
      if (stream.match(/^[^\s:#]+\s*::?/)) return "labelName";
      state.inTitle = Boolean(stream.match(/^(title|phase)\b/i));
      if (state.inTitle || stream.match(LINES)) return "keyword";
    }
    for (const [pattern, kind] of TOKENS) if (stream.match(pattern)) return kind;
    stream.next();
    return null;
  },
});

/** A line may wrap between two signs, but not within one such as `->`. */
const colours = HighlightStyle.define([
  { tag: tags.comment, color: "var(--muted)", fontStyle: "italic" },
  { tag: tags.operator, whiteSpace: "pre" },
  { tag: tags.keyword, color: "var(--muted)", whiteSpace: "pre" },
  { tag: tags.heading, fontWeight: "700" },
  { tag: tags.labelName, color: "var(--accent, var(--text))" },
  { tag: tags.typeName, fontWeight: "700" },
  { tag: tags.propertyName, color: "var(--custom)", whiteSpace: "pre" },
  { tag: tags.atom, color: "var(--accent, var(--text))", fontWeight: "700" },
]);

export const language = [tokens, syntaxHighlighting(colours)];
