// The checker on the largest rings that it is meant for.
import { works } from "./native.ts";
import { rounded, under, whole, type Row } from "./table.ts";

function checking(what: string, link: string, seconds: number, mostBytes: number): Row {
  const measured = works(link, 1);
  const { classes } = measured.answer;
  const bytes = measured.peakBytes / classes;
  const row = under(what, seconds, measured.seconds, `${whole(classes)} states, ${rounded(bytes)} bytes each`);
  return { ...row, target: `under ${seconds} s and ${mostBytes} bytes a state`, met: row.met && bytes <= mostBytes };
}

export const checker = (): Row[] => [
  checking("`check` on `repaired`, n = 1,000", "n=1000", 10, 24),
  checking("`check` on `five` under `async`, n = 101", "n=101&protocol=five&model=async", 5, 32),
];
