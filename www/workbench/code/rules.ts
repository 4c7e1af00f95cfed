// What the editor shows of the rules: a small ring beside each, its phase's colour, and a light on the one in force.
import { RangeSet, StateEffect, StateField, type Text } from "@codemirror/state";
import { Decoration, EditorView, gutter, GutterMarker, type DecorationSet } from "@codemirror/view";
import { render } from "lit";
import type { RuleLine } from "../../lab/messages.ts";
import { glyph } from "../../shared/glyph.ts";

type Rule = RuleLine & { example: string | null };

export const setRules = StateEffect.define<Rule[]>();
export const setLit = StateEffect.define<number | undefined>();

const toneOf = ({ phase }: Rule): string => (phase ? `phase-${((phase - 1) % 3) + 1}` : "custom");

class SmallRing extends GutterMarker {
  readonly #example: string | null;

  constructor(rule: Rule) {
    super();
    this.#example = rule.example;
    this.elementClass = toneOf(rule);
  }

  override eq(other: SmallRing): boolean {
    return other.#example === this.#example && other.elementClass === this.elementClass;
  }

  override toDOM(): Node {
    const box = document.createElement("div");
    if (this.#example) render(glyph(this.#example, { symmetric: false }), box);
    return box;
  }
}

const startOf = (text: Text, line: number): number => text.line(Math.min(line, text.lines)).from;

/** While the text has a mistake, the marks of the last reading move with their lines. */
const rules = StateField.define<{ rings: RangeSet<GutterMarker>; lines: DecorationSet }>({
  create: () => ({ rings: RangeSet.of([]), lines: Decoration.none }),
  update({ rings, lines }, { changes, effects, newDoc }) {
    const read = effects.find((effect) => effect.is(setRules))?.value;
    if (!read) return { rings: rings.map(changes), lines: lines.map(changes) };
    const line = (rule: Rule): Decoration => Decoration.line({ class: `rule ${toneOf(rule)}` });
    return {
      rings: RangeSet.of(read.map((rule) => new SmallRing(rule).range(startOf(newDoc, rule.line)))),
      lines: Decoration.set(read.map((rule) => line(rule).range(startOf(newDoc, rule.line)))),
    };
  },
  provide: (field) => EditorView.decorations.from(field, ({ lines }) => lines),
});

const LIT = Decoration.line({ class: "lit", attributes: { "aria-current": "step" } });

const lit = StateField.define<DecorationSet>({
  create: () => Decoration.none,
  update(marks, { changes, effects, newDoc }) {
    const effect = effects.find((effect) => effect.is(setLit));
    if (!effect) return marks.map(changes);
    const line = effect.value;
    return line ? Decoration.set(LIT.range(startOf(newDoc, line))) : Decoration.none;
  },
  provide: (field) => EditorView.decorations.from(field),
});

export const ruleMarks = [rules, lit, gutter({ class: "rings", markers: ({ state }) => state.field(rules).rings })];
