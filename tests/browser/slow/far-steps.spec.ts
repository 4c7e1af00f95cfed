import { test } from "../fixtures.ts";
import { FAR, playGolden } from "../golden.ts";

test("the golden links to far steps play their traces in the browser", ({ page, host }) => playGolden(page, host, FAR));
