/**
 * What the ELF objects of one link share while they are read. Most of the names in a large link are imports that other
 * files have too, so these are looked up by their bytes, and become strings only the first time.
 */
import { Import, type ObjectFile } from "../model.js";
import type { StringTable } from "./string-table.js";

const FIRST_CAPACITY = 1 << 10;

export class SharedNames {
  /** The signatures of the COMDAT groups that have been kept. */
  readonly groups = new Set<string>();
  /** A hash table with open addressing, at most half full. */
  private imports: (Import | undefined)[] = new Array(FIRST_CAPACITY).fill(undefined);
  private hashes = new Int32Array(FIRST_CAPACITY);
  private count = 0;

  /** Files that import the same name get one symbol, which only the first of them lists. */
  importInto(file: ObjectFile, names: StringTable, nameOffset: number): Import {
    const hash = names.hashAt(nameOffset);
    const mask = this.imports.length - 1;
    let slot = hash & mask;
    for (let known = this.imports[slot]; known; known = this.imports[slot]) {
      if (this.hashes[slot] === hash && names.hasAt(nameOffset, known.name)) return known;
      slot = (slot + 1) & mask;
    }
    const imported = new Import(names.at(nameOffset));
    file.symbols.push(imported);
    this.imports[slot] = imported;
    this.hashes[slot] = hash;
    if (++this.count > mask / 2) this.grow();
    return imported;
  }

  private grow(): void {
    const { imports, hashes } = this;
    this.imports = new Array(4 * imports.length).fill(undefined);
    this.hashes = new Int32Array(this.imports.length);
    const mask = this.imports.length - 1;
    for (let old = 0; old < imports.length; old++) {
      if (!imports[old]) continue;
      let slot = hashes[old] & mask;
      while (this.imports[slot]) slot = (slot + 1) & mask;
      this.imports[slot] = imports[old];
      this.hashes[slot] = hashes[old];
    }
  }
}
