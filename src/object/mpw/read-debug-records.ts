/** Reads the fields of one debug record. */
import type { ByteReader } from "../../support/bytes.js";
import {
  ADDRESS_FIXUP,
  type ComputedVariable,
  DEBUG_FLAGS,
  type DebugRecord,
  type Fixup,
  type Label,
  type Owned,
  STORAGE,
  STORAGE_CLASSES,
  type Statement,
  TYPE_FIXUP,
  TYPE_FLAGS,
  type TypeDefinition,
  VALUE_FORMS,
  type Variable,
} from "./debug-records.js";
import { MAX_ID } from "./records.js";

function readNumber(body: ByteReader, isShort: number): number {
  return isShort ? body.i16() : body.i32();
}

function readOwner(body: ByteReader, isShort: number): Owned {
  return { parentId: body.u16(), fileId: body.u16(), fileOffset: readNumber(body, isShort) };
}

function readPadded(body: ByteReader, length: number): Uint8Array {
  const bytes = body.bytes(length);
  if (body.remaining > 0) body.skip(length % 2);
  return bytes;
}

function readFixups(body: ByteReader, count: number, offsetMask: number): Fixup[] {
  const fixups: Fixup[] = [];
  while (fixups.length < count) {
    const word = body.u16();
    fixups.push({ action: word & ~offsetMask, offset: word & offsetMask, id: body.u16() });
  }
  return fixups;
}

function readNextPosition(body: ByteReader, previous: Statement): Statement {
  return { fileOffset: previous.fileOffset + body.u8(), codeOffset: previous.codeOffset + body.u8() };
}

function readStatements(body: ByteReader, first: Statement): Statement[] {
  const statements = [first];
  while (body.remaining > 0) statements.push(readNextPosition(body, statements[statements.length - 1]));
  return statements;
}

function readLabels(body: ByteReader, first: Statement): Label[] {
  const labels = [{ ...first, nameId: body.u16() }];
  while (body.remaining > 0) labels.push({ ...readNextPosition(body, labels[labels.length - 1]), nameId: body.u16() });
  return labels;
}

function readValue(body: ByteReader, storage: number): Variable["value"] {
  switch (VALUE_FORMS[storage >> STORAGE.formShift]) {
    case "word":
      return (storage & STORAGE.classMask) === STORAGE_CLASSES.a5 ? body.u16() : body.i16();
    case "long":
      return body.i32();
    case "bytes":
      return readPadded(body, body.u16());
    default:
      return undefined;
  }
}

function readVariables(body: ByteReader, start: number): Variable[] {
  const variables: Variable[] = [];
  for (let fileOffset = start; body.remaining > 0; ) {
    const [nameId, typeId] = [body.u16(), body.u16()];
    fileOffset += body.u8();
    const storage = body.u8();
    const [kind, storageClass] = [(storage >> STORAGE.kindShift) & STORAGE.kindMask, storage & STORAGE.classMask];
    variables.push({ nameId, typeId, fileOffset, kind, storageClass, value: readValue(body, storage) });
  }
  return variables;
}

function readComputedVariables(body: ByteReader, start: number): ComputedVariable[] {
  const variables: ComputedVariable[] = [];
  for (let fileOffset = start; body.remaining > 0; ) {
    if (variables.length > 0) fileOffset += body.i16();
    const [nameId, typeId, length, fixupCount, kind] = [body.u16(), body.u16(), body.u16(), body.u16(), body.u16()];
    const code = readPadded(body, length);
    const fixups = readFixups(body, fixupCount, ADDRESS_FIXUP.offsetMask);
    variables.push({ nameId, typeId, fileOffset, kind, code, fixups });
  }
  return variables;
}

function readTypeRecord(body: ByteReader, flags: number): DebugRecord {
  const [parentId, firstId, fileId] = [body.u16(), body.u16(), body.u16()];
  const start = readNumber(body, flags & TYPE_FLAGS.shortFileOffset);
  const types: TypeDefinition[] = [];
  for (let fileOffset = start; body.remaining > 0; ) {
    const id = firstId + types.length;
    if (id > MAX_ID) body.fail(`this record's type IDs run past ${MAX_ID}`);
    if (types.length > 0) fileOffset += body.i16();
    const [length, fixupCount, objectSize] = [body.u16(), body.u16(), readNumber(body, flags & TYPE_FLAGS.shortSize)];
    const description = readPadded(body, length);
    const fixups = readFixups(body, fixupCount, TYPE_FIXUP.offsetMask);
    types.push({ id, fileOffset, objectSize, description, fixups });
  }
  return { type: "LocalType", flags, parentId, fileId, fileOffset: start, types };
}

/** `body` holds what follows the record's type, flags and length. */
export function readDebugRecord(type: DebugRecord["type"], flags: number, body: ByteReader): DebugRecord {
  const owner = (): Owned => readOwner(body, flags & DEBUG_FLAGS.shortFileOffset);
  const codeOffset = (): number => readNumber(body, flags & DEBUG_FLAGS.shortCodeOffset);
  switch (type) {
    case "Filename":
      return { type, flags, fileId: body.u16(), date: body.u32() };
    case "SourceStatement": {
      const owned = owner();
      const statements = readStatements(body, { fileOffset: owned.fileOffset, codeOffset: codeOffset() });
      return { type, flags, ...owned, statements };
    }
    case "ModuleBegin":
      return { type, flags, id: body.u16(), ...owner(), kind: body.u8() };
    case "ModuleEnd":
      return { type, flags, id: body.u16(), fileOffset: body.i32() };
    case "BlockBegin":
      return { type, flags, id: body.u16(), ...owner(), codeOffset: codeOffset() };
    case "BlockEnd":
      return { type, flags, id: body.u16(), fileOffset: body.i32(), codeOffset: body.i32() };
    case "LocalID": {
      const owned = owner();
      return { type, flags, ...owned, variables: readVariables(body, owned.fileOffset) };
    }
    case "LocalLabel": {
      const owned = owner();
      const labels = readLabels(body, { fileOffset: owned.fileOffset, codeOffset: codeOffset() });
      return { type, flags, ...owned, labels };
    }
    case "LocalType":
      return readTypeRecord(body, flags);
    case "LocalID2": {
      const owned = readOwner(body, 0);
      return { type, flags, ...owned, variables: readComputedVariables(body, owned.fileOffset) };
    }
  }
}
