// A chart as SVG. It carries its own styles, so that a copy of it is a whole file.
import { nice, ticks } from "d3-array";
import { html, nothing, svg, type SVGTemplateResult, type TemplateResult } from "lit";
import { figure } from "../shared/words.ts";

/** One set of values. Its `ink` is a colour of the theme. */
export interface Line {
  label: string;
  ink: string;
  values: (number | null)[];
  dash?: number[];
  width?: number;
  shape?: "line" | "area" | "bars" | "dots";
  /** Whether its label stands beside its last point, and not in the key. */
  named?: boolean;
}

export interface Plot {
  axes: [across: string, up: string];
  across: number[];
  lines: Line[];
  /** A labelled upright line. */
  mark?: { at: number; label: string };
  /** What the figures are about. A downloaded file shows it. */
  title?: string;
  /** Whether the page shows the key elsewhere. A downloaded file always has one. */
  keyless?: boolean;
  /** Pixels, without the key. */
  height?: number;
}

export const HEIGHT = 290;

/** On the left, the axis's title has its room, and the longest tick adds its own. */
const MARGIN = { left: 34, right: 14, top: 12, bottom: 46 };
/** Pixels for a digit, in the widest of the usual fonts. */
const DIGIT = 7.7;
/** Pixels for a letter of the key, a line of it, and its sample with the space round that. */
const KEY = { letter: 6.6, line: 18, sample: 46 };

type Point = [x: number, y: number];
type Drawn = SVGTemplateResult | typeof nothing;

const paint = (fill: string, stroke = ""): string =>
  `fill:${fill ? `var(--${fill})` : "none"};stroke:${stroke ? `var(--${stroke})` : "none"}`;

const text = ([x, y]: Point, anchor: string, words: string, ink = "muted"): SVGTemplateResult =>
  svg`<text x=${x} y=${y} text-anchor=${anchor} .style=${paint(ink)}>${words}</text>`;

const stroke = (path: string, { ink, width = 2, dash }: Omit<Line, "label" | "values">): SVGTemplateResult =>
  svg`<path d=${path} stroke-width=${width} stroke-linejoin="round" stroke-dasharray=${dash?.join(" ") || nothing} .style=${paint("", ink)} />`;

const filled = (path: string, ink: string): SVGTemplateResult => svg`<path d=${path} .style=${paint(ink)} />`;

const dot = ([x, y]: Point, radius: number): string =>
  `M${x - radius} ${y}a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`;

/** The stretches between missing values. */
function stretches(points: (Point | undefined)[]): Point[][] {
  const found: Point[][] = [[]];
  for (const point of points) {
    if (point) found.at(-1)?.push(point);
    else found.push([]);
  }
  return found.filter((stretch) => stretch.length > 0);
}

function series(line: Line, points: (Point | undefined)[], floor: number, pitch: number): Drawn {
  const parts = stretches(points);
  const each = (path: (part: Point[]) => string): string => parts.map(path).join("");
  const through = (part: Point[]): string => `M${part.join("L")}`;
  const bar = ([x, y]: Point, half = Math.min(0.4 * pitch, 24)): string =>
    `M${x - half} ${floor}V${y}h${2 * half}V${floor}z`;
  const area = (part: Point[]): string => `${through(part)}V${floor}H${part[0]?.[0] ?? 0}z`;
  const lone = parts.filter((part) => part.length === 1).flat();
  const radius = Math.min(Math.max(0.2 * pitch, 1.5), 2.6);
  switch (line.shape ?? "line") {
    case "bars":
      return filled(
        each((part) => part.map((point) => bar(point)).join("")),
        line.ink,
      );
    case "area":
      return filled(each(area) + lone.map((point) => bar(point)).join(""), line.ink);
    case "dots":
      return filled(
        each((part) => part.map((point) => dot(point, radius)).join("")),
        line.ink,
      );
    case "line":
      return svg`${stroke(each(through), line)}${filled(lone.map((point) => dot(point, 2.2)).join(""), line.ink)}`;
  }
}

