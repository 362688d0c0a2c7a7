/** COMDAT groups: sets of sections, such as a C++ inline function, of which a program keeps the first copy. */
import { type ElfFile, type Section, SectionType, type SymbolTable, SymbolType } from "./elf-file.js";

const COMDAT = 0x1;

function signatureOf(elf: ElfFile, group: Section, { symbols, names }: SymbolTable): string {
  const symbol =
    symbols[group.info] ?? elf.reader.fail(`there is no symbol ${group.info} to name a group`, group.place);
  return symbol.type === SymbolType.section
    ? elf.nameOf(elf.section(symbol.section, symbol.place))
    : names.at(symbol.nameOffset);
}

/** The indexes of the sections whose group is already in `seen`. This object's other groups are added to it. */
export function repeatedSections(elf: ElfFile, symbols: SymbolTable, seen: Set<string>): Set<number> {
  const repeated = new Set<number>();
  for (const section of elf.sections) {
    if (section.type !== SectionType.group) continue;
    const members = elf.contents(section, "a section group");
    if ((members.u32() & COMDAT) === 0) continue;
    const signature = signatureOf(elf, section, symbols);
    if (seen.has(signature)) while (members.remaining > 0) repeated.add(members.u32());
    seen.add(signature);
  }
  return repeated;
}
