/**
 * The tables of sections and of symbols. Their entries are known by index and read in place, because a large link has
 * half a million of them. The extent of a table is checked when it is made, and an index must be below its `count`.
 */
import type { ByteReader } from "../../support/bytes.js";
import { NO_NAME_NUMBER } from "../model.js";
import type { NameTable } from "../name-table.js";
import { SECTION_ENTRY_SIZE } from "./header.js";
import type { StringTable } from "./string-table.js";

export const SectionType = {
  unused: 0,
  contents: 1,
  symbols: 2,
  relocations: 4,
  noContents: 8,
  relocationsWithoutAddends: 9,
  group: 17,
  extendedIndexes: 18,
} as const;

export const SectionFlag = {
  writable: 0x1,
  loaded: 0x2,
  executable: 0x4,
  threadLocal: 0x400,
  retain: 0x200000,
} as const;

export const Binding = { local: 0, weak: 2 } as const;

export const SymbolType = { section: 3, file: 4, indirectFunction: 10 } as const;

/** What a symbol may have in place of a section's index. Indexes from `RESERVED_INDEXES` up are made negative. */
export const SpecialSection = { undefined: 0, absolute: -0xfff1, common: -0xfff2 } as const;

export const EXTENDED_INDEX = 0xffff;
export const SYMBOL_ENTRY_SIZE = 16;
const RESERVED_INDEXES = 0xff00;
const WORD_SIZE = 4;
const SECTION_FIELDS = { name: 0, type: 4, flags: 8, offset: 16, size: 20, link: 24, info: 28, alignment: 32 };
const SYMBOL_FIELDS = { name: 0, value: 4, size: 8, info: 12, section: 14 };

export class SectionTable {
  constructor(
    private readonly view: DataView,
    private readonly start: number,
    readonly count: number,
  ) {}

  /** Where the section's header is in the file. */
  place(index: number): number {
    return this.start + index * SECTION_ENTRY_SIZE;
  }

  nameOffset(index: number): number {
    return this.view.getUint32(this.place(index) + SECTION_FIELDS.name);
  }

  type(index: number): number {
    return this.view.getUint32(this.place(index) + SECTION_FIELDS.type);
  }

  flags(index: number): number {
    return this.view.getUint32(this.place(index) + SECTION_FIELDS.flags);
  }

  offset(index: number): number {
    return this.view.getUint32(this.place(index) + SECTION_FIELDS.offset);
  }

  size(index: number): number {
    return this.view.getUint32(this.place(index) + SECTION_FIELDS.size);
  }

  link(index: number): number {
    return this.view.getUint32(this.place(index) + SECTION_FIELDS.link);
  }

  info(index: number): number {
    return this.view.getUint32(this.place(index) + SECTION_FIELDS.info);
  }

  alignment(index: number): number {
    return this.view.getUint32(this.place(index) + SECTION_FIELDS.alignment);
  }

  some(test: (index: number) => boolean): boolean {
    for (let index = 0; index < this.count; index++) if (test(index)) return true;
    return false;
  }

  ofType(type: number): number[] {
    const found: number[] = [];
    for (let index = 0; index < this.count; index++) if (this.type(index) === type) found.push(index);
    return found;
  }
}

export class SymbolTable {
  /** @param extendedIndexes has a word for each symbol */
  constructor(
    private readonly view: DataView,
    private readonly start: number,
    readonly count: number,
    private readonly names: StringTable,
    private readonly extendedIndexes?: ByteReader,
  ) {}

  /** Where the symbol's entry is in the file. */
  place(index: number): number {
    return this.start + index * SYMBOL_ENTRY_SIZE;
  }

  private nameOffset(index: number): number {
    return this.view.getUint32(this.place(index) + SYMBOL_FIELDS.name);
  }

  name(index: number): string {
    return this.names.at(this.nameOffset(index));
  }

  /** By index, the numbers of the global symbols' names. In a loop of their own, the look-ups wait for memory together. */
  numberNames(table: NameTable): Int32Array {
    const numbers = new Int32Array(this.count).fill(NO_NAME_NUMBER);
    for (let index = 0; index < this.count; index++) {
      if (this.binding(index) !== Binding.local && this.isNamed(index))
        numbers[index] = this.names.numberAt(this.nameOffset(index), table);
    }
    return numbers;
  }

  /** An offset in its section, a constant, or the alignment of a common symbol. */
  value(index: number): number {
    return this.view.getUint32(this.place(index) + SYMBOL_FIELDS.value);
  }

  size(index: number): number {
    return this.view.getUint32(this.place(index) + SYMBOL_FIELDS.size);
  }

  binding(index: number): number {
    return this.view.getUint8(this.place(index) + SYMBOL_FIELDS.info) >> 4;
  }

  type(index: number): number {
    return this.view.getUint8(this.place(index) + SYMBOL_FIELDS.info) & 0xf;
  }

  section(index: number): number {
    const section = this.view.getUint16(this.place(index) + SYMBOL_FIELDS.section);
    if (section < RESERVED_INDEXES) return section;
    const { extendedIndexes } = this;
    return section === EXTENDED_INDEX && extendedIndexes ? extendedIndexes.seek(index * WORD_SIZE).u32() : -section;
  }

  isNamed(index: number): boolean {
    const type = this.type(index);
    return type !== SymbolType.section && type !== SymbolType.file && !this.names.isEmptyAt(this.nameOffset(index));
  }
}
