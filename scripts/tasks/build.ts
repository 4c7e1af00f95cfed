import { buildSite } from "../bundle.ts";
import { buildWasm } from "../wasm.ts";

await buildWasm();
await buildSite();
console.log("Built dist/: index.html, workbench.html, ring-explorer.js, companion.html and standalone.html");
