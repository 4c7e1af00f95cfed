// A picture of one of the prover's regions: its least member, with the holes that may be longer drawn open.
import { html, svg, type SVGTemplateResult, type TemplateResult } from "lit";
import type { Shape } from "../../lab/messages.ts";
import { range } from "../../shared/widget.ts";
import { listed } from "../../shared/words.ts";

const RADIUS = 36;
/** The room that the open part of a hole takes, in edges. */
const OPENING = 2;

export function regionPicture({ n, robots, stretches, unvisited, holding, pattern }: Shape): TemplateResult {
  const round = n + OPENING * stretches.filter(Boolean).length;
  const size = Math.min(6, 96 / round);
  const point = (place: number, lift = 0): [number, number] => {
    const angle = (2 * Math.PI * place) / round;
    return [(RADIUS + lift) * Math.sin(angle), -(RADIUS + lift) * Math.cos(angle)];
  };
  const arc = (kind: string, from: number, to: number): SVGTemplateResult =>
    svg`<path class="track ${kind}" d="M${point(from).join()}A${RADIUS} ${RADIUS} 0 ${+(to - from > round / 2)} 1 ${point(to - 0.01).join()}" />`;
  const dot = (kind: string, radius: number, [x, y]: [number, number]): SVGTemplateResult =>
    svg`<circle class=${kind} r=${radius} cx=${x} cy=${y} />`;

  const [tracks, dots]: [SVGTemplateResult[], SVGTemplateResult[]] = [[], []];
  let place = 0;
  for (const [robot, node] of robots.entries()) {
    const gap = (robots[robot + 1] ?? n + (robots[0] ?? 0)) - node;
    const level = robot - robots.indexOf(node);
    dots.push(dot(holding.includes(robot) ? "robot holding" : "robot", Math.max(size, 3.5), point(place, level * 5)));
    const [extra, half] = [stretches[robot] ? OPENING : 0, Math.floor(gap / 2)];
    for (const free of gap > 1 ? range(1, gap - 1) : [])
      dots.push(
        dot(unvisited[robot] ? "free unvisited" : "free", size * 0.5, point(place + free + (free > half ? extra : 0))),
      );
    const [opens, closes, end] = [place + half, place + half + extra + 1, place + gap + extra];
    if (extra) tracks.push(arc("", place, opens), arc("open", opens, closes), arc("", closes, end));
    else if (gap) tracks.push(arc("", place, end));
    place = end;
  }
  return html`<svg class="glyph region" viewBox="-50 -50 100 100" role="img" aria-label="The region ${pattern}">
    ${tracks}${dots}
  </svg>`;
}

/** How to read the picture. */
export function regionKey({ stretches, unvisited, holding }: Shape): string {
  const keys = [
    stretches.includes(true) && "a dashed hole may be longer",
    unvisited.includes(true) && "small red nodes may be unvisited",
    holding.length > 0 && "an outlined robot holds a move",
  ].filter((key) => key !== false);
  return keys.length > 0 ? `In the picture, ${listed(keys)}.` : "";
}
