// Figures and traces as files. It is loaded with the first download, as it needs the lab.
import { Lab } from "../lab/lab.ts";
import type { Export, Format } from "../lab/messages.ts";
import { save } from "../shared/files.ts";

export type Download = Omit<Export, "format"> & { format: Format | "png" };

const FILES: Record<Format, [extension: string, type: string]> = {
  svg: ["svg", "image/svg+xml"],
  tikz: ["tex", "application/x-tex"],
  json: ["json", "application/json"],
  csv: ["csv", "text/csv"],
};
const PNG_WIDTH = 2000;

const ask = new Lab().asker();

/** The picture of an SVG file, so that every format shows the same figure. */
async function png(svg: string): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(svg)}`;
  await image.decode();
  const canvas = new OffscreenCanvas(PNG_WIDTH, Math.round((PNG_WIDTH * image.height) / image.width));
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob();
}

export async function download(link: string, what: Download): Promise<void> {
  const { format, subject } = what;
  const name = format === "json" || format === "csv" ? "trace" : typeof subject === "string" ? subject : "strip";
  if (format === "png") {
    save(`${name}.png`, await png(await ask("exportFile", { link }, { ...what, format: "svg" })));
    return;
  }
  const [extension, type] = FILES[format];
  save(`${name}.${extension}`, await ask("exportFile", { link }, { ...what, format }), type);
}
