/** What the ELF objects of one link share while they are read. */
import { Import, type ObjectFile } from "../model.js";
import type { NameTable } from "../name-table.js";
import type { SymbolTable } from "./tables.js";

export class SharedNames {
  /** The signatures of the COMDAT groups that have been kept. */
  readonly groups = new Set<string>();
  /** By the number of the name. */
  private readonly imports: (Import | undefined)[] = [];

  constructor(readonly names: NameTable) {}

  /** Files that import the same name get one symbol, which only the first of them lists. */
  importInto(file: ObjectFile, symbols: SymbolTable, symbol: number, nameNumber: number): Import {
    const { imports } = this;
    while (imports.length <= nameNumber) imports.push(undefined);
    const known = imports[nameNumber];
    if (known !== undefined) return known;
    const imported = new Import(symbols.name(symbol));
    imported.nameNumber = nameNumber;
    file.symbols.push(imported);
    imports[nameNumber] = imported;
    return imported;
  }
}
