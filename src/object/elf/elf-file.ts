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
const SECTION_FIELDS = { name: 0, type: 4, flags: 8, offset: 16, size: 20, link: 24, info: 28, alignment: 32 };
const SYMBOL_FIELDS = { name: 0, value: 4, size: 8, info: 12, section: 14 };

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

function readSection(view: DataView, place: number): Section {
  return {
    place,
    nameOffset: view.getUint32(place + SECTION_FIELDS.name),
    type: view.getUint32(place + SECTION_FIELDS.type),
    flags: view.getUint32(place + SECTION_FIELDS.flags),
    offset: view.getUint32(place + SECTION_FIELDS.offset),
    size: view.getUint32(place + SECTION_FIELDS.size),
    link: view.getUint32(place + SECTION_FIELDS.link),
    info: view.getUint32(place + SECTION_FIELDS.info),
    alignment: view.getUint32(place + SECTION_FIELDS.alignment),
  };
}

/** @param extendedIndexes has a word for each symbol, of which this is number `index` */
function readSymbol(view: DataView, place: number, index: number, extendedIndexes?: ByteReader): ElfSymbol {
  const info = view.getUint8(place + SYMBOL_FIELDS.info);
  let section = view.getUint16(place + SYMBOL_FIELDS.section);
  if (section === EXTENDED_INDEX && extendedIndexes) section = extendedIndexes.seek(index * WORD_SIZE).u32();
  else if (section >= RESERVED_INDEXES) section = -section;
  return {
    place,
    nameOffset: view.getUint32(place + SYMBOL_FIELDS.name),
    value: view.getUint32(place + SYMBOL_FIELDS.value),
    size: view.getUint32(place + SYMBOL_FIELDS.size),
    binding: info >> 4,
    type: info & 0xf,
    section,
  };
}

export class ElfFile {
  readonly reader: ByteReader;
  /** For the long tables, whose extents are checked first. A reader's check of each field takes too long. */
  readonly view: DataView;
  readonly header: ElfHeader;
  readonly sections: readonly Section[];
  private readonly sectionNames: StringTable;

  constructor(
    bytes: Uint8Array,
    readonly name: string,
  ) {
    this.reader = new ByteReader(bytes, name, "the object");
    this.view = new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
    this.header = readHeader(this.reader);
    const { sectionTable, sectionCount, sectionNamesIndex } = this.header;
    // Numbers too large for the header are kept in the first section's.
    const [first] = this.readSections(sectionTable, 1);
    this.sections = this.readSections(sectionTable, sectionCount || first.size);
    this.checkExtents();
    const namesIndex = sectionNamesIndex === EXTENDED_INDEX ? first.link : sectionNamesIndex;
    this.sectionNames = new StringTable(this.contents(this.section(namesIndex, first.place), "the section names"));
  }

  private readSections(start: number, count: number): Section[] {
    this.reader.part(start, count * SECTION_ENTRY_SIZE, "the section table");
    const sections: Section[] = [];
    for (let index = 0; index < count; index++)
      sections.push(readSection(this.view, start + index * SECTION_ENTRY_SIZE));
    return sections;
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
    const names = new StringTable(this.contents(this.section(section.link, section.place), "the symbol names"));
    const extension = this.sections.find(({ type }) => type === SectionType.extendedIndexes);
    const extendedIndexes = extension && this.contents(extension, "the table of section indexes");
    const symbols: ElfSymbol[] = [];
    for (let index = 0; index < Math.floor(section.size / SYMBOL_ENTRY_SIZE); index++) {
      symbols.push(readSymbol(this.view, section.offset + index * SYMBOL_ENTRY_SIZE, index, extendedIndexes));
    }
    return { symbols, names };
  }
}
