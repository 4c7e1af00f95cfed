// A companion site's one page. All its words are in the HTML, so it reads with scripts off, on paper and in an editor.
import type { Bound } from "../lab/messages.ts";
import { boundAt } from "../panels/cost/bounds.ts";
import { draw } from "../panels/plot.ts";
import { viewPicture } from "../shared/window.ts";
import { startFor } from "../state/start.ts";
import type { Contents, ShownRule } from "./contents.ts";
import { FILES, ruleParts } from "./files.ts";
import { markup, type Markup } from "./markup.ts";
import { boundOf, theoremOf, typeset } from "./theorem.ts";

const [SEED, PLOT_WIDTH] = [7, 520];
const SCHEDULERS = { distributed: "random", sequential: "sequential", synchronous: "synchronous" };

const PATTERNS = markup`The robots are identical and remember nothing. Each reads the ring from its own node, in both directions, and
          follows the first rule that fits. If none fits, it stays. <code>R3</code> is three lone robots in a row,
          <code>T2</code> a tower of two, and <code>Fa</code> a hole of <i>a</i> free nodes. Where a rule has several
          outcomes, a coin decides. In each picture, the robot at the top is the one that looks.`;
const WINDOWS = markup`The robots are identical. Each reads the nodes near it, in both directions, and follows the first rule that
          fits. If none fits, it stays. A dot is a free node, a letter is a robot of that colour, and square brackets hold
          the robots of one node. Parentheses mark the robot that looks, which has a bold outline in the picture. Forward
          is to the right, and a letter before the move is the robot's new colour.`;

export const titleOf = ({ listing }: Contents): string => listing.title || "A protocol for robots on a ring";

/** The attributes of a ring that plays the protocol from one of its starts. The script gives it the program. */
function scenario({ question }: Contents, scheduler: string): Markup {
  const { n, model, task, starts } = question;
  const { robots, lights = null } = startFor(question, SEED);
  const given = Object.entries({ n, robots: robots.join("-"), lights, model, task, starts, scheduler, seed: SEED });
  return markup`${given.map(([key, value]) => value !== null && markup` ${key}="${value}"`)}`;
}

function plot(bound: Bound, costs: Contents["costs"]): Markup | false {
  const [first = 1, last = 0] = [costs[0]?.n, costs.at(-1)?.n];
  const across = Array.from({ length: last - first + 1 }, (_, at) => first + at);
  const exact = across.map((n) => costs.find((it) => it.n === n)?.cost ?? null);
  const lines = [
    { label: `the bound, ${bound.formula ?? ""}`, ink: "text", width: 1.25, values: across.map(boundAt(bound)) },
    { label: "exact", ink: "phase-1", shape: "dots" as const, values: exact },
  ];
  const { drawn, height } = draw(
    { axes: ["ring size n", `expected ${bound.by}`], across, lines, height: 260 },
    PLOT_WIDTH,
  );
  return (
    costs.length > 1 &&
    markup`
        <figure class="plot">
          <svg viewBox="0 0 ${PLOT_WIDTH} ${height}" font-size="12" role="img" aria-label="The bound and the exact costs">${drawn}</svg>
          <figcaption>Each dot is the exact cost on one ring, from its costliest start. The dots were computed when this page was written.</figcaption>
        </figure>`
  );
}

/** No line ends within a formula such as "n ≥ 9". */
const unbroken = (text: string): unknown[] =>
  text.split(/(\S+(?: [=≠<≤>≥+−] \S+)+)/).map((part, at) => (at % 2 ? markup`<span>${part}</span>` : part));

const ruleItem = (rule: ShownRule): Markup => markup`
          <li class="${rule.phase ? `phase-${((rule.phase - 1) % 3) + 1}` : "custom"}"${rule.run && markup` data-run="${rule.run}"`}>
            ${rule.view ? viewPicture(rule.view) : markup`<span></span>`}
            <div>
              <strong translate="no">${rule.name}</strong>
              <code translate="no">${ruleParts(rule).map((part, at) => markup`${at > 0 && " "}<span>${typeset(part)}</span>`)}</code>${rule.comment && markup`\n              <p>${rule.comment}</p>`}
            </div>
          </li>`;

/** A list for each phase, under its title. */
function ruleLists({ rules, listing }: Contents): Markup[] {
  return [...new Set(rules.map(({ phase }) => phase))].map(
    (phase) => markup`${phase && markup`\n        <h3>${listing.phases[phase - 1]}</h3>`}
        <ol class="rules">${rules.filter((rule) => rule.phase === phase).map(ruleItem)}
        </ol>`,
  );
}

