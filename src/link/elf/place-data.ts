/**
 * Chooses the ELF data that goes with the code rather than below A5: what is read-only, what must keep its distance
 * from something else, and all data of a stand-alone resource, which has no A5 world.
 */
import type { ElfObject } from "../../object/elf/read-object.js";
import type { Module } from "../../object/model.js";
import type { LinkOptions } from "../options.js";
import type { SymbolTable } from "../symbols.js";

export function placeDataWithCode(
  objects: readonly ElfObject[],
  { modules, modulesWithReferences }: SymbolTable,
  { standAlone }: LinkOptions,
): void {
  const elfFiles = new Set(objects.map(({ file }) => file));
  const withCode = standAlone ? [...modules] : objects.flatMap(({ readOnly }) => readOnly);
  // MPW's code can reach data only through A5.
  const usedByMpw = new Set<Module | undefined>();
  for (const module of modulesWithReferences) {
    const isElf = elfFiles.has(module.symbol.file);
    for (const { kind, target } of module.references) {
      if (!isElf) usedByMpw.add(target.definition?.module);
      else if (kind === "pc-relative") withCode.push(module, target.definition?.module ?? module);
    }
  }
  for (const module of withCode) {
    if (elfFiles.has(module.symbol.file) && !module.holdsConstants && !usedByMpw.has(module)) module.isData = false;
  }
}
