// A static host on the loopback address for dist/ and pkg/, which compresses as a real one does.
import { once } from "node:events";
import { readFileSync, statSync } from "node:fs";
import { createServer } from "node:http";
import type { AddressInfo } from "node:net";
import { extname } from "node:path";
import { gzipSync } from "node:zlib";

const TYPES: Record<string, string> = {
  ".html": "text/html",
  ".js": "text/javascript",
  ".css": "text/css",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
};

const HEAD = '<!doctype html><link rel="icon" href="data:,">';
const PAGES: Record<string, string> = {
  "/blank.html": HEAD,
  "/embed.html": `${HEAD}<script type="module" src="dist/ring-explorer.js"></script><ring-explorer></ring-explorer>`,
};

function contents(path: string): string | Buffer | undefined {
  const isFile = /^\/(dist|pkg)\//.test(path) && statSync(`.${path}`, { throwIfNoEntry: false })?.isFile();
  return isFile ? readFileSync(`.${path}`) : PAGES[path];
}

export async function serve(): Promise<{ origin: string; close: () => void }> {
  const server = createServer((request, response) => {
    const { pathname } = new URL(request.url ?? "/", "http://localhost");
    const plain = contents(pathname);
    if (plain === undefined) return void response.writeHead(404).end();
    const body = gzipSync(plain);
    response.writeHead(200, {
      "Content-Type": TYPES[extname(pathname)] ?? "application/octet-stream",
      "Content-Encoding": "gzip",
      "Content-Length": body.length,
      // Only an isolated page has a clock finer than 0.1 ms.
      "Cross-Origin-Opener-Policy": "same-origin",
      "Cross-Origin-Embedder-Policy": "require-corp",
    });
    response.end(body);
  });
  await once(server.listen(0, "127.0.0.1"), "listening");
  return { origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`, close: () => server.close() };
}
