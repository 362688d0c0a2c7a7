/** Turns ELF relocations into the model's references. */
import { inputError } from "../../support/diagnostics.js";
import {
  type FieldSize,
  type Module,
  NO_FIELD,
  type ObjectSymbol,
  POINTER_SIZE,
  PointerTable,
  Reference,
  type ReferenceKind,
} from "../model.js";
import type { ElfFile } from "./elf-file.js";
import { SectionType } from "./tables.js";

const ENTRY_SIZE = 12;
/** The symbol's index has three bytes. */
const FIELDS = { offset: 0, symbol: 4, type: 7, addend: 8 };
const NO_RELOCATION = 0;
const ABSOLUTE_32 = 1;

interface Form {
  readonly kind: ReferenceKind;
  readonly size: FieldSize;
}

/** By type. In a program with no shared libraries, a call through the PLT (13 to 15) is a plain call. */
const FORMS: Readonly<Record<number, Form | undefined>> = {
  1: { kind: "absolute", size: 4 },
  2: { kind: "absolute", size: 2 },
  3: { kind: "absolute", size: 1 },
  4: { kind: "pc-relative", size: 4 },
  5: { kind: "pc-relative", size: 2 },
  6: { kind: "pc-relative", size: 1 },
  13: { kind: "pc-relative", size: 4 },
  14: { kind: "pc-relative", size: 2 },
  15: { kind: "pc-relative", size: 1 },
};

export const NO_THREAD_LOCALS =
  "thread-local storage (TLS), which the Macintosh lacks; remove __thread or _Thread_local, " +
  "or compile with -D__thread= -D_Thread_local=";

const UNSUPPORTED = [
  { first: 7, last: 18, what: "a global offset table (GOT); compile with -fno-pic, not -fpic, -fPIC or -fPIE" },
  { first: 25, last: 42, what: NO_THREAD_LOCALS },
];

function refuse(type: number, module: Module, elf: ElfFile, place: number): never {
  const known = UNSUPPORTED.find(({ first, last }) => type >= first && type <= last);
  if (!known) return elf.reader.fail(`relocation type ${type} has no meaning in an object`, place);
  throw inputError(`'${module.symbol.name}' uses ${known.what}`, { file: elf.name });
}

export interface SymbolLookup {
  /** What a symbol's index stands for, or undefined if nothing that a program can refer to. */
  symbolAt(index: number): ObjectSymbol | undefined;
}

export class RelocationReader {
  private readonly pointers: PointerTable;

  constructor(
    private readonly elf: ElfFile,
    private readonly symbols: SymbolLookup,
  ) {
    const { sections } = elf;
    const size = sections.ofType(SectionType.relocations).reduce((sum, table) => sum + sections.size(table), 0);
    this.pointers = new PointerTable(Math.floor(size / ENTRY_SIZE));
  }

  /** Adds the references of a relocation section to the module that it applies to. */
  read(table: number, module: Module): void {
    const { reader, sections } = this.elf;
    const header = sections.place(table);
    if (sections.type(table) !== SectionType.relocations) reader.fail("68K relocations must have addends", header);
    if (module.endOfPointers > 0) reader.fail(`'${module.symbol.name}' has two relocation tables`, header);
    const start = sections.offset(table);
    const end = start + sections.size(table);
    for (let place = start; place + ENTRY_SIZE <= end; place += ENTRY_SIZE) this.readEntry(place, module);
  }

  private readEntry(place: number, module: Module): void {
    const { view, reader } = this.elf;
    const offset = view.getUint32(place + FIELDS.offset);
    const symbol = view.getUint32(place + FIELDS.symbol) >>> 8;
    const type = view.getUint8(place + FIELDS.type);
    const addend = view.getInt32(place + FIELDS.addend);
    const target = this.symbols.symbolAt(symbol) ?? reader.fail(`there is no symbol ${symbol} to relocate by`, place);
    if (type === NO_RELOCATION) {
      module.addReference(new Reference(target, "absolute", POINTER_SIZE, NO_FIELD));
      return;
    }
    const { kind, size } = FORMS[type] ?? refuse(type, module, this.elf, place);
    if (offset + size > module.size) reader.fail(`a relocation lies outside '${module.symbol.name}'`, place);
    if (type === ABSOLUTE_32) module.addPointer(this.pointers, target, offset, addend);
    else module.addReference(new Reference(target, kind, size, offset, addend));
  }
}
