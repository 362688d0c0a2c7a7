/** Numbers the types of all files, and stores their descriptions with the numbers that the fixups ask for. */
import { FIRST_TYPE_NUMBER, type Fixup, TYPE_FIXUP, type TypeDefinition } from "../../object/mpw/debug-records.js";
import { ByteWriter } from "../../support/bytes.js";
import { inputError } from "../../support/diagnostics.js";
import type { NameTable } from "./names.js";
import { checkCount, PagedTable } from "./pages.js";
import type { DebugUnit } from "./scopes.js";

const NUMBER_LIMITS = { byte: 0x80, word: 0x4000 };
const NUMBER_MARKS = { word: 0x8000, long: 0xc0 };
/** In a description's length: the object's size has 32 bits. */
const LONG_SIZE_MARK = 0x8000;
const OFFSET_SIZE = 4;

function writeNumber(out: ByteWriter, value: number): void {
  if (value < NUMBER_LIMITS.byte) out.u8(value);
  else if (value < NUMBER_LIMITS.word) out.u16(NUMBER_MARKS.word + value);
  else out.u8(NUMBER_MARKS.long).u32(value);
}

function typesOf({ records }: DebugUnit): TypeDefinition[] {
  return records.flatMap((record) => (record.type === "LocalType" ? record.types : []));
}

export class TypeTable {
  readonly descriptions: PagedTable;
  private readonly offsets: number[] = [];
  private readonly numbers = new Map<DebugUnit, Map<number, number>>();

  constructor(
    units: readonly DebugUnit[],
    private readonly names: NameTable,
  ) {
    this.descriptions = new PagedTable(names.pageSize);
    for (const unit of units) {
      const types = typesOf(unit);
      const first = FIRST_TYPE_NUMBER + this.offsets.length;
      this.numbers.set(unit, new Map(types.map(({ id }, index) => [id, first + index])));
      for (const type of types) this.store(type, unit);
    }
    this.descriptions.count = this.offsets.length;
    checkCount(this.highestNumber, "types", "use -sym on,notypes");
  }

  private get highestNumber(): number {
    return FIRST_TYPE_NUMBER - 1 + this.offsets.length;
  }

  /** 0 for a type that has been left out. */
  numberOf(id: number, unit: DebugUnit): number {
    return id < FIRST_TYPE_NUMBER ? id : (this.numbers.get(unit)?.get(id) ?? 0);
  }

  private valueOf({ action, id }: Fixup, unit: DebugUnit): number {
    if (action === TYPE_FIXUP.type) return this.numberOf(id, unit);
    if (action === TYPE_FIXUP.name) return this.names.indexOf(unit.names.get(id));
    return unit.scopes.get(id)?.index ?? 0;
  }

  private completeDescription({ id, description, fixups }: TypeDefinition, unit: DebugUnit): Uint8Array {
    const out = new ByteWriter();
    let copied = 0;
    for (const fixup of fixups) {
      if (fixup.offset < copied || fixup.offset > description.length) {
        throw inputError(`the type with ID ${id} has a fixup at the impossible offset ${fixup.offset}`, unit.place);
      }
      writeNumber(out.bytes(description.subarray(copied, fixup.offset)), this.valueOf(fixup, unit));
      copied = fixup.offset;
    }
    return out.bytes(description.subarray(copied)).finish();
  }

  private store(type: TypeDefinition, unit: DebugUnit): void {
    const name = unit.names.get(type.id);
    const description = this.completeDescription(type, unit);
    const record = new ByteWriter().u32(this.names.indexOf(name));
    if (type.objectSize === (type.objectSize & 0xffff)) record.u16(description.length).u16(type.objectSize);
    else record.u16(LONG_SIZE_MARK | description.length).u32(type.objectSize);
    record.bytes(description).align(2);
    this.offsets.push(this.descriptions.makeRoom(record.length, name ? `the type '${name}'` : "a type"));
    this.descriptions.out.bytes(record.finish());
  }

  /** The table that leads from a type's number to its description, given where in the file the descriptions start. */
  directory(fileOffset: number): PagedTable {
    const table = new PagedTable(this.names.pageSize);
    for (const offset of this.offsets) {
      table.makeRoom(OFFSET_SIZE, "an offset");
      table.out.u32(fileOffset + offset);
    }
    table.count = this.highestNumber;
    return table;
  }
}
