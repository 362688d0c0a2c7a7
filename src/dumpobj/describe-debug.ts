/** The fields of a debug record: a first line, and one for each item in it. */
import { fromMacSeconds } from "../mac/dates.js";
import {
  type DebugRecord,
  type Declared,
  FIRST_TYPE_NUMBER,
  type Fixup,
  MODULE_KINDS,
  type Owned,
  STORAGE_CLASSES,
  type Statement,
  type Variable,
} from "../object/mpw/debug-records.js";
import { hex } from "../support/bytes.js";
import { hexPairs, type Names } from "./names.js";

/** The text at an offset of the source file with an ID, if that file can be read. */
export type SourceLookUp = (fileId: number, offset: number) => string | undefined;

const VARIABLE_KINDS = ["local", "value", "reference", "with"];

const hexBytes = (bytes: Uint8Array): string => `$${hexPairs(bytes).join("")}`;

function keyOf(table: Readonly<Record<string, number>>, value: number): string {
  return Object.keys(table).find((key) => table[key] === value) ?? String(value);
}

function position({ fileOffset, codeOffset }: Statement): string {
  return `FileOffset=${fileOffset} CodeOffset=$${hex(codeOffset, 4)}`;
}

function owner({ parentId, fileId }: Owned, names: Names): string {
  return `Parent=${names.show(parentId)} File=${names.show(fileId)}`;
}

function declared({ nameId, typeId, fileOffset, kind }: Declared, names: Names): string {
  const type = typeId < FIRST_TYPE_NUMBER ? typeId : names.show(typeId);
  return `${names.show(nameId)} Type=${type} FileOffset=${fileOffset} Kind=${VARIABLE_KINDS[kind] ?? kind}`;
}

function storage({ storageClass, value }: Variable, names: Names): string {
  const text = ` Class=${keyOf(STORAGE_CLASSES, storageClass)}`;
  if (value === undefined) return text;
  if (typeof value !== "number") return `${text} Value=${hexBytes(value)}`;
  return `${text} Value=${storageClass === STORAGE_CLASSES.a5 ? names.show(value) : value}`;
}

function bytesAndFixups(bytes: Uint8Array, fixups: readonly Fixup[], names: Names): string {
  const described = fixups.map(({ action, offset, id }) => `Fixup=$${hex(action, 4)}@${offset}:${names.show(id)}`);
  return [hexBytes(bytes), ...described].join(" ");
}

export function describeDebugRecord(record: DebugRecord, names: Names, sourceAt: SourceLookUp): string[] {
  switch (record.type) {
    case "Filename":
      return [`File=${names.show(record.fileId)} Date=${fromMacSeconds(record.date).toISOString().slice(0, -5)}`];
    case "SourceStatement": {
      const line = (it: Statement): string => `${position(it)}  ${sourceAt(record.fileId, it.fileOffset) ?? ""}`;
      return [owner(record, names), ...record.statements.map(line)];
    }
    case "ModuleBegin": {
      const kind = keyOf(MODULE_KINDS, record.kind);
      return [`Module=${names.show(record.id)} ${owner(record, names)} FileOffset=${record.fileOffset} Kind=${kind}`];
    }
    case "ModuleEnd":
      return [`Module=${names.show(record.id)} FileOffset=${record.fileOffset}`];
    case "BlockBegin":
      return [`Block=${names.show(record.id)} ${owner(record, names)} ${position(record)}`];
    case "BlockEnd":
      return [`Block=${names.show(record.id)} ${position(record)}`];
    case "LocalID":
      return [owner(record, names), ...record.variables.map((it) => declared(it, names) + storage(it, names))];
    case "LocalLabel":
      return [owner(record, names), ...record.labels.map((label) => `${names.show(label.nameId)} ${position(label)}`)];
    case "LocalType": {
      const types = record.types.map(({ id, fileOffset, objectSize, description, fixups }) => {
        return `${names.show(id)} FileOffset=${fileOffset} Size=${objectSize} ${bytesAndFixups(description, fixups, names)}`;
      });
      return [owner(record, names), ...types];
    }
    case "LocalID2": {
      const lines = record.variables.map((it) => `${declared(it, names)} ${bytesAndFixups(it.code, it.fixups, names)}`);
      return [owner(record, names), ...lines];
    }
  }
}
