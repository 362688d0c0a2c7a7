/** The records of an MPW object file, as they are stored. docs/object-format.md describes them. */
import type { DebugRecord } from "./debug-records.js";

/** A record's first byte is its place in this list. */
export const RECORD_TYPES = [
  "Pad",
  "First",
  "Last",
  "Comment",
  "Dictionary",
  "Module",
  "EntryPoint",
  "Size",
  "Contents",
  "Reference",
  "ComputedReference",
  "Filename",
  "SourceStatement",
  "ModuleBegin",
  "ModuleEnd",
  "BlockBegin",
  "BlockEnd",
  "LocalID",
  "LocalLabel",
  "LocalType",
  "LocalID2",
] as const;
export type RecordType = (typeof RECORD_TYPES)[number];

/** The other records state their own length after the flags. */
export const FIXED_LENGTHS: Readonly<Partial<Record<RecordType, number>>> = {
  Pad: 1,
  First: 4,
  Last: 2,
  Module: 6,
  EntryPoint: 8,
  Size: 6,
  Filename: 8,
  ModuleEnd: 8,
  BlockEnd: 12,
};

export const MAX_RECORD_LENGTH = 0xffff;
export const MAX_ID = 0xffff;
export const VERSIONS = { oldest: 1, plain: 2, withDebugRecords: 3 };

/** In the records from Module to ComputedReference: this is about the open data module, not the open code module. */
export const DATA_FLAG = 0x01;
/** Without `strictIds`, an ID that the file does not define may mean a local of the same name. */
export const FIRST_FLAGS = { strictIds: 0x01 };
export const DICTIONARY_FLAGS = { debugOnly: 0x80 };
export const SYMBOL_FLAGS = { near: 0x02, far: 0x04, external: 0x08, main: 0x10, library: 0x40, forced: 0x80 };
export const CONTENTS_FLAGS = { hasOffset: 0x08, hasRepeat: 0x10 };
export const REFERENCE_FLAGS = { longOffsets: 0x08, word: 0x10, a5: 0x80 };
export const COMPUTED_FLAGS = { longOffsets: 0x08, word: 0x10, byte: 0x20, difference: 0x80 };

/** A record's flags say which of its optional fields are stored, and how wide. */
export type RecordOf<Type extends RecordType, Fields = unknown> = Readonly<{ type: Type; flags: number } & Fields>;

export type ModuleRecord = RecordOf<"Module", { id: number; segmentOrSize: number }>;
export type EntryPointRecord = RecordOf<"EntryPoint", { id: number; offset: number }>;
export type ContentsRecord = RecordOf<"Contents", { offset: number; repeat: number; bytes: Uint8Array }>;
export type ReferenceRecord = RecordOf<"Reference", { id: number; offsets: readonly number[] }>;
export type ComputedRecord = RecordOf<"ComputedReference", { id: number; baseId: number; offsets: readonly number[] }>;

export type ObjectRecord =
  | RecordOf<"Pad">
  | RecordOf<"First", { version: number }>
  | RecordOf<"Last">
  | RecordOf<"Comment", { bytes: Uint8Array }>
  | RecordOf<"Dictionary", { firstId: number; names: readonly string[] }>
  | ModuleRecord
  | EntryPointRecord
  | RecordOf<"Size", { size: number }>
  | ContentsRecord
  | ReferenceRecord
  | ComputedRecord
  | DebugRecord;

const FIRST_DEBUG_TYPE = RECORD_TYPES.indexOf("Filename");

export function isDebugType(type: RecordType): boolean {
  return RECORD_TYPES.includes(type, FIRST_DEBUG_TYPE);
}

export function isDebugRecord(record: ObjectRecord): record is DebugRecord {
  return isDebugType(record.type);
}
