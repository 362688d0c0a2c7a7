/** Dead stripping: marks the modules that the roots reach through references, with a work list. */
import type { Module, ObjectFile } from "../object/model.js";
import { warning } from "../support/diagnostics.js";
import { findMainData } from "./main-entry.js";
import type { Program } from "./program.js";

/** Modules that are already live are taken to have been followed. */
export function markReachable(roots: readonly Module[]): void {
  const pending: Module[] = [];
  const reach = (module: Module | undefined): void => {
    if (!module || module.live) return;
    module.live = true;
    pending.push(module);
  };
  for (const root of roots) reach(root);
  for (let module = pending.pop(); module; module = pending.pop()) {
    for (const { target, base } of module.references) {
      reach(target.definition?.module);
      if (base) reach(base.definition?.module);
    }
    const { targets } = module.pointers;
    for (let index = module.firstPointer; index < module.endOfPointers; index++)
      reach(targets[index].definition?.module);
  }
}

export function markLiveModules(program: Program): void {
  const { modules, mainEntry } = program;
  const mainData = findMainData(program);
  const isRoot = (module: Module): boolean => module.forced || module === mainData || module === mainEntry?.module;
  for (const module of modules) module.live = false;
  markReachable(mainEntry ? modules.filter(isRoot) : modules);
}

export function warnOfUnusedFiles({ modules, files, diagnostics }: Program): void {
  const unused = new Set<ObjectFile>(files.filter((file) => !file.implicit));
  for (const module of modules) if (module.live) unused.delete(module.symbol.file);
  for (const { name } of unused) diagnostics.push(warning("nothing in this file is needed", { file: name }));
}
