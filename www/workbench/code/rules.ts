// What the editor shows of the rules: a small ring beside each, its phase's colour, a light on those in force, and asides.
import {
  RangeSet,
  StateEffect,
  StateField,
  type Extension,
  type Range,
  type StateEffectType,
  type Text,
} from "@codemirror/state";
import { Decoration, EditorView, gutter, GutterMarker, WidgetType, type DecorationSet } from "@codemirror/view";
import { render } from "lit";
import type { RuleLine } from "../../lab/messages.ts";
import { viewPicture } from "../../shared/window.ts";
import type { Aside } from "../hints.ts";

type Rule = RuleLine & { example: string | null };

export const setRules = StateEffect.define<Rule[]>();
export const setLit = StateEffect.define<number[]>();
export const setAsides = StateEffect.define<Aside[]>();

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
    if (!this.#example) return box;
    Object.assign(box.dataset, { view: this.#example, tone: this.elementClass });
    Object.assign(box, { role: "group", ariaLabel: "A view that this rule decides", tabIndex: -1 });
    render(viewPicture(this.#example), box);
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

class AsideWidget extends WidgetType {
  readonly #aside: Aside;

  constructor(aside: Aside) {
    super();
    this.#aside = aside;
  }

  override eq(other: AsideWidget): boolean {
    return other.#aside.words === this.#aside.words && other.#aside.tone === this.#aside.tone;
  }

  toDOM(): HTMLElement {
    const { tone, words } = this.#aside;
    return Object.assign(document.createElement("span"), { className: `aside ${tone}`, textContent: words });
  }
}

/** Marks that `effect` sets, and that move with their lines until it comes again. */
function marks<T>(effect: StateEffectType<T[]>, mark: (item: T, text: Text) => Range<Decoration>[]): Extension {
  return StateField.define<DecorationSet>({
    create: () => Decoration.none,
    update(before, { changes, effects, newDoc }) {
      const items = effects.find((it) => it.is(effect))?.value;
      const ranges = items?.flatMap((item) => mark(item, newDoc));
      return ranges ? Decoration.set(ranges, true) : before.map(changes);
    },
    provide: (field) => EditorView.decorations.from(field),
  });
}

const ANNOTATED = Decoration.line({ class: "annotated" });

export const ruleMarks = [
  rules,
  marks(setLit, (line, text) => [LIT.range(startOf(text, line))]),
  marks(setAsides, (aside, text) => {
    const { from, to } = text.line(Math.min(aside.line, text.lines));
    return [ANNOTATED.range(from), Decoration.widget({ widget: new AsideWidget(aside), side: 1 }).range(to)];
  }),
  gutter({ class: "rings", markers: ({ state }) => state.field(rules).rings }),
];
