import { expect, read, SCRIPT } from "./fixtures.ts";

const GOLDEN = JSON.parse(read("tests/golden/links.json"));
/** Reaching a step in the millions takes seconds. */
export const FAR = GOLDEN.filter(({ link }) => /step=\d{7}/.test(link));
export const NEAR = GOLDEN.filter((entry) => !FAR.includes(entry));

/** Checks that the element plays each of these golden links as its trace says. */
export async function playGolden(page, host, golden) {
  expect(golden).not.toEqual([]);
  await page.goto(host(`${SCRIPT}<ring-explorer controls="none"></ring-explorer>`));
  const traces = await page.locator("ring-explorer").evaluate(
    async (ring, runs) => {
      await ring.ready;
      const line = ({ step, moves, robots, active, visited, rule }) =>
        [step, moves, robots.join("-"), active.join("-") || "_", visited, rule].join(" ");
      return runs.map(([link, length]) =>
        Array.from({ length }, (_, at) => line(at === 0 ? ring.configure(link) : ring.step())).join("\n"),
      );
    },
    golden.map(({ link, trace }) => [link, trace.length]),
  );
  golden.forEach(({ link, trace }, at) => expect(traces[at].split("\n"), link).toEqual(trace));
}
