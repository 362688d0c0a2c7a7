/** Adds the objects of runtime/ to a program. They come last and their routines are weak, so the program's own win. */
import { ElfFile } from "../../object/elf/elf-file.js";
import { SharedNames } from "../../object/elf/shared-names.js";
import { Definition, EntryPoint, type ObjectFile, type ObjectSymbol } from "../../object/model.js";
import { inputError } from "../../support/diagnostics.js";
import { didYouMean } from "../../support/suggest.js";
import { namedEntry } from "../main-entry.js";
import type { LinkOptions } from "../options.js";
import { applicationStartUpObject, resourceStartUpObject, supportObject } from "../runtime/objects.js";
import type { SymbolTable } from "../symbols.js";
import type { ElfProgram } from "./load-program.js";
import { explainMissing } from "./missing-symbols.js";
import type { LoadedFiles } from "./read-inputs.js";

const MAIN = "main";

export interface StartUp {
  readonly entry: Definition;
  readonly tables: EntryPoint;
  /** What the start-up code calls. */
  readonly main: ObjectSymbol;
}

export function mainName({ mainEntry }: LinkOptions): string {
  return mainEntry ?? MAIN;
}

function symbolIn({ symbols }: ObjectFile, name: string): ObjectSymbol {
  const symbol = symbols.find((candidate) => candidate.name === name);
  if (!symbol) throw new Error(`the start-up code lacks ${name}`);
  return symbol;
}

function definitionIn(file: ObjectFile, name: string): Definition {
  const symbol = symbolIn(file, name);
  if (!(symbol instanceof Definition)) throw new Error(`the start-up code does not define ${name}`);
  return symbol;
}

export function addRuntime(loaded: LoadedFiles, { standAlone }: LinkOptions): StartUp {
  const bytes = standAlone ? resourceStartUpObject() : applicationStartUpObject();
  // It shares no imports, because -m changes what its `main` means.
  const file = loaded.addElf(new ElfFile(bytes, "(start-up code)"), true, new SharedNames(loaded.names));
  loaded.addElf(new ElfFile(supportObject(), "(support routines)"), true);
  const tables = symbolIn(file, "__startup_tables");
  if (!(tables instanceof EntryPoint)) throw new Error("the start-up code's tables must follow its code");
  return { entry: definitionIn(file, "__start"), tables, main: symbolIn(file, MAIN) };
}

export function bindMain({ main }: StartUp, symbols: SymbolTable, options: LinkOptions, elf: ElfProgram): void {
  const name = mainName(options);
  if (!symbols.externals.has(name)) {
    const cure = didYouMean(name, symbols.externals.keys()) || "; define it, or name another function with -m";
    throw inputError(`the main entry '${name}' is undefined${cure}`, undefined, explainMissing(name, elf));
  }
  main.definition = namedEntry(name, symbols);
}
