/**
 * Places the jump table's entries, grouped by segment. A far table that outgrows 16-bit offsets is made in two parts.
 * With `-wrap`, a near one puts whole segments' entries below the global data.
 */
import type { Definition, Module, Segment } from "../object/model.js";
import { roundUp } from "../support/bytes.js";
import { inputError } from "../support/diagnostics.js";
import { addTo, partition } from "../support/lists.js";
import type { DataBlock } from "./data-block.js";
import { linkedSegments, type Program } from "./program.js";
import { USE } from "./uses.js";

/** From A5 to the table. */
export const TABLE_A5_OFFSET = 32;
export const ENTRY_SIZE = 8;
/** A call goes to an entry's second word. */
const ENTRY_CODE_OFFSET = 2;
const FAR_FIXED_ENTRIES = 2;
const MAX_NEAR_ENTRIES = 4092;
const MAX_FAR_ENTRIES_IN_ONE_PART = 4091;
const MAX_DATA_WITH_ENTRIES = 0x8000;

/** Neighbouring entries of one segment. */
export interface EntryRange {
  /** From the start of the table; negative below A5. */
  readonly offset: number;
  readonly entries: readonly Definition[];
}

export interface JumpTable {
  /** Of what lies above A5. */
  size: number;
  /** Each segment has one range, or two in a far table of two parts. */
  readonly ranges: Map<Segment, EntryRange[]>;
}

type EntriesBySegment = Map<Segment, Definition[]>;

/** Where a call through A5 goes, if the routine has an entry. */
export function routineA5Offset({ jumpEntryOffset }: Definition): number | undefined {
  return jumpEntryOffset === undefined ? undefined : TABLE_A5_OFFSET + jumpEntryOffset + ENTRY_CODE_OFFSET;
}

function entriesOf(segment: Segment, { options, mainEntry }: Program): Definition[] {
  // Apple's linker sorts the entry points for a location map before it makes the table, so the map changes the table.
  const sorted = options.locationMap && !options.readableMap;
  const entries: Definition[] = [];
  for (const { symbol, entryPoints } of segment.liveModules) {
    if (symbol.needsJumpEntry) entries.push(symbol);
    for (const entry of sorted ? entryPoints.toSorted((a, b) => a.offset - b.offset) : entryPoints) {
      if (entry.needsJumpEntry) entries.push(entry);
    }
  }
  return options.standAlone ? entries : partition(entries, (entry) => entry === mainEntry);
}

function place(table: JumpTable, segment: Segment, entries: readonly Definition[], offset: number): void {
  for (const [index, entry] of entries.entries()) entry.jumpEntryOffset = offset + index * ENTRY_SIZE;
  addTo(table.ranges, segment, { offset, entries });
}

function append(table: JumpTable, segment: Segment, entries: readonly Definition[]): void {
  place(table, segment, entries, table.size);
  table.size += entries.length * ENTRY_SIZE;
}

function appendInTwoParts(table: JumpTable, bySegment: EntriesBySegment, { mainEntry }: Program): void {
  const isNear = (entry: Definition): boolean => entry === mainEntry || (entry.uses & USE.word) !== 0;
  const isFar = (entry: Definition): boolean => !isNear(entry);
  for (const belongs of [isNear, isFar]) {
    for (const [segment, entries] of bySegment) append(table, segment, entries.filter(belongs));
  }
}

function placeBelowData(table: JumpTable, segment: Segment, entries: readonly Definition[], data: Segment): void {
  data.size = roundUp(data.size, ENTRY_SIZE) + entries.length * ENTRY_SIZE;
  if (data.size > MAX_DATA_WITH_ENTRIES) {
    throw inputError(`-wrap finds no room below A5 for the entries of segment '${segment.name}'; use -model far`);
  }
  place(table, segment, entries, -data.size - TABLE_A5_OFFSET);
}

function wrapTable(table: JumpTable, bySegment: EntriesBySegment, program: Program, initialiser: Segment): void {
  const lastModules = new Map<Segment, Module>(program.modules.map((module) => [module.segment, module]));
  // These two must work before the data, and the entries among it, have been set up.
  const rank = (segment: Segment): number => (segment.number === 1 ? 2 : Number(segment === initialiser));
  let offsetInOneTable = 0;
  const waiting: [Segment, Definition[]][] = [];
  for (const [segment, entries] of bySegment) {
    if (entries.length === 0 && rank(segment) === 0) place(table, segment, entries, offsetInOneTable);
    else waiting.push([segment, entries]);
    offsetInOneTable += entries.length * ENTRY_SIZE;
  }
  waiting.sort(([a, ofA], [b, ofB]) => rank(b) - rank(a) || ofB.length - ofA.length);
  for (const [segment, natural] of waiting) {
    const entries = segment.number === 1 ? natural : partition(natural, (it) => it.module === lastModules.get(segment));
    if (table.size / ENTRY_SIZE + entries.length <= MAX_NEAR_ENTRIES) append(table, segment, entries);
    else if (rank(segment) === 0) placeBelowData(table, segment, entries, program.segments.data);
    else throw inputError(`the start-up segment '${segment.name}' has too many entries for -wrap; split it`);
  }
}

function tooManyEntries(count: number, cure: string): Error {
  return inputError(`the jump table needs ${count} entries, and has room for ${MAX_NEAR_ENTRIES}; ${cure}`);
}

export function layOutJumpTable(program: Program, dataBlock: DataBlock | undefined): JumpTable {
  const { model, wrap, standAlone } = program.options;
  const bySegment = new Map(linkedSegments(program).map((segment) => [segment, entriesOf(segment, program)]));
  const count = [...bySegment.values()].reduce((sum, entries) => sum + entries.length, 0);
  const table: JumpTable = { size: model === "far" ? FAR_FIXED_ENTRIES * ENTRY_SIZE : 0, ranges: new Map() };
  if (model === "far" && count > MAX_FAR_ENTRIES_IN_ONE_PART) {
    appendInTwoParts(table, bySegment, program);
  } else if (count <= MAX_NEAR_ENTRIES || standAlone) {
    for (const [segment, entries] of bySegment) append(table, segment, entries);
  } else if (!wrap) {
    throw tooManyEntries(count, "use -wrap or -model far");
  } else if (!dataBlock) {
    throw tooManyEntries(count, "-wrap needs the run-time library's data initialisation ('_A5Init3') to add more");
  } else {
    wrapTable(table, bySegment, program, dataBlock.segment);
  }
  return table;
}
