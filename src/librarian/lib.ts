/** Lib: merges MPW object files into one, with the linker's own rules for names and segments. */
import { markReachable } from "../link/dead-strip.js";
import { secondMainWarning } from "../link/main-entry.js";
import type { SegmentOption } from "../link/options.js";
import type { ObjectInput } from "../link/read-inputs.js";
import { assignSegments } from "../link/segments.js";
import { resolveSymbols, type SymbolOptions } from "../link/symbols.js";
import type { Definition, Module } from "../object/model.js";
import { ALL_DEBUG_RECORDS, type DebugSelection } from "../object/mpw/debug-records.js";
import { IdTable } from "../object/mpw/id-table.js";
import { readMpwObject } from "../object/mpw/read-object.js";
import { writeMpwObject } from "../object/mpw/write-object.js";
import { type Diagnostic, plural } from "../support/diagnostics.js";
import { type Outcome, outcomeOf } from "../support/outcome.js";
import { carryDebugRecords } from "./debug-records.js";
import { deleteSymbols, makeLocal, renameSymbols, type SymbolEdits, warnOfUnknownNames } from "./edits.js";

export interface LibOptions extends SymbolEdits, SymbolOptions {
  /** Only renamings have an effect. */
  segments: readonly SegmentOption[];
  /** The debug records to keep. */
  debug?: DebugSelection;
  /** For the First record. */
  version?: number;
  warnings: boolean;
  /** Report a summary, as a note. */
  progress: boolean;
}

export const DEFAULT_LIB_OPTIONS: Readonly<LibOptions> = {
  deleted: [],
  deletedIfPresent: [],
  madeLocal: [],
  renamed: [],
  commonData: false,
  duplicateWarnings: true,
  segments: [],
  debug: ALL_DEBUG_RECORDS,
  warnings: true,
  progress: false,
};

/** Leaves the mark on the first main symbol of a kind, and returns that. */
function keepFirstMain(marked: readonly Definition[], isData: boolean, log: Diagnostic[]): Definition | undefined {
  const [first, ...others] = marked.filter((symbol) => symbol.module.isData === isData);
  for (const other of others) {
    log.push(secondMainWarning(other, first));
    other.isMain = false;
  }
  return first;
}

function isRoot({ symbol, entryPoints, forced }: Module): boolean {
  return forced || [symbol, ...entryPoints].some(({ external, isMain }) => external || isMain);
}

/** The live modules, grouped by segment. The order matters, because Link numbers segments as it meets them. */
function inSegmentOrder(modules: readonly Module[], main: Definition | undefined, options: LibOptions): Module[] {
  const renamings = options.segments.filter(({ kind }) => kind === "rename");
  const segments = assignSegments(modules, renamings);
  if (main) segments.moveToFront(main.module.segment);
  for (const module of modules) module.segmentName = module.segment.name;
  return segments.all.flatMap((segment) => segment.modules.filter((module) => module.live));
}

function merge(inputs: readonly ObjectInput[], options: LibOptions, diagnostics: Diagnostic[]): Uint8Array {
  const files = inputs.map(({ name, bytes }) => readMpwObject(bytes, name, options.debug));
  const symbols = resolveSymbols(files, options, diagnostics);
  warnOfUnknownNames(options, symbols, diagnostics);
  const deleted = deleteSymbols(options, symbols, files);
  const mainSymbols = symbols.mainSymbols.filter((symbol) => !deleted.has(symbol));
  const main = keepFirstMain(mainSymbols, false, diagnostics);
  keepFirstMain(mainSymbols, true, diagnostics);
  markReachable(symbols.modules.filter((module) => !deleted.has(module.symbol) && isRoot(module)));
  renameSymbols(options, files);
  makeLocal(options, symbols);

  const modules = inSegmentOrder(symbols.modules, main, options);
  const names = { ids: new IdTable(), externals: symbols.externals, newNames: new Map(options.renamed) };
  const debugRecords = files.flatMap(({ debug }) => (debug ? carryDebugRecords(debug, names) : []));
  if (options.progress) {
    const kept = `kept ${modules.length} of ${plural(symbols.modules.length, "module")}`;
    diagnostics.push({ severity: "note", message: `read ${plural(files.length, "file")}, and ${kept}` });
  }
  return writeMpwObject(modules, { version: options.version, debugRecords, ids: names.ids });
}

export function makeLibrary(inputs: readonly ObjectInput[], settings: Partial<LibOptions> = {}): Outcome<Uint8Array> {
  const options = { ...DEFAULT_LIB_OPTIONS, ...settings };
  return outcomeOf(options.warnings, (diagnostics) => merge(inputs, options, diagnostics));
}
