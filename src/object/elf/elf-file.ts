/** An ELF object, as the file has it: a header, and sections that lie within the file. */
import { ByteReader, viewOf } from "../../support/bytes.js";
import { type ElfHeader, readHeader, SECTION_ENTRY_SIZE } from "./header.js";
import { StringTable } from "./string-table.js";
import { EXTENDED_INDEX, SectionTable, SectionType, SYMBOL_ENTRY_SIZE, SymbolTable } from "./tables.js";

export class ElfFile {
  readonly reader: ByteReader;
  /** For the long tables, whose extents are checked first. A reader's check of each field takes too long. */
  readonly view: DataView;
  readonly header: ElfHeader;
  readonly sections: SectionTable;
  private readonly sectionNames: StringTable;

  constructor(
    bytes: Uint8Array,
    readonly name: string,
  ) {
    this.reader = new ByteReader(bytes, name, "the object");
    this.view = viewOf(bytes);
    this.header = readHeader(this.reader);
    const { sectionTable, sectionCount, sectionNamesIndex } = this.header;
    // Numbers too large for the header are kept in the first section's.
    const first = this.readSections(sectionTable, 1);
    this.sections = this.readSections(sectionTable, sectionCount || first.size(0));
    this.checkExtents();
    const namesIndex = sectionNamesIndex === EXTENDED_INDEX ? first.link(0) : sectionNamesIndex;
    this.sectionNames = new StringTable(this.contents(this.section(namesIndex, sectionTable), "the section names"));
  }

  private readSections(start: number, count: number): SectionTable {
    this.reader.part(start, count * SECTION_ENTRY_SIZE, "the section table");
    return new SectionTable(this.view, start, count);
  }

  /** Sections that shared their bytes could make a small file cost any amount of memory. */
  private checkExtents(): void {
    const { sections, reader } = this;
    const fileSize = reader.source.length;
    let total = 0;
    for (let index = 0; index < sections.count; index++) {
      const type = sections.type(index);
      if (type === SectionType.unused || type === SectionType.noContents) continue;
      const size = sections.size(index);
      const place = sections.place(index);
      total += size;
      if (sections.offset(index) + size > fileSize) reader.fail("a section reaches past the end of the object", place);
      if (total > fileSize) reader.fail("sections overlap", place);
    }
  }

  /** Checks a section's index, which the file gives at `place`. */
  section(index: number, place: number): number {
    return index >= 0 && index < this.sections.count ? index : this.reader.fail(`there is no section ${index}`, place);
  }

  nameOf(section: number): string {
    return this.sectionNames.at(this.sections.nameOffset(section));
  }

  contents(section: number, what: string): ByteReader {
    const { sections } = this;
    return this.reader.seek(sections.place(section)).part(sections.offset(section), sections.size(section), what);
  }

  readSymbols(): SymbolTable {
    const { sections, view } = this;
    const table = sections.ofType(SectionType.symbols).at(0);
    if (table === undefined) return new SymbolTable(view, 0, 0, this.sectionNames);
    const namesSection = this.section(sections.link(table), sections.place(table));
    const names = new StringTable(this.contents(namesSection, "the symbol names"));
    const extension = sections.ofType(SectionType.extendedIndexes).at(0);
    const indexes = extension === undefined ? undefined : this.contents(extension, "the table of section indexes");
    const count = Math.floor(sections.size(table) / SYMBOL_ENTRY_SIZE);
    return new SymbolTable(view, sections.offset(table), count, names, indexes);
  }
}
