/**
 * Reads an MPW object file into the model. One code module and one data module are open at a time. A name may follow
 * the records that refer to its ID, so references are made only when the whole file has been read.
 */
import { inputError } from "../../support/diagnostics.js";
import {
  type Definition,
  type FieldSize,
  Import,
  MAX_MODULE_SIZE,
  Module,
  NO_FIELD,
  ObjectFile,
  type ObjectSymbol,
  Reference,
  type ReferenceKind,
} from "../model.js";
import { type DebugRecord, type DebugSelection, selectDebugRecord } from "./debug-records.js";
import { readRecords } from "./read-records.js";
import {
  COMPUTED_FLAGS,
  type ComputedRecord,
  type ContentsRecord,
  DATA_FLAG,
  type EntryPointRecord,
  FIRST_FLAGS,
  type ModuleRecord,
  type ObjectRecord,
  REFERENCE_FLAGS,
  type ReferenceRecord,
  SYMBOL_FLAGS,
} from "./records.js";

const SIZE_LIMIT = `the limit of ${MAX_MODULE_SIZE >> 20} MiB`;

interface PendingReference {
  readonly module: Module;
  readonly record: ReferenceRecord | ComputedRecord;
}

function kindOf({ type, flags }: ReferenceRecord | ComputedRecord): ReferenceKind {
  if (type === "ComputedReference") return "difference";
  return flags & REFERENCE_FLAGS.a5 ? "a5" : "automatic";
}

function fieldSizeOf({ type, flags }: ReferenceRecord | ComputedRecord): FieldSize {
  if (type === "ComputedReference" && flags & COMPUTED_FLAGS.byte) return 1;
  return flags & REFERENCE_FLAGS.word ? 2 : 4;
}

class ObjectReader {
  private readonly names = new Map<number, string>();
  private readonly definitions = new Map<number, Definition>();
  private readonly imports = new Map<number, Import>();
  private readonly lastLocalByName = new Map<string, Definition>();
  private readonly segmentIds = new Set<number>();
  private readonly pending: PendingReference[] = [];
  private readonly debugRecords: DebugRecord[] = [];
  private openCode: Module | undefined = undefined;
  private openData: Module | undefined = undefined;
  private strictIds = false;
  private contentsSize = 0;
  private recordOffset = 0;

  constructor(
    private readonly file: ObjectFile,
    private readonly debugSelection: DebugSelection | undefined,
  ) {}

  private fail(message: string): never {
    throw inputError(message, { file: this.file.name, offset: this.recordOffset });
  }

  add(record: ObjectRecord, offset: number): void {
    this.recordOffset = offset;
    switch (record.type) {
      case "Pad":
      case "Comment":
      case "Last":
        break;
      case "First":
        this.strictIds = (record.flags & FIRST_FLAGS.strictIds) !== 0;
        break;
      case "Dictionary":
        for (const [index, name] of record.names.entries()) this.names.set(record.firstId + index, name);
        break;
      case "Module":
        this.addModule(record);
        break;
      case "EntryPoint":
        this.addEntryPoint(record);
        break;
      case "Size":
        this.grow(this.openModule(record), record.size);
        break;
      case "Contents":
        this.addContents(record);
        break;
      case "Reference":
      case "ComputedReference":
        this.addReference(record);
        break;
      default: {
        const selected = this.debugSelection && selectDebugRecord(record, this.debugSelection);
        if (selected) this.debugRecords.push(selected);
      }
    }
  }

  private openModule({ type, flags }: ObjectRecord): Module {
    const module = flags & DATA_FLAG ? this.openData : this.openCode;
    return module ?? this.fail(`this ${type} record comes before any ${flags & DATA_FLAG ? "data" : "code"} module`);
  }

  private grow(module: Module, size: number): void {
    if (size > MAX_MODULE_SIZE) this.fail(`this record makes a module of ${size} bytes, past ${SIZE_LIMIT}`);
    module.size = Math.max(module.size, size);
  }

  private nameOf(id: number): string {
    return this.names.get(id) ?? "";
  }

