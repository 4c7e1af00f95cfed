// A companion site checks itself: its certificates, and that they prove what its page says.
import init from "../engine.ts";
import { Lab } from "../lab/lab.ts";
import { FILES, ruleParts } from "../publish/files.ts";
import { boundOf, theoremOf, typeset, verified } from "../publish/theorem.ts";
import { bytesAt } from "../shared/wasm.ts";
import { messageOf } from "../shared/words.ts";

/** What the page says. */
export interface Claims {
  program: string;
  theorem: string;
  bound: string | undefined;
  rules: string[];
  definitions: string;
}

export interface Outcome {
  tone: "good" | "bad" | "unknown";
  title: string;
  detail: string;
}

/** Something is not as it was written. Any other error only means that nothing could be checked. */
class Changed extends Error {}

const ON_DISK = location.protocol === "file:";
const unwrapped = (text: string): string => text.trim().replace(/\s+/g, " ");
/** A host or an editor may change the ends of lines. */
const linesOf = (text: string): string => text.replace(/\r\n?/g, "\n").trim();

async function copies(folder: URL): Promise<Record<string, string>> {
  await new Promise((onload, onerror) => {
    const failed = (): void => onerror(new Error(`${FILES.copies} is missing`));
    document.head.append(
      Object.assign(document.createElement("script"), { src: new URL(FILES.copies, folder), onload, onerror: failed }),
    );
  });
  return (globalThis as { ringExplorerCopies?: Record<string, string> }).ringExplorerCopies ?? {};
}

async function reader(folder: URL): Promise<(name: string) => Promise<string>> {
  const copied = ON_DISK ? await copies(folder) : undefined;
  return async (name) => {
    try {
      const bytes = await bytesAt(copied ? (copied[name] ?? "data:,") : new URL(name, folder).href, {
        cache: "no-cache",
      });
      return new TextDecoder().decode(bytes);
    } catch (cause) {
      throw new Error(`${name} could not be read (${messageOf(cause)})`, { cause });
    }
  };
}

async function compare(claims: Claims, folder: URL): Promise<void> {
  const [read, ask] = [await reader(folder), new Lab().asker()];
  await init();
  const checked = async (name: string): ReturnType<typeof verified> => {
    const text = await read(name);
    return verified(text, ask).catch((cause: unknown) => {
      const message = messageOf(cause);
      throw /could not (start|be loaded)|checker stopped/.test(message)
        ? cause
        : new Changed(`${name} does not hold: ${message}.`);
    });
  };
  const expect = (same: boolean, otherwise: string): void => {
    if (!same) throw new Changed(otherwise);
  };
  const certified = await checked(FILES.certificate);
  const { program, n } = certified.question;
  const other = "is not the program that the certificate is for.";
  expect(linesOf(await read(FILES.program)) === linesOf(program), `${FILES.program} ${other}`);
  expect(linesOf(claims.program) === linesOf(program), `The one on this page ${other}`);
  const { listing } = await ask("readProgram", program, n);
  const rules = [...(program.match(/^\s*let\s.*/gim) ?? []), ...(listing?.rules.flatMap(ruleParts).map(typeset) ?? [])];
  const listed = [claims.definitions, ...claims.rules];
  expect(
    unwrapped(listed.join(" ")) === unwrapped(rules.join(" ")),
    "The rules on this page are not those of the program.",
  );
  const theorem = theoremOf(certified);
  expect(
    unwrapped(claims.theorem) === unwrapped(theorem),
    `The theorem above is not what the certificate proves, which is this: ${theorem}`,
  );
  if (claims.bound === undefined) return;
  const { bound, question, proof } = await checked(FILES.bound);
  const alike =
    question.program === program &&
    (["rings", "task", "starts", "model"] as const).every((key) => proof[key] === certified.proof[key]);
  expect(alike, `${FILES.bound} is for another program, or for another claim.`);
  expect(
    bound !== undefined && unwrapped(claims.bound) === boundOf(bound),
    `The bound above is not the one that ${FILES.bound} proves.`,
  );
}

/** `folder` holds the site's files. */
export async function check(claims: Claims, folder: URL): Promise<Outcome> {
  try {
    await compare(claims, folder);
    const what =
      claims.bound === undefined
        ? "The certificate proves this theorem"
        : "The certificates prove this theorem and this bound";
    const source = ON_DISK
      ? " Opened from disk, a page cannot read the files beside it, so it used its own copies of them."
      : "";
    return { tone: "good", title: "Checked in this browser.", detail: `${what} for the rules below.${source}` };
  } catch (error) {
    if (error instanceof Changed)
      return { tone: "bad", title: "This site was changed after it was proved.", detail: error.message };
    return { tone: "unknown", title: "The proof could not be checked.", detail: messageOf(error) };
  }
}
