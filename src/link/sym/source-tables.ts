/** The two tables about source files: each file with its modules and blocks, and an index of the files. */
import { addTo } from "../../support/lists.js";
import type { NameTable } from "./names.js";
import { EntryTable, SOURCE_MARK } from "./pages.js";
import type { Scope, ScopeTree, SourceFile } from "./scopes.js";

const ENTRY_SIZES = { references: 10, index: 6 };

export class SourceTables {
  readonly references: EntryTable;
  readonly index: EntryTable;
  private readonly indexes = new Map<SourceFile | undefined, number>();

  constructor(tree: ScopeTree, names: NameTable) {
    this.references = new EntryTable(names.pageSize, ENTRY_SIZES.references);
    this.index = new EntryTable(names.pageSize, ENTRY_SIZES.index);
    const scopes = new Map<SourceFile | undefined, Scope[]>();
    for (const scope of tree.all) addTo(scopes, scope.source, scope);
    for (const source of tree.sourceFiles) this.add(source, names.indexOf(source.name), scopes.get(source) ?? []);
    this.index.endList();
  }

  private add(source: SourceFile, nameIndex: number, scopes: Scope[]): void {
    const first = this.references.add((out) => out.u16(SOURCE_MARK).u32(nameIndex).u32(source.date));
    for (const { index, sourceStart } of scopes.sort((a, b) => a.sourceStart - b.sourceStart)) {
      this.references.add((out) => out.u16(index).u32(sourceStart));
    }
    this.references.endList();
    this.index.add((out) => out.u16(first).u32(nameIndex));
    this.indexes.set(source, first);
  }

  /** 0 stands for no source. */
  indexOf(source: SourceFile | undefined): number {
    return this.indexes.get(source) ?? 0;
  }
}
