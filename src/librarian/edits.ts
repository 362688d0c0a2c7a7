/** Deleting, hiding and renaming symbols. Every edit looks up the names that the inputs have, so renamings can swap. */
import { type SymbolTable, undefinedNames } from "../link/symbols.js";
import type { Definition, ObjectFile } from "../object/model.js";
import { type Diagnostic, warning } from "../support/diagnostics.js";
import { didYouMean } from "../support/suggest.js";

export interface SymbolEdits {
  deleted: readonly string[];
  /** The same, but an unknown name is no cause for a warning. */
  deletedIfPresent: readonly string[];
  madeLocal: readonly string[];
  renamed: readonly (readonly [string, string])[];
}

export function warnOfUnknownNames(edits: SymbolEdits, symbols: SymbolTable, diagnostics: Diagnostic[]): void {
  const { externals, modules } = symbols;
  const check = (names: readonly string[], action: string): void => {
    for (const name of names.filter((it) => !externals.has(it))) {
      const message = `there is no external symbol '${name}' to ${action}${didYouMean(name, externals.keys())}`;
      diagnostics.push(warning(message));
    }
  };
  const wanted = undefinedNames(modules);
  const renamed = edits.renamed.map(([name]) => name).filter((name) => !wanted.has(name));
  check(edits.deleted, "delete");
  check(edits.madeLocal, "make local");
  check(renamed, "rename");
  // Spaces count in a list's lines, and those at the end cannot be seen.
  check(
    edits.deletedIfPresent.filter((name) => externals.has(name.trimEnd())),
    "delete",
  );
}

/** Returns the deleted symbols. References to them stay, as undefined names. */
export function deleteSymbols(edits: SymbolEdits, symbols: SymbolTable, files: readonly ObjectFile[]): Set<Definition> {
  const names = [...edits.deleted, ...edits.deletedIfPresent];
  const deleted = new Set(names.flatMap((name) => symbols.externals.get(name) ?? []));
  for (const module of symbols.modules) {
    if (deleted.has(module.symbol)) for (const entryPoint of module.entryPoints) deleted.add(entryPoint);
    module.entryPoints = module.entryPoints.filter((entryPoint) => !deleted.has(entryPoint));
  }
  for (const symbol of files.flatMap((file) => file.symbols)) {
    if (symbol.definition && deleted.has(symbol.definition)) symbol.definition = undefined;
  }
  return deleted;
}

export function renameSymbols({ renamed }: SymbolEdits, files: readonly ObjectFile[]): void {
  const newNames = new Map(renamed);
  for (const symbol of files.flatMap((file) => file.symbols)) {
    if (symbol.definition?.external !== false) symbol.name = newNames.get(symbol.name) ?? symbol.name;
  }
}

export function makeLocal({ madeLocal }: SymbolEdits, { externals }: SymbolTable): void {
  for (const symbol of madeLocal.flatMap((name) => externals.get(name) ?? [])) symbol.external = false;
}
