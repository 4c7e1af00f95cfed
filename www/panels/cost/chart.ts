import { html, unsafeCSS, type ReactiveController, type ReactiveControllerHost, type TemplateResult } from "lit";
import uPlot from "uplot";
import plotStyles from "uplot/dist/uPlot.min.css?inline";
import { Palette } from "../../shared/palette.ts";
import { figure } from "../../shared/words.ts";

export const chartStyles = unsafeCSS(plotStyles);

const HEIGHT = 290;

/** One set of values. Its `ink` is a colour of the theme. */
export interface Line extends Pick<uPlot.Series, "dash" | "width" | "paths"> {
  label: string;
  ink: string;
  values: (number | null)[];
  filled?: boolean;
}

export interface Plot {
  axes: [across: string, up: string];
  across: number[];
  lines: Line[];
  /** A labelled upright line. */
  mark?: { at: number; label: string };
}

/** A uPlot chart that follows its box and the theme. */
export class Chart implements ReactiveController {
  readonly #box = document.createElement("div");
  readonly #palette = new Palette(() => this.#draw());
  readonly #observer = new ResizeObserver(() => requestAnimationFrame(() => this.#draw()));
  #plot: Plot | undefined;
  #drawn: uPlot | undefined;
  #request = 0;

  constructor(host: ReactiveControllerHost) {
    host.addController(this);
  }

  hostConnected(): void {
    this.#observer.observe(this.#box);
  }

  hostDisconnected(): void {
    this.#observer.disconnect();
    this.#drawn?.destroy();
    this.#drawn = undefined;
  }

  render(plot: Plot | undefined, description: string): TemplateResult {
    if (JSON.stringify(plot) !== JSON.stringify(this.#plot)) {
      this.#plot = plot;
      cancelAnimationFrame(this.#request);
      this.#request = requestAnimationFrame(() => this.#draw());
    }
    const key = ({ label, ink, dash, filled }: Line): TemplateResult =>
      html`<li>
        <svg viewBox="0 0 26 10" .style=${`stroke:var(--${ink})`}>
          <path d="M0 5h26" stroke-width=${filled ? 10 : 2} stroke-dasharray=${dash?.join(" ") || "none"} /></svg
        >${label}
      </li>`;
    return html`<div class="chart" role="img" aria-label=${description}>
      ${this.#box}${this.#palette.probes}
      <ul class="key">
        ${plot && plot.lines.length > 1 ? plot.lines.map(key) : ""}
      </ul>
    </div>`;
  }

  #draw(): void {
    this.#drawn?.destroy();
    this.#drawn = undefined;
    if (!this.#plot?.across.length || !this.#box.clientWidth) return;
    this.#palette.forget();
    const { across, lines } = this.#plot;
    this.#drawn = new uPlot(this.#options(this.#plot), [across, ...lines.map(({ values }) => values)], this.#box);
  }

  #options({ axes, lines, mark }: Plot): uPlot.Options {
    const colour = (ink: string): string => this.#palette.colour(ink);
    const family = this.#palette.look.font;
    const font = `12px ${family}`;
    const axis = (label: string, size: number): uPlot.Axis => ({
      ...{ label, size, font, labelFont: font, labelSize: 18, stroke: colour("muted") },
      incrs: [1, 10, 100, 1e3, 1e4, 1e5, 1e6].flatMap((power) => [power, 2 * power, 5 * power]),
      values: (_, ticks) => ticks.map(figure),
      grid: { stroke: colour("trail"), width: 1 },
      ticks: { show: false },
    });
    const series = ({ ink, filled, dash = [], width = 2, paths }: Line): uPlot.Series => ({
      ...{ width, stroke: colour(ink), dash: dash.map((length) => length * devicePixelRatio), points: { show: false } },
      ...(paths && { paths }),
      ...(filled && { fill: colour(ink) }),
    });
    const drawMark = (plot: uPlot): void => {
      if (!mark) return;
      const { ctx, bbox } = plot;
      const [x, unit] = [plot.valToPos(mark.at, "x", true), devicePixelRatio];
      ctx.save();
      ctx.fillStyle = colour("text");
      ctx.fillRect(x - unit, bbox.top - 4 * unit, 2 * unit, bbox.height + 4 * unit);
      [ctx.font, ctx.textAlign, ctx.textBaseline] = [`600 ${12 * unit}px ${family}`, "center", "bottom"];
      const half = ctx.measureText(mark.label).width / 2;
      ctx.fillText(mark.label, Math.max(half, Math.min(x, ctx.canvas.width - half)), bbox.top - 6 * unit);
      ctx.restore();
    };
    return {
      width: this.#box.clientWidth,
      height: HEIGHT,
      padding: [mark ? 24 : 10, 26, 0, 0],
      cursor: { show: false },
      legend: { show: false },
      scales: { x: { time: false }, y: { range: (_, __, most) => [0, (most || 1) * 1.04] } },
      axes: [axis(axes[0], 26), axis(axes[1], 44)],
      series: [{}, ...lines.map(series)],
      hooks: { draw: [drawMark] },
    };
  }
}
