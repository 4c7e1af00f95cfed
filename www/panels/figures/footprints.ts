import { html, svg, type SVGTemplateResult, type TemplateResult } from "lit";
import { range } from "../../shared/widget.ts";

const RADIUS = 33;

/** A little ring that shows its visited nodes. If the run has `stopped`, the others are marked as missed. */
export function footprints(n: number, robots: number[], trodden: Set<number>, stopped = false): TemplateResult {
  const size = Math.min(7.5, 84 / n);
  const point = (node: number, lift = 0): [number, number] => {
    const angle = (2 * Math.PI * node) / n;
    return [(RADIUS + lift) * Math.sin(angle), -(RADIUS + lift) * Math.cos(angle)];
  };
  const dot = (kind: string, radius: number, [x, y]: [number, number]): SVGTemplateResult =>
    svg`<circle class=${kind} r=${radius} cx=${x} cy=${y} />`;
  const nodes = range(0, n - 1);
  const band = nodes
    .filter((node) => trodden.has(node) && trodden.has((node + 1) % n))
    .map((node) => `M${point(node).join()}A${RADIUS} ${RADIUS} 0 0 1 ${point(node + 1).join()}`);
  const ground = (node: number): SVGTemplateResult => {
    if (trodden.has(node)) return dot("trodden", size * 0.42, point(node));
    return stopped ? dot("missed", size * 0.7, point(node)) : dot("free", size * 0.42, point(node));
  };
  const robot = (node: number, at: number): SVGTemplateResult =>
    dot("robot", Math.max(size, 4), point(node, 7.5 * robots.slice(0, at).filter((other) => other === node).length));
  return html`<svg
    class="glyph"
    viewBox="-50 -57 100 102"
    role="img"
    aria-label="Robots on nodes ${robots.join(", ")} of ${n}"
  >
    <path class="band" d=${band.join("")} />
    <circle class="track" r=${RADIUS} />
    ${nodes.map(ground)}${robots.map(robot)}
  </svg>`;
}