  private define(symbol: Definition, { id, flags }: ModuleRecord | EntryPointRecord): void {
    const earlier = this.definitions.get(id);
    if (symbol.external && symbol.name === "") this.fail(`the external symbol with ID ${id} has no name yet`);
    if (earlier && !earlier.external) this.fail(`the local ID ${id} ('${earlier.name}') is defined a second time`);
    if (this.segmentIds.has(id)) this.fail(`ID ${id} ('${symbol.name}') is used for both a segment and a symbol`);
    symbol.id = id;
    symbol.recordOffset = this.recordOffset;
    symbol.isMain = (flags & SYMBOL_FLAGS.main) !== 0 && !(symbol.isEntryPoint && symbol.module.isData);
    if (!earlier || !symbol.external) this.definitions.set(id, symbol);
    if (!symbol.external && !this.strictIds && symbol.name !== "") this.lastLocalByName.set(symbol.name, symbol);
  }

  private segmentName(id: number): string {
    if (this.definitions.has(id)) this.fail(`ID ${id} ('${this.nameOf(id)}') is used for both a segment and a symbol`);
    this.segmentIds.add(id);
    return this.names.get(id) ?? this.fail(`the segment with ID ${id} has no name yet`);
  }

  private addModule(record: ModuleRecord): void {
    const { flags, id, segmentOrSize } = record;
    const module = new Module(this.file, (flags & DATA_FLAG) !== 0, this.nameOf(id), isExternal(record));
    this.define(module.symbol, record);
    module.forced = (flags & SYMBOL_FLAGS.forced) !== 0;
    module.otherFlags = flags & (SYMBOL_FLAGS.near | SYMBOL_FLAGS.far | SYMBOL_FLAGS.library);
    if (module.isData) {
      module.size = segmentOrSize;
      this.openData = module;
    } else {
      module.segmentName = this.segmentName(segmentOrSize);
      this.openCode = module;
    }
  }

  private addEntryPoint(record: EntryPointRecord): void {
    const signedOffset = record.offset | 0;
    this.define(
      this.openModule(record).addEntryPoint(this.nameOf(record.id), isExternal(record), signedOffset),
      record,
    );
  }

  private addContents(record: ContentsRecord): void {
    const module = this.openModule(record);
    if (record.repeat === 0) this.fail("this Contents record has a repeat count of 0");
    const length = record.bytes.length * record.repeat;
    this.grow(module, record.offset + length);
    this.contentsSize += length;
    if (this.contentsSize > MAX_MODULE_SIZE) this.fail(`this file's contents expand past ${SIZE_LIMIT}`);
    module.addContents(record);
  }

  private addReference(record: ReferenceRecord | ComputedRecord): void {
    if (record.type === "ComputedReference") {
      const { difference, word, byte } = COMPUTED_FLAGS;
      if (!(record.flags & difference)) this.fail("this ComputedReference record is not marked as a difference");
      if (record.flags & word && record.flags & byte) this.fail("this ComputedReference record has two field sizes");
    }
    this.pending.push({ module: this.openModule(record), record });
  }

  private symbolFor(id: number): ObjectSymbol {
    const defined = this.definitions.get(id);
    if (defined && !defined.external) return defined;
    const local = this.lastLocalByName.get(this.nameOf(id));
    if (defined && !local) return defined;
    let imported = this.imports.get(id);
    if (!imported) {
      imported = new Import(this.nameOf(id), id);
      imported.definition = local;
      this.imports.set(id, imported);
      this.file.symbols.push(imported);
    }
    return imported;
  }

  finish(): void {
    for (const { module, record } of this.pending) {
      const target = this.symbolFor(record.id);
      const base = record.type === "ComputedReference" ? this.symbolFor(record.baseId) : undefined;
      const offsets = record.offsets.length > 0 ? record.offsets : [NO_FIELD];
      for (let index = 0; index < offsets.length; index++) {
        const reference = new Reference(target, kindOf(record), fieldSizeOf(record), offsets[index]);
        reference.base = base;
        reference.continuesRecord = index > 0;
        module.addReference(reference);
      }
    }
    if (this.debugRecords.length > 0) {
      const { file, debugRecords: records, names, definitions } = this;
      file.debug = { place: { file: file.name }, records, names, definitions };
    }
  }
}

function isExternal({ flags }: ModuleRecord | EntryPointRecord): boolean {
  return (flags & SYMBOL_FLAGS.external) !== 0;
}

/** Keeps the debug records that `debug` selects. Throws an input error with the offset of any damage. */
export function readMpwObject(bytes: Uint8Array, name: string, debug?: DebugSelection): ObjectFile {
  const file = new ObjectFile(name);
  const reader = new ObjectReader(file, debug);
  readRecords(bytes, name, debug !== undefined, (record, offset) => reader.add(record, offset));
  reader.finish();
  return file;
}
