// Figures and traces as files. It is loaded with the first download, as it needs the lab.
import { Drawing } from "../../pkg/core/ring_explorer.js";
import { Engine } from "../engine.ts";
import { Lab } from "../lab/lab.ts";
import type { Export, Format } from "../lab/messages.ts";
import { save } from "../shared/files.ts";
import type { Palette } from "../shared/palette.ts";

export type Download = Omit<Export, "format"> & { format: Format | "png" };

const FILES: Record<Format, [extension: string, type: string]> = {
  svg: ["svg", "image/svg+xml"],
  tikz: ["tex", "application/x-tex"],
  json: ["json", "application/json"],
  csv: ["csv", "text/csv"],
};
const PNG_WIDTH = 2000;
const DIAGRAM_SIZE = [720, 480] as const;

const ask = new Lab().asker();

function drawingOf(engine: Engine, { subject, until }: Download): Drawing {
  if (subject === "ring") return Drawing.ring(engine, 1, undefined, false);
  if (subject !== "diagram") return Drawing.strip(engine, subject.strip);
  engine.lookAhead(until);
  return Drawing.diagram(engine, ...DIAGRAM_SIZE);
}

async function png(link: string, what: Download, palette: Palette): Promise<Blob> {
  const engine = new Engine();
  try {
    engine.configure(link);
    const drawing = drawingOf(engine, what);
    const [width = 1, height = 1] = drawing.size;
    const canvas = new OffscreenCanvas(PNG_WIDTH, Math.round((PNG_WIDTH * height) / width));
    const context = canvas.getContext("2d") as unknown as CanvasRenderingContext2D;
    drawing.paint(context, PNG_WIDTH / width, palette.look.colours, palette.look.font);
    context.resetTransform();
    Object.assign(context, {
      globalAlpha: 1,
      globalCompositeOperation: "destination-over",
      fillStyle: palette.colour("background"),
    });
    context.fillRect(0, 0, canvas.width, canvas.height);
    return await canvas.convertToBlob();
  } finally {
    engine.free();
  }
}

export async function download(link: string, what: Download, palette: Palette): Promise<void> {
  const { format, subject } = what;
  const name = format === "json" || format === "csv" ? "trace" : typeof subject === "string" ? subject : "strip";
  if (format === "png") {
    save(`${name}.png`, await png(link, what, palette));
    return;
  }
  const [extension, type] = FILES[format];
  save(`${name}.${extension}`, await ask("exportFile", { link }, { ...what, format }), type);
}
