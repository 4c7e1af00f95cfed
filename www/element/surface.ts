import type { Drawing } from "../../pkg/core/ring_explorer.js";
import type { Palette } from "../shared/palette.ts";

/** A canvas that stays crisp at its CSS size, on any screen. */
export class Surface {
  readonly canvas = document.createElement("canvas");
  readonly #palette: Palette;
  readonly #draw: (width: number, height: number) => Drawing;
  readonly #observer: ResizeObserver;
  #size: DOMRectReadOnly | undefined;

  constructor(palette: Palette, draw: (width: number, height: number) => Drawing) {
    this.#palette = palette;
    this.#draw = draw;
    this.canvas.role = "img";
    this.#observer = new ResizeObserver((entries) => {
      this.#size = entries.at(-1)?.contentRect;
      palette.forget();
      this.paint();
    });
    // This box also changes with the pixel density. Safari does not have it.
    const dense = "devicePixelContentBoxSize" in ResizeObserverEntry.prototype;
    this.#observer.observe(this.canvas, { box: dense ? "device-pixel-content-box" : "content-box" });
  }

  paint(): void {
    const context = this.canvas.getContext("2d");
    if (!context || !this.#size?.width || !this.canvas.isConnected) return;
    const { width, height } = this.#size;
    const [across, down] = [Math.round(width * devicePixelRatio), Math.round(height * devicePixelRatio)];
    if (this.canvas.width !== across || this.canvas.height !== down)
      [this.canvas.width, this.canvas.height] = [across, down];
    const drawing = this.#draw(width, height);
    const { colours, font } = this.#palette.look;
    drawing.paint(context, across / (drawing.size[0] ?? width), colours, font);
  }

  free(): void {
    this.#observer.disconnect();
    this.#size = undefined;
    this.canvas.width = 0;
  }
}
