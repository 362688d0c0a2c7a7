/** The tables of an ELF object, as the file has them: sections and symbols. */
import { ByteReader } from "../../support/bytes.js";
import { type ElfHeader, readHeader, SECTION_ENTRY_SIZE } from "./header.js";
import { StringTable } from "./string-table.js";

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

const RESERVED_INDEXES = 0xff00;
const EXTENDED_INDEX = 0xffff;
const SYMBOL_ENTRY_SIZE = 16;
const WORD_SIZE = 4;

export interface Section {
  /** Where its header is in the file. */
  readonly place: number;
  readonly nameOffset: number;
  readonly type: number;
  readonly flags: number;
  readonly offset: number;
  readonly size: number;
  readonly link: number;
  readonly info: number;
  readonly alignment: number;
}

export interface ElfSymbol {
  /** Where its entry is in the file. */
  readonly place: number;
  readonly nameOffset: number;
  /** An offset in its section, a constant, or the alignment of a common symbol. */
  readonly value: number;
  readonly size: number;
  readonly binding: number;
  readonly type: number;
  readonly section: number;
}

export interface SymbolTable {
  readonly symbols: readonly ElfSymbol[];
  readonly names: StringTable;
}

function readSection(table: ByteReader): Section {
  const place = table.base + table.position;
  const nameOffset = table.u32();
  const type = table.u32();
  const flags = table.u32();
  table.skip(WORD_SIZE); // The address, which is 0 until a link.
  const offset = table.u32();
  const size = table.u32();
  const link = table.u32();
  const info = table.u32();
  const alignment = table.u32();
  table.skip(WORD_SIZE); // The size of an entry, which the type implies.
  return { place, nameOffset, type, flags, offset, size, link, info, alignment };
}

export class ElfFile {
  readonly reader: ByteReader;
  readonly header: ElfHeader;
  readonly sections: readonly Section[];
  private readonly sectionNames: StringTable;

  constructor(
    bytes: Uint8Array,
    readonly name: string,
  ) {
    this.reader = new ByteReader(bytes, name, "the object");
    this.header = readHeader(this.reader);
    const { sectionTable, sectionCount, sectionNamesIndex } = this.header;
    // Numbers too large for the header are kept in the first section's.
    const first = readSection(this.reader.part(sectionTable, SECTION_ENTRY_SIZE, "the section table"));
    const count = sectionCount || first.size;
    const table = this.reader.part(sectionTable, count * SECTION_ENTRY_SIZE, "the section table");
    const sections: Section[] = [];
    while (table.remaining > 0) sections.push(readSection(table));
    this.sections = sections;
    this.checkExtents();
    const namesIndex = sectionNamesIndex === EXTENDED_INDEX ? first.link : sectionNamesIndex;
    this.sectionNames = new StringTable(this.contents(this.section(namesIndex, first.place), "the section names"));
  }

  /** Sections that shared their bytes could make a small file cost any amount of memory. */
  private checkExtents(): void {
    const fileSize = this.reader.source.length;
    let total = 0;
    for (const { type, offset, size, place } of this.sections) {
      if (type === SectionType.unused || type === SectionType.noContents) continue;
      total += size;
      if (offset + size > fileSize) this.reader.fail("a section reaches past the end of the object", place);
      if (total > fileSize) this.reader.fail("sections overlap", place);
    }
  }

  /** @param place is where the file gives this index */
  section(index: number, place: number): Section {
    return this.sections[index] ?? this.reader.fail(`there is no section ${index}`, place);
  }

  nameOf(section: Section): string {
    return this.sectionNames.at(section.nameOffset);
  }

  contents(section: Section, what: string): ByteReader {
    return this.reader.seek(section.place).part(section.offset, section.size, what);
  }

  readSymbols(): SymbolTable {
    const section = this.sections.find(({ type }) => type === SectionType.symbols);
    if (!section) return { symbols: [], names: this.sectionNames };
    const table = this.contents(section, "the symbol table");
    const names = new StringTable(this.contents(this.section(section.link, section.place), "the symbol names"));
    const extension = this.sections.find(({ type }) => type === SectionType.extendedIndexes);
    const extendedIndexes = extension && this.contents(extension, "the table of section indexes");
    const symbols: ElfSymbol[] = [];
    while (table.remaining >= SYMBOL_ENTRY_SIZE) {
      const place = table.base + table.position;
      const nameOffset = table.u32();
      const value = table.u32();
      const size = table.u32();
      const info = table.u8();
      table.skip(1); // Visibility matters only to shared libraries.
      let section = table.u16();
      if (section === EXTENDED_INDEX && extendedIndexes)
        section = extendedIndexes.seek(symbols.length * WORD_SIZE).u32();
      else if (section >= RESERVED_INDEXES) section = -section;
      symbols.push({ place, nameOffset, value, size, binding: info >> 4, type: info & 0xf, section });
    }
    return { symbols, names };
  }
}
