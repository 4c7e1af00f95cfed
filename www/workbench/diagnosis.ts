// Why a protocol fails: the shapes in which its runs are stuck, and the rules that drive its loops.
import type { Ask } from "../lab/lab.ts";
import type { LoopRule, ShapeSide } from "../lab/messages.ts";
import type { Survey } from "../panels/verify/survey.ts";
import { isWindow } from "../shared/window.ts";
import { effortOf } from "../state/effort.ts";
import { forLab, type Question } from "../state/question.ts";

/** A diagnosis is a whole check. Beyond the least failing ring, only those of at most this effort get one. */
const MOST_EFFORT = 80_000;

export interface StuckShape {
  /** In rising order. */
  rings: number[];
  /** A run that stops in this shape, on the first of them. */
  link: string;
  sides: ShapeSide[];
}

export interface Loop {
  rings: number[];
  link: string | undefined;
  rules: LoopRule[];
}

export interface Diagnosis {
  /** The rings that were looked at. */
  rings: number[];
  shapes: StuckShape[];
  /** Whether the first ring had more stuck shapes than the checker lists. */
  more: boolean;
  loops: Loop[];
}

/** The claimed rings of the strip that fail and are worth a diagnosis. Undefined while that list may still grow. */
export function ringsToDiagnose(survey: Survey, question: Question): number[] | undefined {
  const rings: number[] = [];
  if (!survey.job.result) return survey.job.running ? undefined : rings;
  for (const cell of survey.job.result.filter(({ claim }) => claim === "claimed")) {
    if (rings.length > 0 && effortOf(question, cell.n) > MOST_EFFORT) break;
    if (survey.pending(cell) && survey.job.running) return undefined;
    if (survey.works(cell) === false) rings.push(cell.n);
  }
  return rings;
}

/** `show` gets what is known after 8, 16, 32, … rings. */
export async function diagnose(
  { about, rings }: { about: Question; rings: number[] },
  ask: Ask,
  show: (partial: Diagnosis) => void,
): Promise<Diagnosis> {
  const question = forLab(about);
  const stuck: { n: number; view: string; link: string }[] = [];
  const loops = new Map<string, Loop>();
  let more = false;
  const soFar = async (done: number): Promise<Diagnosis> => {
    const views = stuck.map(({ view }) => view);
    // A window is the same on every ring, so it is a pattern as it stands.
    const windows = [...new Set(views.filter(isWindow))].map((view) => ({
      members: views.flatMap((other, at) => (other === view ? at : [])),
      sides: [{ view, pattern: view, condition: "" }],
    }));
    const shapes = (windows.length > 0 ? windows : await ask("shapes", question, views)).map(({ members, sides }) => {
      const own = members.flatMap((at) => stuck[at] ?? []);
      return { rings: [...new Set(own.map(({ n }) => n))], link: own[0]?.link ?? "", sides };
    });
    return { rings: rings.slice(0, done), shapes, more, loops: structuredClone([...loops.values()]) };
  };
  for (const [done, n] of rings.entries()) {
    if (done >= 8 && Number.isInteger(Math.log2(done))) show(await soFar(done));
    const found = await ask("diagnose", { ...question, n });
    // A list that is whole for fewer rings says more than one with gaps.
    if (found.more && done > 0) return soFar(done);
    for (const { views, windows, link } of found.stuck)
      stuck.push(...(windows.length > 0 ? windows : views.slice(0, 1)).map((view) => ({ n, view, link })));
    more ||= found.more;
    if (found.loop.length === 0) continue;
    const key = JSON.stringify(found.loop);
    if (!loops.has(key)) {
      const { terminates, patrols, roams } = (await ask("verify", { ...question, n, depth: "verdicts" }))
        .counterexamples;
      // The one counterexample to patrolling or roaming may be a stop.
      loops.set(key, {
        rings: [],
        link: found.stuck.length > 0 ? terminates : (terminates ?? patrols ?? roams),
        rules: found.loop,
      });
    }
    loops.get(key)?.rings.push(n);
  }
  return soFar(rings.length);
}
