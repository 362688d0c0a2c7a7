/** Stores records as an MPW object file. */
import { encodeMacRoman } from "../../mac/mac-roman.js";
import { ByteWriter } from "../../support/bytes.js";
import { inputError } from "../../support/diagnostics.js";
import {
  CONTENTS_FLAGS,
  FIXED_LENGTHS,
  MAX_RECORD_LENGTH,
  type ObjectRecord,
  RECORD_TYPES,
  REFERENCE_FLAGS,
} from "./records.js";
import { writeDebugRecord } from "./write-debug-records.js";

const MAX_NAME_LENGTH = 255;

function writeName(out: ByteWriter, name: string): void {
  const bytes = encodeMacRoman(name);
  if (bytes.length > MAX_NAME_LENGTH) throw inputError(`the name '${name}' has more than ${MAX_NAME_LENGTH} bytes`);
  out.pascalString(bytes);
}

function writeOffsets(out: ByteWriter, offsets: readonly number[], flags: number): void {
  for (const offset of offsets) {
    if (flags & REFERENCE_FLAGS.longOffsets) out.u32(offset);
    else out.u16(offset);
  }
}

function writeFields(out: ByteWriter, record: ObjectRecord): void {
  switch (record.type) {
    case "Pad":
    case "Last":
      break;
    case "First":
      out.u16(record.version);
      break;
    case "Comment":
      out.bytes(record.bytes);
      break;
    case "Dictionary":
      out.u16(record.firstId);
      for (const name of record.names) writeName(out, name);
      break;
    case "Module":
      out.u16(record.id).u16(record.segmentOrSize);
      break;
    case "EntryPoint":
      out.u16(record.id).u32(record.offset);
      break;
    case "Size":
      out.u32(record.size);
      break;
    case "Contents":
      if (record.flags & CONTENTS_FLAGS.hasOffset) out.u32(record.offset);
      if (record.flags & CONTENTS_FLAGS.hasRepeat) out.u16(record.repeat);
      out.bytes(record.bytes);
      break;
    case "Reference":
      writeOffsets(out.u16(record.id), record.offsets, record.flags);
      break;
    case "ComputedReference":
      writeOffsets(out.u16(record.id).u16(record.baseId), record.offsets, record.flags);
      break;
    default:
      writeDebugRecord(out, record);
  }
}

/** Pad records are written where they are needed, whether or not `records` has them. */
export function writeRecords(records: readonly ObjectRecord[]): Uint8Array {
  const out = new ByteWriter();
  for (const record of records) {
    if (record.type === "Pad") continue;
    const start = out.length;
    out.u8(RECORD_TYPES.indexOf(record.type)).u8(record.flags);
    const lengthField = FIXED_LENGTHS[record.type] === undefined ? out.length : undefined;
    if (lengthField !== undefined) out.u16(0);
    writeFields(out, record);
    const length = out.length - start;
    if (length > MAX_RECORD_LENGTH) throw inputError(`a ${record.type} record of ${length} bytes is too long to store`);
    if (lengthField !== undefined) out.setU16(lengthField, length);
    out.align(2);
  }
  return out.finish();
}
