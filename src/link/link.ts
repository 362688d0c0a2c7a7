/** The linker's driver: the list of its passes. */
import type { Resource } from "../mac/resource.js";
import type { Diagnostic } from "../support/diagnostics.js";
import { type Outcome, outcomeOf } from "../support/outcome.js";
import { applyAliases } from "./aliases.js";
import { insertBranchIslands } from "./branch-islands.js";
import { checkOptions } from "./check-options.js";
import { findDataBlock, placeDataBlock } from "./data-block.js";
import { clearMarks, markLiveModules, warnOfUnusedFiles } from "./dead-strip.js";
import { isElfInput, loadElfProgram } from "./elf/load-program.js";
import { markPointerJumpEntries, patchPointers } from "./elf/pointers.js";
import { markJumpEntries } from "./jump-entries.js";
import { layOutJumpTable } from "./jump-table.js";
import { layOutCode, layOutData } from "./layout.js";
import { type Listings, makeListings } from "./listings/listings.js";
import { findMainEntry } from "./main-entry.js";
import { optimiseObjectPascal, planObjectPascal } from "./object-pascal/optimise.js";
import { GENERATED_NAMES } from "./object-pascal/tables.js";
import { DEFAULT_LINK_OPTIONS, type LinkOptions } from "./options.js";
import { numberSegments, orderModules } from "./order-modules.js";
import { patchSegments } from "./patch.js";
import type { Program } from "./program.js";
import { type ObjectInput, readInputs } from "./read-inputs.js";
import { listRelocations } from "./relocations.js";
import { type Layout, makeResources } from "./resources.js";
import { assignSegments } from "./segments.js";
import { reportSummary } from "./summary.js";
import { makeSymFile } from "./sym/sym-file.js";
import { hasReferences, resolveSymbols } from "./symbols.js";
import { checkUndefinedSymbols } from "./undefined-symbols.js";
import { noteUses } from "./uses.js";

export interface LinkOutput extends Listings {
  readonly resources: readonly Resource[];
  /** The data fork of the .SYM file. */
  readonly symFile?: Uint8Array;
}

function loadProgram(inputs: readonly ObjectInput[], options: LinkOptions, diagnostics: Diagnostic[]): Program {
  if (inputs.some(isElfInput)) return loadElfProgram(inputs, options, diagnostics);
  const files = readInputs(inputs, options.debug);
  const symbols = resolveSymbols(files, options, diagnostics);
  const segments = assignSegments(symbols.modules, options.segments);
  const mainEntry = findMainEntry(symbols, options, diagnostics);
  return { ...symbols, options, diagnostics, files, segments, mainEntry };
}

/** @param expected names that are yet to be defined */
function mark(program: Program, expected: readonly string[] = []): void {
  const { metUndefined } = markLiveModules(program);
  if (metUndefined) checkUndefinedSymbols(program, expected);
  markJumpEntries(program);
  if (program.elf) markPointerJumpEntries(program, program.elf);
}

function selectModules(program: Program): void {
  applyAliases(program);
  noteUses(program.modulesWithReferences);
  // Object Pascal comes only in MPW objects.
  const objectPascal = (!program.elf || program.elf.hasMpwObjects) && planObjectPascal(program);
  if (objectPascal) {
    mark(program, GENERATED_NAMES);
    optimiseObjectPascal(program, objectPascal);
    program.modulesWithReferences = program.modules.filter(hasReferences);
    clearMarks(program);
  }
  mark(program);
  warnOfUnusedFiles(program);
}

function layOut(program: Program): Layout {
  orderModules(program);
  numberSegments(program);
  layOutData(program);
  layOutCode(program);
  const dataBlock = findDataBlock(program);
  const islands = insertBranchIslands(program, dataBlock);
  const jumpTable = layOutJumpTable(program, dataBlock);
  const relocations = listRelocations(program);
  if (dataBlock) placeDataBlock(dataBlock, relocations);
  return { dataBlock, islands, jumpTable, relocations };
}

function runPasses(inputs: readonly ObjectInput[], options: LinkOptions, diagnostics: Diagnostic[]): LinkOutput {
  checkOptions(options, diagnostics);
  const program = loadProgram(inputs, options, diagnostics);
  selectModules(program);
  const layout = layOut(program);
  const images = patchSegments(program, layout.islands);
  if (program.elf) patchPointers(program, program.elf, images);
  const resources = makeResources(program, layout, images);
  if (options.progress) reportSummary(program, resources);
  const symFile = options.debug && makeSymFile(program, resources, options.debug);
  return { resources, symFile, ...makeListings(program, layout) };
}

/** Links object files into the resources of an application, or into one stand-alone resource. */
export function link(inputs: readonly ObjectInput[], settings: Partial<LinkOptions> = {}): Outcome<LinkOutput> {
  const options = { ...DEFAULT_LINK_OPTIONS, ...settings };
  return outcomeOf(options.warnings, (diagnostics) => runPasses(inputs, options, diagnostics));
}
