// Pictures of what a robot sees, whether that is the whole ring or only a window of it.
import { html, svg, type SVGTemplateResult, type TemplateResult } from "lit";
import { glyph } from "./glyph.ts";

const COLOURS = "GWRBY";

/** A window has spaces between its cells, and a whole view is one digit a node. */
export const isWindow = (view: string): boolean => view.includes(" ");

/** A row of nodes, from a window of exact cells such as `. [G(W)] W`. The robot that looks has a bold outline. */
function windowGlyph(window: string): TemplateResult {
  const cells = window.split(" ");
  const pitch = 100 / cells.length;
  const radius = 0.44 * pitch;
  const cell = (text: string, at: number): SVGTemplateResult[] => {
    const x = (at + 0.5) * pitch - 50;
    const count = Number(/\d/.exec(text)?.[0] ?? 0);
    const unlit = Array.from({ length: count }, (_, level) => (level === 0 && text.includes("(") ? "()" : ""));
    const robots = text.match(/\(\p{Lu}\)|\p{Lu}/gu) ?? unlit;
    if (robots.length === 0) return [svg`<circle class="free" cx=${x} r=${0.4 * radius} />`];
    return robots.map((robot, level) => {
      const [letter, y] = [
        robot.replace(/[()]/g, ""),
        ((robots.length - 1) / 2 - level) * Math.min(1.7 * radius, 60 / robots.length),
      ];
      const fill = letter && COLOURS.includes(letter) ? `var(--light-${letter.toLowerCase()})` : "var(--line)";
      const outline = robot.includes("(") ? "var(--text);stroke-width:4" : "var(--visited)";
      return svg`<circle cx=${x} cy=${y} r=${radius} .style=${`fill:${fill};stroke:${outline}`} />
        <text x=${x} y=${y + 0.45 * radius} text-anchor="middle" .style=${`fill:var(--light-letter);font:700 ${1.3 * radius}px var(--sans)`}>${letter}</text>`;
    });
  };
  return html`<svg class="glyph" viewBox="-52 -50 104 100" role="img" aria-label="The window ${window}">
    <path class="track" d="M-52 0H52" />
    ${cells.map(cell)}
  </svg>`;
}

export const viewPicture = (view: string, symmetric = false): TemplateResult =>
  isWindow(view) ? windowGlyph(view) : glyph(view, { symmetric });
