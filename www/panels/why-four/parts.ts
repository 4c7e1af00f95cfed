import { Census } from "./census.ts";
import { Counting } from "./counting.ts";
import { Tally } from "./tally.ts";

export const parts = { "ring-counting": Counting, "ring-tally": Tally, "ring-census": Census };
