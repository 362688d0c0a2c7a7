/** The two ways in which ELF's rules for names differ from MPW's. */
import { type ElfObject, newConstantsModule } from "../../object/elf/read-object.js";
import { ObjectFile } from "../../object/model.js";
import type { Diagnostic } from "../../support/diagnostics.js";
import { failOn } from "../program.js";
import type { SymbolTable } from "../symbols.js";

const MAX_ERRORS = 50;

/** A second definition is an error, unless one of the two is weak. */
export function checkDuplicates(
  objects: readonly ElfObject[],
  { overridden }: SymbolTable,
  diagnostics: Diagnostic[],
): void {
  const elfFiles = new Set(objects.map(({ file }) => file));
  const errors: Diagnostic[] = [];
  for (const { name, file, external, weak, definition: first } of overridden) {
    if (!first || !external || weak || !elfFiles.has(file)) continue;
    if (errors.length === MAX_ERRORS) break;
    errors.push({
      severity: "error",
      message: `'${name}' is defined again; make one definition static, extern or weak`,
      place: { file: file.name },
      notes: [{ message: "the first definition is here", place: { file: first.file.name } }],
    });
  }
  failOn(errors, diagnostics);
}

/** A weak name that nothing defines has the address 0. */
export function bindMissingWeakSymbols(objects: readonly ElfObject[]): void {
  for (const { file, weakImports } of objects) {
    const zeros = newConstantsModule(new ObjectFile(file.name));
    for (const symbol of weakImports) symbol.definition ??= zeros.addEntryPoint(symbol.name, true, 0);
  }
}
