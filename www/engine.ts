// The package's entry point.
import start from "../pkg/core/ring_explorer.js";
import address from "../pkg/core/ring_explorer_bg.wasm?url";
import { compile, notStarted, once } from "./shared/wasm.ts";

export { Engine } from "../pkg/core/ring_explorer.js";
export type {
  Crash,
  Fence,
  Holding,
  Intent,
  Lap,
  LapCoins,
  Listing,
  ModelName,
  Offer,
  Outlook,
  PhaseSpan,
  ProtocolName,
  Rule,
  RuleLine,
  Scenario,
  ScenarioFields,
  ScenarioInput,
  SchedulerName,
  Sight,
  State,
  TaskName,
  Trail,
} from "../pkg/core/ring_explorer.js";

/** Loads the engine. All callers share one instance. */
const init: () => Promise<void> = once(async () => {
  await start({ module_or_path: await compile(address, "engine") }).catch((cause: unknown) => {
    throw notStarted("engine", cause);
  });
});
export default init;
