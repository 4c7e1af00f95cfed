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

/** The example that this is, as long as nobody has edited it. */
export const exampleOf = ({ program, rules }: Question): Example | undefined =>
  [PUBLISHED_PATROL, NEW_PROGRAM].find(({ question }) => !rules && question.program === program);
