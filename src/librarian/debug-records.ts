/** Carries one file's debug records into a library: it gives them new IDs, and drops those of dropped modules. */
import type { Externals } from "../link/externals.js";
import type { DebugInfo } from "../object/model.js";
import {
  type DebugRecord,
  type Declared,
  FIRST_TYPE_NUMBER,
  type Fixup,
  type Owned,
  STORAGE_CLASSES,
  TYPE_FIXUP,
  TYPE_FLAGS,
  type TypeDefinition,
  type Variable,
  withBlocks,
} from "../object/mpw/debug-records.js";
import type { IdTable } from "../object/mpw/id-table.js";

export interface LibraryNames {
  readonly ids: IdTable;
  /** By the names that the inputs use. */
  readonly externals: Externals;
  readonly newNames: ReadonlyMap<string, string>;
}

class Renumberer {
  private readonly newIds = new Map<number, number>();
  private readonly dropped: Set<number>;
  private readonly parents = new Map<number, number>();

  constructor(
    private readonly debug: DebugInfo,
    private readonly library: LibraryNames,
  ) {
    const droppedModules = [...debug.definitions].filter(([, { module }]) => !module.live).map(([id]) => id);
    this.dropped = withBlocks(droppedModules, debug.records);
    // To debug records ID 0 is the root, even if a damaged file defines it.
    this.dropped.delete(0);
    for (const record of debug.records) {
      if (record.type === "ModuleBegin" || record.type === "BlockBegin") this.parents.set(record.id, record.parentId);
    }
  }

  private text(id: number): string {
    return this.debug.names.get(id) ?? "";
  }

  private name(id: number): number {
    return this.text(id) === "" ? 0 : this.library.ids.ofName(this.text(id));
  }

  /** A scope, a type or a source file: something that only this file's records know. */
  private own(id: number): number {
    if (id === 0) return 0;
    const symbol = this.debug.definitions.get(id);
    if (symbol?.module.live) return this.library.ids.ofDefinition(symbol);
    return this.library.ids.shared(this.newIds, id, this.text(id));
  }

  private type(id: number): number {
    return id < FIRST_TYPE_NUMBER ? id : this.own(id);
  }

  /** A module or an entry point, of this file or another. */
  private symbol(id: number): number {
    const { ids, externals, newNames } = this.library;
    const named = this.debug.definitions.get(id) ?? externals.get(this.text(id));
    if (!named) return ids.ofName(newNames.get(this.text(id)) ?? this.text(id));
    // The name of a dropped local must not find an external symbol.
    return named.definition && !named.definition.module.live ? ids.ofName("") : ids.ofTarget(named);
  }

  private survivingAncestor(start: number): number {
    let id = start;
    for (let steps = 0; this.dropped.has(id); steps++) id = steps > this.parents.size ? 0 : (this.parents.get(id) ?? 0);
    if (id !== start) this.parents.set(start, id);
    return id;
  }

  private owned({ parentId, fileId, fileOffset }: Owned): Owned {
    return { parentId: this.own(parentId), fileId: this.own(fileId), fileOffset };
  }

  private declared<Item extends Declared>(item: Item): Item {
    return { ...item, nameId: this.name(item.nameId), typeId: this.type(item.typeId) };
  }

  private variable(variable: Variable): Variable {
    const { storageClass, value } = variable;
    const isSymbol = storageClass === STORAGE_CLASSES.a5 && typeof value === "number";
    return { ...this.declared(variable), value: isSymbol ? this.symbol(value) : value };
  }

  private typeFixup(fixup: Fixup): Fixup {
    if (fixup.action === TYPE_FIXUP.type) return { ...fixup, id: this.type(fixup.id) };
    return { ...fixup, id: fixup.action === TYPE_FIXUP.name ? this.name(fixup.id) : this.symbol(fixup.id) };
  }

  /** One record for each type, since their IDs are no longer consecutive. */
  private typeRecord(record: DebugRecord & Owned, type: TypeDefinition): DebugRecord {
    const types = [{ ...type, id: this.own(type.id), fixups: type.fixups.map((fixup) => this.typeFixup(fixup)) }];
    const flags = type.fileOffset === record.fileOffset ? record.flags : record.flags & ~TYPE_FLAGS.shortFileOffset;
    return { type: "LocalType", flags, ...this.owned(record), fileOffset: type.fileOffset, types };
  }

  carry(record: DebugRecord): DebugRecord[] {
    if (record.type === "Filename") return [{ ...record, fileId: this.own(record.fileId) }];
    // Live code may use a type that dropped code declares.
    if (record.type === "LocalType") return record.types.map((type) => this.typeRecord(record, type));
    if (this.dropped.has("id" in record ? record.id : record.parentId)) return [];
    switch (record.type) {
      case "ModuleEnd":
      case "BlockEnd":
        return [{ ...record, id: this.own(record.id) }];
      case "ModuleBegin":
      case "BlockBegin": {
        const owned = this.owned({ ...record, parentId: this.survivingAncestor(record.parentId) });
        return [{ ...record, ...owned, id: this.own(record.id) }];
      }
      case "SourceStatement":
        return [{ ...record, ...this.owned(record) }];
      case "LocalLabel": {
        const labels = record.labels.map((label) => ({ ...label, nameId: this.name(label.nameId) }));
        return [{ ...record, ...this.owned(record), labels }];
      }
      case "LocalID":
        return [{ ...record, ...this.owned(record), variables: record.variables.map((it) => this.variable(it)) }];
      case "LocalID2": {
        const variables = record.variables.map((variable) => ({
          ...this.declared(variable),
          fixups: variable.fixups.map((fixup) => ({ ...fixup, id: this.symbol(fixup.id) })),
        }));
        return [{ ...record, ...this.owned(record), variables }];
      }
    }
  }
}

export function carryDebugRecords(debug: DebugInfo, library: LibraryNames): DebugRecord[] {
  const renumberer = new Renumberer(debug, library);
  return debug.records.flatMap((record) => renumberer.carry(record));
}
