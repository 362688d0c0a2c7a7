/** Splits an MPW object file into its records, and checks their framing. */
import { decodeMacRoman } from "../../mac/mac-roman.js";
import { ByteReader } from "../../support/bytes.js";
import { readDebugRecord } from "./read-debug-records.js";
import {
  CONTENTS_FLAGS,
  FIXED_LENGTHS,
  isDebugType,
  MAX_ID,
  type ObjectRecord,
  RECORD_TYPES,
  REFERENCE_FLAGS,
  type RecordType,
  VERSIONS,
} from "./records.js";

const TYPE_AND_FLAGS_SIZE = 2;
const LENGTH_SIZE = 2;

export function isMpwObject(bytes: Uint8Array): boolean {
  return RECORD_TYPES[bytes[0]] === "First";
}

function readDictionary(body: ByteReader, flags: number): ObjectRecord {
  const firstId = body.u16();
  const names: string[] = [];
  while (body.remaining > 0) {
    if (firstId + names.length > MAX_ID) body.fail(`this dictionary's IDs run past ${MAX_ID}`);
    names.push(decodeMacRoman(body.pascalString()));
  }
  return { type: "Dictionary", flags, firstId, names };
}

function readContents(body: ByteReader, flags: number): ObjectRecord {
  const offset = flags & CONTENTS_FLAGS.hasOffset ? body.u32() : 0;
  const repeat = flags & CONTENTS_FLAGS.hasRepeat ? body.u16() : 1;
  return { type: "Contents", flags, offset, repeat, bytes: body.bytes(body.remaining) };
}

function readOffsets(body: ByteReader, flags: number): number[] {
  const offsets: number[] = [];
  while (body.remaining > 0) offsets.push(flags & REFERENCE_FLAGS.longOffsets ? body.u32() : body.u16());
  return offsets;
}

function readFields(type: RecordType, flags: number, body: ByteReader): ObjectRecord {
  switch (type) {
    case "Pad":
    case "Last":
      return { type, flags };
    case "First":
      return { type, flags, version: body.u16() };
    case "Comment":
      return { type, flags, bytes: body.bytes(body.remaining) };
    case "Dictionary":
      return readDictionary(body, flags);
    case "Module":
      return { type, flags, id: body.u16(), segmentOrSize: body.u16() };
    case "EntryPoint":
      return { type, flags, id: body.u16(), offset: body.u32() };
    case "Size":
      return { type, flags, size: body.u32() };
    case "Contents":
      return readContents(body, flags);
    case "Reference":
      return { type, flags, id: body.u16(), offsets: readOffsets(body, flags) };
    case "ComputedReference":
      return { type, flags, id: body.u16(), baseId: body.u16(), offsets: readOffsets(body, flags) };
    default:
      return readDebugRecord(type, flags, body);
  }
}

function readType(input: ByteReader): RecordType {
  const start = input.position;
  if (input.remaining === 0) input.fail("the file is cut short: it ends before its Last record");
  const code = input.u8();
  const type = RECORD_TYPES[code] ?? input.fail(`there is no record of type ${code}`, start);
  if (type !== "Pad" && start % 2 !== 0) input.fail(`this ${type} record starts at an odd offset`, start);
  if (type === "First" && start > 0) input.fail("this is a second First record", start);
  return type;
}

/** A reader for what follows the record's flags and length. */
function readBody(input: ByteReader, type: RecordType, start: number): ByteReader {
  const length = FIXED_LENGTHS[type] ?? input.u16();
  if (FIXED_LENGTHS[type] === undefined && length < TYPE_AND_FLAGS_SIZE + LENGTH_SIZE) {
    input.fail(`this ${type} record has the impossible length ${length}`, start);
  }
  const end = start + length;
  if (end > input.source.length) input.fail(`the file is cut short inside this ${type} record`, start);
  const body = input.part(input.position, end - input.position, `this ${type} record`);
  input.seek(end);
  return body;
}

export type RecordVisitor = (record: ObjectRecord, offset: number) => void;

/** Visits the records from First to Last. Debug records are passed over unread, unless `withDebugRecords`. */
export function readRecords(bytes: Uint8Array, file: string, withDebugRecords: boolean, visit: RecordVisitor): void {
  const input = new ByteReader(bytes, file, "the file");
  if (!isMpwObject(bytes)) input.fail("this is not an MPW object file: it does not start with a First record");
  for (let type: RecordType | undefined; type !== "Last"; ) {
    const start = input.position;
    type = readType(input);
    const flags = type === "Pad" ? 0 : input.u8();
    const body = readBody(input, type, start);
    if (!withDebugRecords && isDebugType(type)) continue;
    const record = readFields(type, flags, body);
    if (record.type === "First" && (record.version < VERSIONS.oldest || record.version > VERSIONS.withDebugRecords)) {
      input.fail(`this object file has version ${record.version}; only 1 to 3 are known`, start);
    }
    visit(record, start);
  }
}
