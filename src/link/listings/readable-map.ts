/** The map of `-map`: columns for people to read. */
import type { Definition, ObjectFile, Segment } from "../../object/model.js";
import { hex } from "../../support/bytes.js";
import { destinationOf, type Island } from "../branch-islands.js";
import { type EntryRange, TABLE_A5_OFFSET } from "../jump-table.js";
import { listedName, type Program, paddedSize } from "../program.js";
import type { Layout } from "../resources.js";
import { fileLines, type ListedSymbol, mappedSegments, mappedSymbols, showsContents } from "./common.js";

const NAME_WIDTH = 31;
const CODE_COLUMNS = { sizeDigits: 6, sizeWidth: 14, noteWidth: 14 };
const DATA_COLUMNS = { sizeDigits: 4, sizeWidth: 12, noteWidth: 13 };

function describeRange({ offset, entries }: EntryRange, part: string): string {
  const index = offset < 0 ? TABLE_A5_OFFSET + offset : offset;
  return ` JTindex${part}=$${hex(index, 4)} #JTEnts${part}=$${hex(entries.length, 4)}`;
}

function headingLines(segment: Segment, { jumpTable }: Layout): string[] {
  const heading = `Segment "${segment.name}" size=$${hex(segment.size, 4)}`;
  const [first, second] = jumpTable.ranges.get(segment) ?? [];
  if (!first) return [heading];
  const withId = `${heading} rsrcid=${segment.number}`;
  return second
    ? [withId + describeRange(first, "1"), describeRange(second, "2")]
    : [withId + describeRange(first, "")];
}

function noteOn(symbol: Definition, program: Program): string {
  if (symbol.jumpEntryOffset === undefined) return showsContents(symbol, program) ? "  hasContents" : "";
  const a5Offset = TABLE_A5_OFFSET + symbol.jumpEntryOffset;
  return `  JT=${a5Offset < 0 ? "-" : ""}$${hex(Math.abs(a5Offset), 4)}(A5)`;
}

function symbolLine({ symbol, address }: ListedSymbol, showsFile: boolean, program: Program): string {
  const { module } = symbol;
  const { sizeDigits, sizeWidth, noteWidth } = module.isData ? DATA_COLUMNS : CODE_COLUMNS;
  const note = noteOn(symbol, program);
  return [
    `    ${listedName(symbol).padEnd(NAME_WIDTH)}`,
    module.isData ? `  -$${hex(-address, 4)}(A5)` : `   $${hex(address, 6)}`,
    symbol.isEntryPoint ? " ".repeat(sizeWidth) : `  size=$${hex(paddedSize(module, program.options), sizeDigits)}`,
    symbol.external ? "  extern" : "  local ",
    showsFile ? `${note.padEnd(noteWidth)}  file="${symbol.file.name}"` : note,
  ].join("");
}

function islandLines(islands: readonly Island[]): string[] {
  return islands.toReversed().map((island) => {
    const total = island === islands[0] ? `         size=$${hex(island.paddedSize * islands.length, 4)}` : "";
    return `        (Branch at $${hex(island.address, 6)} to $${hex(destinationOf(island), 6)}${total})`;
  });
}

export function* readableMap(program: Program, layout: Layout): Iterable<string> {
  yield* fileLines(program);
  for (const segment of mappedSegments(program)) {
    yield* ["", ...headingLines(segment, layout)];
    let previousFile: ObjectFile | undefined;
    for (const module of segment.liveModules) {
      for (const listed of mappedSymbols(module, layout.dataBlock)) {
        yield symbolLine(listed, module.symbol.file !== previousFile, program);
        yield* islandLines(layout.islands.byTarget.get(listed.symbol) ?? []);
        previousFile = module.symbol.file;
      }
    }
    yield "";
  }
}
