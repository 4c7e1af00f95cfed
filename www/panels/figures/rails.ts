// Arrows between the rows of a list, drawn beside it. All that lead to one row share a rail, so few lines cross.
import { html, svg, type SVGTemplateResult, type TemplateResult } from "lit";

export type Step = [from: number, to: number];

/** In the units of the picture, which is stretched to its room. A line leaves a row below its middle, and enters above. */
const [WIDTH, ROW, OFF_MIDDLE, BEND, TIP] = [84, 60, 9, 6, 6];

interface Rail {
  steps: Step[];
  top: number;
  bottom: number;
}

const leadsBack = ([from, to]: Step): boolean => to < from;
const heights = ([from, to]: Step): [number, number] => [
  (from + 0.5) * ROW + OFF_MIDDLE,
  (to + 0.5) * ROW - OFF_MIDDLE,
];

/** The rails side by side, from the rows outwards. Short ones lie nearest, and those that lead back furthest. */
function lanesOf(steps: Step[]): Rail[][] {
  const keys = [...new Set(steps.map((step) => `${step[1]} ${leadsBack(step)}`))];
  const all = keys.map((key): Rail => {
    const own = steps.filter((step) => `${step[1]} ${leadsBack(step)}` === key);
    return { steps: own, top: Math.min(...own.flatMap(heights)), bottom: Math.max(...own.flatMap(heights)) };
  });
  const length = ({ steps, top, bottom }: Rail): number => (steps.some(leadsBack) ? Infinity : bottom - top);
  const lanes: Rail[][] = [];
  for (const rail of all.sort((a, b) => length(a) - length(b))) {
    const beyond = lanes.findLastIndex((lane) => lane.some((it) => it.top < rail.bottom && rail.top < it.bottom));
    (lanes[beyond + 1] ??= []).push(rail);
  }
  return lanes;
}

function line(step: Step, x: number, lit: number | undefined): SVGTemplateResult {
  const [start, end] = heights(step);
  const turn = BEND * Math.sign(end - start);
  const tone = lit === undefined ? "" : lit === step[0] ? "lit" : "dim";
  const way = `M${WIDTH} ${start}H${x + BEND}q${-BEND} 0 ${-BEND} ${turn}V${end - turn}q0 ${turn} ${BEND} ${turn}H${WIDTH - TIP}`;
  return svg`<g class="${tone} ${leadsBack(step) ? "back" : ""}"><path d=${way} />
    <path class="tip" d="M${WIDTH - TIP} ${end - 3.5}l${TIP} 3.5-${TIP} 3.5z" /></g>`;
}

/** With a row `lit`, the steps that leave it stand out. */
export function rails(rows: number, steps: Step[], lit: number | undefined): TemplateResult {
  const lanes = lanesOf(steps);
  const apart = (WIDTH - TIP - BEND - 2) / lanes.length;
  const placed = lanes.flatMap((lane, at) =>
    lane.flatMap((rail) => rail.steps.map((step) => ({ step, x: WIDTH - TIP - BEND - (at + 1) * apart }))),
  );
  // Lines overlap, so those that stand out come last.
  placed.sort((a, b) => Number(a.step[0] === lit) - Number(b.step[0] === lit));
  return html`<svg viewBox="0 0 ${WIDTH} ${ROW * rows}" preserveAspectRatio="none" aria-hidden="true">
    ${placed.map(({ step, x }) => line(step, x, lit))}
  </svg>`;
}
