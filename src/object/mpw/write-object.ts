/** Writes modules of the model as one MPW object file. They may use only what that format can hold. */
import { type Contents, type Definition, type Module, NO_FIELD, type Reference } from "../model.js";
import type { DebugRecord } from "./debug-records.js";
import { IdTable } from "./id-table.js";
import {
  COMPUTED_FLAGS,
  CONTENTS_FLAGS,
  DATA_FLAG,
  FIRST_FLAGS,
  MAX_RECORD_LENGTH,
  type ObjectRecord,
  REFERENCE_FLAGS,
  SYMBOL_FLAGS,
  VERSIONS,
} from "./records.js";
import { writeRecords } from "./write-records.js";

const MAX_WORD = 0xffff;
/** The type, flags, length and offset take the rest. */
const MAX_CONTENTS_LENGTH = MAX_RECORD_LENGTH - 8;

export interface WriteOptions {
  readonly version?: number;
  readonly debugRecords?: readonly DebugRecord[];
  /** The table that gave the debug records their IDs. */
  readonly ids?: IdTable;
}

const dataFlag = (module: Module): number => (module.isData ? DATA_FLAG : 0);

function symbolFlags({ module, external, isMain }: Definition): number {
  return dataFlag(module) | (external ? SYMBOL_FLAGS.external : 0) | (isMain ? SYMBOL_FLAGS.main : 0);
}

function* contentsRecords(module: Module, { offset, bytes, repeat }: Contents): Iterable<ObjectRecord> {
  // Repeated bytes come from one record, and so fit in one.
  const partLength = repeat > 1 ? bytes.length : MAX_CONTENTS_LENGTH;
  let done = 0;
  do {
    let flags = dataFlag(module) | (repeat > 1 ? CONTENTS_FLAGS.hasRepeat : 0);
    if (offset + done > 0) flags |= CONTENTS_FLAGS.hasOffset;
    const part = bytes.subarray(done, done + partLength);
    yield { type: "Contents", flags, offset: offset + done, repeat, bytes: part };
    done += part.length;
  } while (done < bytes.length);
}

function referenceRecord(module: Module, fields: readonly Reference[], ids: IdTable): ObjectRecord {
  const [{ target, base, kind, size }] = fields;
  const offsets = fields.map(({ offset }) => offset).filter((offset) => offset !== NO_FIELD);
  const id = ids.ofTarget(target);
  let flags = dataFlag(module) | (size === 2 ? REFERENCE_FLAGS.word : 0);
  if (offsets.some((offset) => offset > MAX_WORD)) flags |= REFERENCE_FLAGS.longOffsets;
  if (!base) return { type: "Reference", flags: flags | (kind === "a5" ? REFERENCE_FLAGS.a5 : 0), id, offsets };
  flags |= COMPUTED_FLAGS.difference | (size === 1 ? COMPUTED_FLAGS.byte : 0);
  return { type: "ComputedReference", flags, id, baseId: ids.ofTarget(base), offsets };
}

function groupByRecord(references: readonly Reference[]): Reference[][] {
  const groups: Reference[][] = [];
  for (const reference of references) {
    if (reference.continuesRecord) groups[groups.length - 1].push(reference);
    else groups.push([reference]);
  }
  return groups;
}

function* moduleRecords(module: Module, ids: IdTable): Iterable<ObjectRecord> {
  const { symbol, size } = module;
  const flags = symbolFlags(symbol) | module.otherFlags | (module.forced ? SYMBOL_FLAGS.forced : 0);
  const segmentOrSize = module.isData ? Math.min(size, MAX_WORD) : ids.ofSegment(module.segmentName);
  yield { type: "Module", flags, id: ids.ofDefinition(symbol), segmentOrSize };
  if (!module.isData || size > MAX_WORD) yield { type: "Size", flags: dataFlag(module), size };
  for (const entry of module.entryPoints) {
    yield { type: "EntryPoint", flags: symbolFlags(entry), id: ids.ofDefinition(entry), offset: entry.offset };
  }
  for (const contents of module.contents) yield* contentsRecords(module, contents);
  for (const fields of groupByRecord(module.references)) yield referenceRecord(module, fields, ids);
}

export function writeMpwObject(modules: readonly Module[], options: WriteOptions = {}): Uint8Array {
  const { debugRecords = [], ids = new IdTable() } = options;
  const version = options.version ?? (debugRecords.length > 0 ? VERSIONS.withDebugRecords : VERSIONS.plain);
  const body = modules.flatMap((module) => [...moduleRecords(module, ids)]);
  return writeRecords([
    { type: "First", flags: FIRST_FLAGS.strictIds, version },
    ...ids.dictionary(),
    ...body,
    ...debugRecords,
    { type: "Last", flags: 0 },
  ]);
}
