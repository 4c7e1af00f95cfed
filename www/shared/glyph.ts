import { html, nothing, svg, type SVGTemplateResult, type TemplateResult } from "lit";

const RADIUS = 31;

/**
 * A little ring, from one digit a node, clockwise from the top. For a view, the first node holds the
 * viewer, and an arrow shows the direction of reading unless the view is symmetric.
 */
export function glyph(digits: string, view?: { symmetric: boolean }): TemplateResult {
  const size = Math.min(7, 84 / digits.length);
  const node = (robots: number, at: number): SVGTemplateResult[] => {
    const angle = (2 * Math.PI * at) / digits.length;
    const dot = (kind: string, radius: number, lift: number): SVGTemplateResult =>
      svg`<circle class=${kind} r=${radius} cx=${(RADIUS + lift) * Math.sin(angle)} cy=${-(RADIUS + lift) * Math.cos(angle)} />`;
    if (robots === 0) return [dot("free", size * 0.45, 0)];
    const rise = Math.min(size * 1.2, 12 / Math.max(robots - 1, 1));
    return Array.from({ length: robots }, (_, level) =>
      dot(view && at === 0 && level === robots - 1 ? "robot viewer" : "robot", size, level * rise),
    );
  };
  const way = view && !view.symmetric ? svg`<path class="way" d="M-4-16A16 16 0 0 1 14-8m-7-1 7 1 0-7" />` : nothing;
  return html`<svg
    class="glyph"
    viewBox="-50 -50 100 100"
    role="img"
    aria-label="Robots on each node: ${Array.from(digits).join(" ")}"
  >
    <circle class="track" r=${RADIUS} />
    ${way}${Array.from(digits, Number).map(node)}
  </svg>`;
}
