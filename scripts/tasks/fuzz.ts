// `npm run fuzz -- [seconds] [target…]`: by default every target, for ten minutes each.
import { cpSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { cargoTool } from "../setup.ts";
import { fail, run } from "../shell.ts";

const CARGO_FUZZ_VERSION = "0.13";
/** The key whose values start a target's corpus. The link target gets whole links. */
const KEYS: Partial<Record<string, string>> = { program: "program", script: "script", table: "rules" };

const all = readdirSync("fuzz/targets").map((file) => basename(file, ".rs"));
const [seconds = "600", ...named] = process.argv.slice(3);
if (!/^[1-9]\d*$/.test(seconds) || named.some((target) => !all.includes(target))) {
  fail(`Usage: npm run fuzz -- [seconds] [${all.join("|")}]…`);
}

function seedCorpus(target: string): void {
  const corpus = join("fuzz/corpus", target);
  const golden = JSON.parse(readFileSync("tests/golden/links.json", "utf8")) as { link: string }[];
  const key = KEYS[target];
  mkdirSync(corpus, { recursive: true });
  if (target === "program") cpSync("programs", corpus, { recursive: true });
  for (const [at, { link }] of golden.entries()) {
    const text = key ? new URLSearchParams(link).get(key) : link;
    if (text) writeFileSync(join(corpus, `golden-${String(at)}`), text);
  }
}

const env = cargoTool("cargo-fuzz", "cargo-fuzz", CARGO_FUZZ_VERSION);
const limits = [`-max_total_time=${seconds}`, "-timeout=30", "-rss_limit_mb=2048", "-max_len=2048"];
for (const target of named.length > 0 ? named : all) {
  seedCorpus(target);
  // Sanitizers need nightly Rust, and the parsers have no unsafe code for them to watch.
  const fuzz = ["fuzz", "run", "--sanitizer", "none", target];
  run("cargo", [...fuzz, "--", ...limits, "-dict=fuzz/words.dict", "-print_final_stats=1"], { env });
}
