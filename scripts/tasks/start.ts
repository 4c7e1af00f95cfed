import { preview } from "vite";
import { buildSite } from "../bundle.ts";
import { buildWasm } from "../wasm.ts";

await buildWasm();
await buildSite();
const port = Number(process.env["PORT"] ?? 8080);
// No fallback to index.html, and any origin may embed: the same as a static host.
const server = await preview({ configFile: false, appType: "mpa", preview: { port, cors: true } });
console.log(`\nRing Explorer is at ${server.resolvedUrls?.local[0] ?? ""}`);
