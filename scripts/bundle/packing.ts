// Makes the engine smaller for the site, where every embed fetches it. www/shared/lanes.ts undoes this.
import { readFileSync } from "node:fs";
import { constants, deflateRawSync } from "node:zlib";
import type { Plugin } from "vite";
import { LANES, SECTION, unpacked, walk } from "../../www/shared/lanes.ts";

const ENGINE = "pkg/core/ring_explorer_bg.wasm";
const HEADER = 8;
const [CUSTOM, CODE] = [0, 10];
/** Which of these packs best differs from part to part. */
const SETTINGS = [constants.Z_DEFAULT_STRATEGY, constants.Z_FILTERED, constants.Z_HUFFMAN_ONLY].flatMap((strategy) =>
  [3, 4, 5, 6, 7, 8, 9].map((memLevel) => ({ strategy, memLevel })),
);

/** Where the code section's contents start and end. */
function codeOf(module: Uint8Array): [start: number, end: number] {
  for (let at = HEADER; at < module.length;) {
    const id = module[at++];
    let size = 0;
    for (let [byte, shift] = [128, 0]; byte > 127; shift += 7) size |= ((byte = module[at++] ?? 0) & 127) << shift;
    if (id === CODE) return [at, at + size];
    at += size;
  }
  throw new Error("The engine has no code.");
}

/** Each part gets blocks of its own, as its bytes have their own frequencies. */
function deflated(parts: Uint8Array[]): Buffer {
  const finishFlush = constants.Z_SYNC_FLUSH;
  const shortest = (part: Uint8Array): Buffer =>
    SETTINGS.map((settings) => deflateRawSync(part, { ...settings, level: 9, finishFlush })).reduce((best, other) =>
      other.length < best.length ? other : best,
    );
  return Buffer.concat([...parts.map(shortest), deflateRawSync("")]);
}

async function packed(module: Uint8Array): Promise<Buffer> {
  const [code, lanes] = [codeOf(module), Array.from({ length: LANES }, (): number[] => [])];
  walk(...code, module.length, (lane, at) => {
    const byte = module[at] ?? 0;
    lanes[lane]?.push(byte);
    return byte;
  });
  const places = lanes.map((_, at) => lanes.slice(0, at).reduce((sum, lane) => sum + lane.length, 4 * (3 + LANES)));
  const table = new Uint8Array(Uint32Array.of(...code, module.length, ...places).buffer);
  const contents = deflated([table, ...lanes.map((lane) => Uint8Array.from(lane))]);
  if (Buffer.compare(await unpacked(new Uint8Array(contents).buffer), module) !== 0)
    throw new Error("The packed engine does not unpack to itself.");
  const size = 1 + SECTION.length + contents.length;
  const sizeBytes = [0, 7, 14, 21].map((shift) => ((size >> shift) & 127) | (shift < 21 ? 128 : 0));
  const head = Buffer.of(CUSTOM, ...sizeBytes, SECTION.length);
  return Buffer.concat([module.subarray(0, HEADER), head, Buffer.from(SECTION), contents]);
}

/** Packs the engine among a build's assets. */
export const packing: Plugin = {
  name: "packing",
  async generateBundle(_, bundle) {
    const engine = readFileSync(ENGINE);
    const assets = Object.values(bundle).filter((file) => file.type === "asset");
    const asset = assets.find(({ source }) => typeof source !== "string" && engine.equals(source));
    if (!asset) throw new Error(`${ENGINE} is not among the assets.`);
    asset.source = await packed(engine);
  },
};
