/** The views of DumpObj that go by module: the table of `-mods`, and the choice of `-m`. */
import { Definition, type Module, type ObjectFile } from "../object/model.js";
import { withBlocks } from "../object/mpw/debug-records.js";
import { DATA_FLAG, type ObjectRecord } from "../object/mpw/records.js";
import { hex } from "../support/bytes.js";
import { inputError } from "../support/diagnostics.js";
import { didYouMean } from "../support/suggest.js";
import { isModulePart } from "./describe-flags.js";
import { nameOrNumber, printable } from "./names.js";

export interface PlacedRecord {
  readonly record: ObjectRecord;
  readonly offset: number;
}

const shownName = ({ name, id }: Definition): string => nameOrNumber(name, id);
const scopeOf = ({ external }: Definition): string => (external ? "ext" : "lcl");
const mainMark = ({ isMain }: Definition): string => (isMain ? "Main" : "");

/** The modules that have one of the names, or an entry point of that name. All, if there are no names. */
export function chooseModules(file: ObjectFile, names: readonly string[]): Module[] {
  const symbols = file.symbols.filter((symbol) => symbol instanceof Definition);
  const known = symbols.map(shownName);
  const name = names.find((it) => !known.includes(it));
  if (name !== undefined) {
    throw inputError(`there is no module or entry point '${name}'${didYouMean(name, known)}`, { file: file.name });
  }
  const chosen = symbols.filter((symbol) => names.length === 0 || names.includes(shownName(symbol)));
  return [...new Set(chosen.map((symbol) => symbol.module))];
}

export function recordsOfModules(modules: readonly Module[], records: readonly PlacedRecord[]): PlacedRecord[] {
  const starts = new Set(modules.map(({ symbol }) => symbol.recordOffset));
  const ids = withBlocks(
    modules.map(({ symbol }) => symbol.id),
    records.map(({ record }) => record),
  );
  const isChosen = { code: false, data: false };
  return records.filter(({ record, offset }) => {
    if (!isModulePart(record))
      return "id" in record ? ids.has(record.id) : "parentId" in record && ids.has(record.parentId);
    const kind = record.flags & DATA_FLAG ? "data" : "code";
    if (record.type === "Module") isChosen[kind] = starts.has(offset);
    return isChosen[kind];
  });
}

export function moduleTable(modules: readonly Module[], withHeading: boolean): string[] {
  const heading = ["Module", "Size", "Kind", "Segment", "Scope", ""];
  const rows = modules.map(({ symbol, size, isData, segmentName }) => {
    const [kind, segment] = isData ? ["Data", "GlobalDataSeg"] : ["Code", printable(segmentName)];
    return [shownName(symbol), `$${hex(size, 8)}`, kind, segment, scopeOf(symbol), mainMark(symbol)];
  });
  const widths = heading.map((title, at) => rows.reduce((most, row) => Math.max(most, row[at].length), title.length));
  const format = (row: readonly string[]): string => row.map((cell, at) => cell.padEnd(widths[at])).join("  ");
  const entryLine = (entry: Definition): string =>
    `   EP=${shownName(entry)}  Offset=$${hex(entry.offset, 4)}  Scope=${scopeOf(entry)}  ${mainMark(entry)}`;
  const lines = modules.flatMap(({ entryPoints }, index) => [format(rows[index]), ...entryPoints.map(entryLine)]);
  return withHeading ? [format(heading), ...lines] : lines;
}
