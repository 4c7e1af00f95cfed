import { html, type TemplateResult } from "lit";

const SOLID = {
  play: "M4.5 3v10l8.5-5z",
  pause: "M4.5 3.5h1.5v9H4.5zM10 3.5h1.5v9H10z",
  step: "M3.5 4v8l6-4zM12.5 3.5v9",
  back: "M12.5 4v8l-6-4zM3.5 3.5v9",
};
const OUTLINED = {
  loop: "M13 8a5 5 0 1 1-1.8-3.8L13.3 6M13.5 2.7V6.2H10",
  reset: "M3 8a5 5 0 1 0 1.8-3.8L2.7 6M2.5 2.7V6.2H6",
  undo: "M5.5 3.5l-3 3 3 3M2.5 6.5h7.3a3.2 3.2 0 0 1 0 6.4H7",
  redo: "M10.5 3.5l3 3-3 3M13.5 6.5H6.2a3.2 3.2 0 0 0 0 6.4H9",
  dice: "M4.5 2.5h7a2 2 0 0 1 2 2v7a2 2 0 0 1-2 2h-7a2 2 0 0 1-2-2v-7a2 2 0 0 1 2-2zM5.6 5.6h0M8 8h0M10.4 10.4h0",
  close: "M4 4l8 8M12 4l-8 8",
  tick: "M3 8.5l3.5 3.5 6.5-8",
  link: "M6.5 9.5l3-3M7.5 4.5l1-1a2.8 2.8 0 0 1 4 4l-1 1M8.5 11.5l-1 1a2.8 2.8 0 0 1-4-4l1-1",
  coin: "M8 2.5a5.5 5.5 0 1 0 0 11a5.5 5.5 0 1 0 0-11M8 5.7v4.6M5.7 8h4.6",
  download: "M8 2.5v8M4.5 7l3.5 3.5L11.5 7M3 13.5h10",
};
const PATHS = { ...SOLID, ...OUTLINED };

export function icon(name: keyof typeof PATHS): TemplateResult {
  return html`<svg class="icon ${name in SOLID ? "solid" : ""}" viewBox="0 0 16 16" aria-hidden="true">
    <path d=${PATHS[name]} />
  </svg>`;
}
