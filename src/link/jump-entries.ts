/** Marks the routines that need a jump-table entry: those that are reached through A5. */
import type { Definition, Module } from "../object/model.js";
import type { Program } from "./program.js";
import { USE } from "./uses.js";

function markTarget(target: Definition | undefined, from: Module): void {
  if (!target || target.module.isData) return;
  const { module } = target;
  if (target.uses & USE.a5) target.needsJumpEntry = true;
  if (module.symbol.uses & USE.a5) module.symbol.needsJumpEntry = true;
  if (from.segment === module.segment) return;
  // A symbol that serves only in differences needs none, but Apple's linker spares it only in the simplest case.
  if (target.uses & USE.any || (!target.isEntryPoint && module.entryPoints.length > 0)) target.needsJumpEntry = true;
}

export function markJumpEntries({ modulesWithReferences, mainEntry }: Program): void {
  if (mainEntry) mainEntry.needsJumpEntry = true;
  for (const module of modulesWithReferences) {
    if (!module.live) continue;
    for (const { target, base } of module.references) {
      markTarget(target.definition, module);
      if (base) markTarget(base.definition, module);
    }
  }
}