/** The comments that belong to no rule, such as credits. */
function remarks({ listing, rules }: Contents): string {
  const opening = listing.text.split("\n").slice(0, (rules[0]?.line ?? 1) - 1);
  const comments = opening.flatMap((line) => /^\s*#\s*(\S.*)/.exec(line)?.[1]?.trim() ?? []);
  return comments.filter((it) => !rules[0]?.comment.includes(it)).join(" ");
}

function citation(contents: Contents): string {
  const { authors, paper } = contents.wishes;
  const tex = (text: string): string =>
    text
      .replace(/[\\{}^~]/g, " ")
      .replace(/[&%$#_]/g, "\\$&")
      .trim();
  const names = authors
    .split(/\s*(?:,\s*and\b|,|;|\band\b|&)\s*/)
    .filter(Boolean)
    .map(tex);
  const word = `${names[0]?.split(" ").at(-1) ?? ""} ${titleOf(contents).replace(/^the\b/i, "")} ring`;
  const key = /[a-z]{2,}/.exec(word.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase())?.[0];
  const year = String(new Date().getFullYear());
  const fields = Object.entries({
    author: names.join(" and "),
    title: `{${tex(titleOf(contents))}}`,
    year,
    note: "Protocol and computer-checked proof, made with Ring Explorer",
    url: paper.replace(/[{}\\]/g, encodeURIComponent),
  });
  return `@misc{${key ?? ""}${year},\n${fields.flatMap(([name, value]) => (value ? `  ${name} = {${value}}` : [])).join(",\n")}\n}`;
}

/** `folder` is where the other files are, as seen from the page. */
export function page(contents: Contents, folder: string, version: string): string {
  const { wishes, bound, costs, listing, texts, question } = contents;
  const file = (name: string, what: string): Markup =>
    markup`\n          <li><a href="${folder}${name}" translate="no">${name}</a> <span>${what}</span></li>`;
  const byline = [wishes.authors.trim(), wishes.paper && markup`<a href="${wishes.paper}">Read the paper</a>`].filter(
    Boolean,
  );
  const [notes, definitions] = [wishes.credit ?? remarks(contents), listing.text.match(/^\s*let\s.*/gim)];
  return markup`<!doctype html>
<html lang="en">
  <head>
    <meta charset="utf-8" />
    <meta name="viewport" content="width=device-width, initial-scale=1" />
    <meta name="generator" content="Ring Explorer ${version}" />
    <title>${titleOf(contents)}</title>
    <link rel="icon" href="data:," />
    <link rel="stylesheet" href="${folder}${FILES.style}" />
    <script defer src="${folder}${FILES.script}"></script>
  </head>
  <!-- Edit this page freely. Only the theorem, the rules and the program must stay as they are, since they are checked. -->
  <body>
    <header>
      <h1>${titleOf(contents)}</h1>${byline.length > 0 && markup`\n      <p>${byline.map((part, at) => [at > 0 && " · ", part])}</p>`}
    </header>
    <main>
      <ring-explorer id="ring"${scenario(contents, SCHEDULERS[question.activation])} controls="minimal" autoplay></ring-explorer>${notes && markup`\n      <p>${notes}</p>`}

      <section>
        <h2>The theorem</h2>
        <div class="theorem">
          <p id="theorem">${unbroken(theoremOf(contents))}</p>${bound && markup`\n          <p id="bound">${unbroken(boundOf(bound))}</p>`}
        </div>
        <p id="check" role="status">This page checks the proof when it is opened with scripts on. The <a href="#files">files below</a> let you check it without.</p>${bound && plot(bound, costs)}
      </section>

      <section>
        <h2>The rules</h2>
        <p>
          ${listing.sight ? WINDOWS : PATTERNS}
        </p>${definitions && markup`\n        <pre id="definitions" translate="no">${definitions.map((it) => it.trim()).join("\n")}</pre>`}${ruleLists(contents)}
        <details>
          <summary>The whole program, as it was proved</summary>
          <pre id="program" translate="no" tabindex="0">
${listing.text}</pre>
        </details>
      </section>

      <section class="scripted">
        <h2>Play the adversary</h2>
        <p>You decide which robots act, and which way a robot goes when it cannot tell the two apart. Try to make them fail.</p>
        <ring-explorer id="adversary"${scenario(contents, "manual")} controls="compact"></ring-explorer>
      </section>

      <section id="files">
        <h2>For the referee</h2>
        <ul class="files">${[
          file(FILES.readme, "How to check each file, and what remains to be trusted"),
          file(FILES.program, "The program"),
          file(FILES.certificate, "The certificate of the theorem"),
          texts.bound && file(FILES.bound, "The certificate of the bound"),
          texts.lean && file(FILES.lean, "The same theorem for Lean, in a package that checks itself"),
          file(FILES.latex, "The rules as a LaTeX table"),
        ]}
        </ul>
      </section>

      <section>
        <h2>Cite</h2>
        <pre id="citation" translate="no" tabindex="0">
${citation(contents)}</pre>
      </section>
    </main>
    <footer>Made with Ring Explorer ${version}.</footer>
  </body>
</html>
`.text;
}
