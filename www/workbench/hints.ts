// What the verdicts have to say about the program's text, on its way from the one pane to the other.
import type { ShapeSide } from "../lab/messages.ts";

/** A few words under a rule. */
export interface Aside {
  /** The rule's first line. */
  line: number;
  tone: "" | "good" | "bad" | "unknown";
  words: string;
}

/** What the verdicts may do in the editor. */
export interface Pen {
  write(side: ShapeSide): void;
  goTo(line: number): void;
}

export class Hints {
  asides: Aside[] = [];
  /** The stuck shapes, as each of their robots sees them. */
  sides: ShapeSide[] = [];
  /** Whether the prover's last word was short of a proof. It stays while the prover is at work, so that nothing flickers. */
  unproved = false;
  changed = (): void => undefined;

  set(asides: Aside[], sides: ShapeSide[], unproved = this.unproved): void {
    if (JSON.stringify([asides, sides, unproved]) === JSON.stringify([this.asides, this.sides, this.unproved])) return;
    [this.asides, this.sides, this.unproved] = [asides, sides, unproved];
    this.changed();
  }
}

export const conditioned = ({ pattern, condition }: ShapeSide): string =>
  condition ? `${pattern}  if ${condition}` : pattern;
