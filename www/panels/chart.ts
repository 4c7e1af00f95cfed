import { html, nothing, render, type ReactiveController, type ReactiveControllerHost, type TemplateResult } from "lit";
import { save } from "../shared/files.ts";
import { icon } from "../shared/icons.ts";
import { draw, HEIGHT, type Plot } from "./plot.ts";

export type { Line, Plot } from "./plot.ts";

/** Pixels of a downloaded chart, and of a line of its title. */
const FILE = { width: 640, line: 18 };

/** `plot` as a file in the light colours of the theme that `scope` has. */
function asFile(plot: Plot, scope: Element): string {
  const { drawn, height } = draw({ ...plot, height: 340, keyless: false }, FILE.width);
  const title = plot.title?.match(/\S.{0,84}(?=\s|$)|\S+/g) ?? [];
  const above = FILE.line * title.length;
  const box = scope.appendChild(document.createElement("div"));
  box.style.cssText = "display:none;color-scheme:light";
  render(
    html`<svg
      width=${FILE.width}
      height=${above + height}
      viewBox="0 ${-above} ${FILE.width} ${above + height}"
      font-family="Helvetica, Arial, sans-serif"
      font-size="12"
    >
      ${drawn}
    </svg>`,
    box,
  );
  const picture = box.firstElementChild as SVGElement;
  for (const [at, words] of title.entries()) {
    const line = picture.appendChild(document.createElementNS(picture.namespaceURI, "text"));
    for (const [name, value] of Object.entries({ x: 4, y: FILE.line * at + 14 - above, "font-size": 13 }))
      line.setAttribute(name, String(value));
    line.textContent = words;
  }
  for (const part of picture.querySelectorAll("[style]")) {
    const { fill, stroke } = getComputedStyle(part);
    part.setAttribute("fill", fill);
    part.setAttribute("stroke", stroke);
    part.removeAttribute("style");
  }
  box.remove();
  return new XMLSerializer().serializeToString(picture).replace(/<!--.*?-->/g, "");
}

/** A chart that follows the width of its box, and can be saved as SVG. */
export class Chart implements ReactiveController {
  readonly #host: ReactiveControllerHost;
  readonly #box = Object.assign(document.createElement("div"), { className: "chart", role: "img" });
  readonly #observer = new ResizeObserver(() => requestAnimationFrame(() => this.#host.requestUpdate()));
  #plot: Plot | undefined;

  constructor(host: ReactiveControllerHost) {
    this.#host = host;
    host.addController(this);
  }

  hostConnected(): void {
    this.#observer.observe(this.#box);
  }

  hostDisconnected(): void {
    this.#observer.disconnect();
  }

  render(plot: Plot | undefined, description: string): TemplateResult {
    this.#plot = plot;
    const width = this.#box.clientWidth;
    const { drawn = nothing, height = plot?.height ?? HEIGHT } = plot?.across.length && width ? draw(plot, width) : {};
    this.#box.ariaLabel = description;
    render(html`<svg height=${height} font-size="12" aria-hidden="true">${drawn}</svg>`, this.#box);
    return html`${this.#box}`;
  }

  /** A button that saves the chart as `name`.svg. */
  downloadButton(name: string, label = "Download SVG"): TemplateResult {
    const download = (): void => {
      if (this.#plot) save(`${name}.svg`, asFile(this.#plot, this.#box), "image/svg+xml");
    };
    return html`<button class="quiet" aria-label=${label} @click=${download}>${icon("download")}SVG</button>`;
  }
}
