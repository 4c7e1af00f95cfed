import { messageOf } from "./words.ts";

/** The smallest module: a header and nothing else. */
const EMPTY = Uint8Array.of(0, 0x61, 0x73, 0x6d, 1, 0, 0, 0);

/** Shares one promise among all callers. After a failure, the next caller tries again. */
export function once<T>(load: () => Promise<T>): () => Promise<T> {
  let loading: Promise<T> | undefined;
  return () =>
    (loading ??= load().catch((error: unknown) => {
      loading = undefined;
      throw error;
    }));
}

export async function bytesAt(address: string, how?: RequestInit): Promise<Uint8Array<ArrayBuffer>> {
  // An inlined module is decoded here, as a content security policy may forbid fetching it.
  if (address.startsWith("data:")) {
    const text = atob(address.slice(address.indexOf(",") + 1));
    const bytes = new Uint8Array(text.length).map((_, at) => text.charCodeAt(at));
    if (import.meta.env.MODE !== "companion") return bytes;
    // A companion site has its files gzipped, since a host or a disk may not do that for it.
    const unzipped = new Blob([bytes]).stream().pipeThrough(new DecompressionStream("gzip"));
    return new Uint8Array(await new Response(unzipped).arrayBuffer());
  }
  const response = await fetch(address, how);
  if (!response.ok) throw new Error(`the server answered ${response.status}`);
  return new Uint8Array(await response.arrayBuffer());
}

/** A failure that has no cause that we can name, in the browser's own words. */
export const notStarted = (what: string, cause: unknown): Error =>
  new Error(`The ${what} could not start. The browser says: ${messageOf(cause)}`, { cause });

/** Compiles from bytes, so that a host may send the file with any type. */
export async function compile(address: string, what: string): Promise<WebAssembly.Module> {
  const file = address.startsWith("data:") ? "the module" : address;
  if (typeof WebAssembly === "undefined") {
    throw new Error(`The ${what} needs WebAssembly, which is turned off in this browser.`);
  }
  const bytes = await bytesAt(address).catch((cause: unknown) => {
    throw new Error(`The ${what} could not be loaded from ${file}: ${messageOf(cause)}.`, { cause });
  });
  try {
    return await WebAssembly.compile(bytes);
  } catch (cause) {
    // A browser throws the same kind of error for a bad file as for a policy, but a policy refuses every module.
    const allowed = await WebAssembly.compile(EMPTY).catch(() => undefined);
    if (allowed && !(cause instanceof WebAssembly.CompileError)) throw notStarted(what, cause);
    const reason = allowed
      ? `${file} is damaged, or this browser is too old for it (${messageOf(cause)})`
      : "WebAssembly is blocked here; a content security policy must allow 'wasm-unsafe-eval'";
    throw new Error(`The ${what} could not start: ${reason}.`, { cause });
  }
}
