// Writes a paper's companion site for a program.
import { existsSync, readdirSync, readFileSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { FILES } from "../../www/publish/files.ts";
import { messageOf } from "../../www/shared/words.ts";
import { buildKit, siteFor, startEngine, writeFiles } from "../companion.ts";
import { buildWasm } from "../wasm.ts";

const USAGE = `Usage: npm run companion -- FILE.rules --out FOLDER [--model async] [--sequential | --synchronous]
                            [--authors NAMES] [--paper LINK] [--no-bound] [--force]`;
const [NOT_PROVED, BAD_INPUT] = [1, 2];

function refuse(status: number, message: string): never {
  console.error(`\n${message}\nNothing was written.\n`);
  process.exit(status);
}

async function orRefuse<T>(status: number, work: () => T | Promise<T>, more = ""): Promise<T> {
  try {
    return await work();
  } catch (error) {
    refuse(status, messageOf(error) + more);
  }
}

const text = { type: "string", default: "" } as const;
const flag = { type: "boolean", default: false } as const;
const texts = { out: text, model: { ...text, default: "ssync" }, authors: text, paper: text };
const options = { ...texts, sequential: flag, synchronous: flag, "no-bound": flag, force: flag };
const { values, positionals } = await orRefuse(
  BAD_INPUT,
  () => parseArgs({ args: process.argv.slice(3), options, allowPositionals: true }),
  `\n${USAGE}`,
);
const { model, authors, paper, sequential, synchronous } = values;
if (positionals.length !== 1 || !values.out) refuse(BAD_INPUT, `Name one program, and a folder to write to.\n${USAGE}`);
if (model !== "ssync" && model !== "async") refuse(BAD_INPUT, `--model is "${model}", but must be ssync or async.`);
if ([sequential, synchronous, model === "async"].filter(Boolean).length > 1)
  refuse(BAD_INPUT, "--sequential, --synchronous and --model async contradict each other: keep one.");

// npm runs a script in the project's folder, and says where it was called.
const [file = "", folder = ""] = [positionals[0], values.out].map((path) =>
  resolve(process.env["INIT_CWD"] ?? ".", path ?? ""),
);
const bytes = await orRefuse(BAD_INPUT, () => readFileSync(file));
const occupied = await orRefuse(BAD_INPUT, () => existsSync(folder) && readdirSync(folder).length > 0);
if (occupied && !values.force)
  refuse(
    BAD_INPUT,
    `${values.out} is not empty. Name another folder, or add --force to write over a site that is there.`,
  );

await buildWasm();
const ask = await startEngine();
const { asRead, fitted, NO_RULES } = await import("../../www/state/question.ts");
const { paperAddress } = await import("../../www/publish/contents.ts");
const activation = sequential ? "sequential" : synchronous ? "synchronous" : "distributed";
const question = await orRefuse(BAD_INPUT, async () => {
  paperAddress(paper);
  const program = await ask("fileText", bytes);
  if (!program.trim()) throw new Error(`${positionals.join()} is empty.`);
  return asRead(fitted({ ...NO_RULES, program, model, activation }, true));
});
const tools = { ask, kit: await buildKit(), doing: (stage: string) => console.error(`${stage}…`) };
const { files, notes } = await orRefuse(NOT_PROVED, () =>
  siteFor(question, { authors, paper, bound: !values["no-bound"] }, tools),
);

// What an earlier site proved must not stay beside this one.
for (const name of [FILES.bound, FILES.lean]) rmSync(join(folder, name), { force: true });
writeFiles(folder, files);
console.log([`Wrote ${join(values.out, "index.html")}, with the referee's files beside it.`, ...notes].join("\n"));
