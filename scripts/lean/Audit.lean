import Lean
import RingExplorer
import Proof
open Lean Meta

/-! `native_decide` records its answer as an axiom, and any file can declare one of the same name and form. So this
evaluates again each axiom of the module `Proof`, and of the exported proof that the report's theorem imports,
and prints the names of those that hold. -/

run_meta do
  let env ← getEnv
  let modules := #[`Proof, `Report.Repaired].filterMap env.getModuleIdx?
  let declared := modules.flatMap (env.header.moduleData[·.toNat]!.constants)
  -- Compiled code stands for a definition only if nothing was put in its place.
  for it in declared do
    if (Compiler.getImplementedBy? env it.name).isSome || isExtern env it.name then
      throwError "{it.name} runs other code than its definition"
  for it in declared do
    if let .axiomInfo { type, .. } := it then
      if let some (_, computed, .const ``Bool.true _) := type.eq? then
        if let .success _ ← nativeEqTrue `audit computed then
          IO.println s!"evaluated {it.name}"
