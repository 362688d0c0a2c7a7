/** COMDAT groups: sets of sections, such as a C++ inline function, of which a program keeps the first copy. */
import type { ElfFile } from "./elf-file.js";
import { SectionType, type SymbolTable, SymbolType } from "./tables.js";

const COMDAT = 0x1;

function signatureOf(elf: ElfFile, group: number, symbols: SymbolTable): string {
  const symbol = elf.sections.info(group);
  if (symbol >= symbols.count)
    elf.reader.fail(`there is no symbol ${symbol} to name a group`, elf.sections.place(group));
  return symbols.type(symbol) === SymbolType.section
    ? elf.nameOf(elf.section(symbols.section(symbol), symbols.place(symbol)))
    : symbols.name(symbol);
}

/** The indexes of the sections whose group is already in `seen`. This object's other groups are added to it. */
export function repeatedSections(elf: ElfFile, symbols: SymbolTable, seen: Set<string>): Set<number> {
  const repeated = new Set<number>();
  for (const group of elf.sections.ofType(SectionType.group)) {
    const members = elf.contents(group, "a section group");
    if ((members.u32() & COMDAT) === 0) continue;
    const signature = signatureOf(elf, group, symbols);
    if (seen.has(signature)) while (members.remaining > 0) repeated.add(members.u32());
    seen.add(signature);
  }
  return repeated;
}
