/** DumpObj: lists an MPW object file. Of a damaged file it lists what comes before the damage. */
import { ALL_DEBUG_RECORDS, type DebugSelection, selectDebugRecord } from "../object/mpw/debug-records.js";
import { readMpwObject } from "../object/mpw/read-object.js";
import { readRecords } from "../object/mpw/read-records.js";
import { isDebugRecord, RECORD_TYPES } from "../object/mpw/records.js";
import { type Diagnostic, diagnosticOf, plural } from "../support/diagnostics.js";
import { describeFlags } from "./describe-flags.js";
import { type ContentsStyle, describeRecord } from "./describe-record.js";
import { chooseModules, moduleTable, type PlacedRecord, recordsOfModules } from "./modules.js";
import { Names, printable, type SymbolStyle } from "./names.js";
import { type SourceReader, sourceLookUp } from "./source-lines.js";

export interface DumpOptions {
  view: "records" | "dictionary" | "modules";
  contents: ContentsStyle;
  symbols: SymbolStyle;
  /** Show where each record is in the file. */
  offsets: boolean;
  /** Put a heading on the table of modules. */
  heading: boolean;
  /** Only these modules, by their own names or their entry points'. */
  modules: readonly string[];
  /** Only the records that start in this part of the file. */
  range: { readonly first: number; readonly last: number };
  /** The debug records to show. */
  debug?: DebugSelection;
  readSource?: SourceReader;
  /** Report a summary, as a note. */
  progress: boolean;
}

export const DEFAULT_DUMP_OPTIONS: Readonly<DumpOptions> = {
  view: "records",
  contents: "columns",
  symbols: "both",
  offsets: false,
  heading: true,
  modules: [],
  range: { first: 0, last: Number.POSITIVE_INFINITY },
  debug: ALL_DEBUG_RECORDS,
  progress: false,
};

export interface DumpResult {
  readonly listing: string;
  readonly diagnostics: readonly Diagnostic[];
}

const TYPE_WIDTH = 19;
const NUMBER_WIDTH = 7;
const INDENT = "    ";

const column = (value: number): string => String(value).padStart(NUMBER_WIDTH);

function* recordLines(records: readonly PlacedRecord[], names: Names, options: DumpOptions): Iterable<string> {
  const context = { names, contents: options.contents, sourceAt: sourceLookUp(names, options.readSource) };
  const shown = records.filter(({ offset }) => offset >= options.range.first && offset <= options.range.last);
  for (const { record, offset } of shown) {
    const [fields, ...items] = describeRecord(record, context);
    const heading = record.type === "Pad" ? "Pad" : `${record.type}:`.padEnd(TYPE_WIDTH) + describeFlags(record);
    yield `${options.offsets ? `${column(offset)}  ` : ""}${heading}  ${fields}`;
    for (const item of items) yield INDENT + item;
  }
  yield* ["", `${plural(shown.length, "record")}:`];
  for (const type of RECORD_TYPES) {
    const count = shown.filter(({ record }) => record.type === type).length;
    if (count > 0) yield `${column(count)}  ${type}`;
  }
}

/** Returns what `action` does, or notes its error if it is the first. */
function attempt<Result>(action: () => Result, diagnostics: Diagnostic[]): Result | undefined {
  try {
    return action();
  } catch (error) {
    const diagnostic = diagnosticOf(error);
    if (diagnostics.length === 0) diagnostics.push(diagnostic);
    return undefined;
  }
}

function readSelected(bytes: Uint8Array, file: string, debug: DumpOptions["debug"], into: PlacedRecord[]): void {
  readRecords(bytes, file, debug !== undefined, (read, offset) => {
    const record = debug && isDebugRecord(read) ? selectDebugRecord(read, debug) : read;
    if (record) into.push({ record, offset });
  });
}

function listingLines(bytes: Uint8Array, file: string, options: DumpOptions, log: Diagnostic[]): Iterable<string> {
  const records: PlacedRecord[] = [];
  attempt(() => readSelected(bytes, file, options.debug, records), log);
  const modules = attempt(() => chooseModules(readMpwObject(bytes, file), options.modules), log);
  const names = new Names(
    records.map(({ record }) => record),
    options.symbols,
  );
  if (options.progress)
    log.push({ severity: "note", message: `read ${plural(records.length, "record")}`, place: { file } });
  if (options.view === "dictionary") return Array.from(names.byId, ([id, name]) => `${column(id)} ${printable(name)}`);
  if (options.view === "modules") return modules ? moduleTable(modules, options.heading) : [];
  if (options.modules.length === 0) return recordLines(records, names, options);
  return modules ? recordLines(recordsOfModules(modules, records), names, options) : [];
}

export function dumpObject(bytes: Uint8Array, file: string, settings: Partial<DumpOptions> = {}): DumpResult {
  const diagnostics: Diagnostic[] = [];
  const lines = listingLines(bytes, file, { ...DEFAULT_DUMP_OPTIONS, ...settings }, diagnostics);
  return { listing: Array.from(lines, (line) => `${line.trimEnd()}\n`).join(""), diagnostics };
}
