import type { Bound } from "../../lab/messages.ts";

function numberOf(fraction: string | null): number {
  const [over = NaN, under = 1] = fraction?.split("/").map(Number) ?? [];
  return over / under;
}

/** What a proved bound comes to on `n` nodes. */
export const boundAt =
  ({ slope, constant }: Bound) =>
  (n: number): number =>
    numberOf(slope) * n + numberOf(constant);
