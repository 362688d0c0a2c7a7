/** Turns ELF relocations into the model's references. */
import type { ByteReader } from "../../support/bytes.js";
import { inputError } from "../../support/diagnostics.js";
import {
  type FieldSize,
  type Module,
  NO_FIELD,
  type ObjectSymbol,
  type PointerTable,
  Reference,
  type ReferenceKind,
} from "../model.js";

const ENTRY_SIZE = 12;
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

function refuse(type: number, module: Module, table: ByteReader, place: number): never {
  const known = UNSUPPORTED.find(({ first, last }) => type >= first && type <= last);
  if (!known) table.fail(`relocation type ${type} has no meaning in an object`, place);
  throw inputError(`'${module.symbol.name}' uses ${known.what}`, { file: table.file });
}

/** What a symbol's index stands for, or undefined if nothing that a program can refer to. */
export type SymbolLookup = (index: number) => ObjectSymbol | undefined;

/** Adds the references of the relocation section that `table` is at to the module that it applies to. */
export function readRelocations(
  table: ByteReader,
  tableSize: number,
  module: Module,
  pointers: PointerTable,
  symbolAt: SymbolLookup,
): void {
  for (let left = tableSize; left >= ENTRY_SIZE; left -= ENTRY_SIZE) {
    const place = table.position;
    const offset = table.u32();
    const info = table.u32();
    const addend = table.i32();
    const type = info & 0xff;
    const target = symbolAt(info >>> 8) ?? table.fail(`there is no symbol ${info >>> 8} to relocate by`, place);
    if (type === NO_RELOCATION) {
      module.references.push(new Reference(target, "absolute", 4, NO_FIELD));
      continue;
    }
    const form = FORMS[type] ?? refuse(type, module, table, place);
    if (offset + form.size > module.size) table.fail(`a relocation lies outside '${module.symbol.name}'`, place);
    if (type === ABSOLUTE_32) module.addPointer(pointers, target, offset, addend);
    else module.references.push(new Reference(target, form.kind, form.size, offset, addend));
  }
}
