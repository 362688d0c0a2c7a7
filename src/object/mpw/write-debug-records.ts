/** Writes the fields of one debug record. The distances between its items must fit the deltas of its type. */
import type { ByteWriter } from "../../support/bytes.js";
import {
  type ComputedVariable,
  DEBUG_FLAGS,
  type DebugRecord,
  type Fixup,
  type Label,
  type Owned,
  STORAGE,
  STORAGE_CLASSES,
  type Statement,
  TYPE_FLAGS,
  VALUE_FORMS,
  type Variable,
} from "./debug-records.js";

function writeNumber(out: ByteWriter, value: number, isShort: number): void {
  if (isShort) out.u16(value);
  else out.u32(value);
}

function writeOwner(out: ByteWriter, { parentId, fileId, fileOffset }: Owned, isShort: number): void {
  writeNumber(out.u16(parentId).u16(fileId), fileOffset, isShort);
}

function writeFixups(out: ByteWriter, fixups: readonly Fixup[]): void {
  for (const { action, offset, id } of fixups) out.u16(action | offset).u16(id);
}

function writePositions(out: ByteWriter, items: readonly (Statement | Label)[], flags: number): void {
  items.forEach((item, index) => {
    const previous = items[index - 1];
    if (previous) out.u8(item.fileOffset - previous.fileOffset).u8(item.codeOffset - previous.codeOffset);
    else writeNumber(out, item.codeOffset, flags & DEBUG_FLAGS.shortCodeOffset);
    if ("nameId" in item) out.u16(item.nameId);
  });
}

function valueForm({ value, storageClass }: Variable): (typeof VALUE_FORMS)[number] {
  if (value === undefined) return "none";
  if (typeof value !== "number") return "bytes";
  const fitsWord = storageClass === STORAGE_CLASSES.a5 ? value === (value & 0xffff) : value === (value << 16) >> 16;
  return fitsWord ? "word" : "long";
}

function writeVariables(out: ByteWriter, variables: readonly Variable[], start: number): void {
  variables.forEach((variable, index) => {
    const { nameId, typeId, fileOffset, kind, storageClass, value } = variable;
    const form = valueForm(variable);
    out.u16(nameId).u16(typeId);
    out.u8(fileOffset - (variables[index - 1]?.fileOffset ?? start));
    out.u8((VALUE_FORMS.indexOf(form) << STORAGE.formShift) | (kind << STORAGE.kindShift) | storageClass);
    if (typeof value === "number") writeNumber(out, value, Number(form === "word"));
    else if (value) out.u16(value.length).bytes(value).align(2);
  });
}

function writeComputedVariables(out: ByteWriter, variables: readonly ComputedVariable[]): void {
  variables.forEach(({ nameId, typeId, fileOffset, kind, code, fixups }, index) => {
    if (index > 0) out.u16(fileOffset - variables[index - 1].fileOffset);
    out.u16(nameId).u16(typeId).u16(code.length).u16(fixups.length).u16(kind).bytes(code).align(2);
    writeFixups(out, fixups);
  });
}

function writeTypes(out: ByteWriter, record: DebugRecord & { type: "LocalType" }): void {
  const { flags, types } = record;
  out.u16(record.parentId).u16(types[0]?.id ?? 0);
  writeNumber(out.u16(record.fileId), record.fileOffset, flags & TYPE_FLAGS.shortFileOffset);
  types.forEach(({ fileOffset, objectSize, description, fixups }, index) => {
    if (index > 0) out.u16(fileOffset - types[index - 1].fileOffset);
    writeNumber(out.u16(description.length).u16(fixups.length), objectSize, flags & TYPE_FLAGS.shortSize);
    writeFixups(out.bytes(description).align(2), fixups);
  });
}

/** Writes what follows the record's type, flags and length. */
export function writeDebugRecord(out: ByteWriter, record: DebugRecord): void {
  const shortFileOffset = record.flags & DEBUG_FLAGS.shortFileOffset;
  switch (record.type) {
    case "Filename":
      out.u16(record.fileId).u32(record.date);
      break;
    case "SourceStatement":
      writeOwner(out, record, shortFileOffset);
      writePositions(out, record.statements, record.flags);
      break;
    case "ModuleBegin":
      writeOwner(out.u16(record.id), record, shortFileOffset);
      out.u8(record.kind).u8(0);
      break;
    case "ModuleEnd":
      out.u16(record.id).u32(record.fileOffset);
      break;
    case "BlockBegin":
      writeOwner(out.u16(record.id), record, shortFileOffset);
      writeNumber(out, record.codeOffset, record.flags & DEBUG_FLAGS.shortCodeOffset);
      break;
    case "BlockEnd":
      out.u16(record.id).u32(record.fileOffset).u32(record.codeOffset);
      break;
    case "LocalID":
      writeOwner(out, record, shortFileOffset);
      writeVariables(out, record.variables, record.fileOffset);
      break;
    case "LocalLabel":
      writeOwner(out, record, shortFileOffset);
      writePositions(out, record.labels, record.flags);
      break;
    case "LocalType":
      writeTypes(out, record);
      break;
    case "LocalID2":
      writeOwner(out, record, 0);
      writeComputedVariables(out, record.variables);
      break;
  }
}
