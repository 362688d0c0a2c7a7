/** Dead stripping: marks the modules that the roots reach through references, with a work list. */
import type { Module, ObjectSymbol } from "../object/model.js";
import { warning } from "../support/diagnostics.js";
import { findMainData } from "./main-entry.js";
import type { Program } from "./program.js";

export interface Marking {
  /** Whether a live module refers to a name that nothing defines. */
  readonly metUndefined: boolean;
}

class Marker implements Marking {
  metUndefined = false;
  readonly reached: Module[] = [];

  reach(module: Module): void {
    if (module.live) return;
    module.live = true;
    module.file.live = true;
    this.reached.push(module);
  }

  private reachSymbol({ definition }: ObjectSymbol): void {
    if (definition === undefined) this.metUndefined = true;
    else this.reach(definition.module);
  }

  follow(module: Module): void {
    for (const { target, base } of module.references) {
      this.reachSymbol(target);
      if (base) this.reachSymbol(base);
    }
    const { targets } = module.pointers;
    for (let index = module.firstPointer; index < module.endOfPointers; index++) this.reachSymbol(targets[index]);
  }
}

/** Modules that are already live are taken to have been followed. */
export function markReachable(roots: readonly Module[]): Marking {
  const marker = new Marker();
  for (const root of roots) marker.reach(root);
  const { reached } = marker;
  for (let next = 0; next < reached.length; next++) marker.follow(reached[next]);
  return marker;
}

export function markLiveModules(program: Program): Marking {
  const { modules, mainEntry } = program;
  const mainData = findMainData(program);
  const isRoot = (module: Module): boolean => module.forced || module === mainData || module === mainEntry?.module;
  return markReachable(mainEntry ? modules.filter(isRoot) : modules);
}

/** Undoes `markLiveModules`. */
export function clearMarks({ modules, files }: Program): void {
  for (const module of modules) module.live = false;
  for (const file of files) file.live = false;
}

export function warnOfUnusedFiles({ files, diagnostics }: Program): void {
  for (const { name, live, implicit } of files) {
    if (!live && !implicit) diagnostics.push(warning("nothing in this file is needed", { file: name }));
  }
}
