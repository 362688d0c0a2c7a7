/** The tables that hold each scope's lists. An entry gives its source position as a step from the one before. */
import type { ByteWriter } from "../../support/bytes.js";
import type { Location } from "./locations.js";
import type { Member, Members } from "./members.js";
import type { NameTable } from "./names.js";
import { EntryTable, PagedTable, SOURCE_MARK } from "./pages.js";
import type { Scope, ScopeTree } from "./scopes.js";
import type { SourceTables } from "./source-tables.js";

const ENTRY_SIZES = { children: 6, variables: 26, statements: 8, labels: 12, types: 8 };
const MAX_STEP = 0x7fff;
const LOCATION_FORMS = { simple: 0, longestInline: 13, pooled: 127 };

export class MemberTables {
  readonly children: EntryTable;
  readonly variables: EntryTable;
  readonly statements: EntryTable;
  readonly labels: EntryTable;
  readonly types: EntryTable;
  readonly constants: PagedTable;

  constructor(
    private readonly tree: ScopeTree,
    private readonly members: Members,
    private readonly names: NameTable,
    private readonly sources: SourceTables,
  ) {
    const { pageSize } = names;
    this.children = new EntryTable(pageSize, ENTRY_SIZES.children);
    this.variables = new EntryTable(pageSize, ENTRY_SIZES.variables);
    this.statements = new EntryTable(pageSize, ENTRY_SIZES.statements);
    this.labels = new EntryTable(pageSize, ENTRY_SIZES.labels);
    this.types = new EntryTable(pageSize, ENTRY_SIZES.types);
    this.constants = new PagedTable(pageSize);
  }

  /** Each of these methods returns the index at which its list starts, or 0 for an empty list. */
  private addList<Item extends Member>(
    table: EntryTable,
    items: readonly Item[] | undefined,
    write: (out: ByteWriter, item: Item, step: number) => void,
  ): number {
    if (!items) return 0;
    const first = table.nextIndex;
    let previous: Member | undefined;
    for (const item of items) {
      if (!previous || previous.source !== item.source || Math.abs(item.fileOffset - previous.fileOffset) > MAX_STEP) {
        table.add((out) => out.u16(SOURCE_MARK).u16(this.sources.indexOf(item.source)).u32(item.fileOffset));
        previous = item;
      }
      const step = item.fileOffset - previous.fileOffset;
      table.add((out) => write(out, item, step));
      previous = item;
    }
    table.endList();
    return first;
  }

  addChildren(scope: Scope): number {
    const { root, anonymousUnit, ofModule } = this.tree;
    const isPublic = ({ module, parent }: Scope): boolean =>
      module?.symbol.external === true && parent !== anonymousUnit;
    const listed = new Set([...scope.children, ...(scope === root ? [...ofModule.values()].filter(isPublic) : [])]);
    if (listed.size === 0) return 0;
    const first = this.children.nextIndex;
    for (const { index, name } of listed) this.children.add((out) => out.u16(index).u32(this.names.indexOf(name)));
    this.children.endList();
    return first;
  }

  addVariables(scope: Scope): number {
    const isGlobal = scope === this.tree.root || scope === this.tree.anonymousUnit;
    return this.addList(this.variables, this.members.variables.get(scope), (out, { type, name, location }, step) => {
      out.u16(type).u32(this.names.indexOf(name)).u16(step).u8(Number(isGlobal));
      this.writeLocation(out, location);
    });
  }

  addLabels(scope: Scope): number {
    return this.addList(this.labels, this.members.labels.get(scope), (out, label, step) => {
      out.u16(label.module.index).u16(label.codeOffset).u32(this.names.indexOf(label.name));
      out.u16(step).u16(Number(label.isGlobal));
    });
  }

  addTypes(scope: Scope): number {
    return this.addList(this.types, this.members.types.get(scope), (out, { type, name }, step) => {
      out.u16(type).u32(this.names.indexOf(name)).u16(step);
    });
  }

  addStatements(scope: Scope): number {
    const statements = this.members.statements.get(scope)?.toSorted((a, b) => a.fileOffset - b.fileOffset);
    return this.addList(this.statements, statements, (out, { module, codeOffset }, step) => {
      out.u16(module.index).u16(step).u32(codeOffset);
    });
  }

  private writeLocation(out: ByteWriter, location: Location): void {
    const { simple, longestInline, pooled } = LOCATION_FORMS;
    if ("value" in location) {
      const { kind, storageClass, value } = location;
      out.u8(simple).u8(kind).u8(storageClass);
      out.u32(typeof value === "number" ? value : this.addConstant(value));
      return;
    }
    const { kind, code } = location;
    const padding = longestInline - code.length;
    if (code.length > 0 && padding >= 0) out.u8(code.length).bytes(code).zeros(padding).u8(kind);
    else out.u8(pooled).u32(this.addConstant(code)).u8(kind);
  }

  private addConstant(bytes: Uint8Array): number {
    const { constants } = this;
    const offset = constants.makeRoom(Uint16Array.BYTES_PER_ELEMENT + bytes.length, "a constant");
    constants.count = constants.out.u16(bytes.length).bytes(bytes).align(2).length;
    return offset;
  }
}
