import { buildPackage } from "../bundle.ts";
import { buildWasm } from "../wasm.ts";

await buildWasm();
await buildPackage();
