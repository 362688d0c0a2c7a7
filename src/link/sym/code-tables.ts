/** The tables of resources and of modules, which tie the scopes to addresses. */
import { codeToNumber } from "../../mac/four-char-code.js";
import { findResource, type Resource } from "../../mac/resource.js";
import type { Segment } from "../../object/model.js";
import { addTo } from "../../support/lists.js";
import { headerSize, linkedSegments, type Program } from "../program.js";
import { resourceIdentity } from "../resources.js";
import { DATA_RESOURCE } from "./locations.js";
import type { MemberTables } from "./member-tables.js";
import type { NameTable } from "./names.js";
import { EntryTable } from "./pages.js";
import type { Scope, ScopeTree } from "./scopes.js";
import type { SourceTables } from "./source-tables.js";

const ENTRY_SIZES = { resources: 18, modules: 44 };

export class CodeTables {
  readonly resources: EntryTable;
  readonly modules: EntryTable;
  private readonly resourceIndexes = new Map<Segment | undefined, number>();

  constructor(
    private readonly program: Program,
    private readonly tree: ScopeTree,
    private readonly names: NameTable,
  ) {
    this.resources = new EntryTable(names.pageSize, ENTRY_SIZES.resources);
    this.modules = new EntryTable(names.pageSize, ENTRY_SIZES.modules);
  }

  addResources(linked: readonly Resource[]): void {
    const { options, segments } = this.program;
    const scopes = new Map<Segment | undefined, Scope[]>();
    for (const scope of this.tree.all) addTo(scopes, scope.module?.segment, scope);
    if (segments.data.size > 0) this.addResource(segments.data, DATA_RESOURCE, segments.data.size, []);
    for (const segment of linkedSegments(this.program)) {
      const identity = resourceIdentity(segment, options);
      const length = findResource(linked, identity.type, identity.id)?.data.length ?? 0;
      this.addResource(segment, identity, length - headerSize(options), scopes.get(segment) ?? []);
    }
  }

  private addResource(segment: Segment, { type, id }: typeof DATA_RESOURCE, size: number, scopes: Scope[]): void {
    const index = this.resources.add((out) => {
      out.u32(codeToNumber(type)).u16(id).u32(this.names.indexOf(segment.name));
      out.u16(scopes.at(0)?.index ?? 0);
      out.u16(scopes.at(-1)?.index ?? 0).u32(size);
    });
    this.resourceIndexes.set(segment, index);
  }

  /** Adds the scope's lists too. */
  addModule(scope: Scope, sources: SourceTables, lists: MemberTables): void {
    const { module, parent } = scope;
    const isGlobal = parent === this.tree.root || (!scope.isBlock && module?.symbol.external === true);
    const offset = module ? headerSize(this.program.options) + module.address + scope.codeOffset : 0;
    this.modules.add((out) => {
      out.u16(this.resourceIndexes.get(module?.segment) ?? 0);
      out.u32(offset).u32(scope.size).u8(scope.kind).u8(Number(isGlobal));
      out.u16(parent?.index ?? 0);
      out.u16(sources.indexOf(scope.source)).u32(scope.sourceStart).u32(scope.sourceEnd);
      out.u32(this.names.indexOf(scope.name));
      out.u16(lists.addChildren(scope)).u16(lists.addVariables(scope));
      out.u16(lists.addLabels(scope)).u16(lists.addTypes(scope));
      const firstStatement = lists.addStatements(scope);
      out.u32(firstStatement).u32(firstStatement === 0 ? 0 : lists.statements.count);
    });
  }
}
