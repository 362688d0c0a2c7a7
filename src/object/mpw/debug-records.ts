/** The records that describe a program's source. Files store positions as deltas; here they are absolute. */
import { addTo } from "../../support/lists.js";
import type { ObjectRecord, RecordOf } from "./records.js";

export const DEBUG_FLAGS = {
  /** ModuleBegin and ModuleEnd: only a declaration, as in a Pascal INTERFACE part. */
  declaration: 0x04,
  shortFileOffset: 0x80,
  shortCodeOffset: 0x40,
};

/** LocalType has flags of its own. */
export const TYPE_FLAGS = { shortFileOffset: 0x20, shortSize: 0x80 };

export const MODULE_KINDS = { none: 0, program: 1, unit: 2, procedure: 3, function: 4, data: 5, block: 6 };

export const STORAGE_CLASSES = { register: 0, a5: 1, a6: 2, a7: 3, absolute: 4, constant: 5, longConstant: 6 };

/** The parts of a variable's storage byte. */
export const STORAGE = { formShift: 6, kindShift: 4, kindMask: 0x03, classMask: 0x0f };
/** How a variable's value is stored, by the top bits of its storage byte. */
export const VALUE_FORMS = ["none", "word", "long", "bytes"] as const;

/** Type numbers below this are basic types. */
export const FIRST_TYPE_NUMBER = 100;

/** A fixup's first word holds an action above an offset. */
export const TYPE_FIXUP = { offsetMask: 0x1fff, type: 0x0000, module: 0x4000, name: 0x8000 };
export const ADDRESS_FIXUP = { offsetMask: 0x0fff, offset: 0x0000, resource: 0x1000 };

export interface Fixup {
  readonly action: number;
  readonly offset: number;
  readonly id: number;
}

export interface Statement {
  readonly fileOffset: number;
  readonly codeOffset: number;
}

export interface Label extends Statement {
  readonly nameId: number;
}

export interface Declared {
  readonly nameId: number;
  readonly typeId: number;
  readonly fileOffset: number;
  /** Local, value parameter, reference parameter, or subject of a WITH. */
  readonly kind: number;
}

export interface Variable extends Declared {
  readonly storageClass: number;
  /** For the A5 class, a symbol's ID. */
  readonly value: number | Uint8Array | undefined;
}

export interface ComputedVariable extends Declared {
  readonly code: Uint8Array;
  readonly fixups: readonly Fixup[];
}

export interface TypeDefinition {
  readonly id: number;
  readonly fileOffset: number;
  readonly objectSize: number;
  readonly description: Uint8Array;
  readonly fixups: readonly Fixup[];
}

/** Where a record's items belong: in the module or block `parentId` (0 is the root), and in a source file. */
export interface Owned {
  readonly parentId: number;
  readonly fileId: number;
  readonly fileOffset: number;
}

export type DebugRecord =
  | RecordOf<"Filename", { fileId: number; date: number }>
  | RecordOf<"SourceStatement", Owned & { statements: readonly Statement[] }>
  | RecordOf<"ModuleBegin", Owned & { id: number; kind: number }>
  | RecordOf<"ModuleEnd", { id: number; fileOffset: number }>
  | RecordOf<"BlockBegin", Owned & { id: number; codeOffset: number }>
  | RecordOf<"BlockEnd", { id: number; fileOffset: number; codeOffset: number }>
  | RecordOf<"LocalID", Owned & { variables: readonly Variable[] }>
  | RecordOf<"LocalLabel", Owned & { labels: readonly Label[] }>
  | RecordOf<"LocalType", Owned & { types: readonly TypeDefinition[] }>
  | RecordOf<"LocalID2", Owned & { variables: readonly ComputedVariable[] }>;

/** What `-sym` asks for. */
export interface DebugSelection {
  readonly lines: boolean;
  readonly labels: boolean;
  readonly variables: boolean;
  readonly constants: boolean;
  readonly types: boolean;
}

export const ALL_DEBUG_RECORDS: DebugSelection = {
  lines: true,
  labels: true,
  variables: true,
  constants: true,
  types: true,
};

/** What the selection leaves of a record. */
export function selectDebugRecord(record: DebugRecord, selection: DebugSelection): DebugRecord | undefined {
  switch (record.type) {
    case "SourceStatement":
      return selection.lines ? record : undefined;
    case "LocalLabel":
      return selection.labels ? record : undefined;
    case "LocalType":
      return selection.types ? record : undefined;
    case "LocalID2":
      return selection.variables ? record : undefined;
    case "LocalID": {
      if (!selection.variables) return undefined;
      if (selection.constants) return record;
      const variables = record.variables.filter(({ storageClass }) => storageClass !== STORAGE_CLASSES.constant);
      return { ...record, variables };
    }
    default:
      return record;
  }
}

/** The IDs of some modules, together with those of all the blocks inside them. */
export function withBlocks(moduleIds: Iterable<number>, records: readonly ObjectRecord[]): Set<number> {
  const blocks = new Map<number, number[]>();
  for (const record of records) if (record.type === "BlockBegin") addTo(blocks, record.parentId, record.id);
  const ids = new Set(moduleIds);
  for (const id of ids) for (const block of blocks.get(id) ?? []) ids.add(block);
  return ids;
}