/** A short piece of a line, for a key outside the chart. */
export const sample = (line: Pick<Line, "ink" | "dash" | "width">): TemplateResult =>
  html`<svg width="22" height="10" aria-hidden="true">${stroke("M0 5h22", line)}</svg>`;

function key(lines: Line[], left: number, width: number, top: number): { drawn: Drawn[]; height: number } {
  if (lines.length < 2) return { drawn: [], height: 0 };
  let [x, y] = [left, top + KEY.line / 2];
  const drawn = lines.map((line) => {
    const length = KEY.sample + KEY.letter * line.label.length;
    if (x > left && x + length > width) [x, y] = [left, y + KEY.line];
    const solid = line.shape === "area" || line.shape === "bars";
    const piece =
      line.shape === "dots"
        ? filled(dot([x + 18, y], 3), line.ink)
        : stroke(`M${x} ${y}h24`, solid ? { ink: line.ink, width: 10 } : line);
    const entry = svg`${piece}${text([x + 30, y + 4], "start", line.label)}`;
    x += length;
    return entry;
  });
  return { drawn, height: y + KEY.line / 2 - top };
}

/** The contents of an SVG element of this width, and the height that they take. */
export function draw(plot: Plot, width: number): { drawn: SVGTemplateResult; height: number } {
  const { axes, across, lines, mark, height = HEIGHT } = plot;
  const [top, floor] = [MARGIN.top + (mark ? 12 : 0), height - MARGIN.bottom];
  const [first = 0, last = 1] = [across[0], across.at(-1)];
  const rows = Math.max(2, Math.round((floor - top) / 45));
  const [, most] = nice(0, Math.max(1, ...lines.flatMap(({ values }) => values.map((value) => value ?? 0))), rows);
  const digits = Math.max(...ticks(0, most, rows).map((value) => figure(value).length));
  const [left, right] = [MARGIN.left + Math.ceil(DIGIT * digits), width - MARGIN.right];
  const rounded = (pixels: number): number => Math.round(pixels * 10) / 10;
  const x = (value: number): number => rounded(left + ((right - left) * (value - first)) / (last - first || 1));
  const y = (value: number): number => rounded(floor - ((floor - top) * value) / most);
  const pointsOf = ({ values }: Line): (Point | undefined)[] =>
    values.map((value, at) => (value === null ? undefined : [x(across[at] ?? 0), y(value)]));
  const grid = (value: number): Drawn =>
    svg`${stroke(`M${left} ${y(value)}H${right}`, { ink: value ? "trail" : "line", width: 1 })}${text([left - 8, y(value) + 4], "end", figure(value))}`;
  const marked = ({ at, label }: NonNullable<Plot["mark"]>): Drawn =>
    svg`${stroke(`M${x(at)} ${top - 6}V${floor}`, { ink: "text" })}${text([Math.min(Math.max(x(at), 60), width - 60), top - 10], "middle", label, "text")}`;
  const name = (line: Line): Drawn => {
    const last = line.named ? pointsOf(line).findLast(Boolean) : undefined;
    return last ? text([last[0] + 9, last[1] + 4], "start", line.label, line.ink) : nothing;
  };
  const keyed = lines.filter(({ named }) => !named);
  const legend = key(plot.keyless ? [] : keyed, left, width, height);
  const drawn = svg`${ticks(0, most, rows).map(grid)}
    ${ticks(first, last, Math.max(2, (right - left) / 70))
      .filter(Number.isInteger)
      .map((value) => text([x(value), floor + 17], "middle", figure(value)))}
    ${text([(left + right) / 2, floor + 38], "middle", axes[0])}
    <g transform="rotate(-90)">${text([-(top + floor) / 2, 12], "middle", axes[1])}</g>
    ${lines.map((line) => series(line, pointsOf(line), floor, (right - left) / Math.max(across.length - 1, 1)))}
    ${lines.map(name)} ${mark ? marked(mark) : nothing} ${legend.drawn}`;
  return { drawn, height: height + legend.height };
}
