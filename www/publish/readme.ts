// What a referee is told about the files of a companion site.
import type { Contents } from "./contents.ts";
import { FILES } from "./files.ts";
import { titleOf } from "./page.ts";
import { boundOf, theoremOf } from "./theorem.ts";

const plain = (text: string): string => text.replace(/[\\`*_[\]<#]/g, "\\$&");

export function readme(contents: Contents, version: string): string {
  const { question, bound, texts, withoutLean = "" } = contents;
  const { model, activation, task, starts } = question;
  const terms = [`--model ${model}`, task && `--task ${task}`, starts && `--starts ${starts}`]
    .filter(Boolean)
    .join(" ");
  const only = activation === "distributed" ? "" : ` --${activation}`;
  const commands = [
    `ring-explorer prove ${FILES.program} ${terms}${only} --verify ${FILES.certificate}`,
    bound && `ring-explorer bound ${FILES.program} ${terms} --verify ${FILES.bound}`,
  ];
  const lean = texts.lean
    ? `Install [elan](https://lean-lang.org/install), and run \`lake build\` in \`lean/\`. The package needs no library. It builds
a checker, proves that checker sound, and applies it to this program. The theorem is at the end of \`${FILES.lean}\`, and
Lean prints the axioms on which it rests.

What remains to be trusted is the statement in \`lean/RingExplorer/Statement/\`, the reader that turned \`${FILES.program}\`
into the definition in \`Proof.lean\`, Lean's kernel and compiler, and the textbook step from end components to
probability 1.${bound ? " Lean does not check the bound." : ""}`
    : `Ring Explorer wrote no Lean package for this program: ${plain(withoutLean)}.`;
  return `# ${plain(titleOf(contents))}

${[theoremOf(contents), bound && boundOf(bound)]
  .filter(Boolean)
  .map((it) => plain(it ?? ""))
  .join("\n\n")}

Ring Explorer ${version} wrote this folder. Put it on any static host, or open \`index.html\` from disk. There are three ways
to check it.

## In a browser

\`index.html\` verifies the certificates when it opens, and compares them with the theorem, the rules and the program that
it shows. On a host it reads the files in this folder. From disk a page cannot do that, so it checks the copies in
\`${FILES.copies}\`, and says so.

This guards against mistakes. It cannot guard against an author who changes the script, so a referee should also use one
of the other two ways.

## With Ring Explorer's binary

Build it from its source, with \`cargo build --release\`, and run this here. A command exits 0 only if its certificate
proves its claim for this very program.

\`\`\`sh
${commands.filter(Boolean).join("\n")}
\`\`\`

What remains to be trusted is the reader of programs, the verifier, and the argument on paper that it rests on, which is in
Ring Explorer's manual. The search that found the proof need not be trusted.

## With Lean

${lean}
`;
}
