import { buildSite } from "../bundle.ts";

await buildSite();
console.log("Built dist/: index.html, ring-explorer.js, companion.html and standalone.html");
