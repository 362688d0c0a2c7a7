/** AppleSingle, which holds a whole file, and AppleDouble, the same without the data fork. */
import { recordedDate, toMacSeconds } from "../mac/dates.js";
import { readFinderInfo, writeFinderInfo } from "../mac/finder-info.js";
import type { MacFile } from "../mac/mac-file.js";
import { decodeMacRoman, encodeMacRoman } from "../mac/mac-roman.js";
import { ByteReader, ByteWriter, concatBytes, NO_BYTES } from "../support/bytes.js";
import {
  EMPTY_TABLE,
  ENTRY,
  type EntryTable,
  findEntry,
  hasMagic,
  readEntries,
  withEntry,
  writeEntries,
} from "./apple-entries.js";
import type { Codec } from "./container.js";

const LONGEST_NAME = 255;
const DATE_EPOCH = Date.UTC(2000, 0, 1);
const UNKNOWN_DATE = -0x80000000;
/** The creation and modification dates come first in both forms of the entry. */
const TWO_DATES_SIZE = 8;

type Dates = Pick<MacFile, "created" | "modified">;

/** Version 1 has the Macintosh's own dates in another entry, if that is where the file comes from. */
function oldDatesEntry(table: EntryTable): Uint8Array | undefined {
  const applies = decodeMacRoman(table.filler).startsWith("Macintosh") && !findEntry(table, ENTRY.dates);
  return applies ? findEntry(table, ENTRY.oldFileInfo) : undefined;
}

function readDates(table: EntryTable): Dates {
  const old = oldDatesEntry(table);
  const entry = new ByteReader(old ?? findEntry(table, ENTRY.dates) ?? NO_BYTES, "", "the dates");
  if (entry.remaining < TWO_DATES_SIZE) return {};
  if (old) return { created: recordedDate(entry.u32()), modified: recordedDate(entry.u32()) };
  const toDate = (seconds: number) => (seconds === UNKNOWN_DATE ? undefined : new Date(DATE_EPOCH + seconds * 1000));
  return { created: toDate(entry.i32()), modified: toDate(entry.i32()) };
}

function secondsFrom2000(date: Date | undefined): number {
  const seconds = date ? Math.floor((date.getTime() - DATE_EPOCH) / 1000) : UNKNOWN_DATE;
  return Math.abs(seconds) < -UNKNOWN_DATE ? seconds : UNKNOWN_DATE;
}

/** Replaces the start of an entry, and keeps the rest of it. */
function withEntryStart(table: EntryTable, id: number, start: Uint8Array, otherwise = NO_BYTES): EntryTable {
  return withEntry(table, id, concatBytes([start, findEntry(table, id)?.subarray(start.length) ?? otherwise]));
}

function withDates(table: EntryTable, { created, modified }: Dates): EntryTable {
  const dates = new ByteWriter();
  if (oldDatesEntry(table)) {
    for (const date of [created, modified]) dates.u32(date ? toMacSeconds(date) : 0);
    return withEntryStart(table, ENTRY.oldFileInfo, dates.finish());
  }
  dates.u32(secondsFrom2000(created)).u32(secondsFrom2000(modified));
  const backupAndAccess = new ByteWriter().u32(UNKNOWN_DATE).u32(UNKNOWN_DATE).finish();
  return withEntryStart(table, ENTRY.dates, dates.finish(), backupAndAccess);
}

function toMacFile(table: EntryTable): MacFile {
  const entry = (id: number): Uint8Array => findEntry(table, id) ?? NO_BYTES;
  return {
    dataFork: entry(ENTRY.dataFork),
    resourceFork: entry(ENTRY.resourceFork),
    finderInfo: readFinderInfo(entry(ENTRY.finderInfo)),
    name: decodeMacRoman(entry(ENTRY.name).subarray(0, LONGEST_NAME)) || undefined,
    ...readDates(table),
  };
}

export const appleSingle: Codec = {
  longestName: LONGEST_NAME,
  recognises: (bytes) => hasMagic(bytes, "AppleSingle"),
  decode: (bytes, path) => toMacFile(readEntries(bytes, path, "AppleSingle")),
  encode(file, path, previous) {
    let table = previous ? readEntries(previous, path, "AppleSingle") : EMPTY_TABLE;
    table = withDates(withEntry(table, ENTRY.name, encodeMacRoman(file.name)), file);
    table = withEntryStart(table, ENTRY.finderInfo, writeFinderInfo(file.finderInfo));
    table = withEntry(withEntry(table, ENTRY.resourceFork, file.resourceFork), ENTRY.dataFork, file.dataFork);
    return writeEntries(table, path, "AppleSingle");
  },
};

export const isAppleDouble = (bytes: Uint8Array): boolean => hasMagic(bytes, "AppleDouble");

export function decodeAppleDouble(bytes: Uint8Array, path: string): MacFile {
  return toMacFile(readEntries(bytes, path, "AppleDouble"));
}

/**
 * macOS wants just two entries, the Finder info and then the fork. So dates go in only if `file` has a creation date,
 * or the previous sidecar had dates.
 */
export function encodeAppleDouble(file: MacFile, path: string, previous?: Uint8Array): Uint8Array {
  let table = previous ? readEntries(previous, path, "AppleDouble") : EMPTY_TABLE;
  table = withEntryStart(table, ENTRY.finderInfo, writeFinderInfo(file.finderInfo));
  table = withEntry(table, ENTRY.resourceFork, file.resourceFork);
  if (file.created || readDates(table).modified) table = withDates(table, file);
  return writeEntries(table, path, "AppleDouble");
}
