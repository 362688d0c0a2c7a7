/**
 * Loads a program that has ELF objects, and adds the start-up code and support routines to it. From here on the passes
 * are those of any link: ELF code is one segment, which never moves, and ELF data lies below A5.
 */
import { isArchive } from "../../object/elf/archive.js";
import { isElf } from "../../object/elf/header.js";
import type { EntryPoint } from "../../object/model.js";
import type { Diagnostic } from "../../support/diagnostics.js";
import { moveToFront } from "../../support/lists.js";
import type { LinkOptions } from "../options.js";
import type { Program } from "../program.js";
import type { ObjectInput } from "../read-inputs.js";
import { assignSegments } from "../segments.js";
import { resolveSymbols } from "../symbols.js";
import { mergeCommons } from "./commons.js";
import { addFunctionLists } from "./function-lists.js";
import { placeDataWithCode } from "./place-data.js";
import { AddressFields } from "./pointers.js";
import { readElfInputs } from "./read-inputs.js";
import { addRuntime, bindMain } from "./start-up.js";
import { bindMissingWeakSymbols, checkDuplicates } from "./symbol-rules.js";

export interface ElfProgram {
  /** The label by which the start-up code finds its tables. */
  readonly tables: EntryPoint;
  /** For a name, the archive member that defines it and was passed over because it needs a 68020. */
  readonly membersFor68020: ReadonlyMap<string, string>;
  readonly hasMpwObjects: boolean;
  /** Filled in when the pointers are patched. */
  readonly fieldsInCode: AddressFields;
  readonly fieldsInData: AddressFields;
}

export function isElfInput({ bytes }: ObjectInput): boolean {
  return isElf(bytes) || isArchive(bytes);
}

export function loadElfProgram(
  inputs: readonly ObjectInput[],
  options: LinkOptions,
  diagnostics: Diagnostic[],
): Program {
  const loaded = readElfInputs(inputs, options, diagnostics);
  const startUp = addRuntime(loaded, options);
  const { files, objects, membersFor68020 } = loaded;
  addFunctionLists(objects, startUp.entry.file, options, diagnostics);
  mergeCommons(objects, files);
  const symbols = resolveSymbols(files, options, diagnostics, loaded.names);
  checkDuplicates(objects, symbols, diagnostics);
  bindMissingWeakSymbols(objects);
  const elf = {
    tables: startUp.tables,
    membersFor68020,
    hasMpwObjects: files.length > objects.length,
    fieldsInCode: new AddressFields(),
    fieldsInData: new AddressFields(),
  };
  bindMain(startUp, symbols, options, elf);
  placeDataWithCode(objects, symbols, options);
  // A resource is entered at its first byte, and a near jump-table entry reaches only the first 32 KB.
  moveToFront(symbols.modules, startUp.entry.module);
  const segments = assignSegments(symbols.modules, options.segments);
  return { ...symbols, options, diagnostics, files, segments, mainEntry: startUp.entry, elf };
}
