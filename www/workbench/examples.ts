// Programs that the workbench offers, and that have no name in links.
import patrol2010 from "../../programs/examples/patrol-2010.rules?raw";
import { NO_RULES, type Question } from "../state/question.ts";

interface Example {
  id: string;
  name: string;
  /** The program, and where it has something to show. */
  question: Question;
}

export const PUBLISHED_PATROL: Example = {
  id: "patrol-2010",
  name: "patrol as first published",
  question: { ...NO_RULES, program: patrol2010, k: 3, n: 10, model: "async" },
};

export const NEW_PROGRAM: Example = {
  id: "new-program",
  name: "new program",
  question: {
    ...NO_RULES,
    program: `title My protocol
robots 4

# A rule says what a robot sees, once round the ring, and what it then does.
# Verify lists the shapes in which the robots are stuck, and writes their patterns.
join: R1 Fa R3 Fb  if 0 < a <= b  -> forward
`,
  },
};

const TEXTS = import.meta.glob<string>("../../programs/questions/*.rules", {
  query: "?raw",
  import: "default",
  eager: true,
});

/** Programs with no rules, for which a protocol is found or ruled out within seconds. */
export const QUESTIONS = (
  [
    ["gather-three", "async", "Can three asynchronous robots gather?"],
    ["patrol-three", "async", "Can three asynchronous robots patrol?"],
    ["explore-three", "ssync", "Can three robots explore?"],
    ["explore-four", "ssync", "Can four robots explore?"],
  ] as const
).map(([file, model, name]) => {
  const program = TEXTS[`../../programs/questions/${file}.rules`]?.replace(/^# Ask this.*\n/m, "") ?? "";
  return { name, question: { ...NO_RULES, program, model } };
});

/** The built-in programs that work only if all robots act at once, and so open on those terms. */
export const SYNCHRONOUS = ["pair"];

/** The example that this is, as long as nobody has edited it. */
export const exampleOf = ({ program, rules }: Question): Example | undefined =>
  [PUBLISHED_PATROL, NEW_PROGRAM].find(({ question }) => !rules && question.program === program);
