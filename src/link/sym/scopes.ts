/**
 * The tree of scopes that a debugger sees: the root, units, linked code modules and their blocks. It is built from the
 * top down, so scopes inside stripped code, and any whose parents go round in a circle, are never reached.
 */
import type { DebugInfo, Module } from "../../object/model.js";
import { DEBUG_FLAGS, type DebugRecord, MODULE_KINDS } from "../../object/mpw/debug-records.js";
import { addTo } from "../../support/lists.js";
import { ANONYMOUS_NAME, linkedSegments, listedName, type Program, paddedSize } from "../program.js";

export interface SourceFile {
  readonly name: string;
  readonly date: number;
}

export class Scope {
  readonly children: Scope[] = [];
  /** The code module that it is, or that it is a block of. */
  module: Module | undefined;
  isBlock = false;
  /** From the start of that module. */
  codeOffset = 0;
  size = 0;
  source: SourceFile | undefined;
  sourceStart = 0;
  sourceEnd = 0;
  /** In the table of modules. */
  index = 0;

  constructor(
    readonly name: string,
    public kind: number,
    public parent: Scope | undefined,
  ) {}
}

/** One object file's debug records, and what their IDs have come to mean. */
export interface DebugUnit extends DebugInfo {
  readonly scopes: Map<number, Scope>;
  sourceOf(fileId: number): SourceFile | undefined;
}

type BeginRecord = DebugRecord & { type: "ModuleBegin" | "BlockBegin" };

const isDeclaration = ({ type, flags }: DebugRecord): boolean =>
  (type === "ModuleBegin" || type === "ModuleEnd") && (flags & DEBUG_FLAGS.declaration) !== 0;

function beginRecordsByParent({ records }: DebugInfo): Map<number, BeginRecord[]> {
  const byId = new Map<number, BeginRecord>();
  for (const record of records) {
    const begins = record.type === "ModuleBegin" || record.type === "BlockBegin";
    if (begins && record.id !== 0 && !isDeclaration(record)) byId.set(record.id, record);
  }
  const byParent = new Map<number, BeginRecord[]>();
  for (const record of byId.values()) addTo(byParent, record.parentId, record);
  return byParent;
}

function closeScopes({ records, scopes }: DebugUnit): void {
  for (const record of records) {
    if ((record.type !== "ModuleEnd" && record.type !== "BlockEnd") || isDeclaration(record)) continue;
    const scope = record.id === 0 ? undefined : scopes.get(record.id);
    if (!scope) continue;
    scope.sourceEnd = record.fileOffset;
    if (record.type === "BlockEnd") scope.size = record.codeOffset - scope.codeOffset;
  }
}

export class ScopeTree {
  readonly root = new Scope("", MODULE_KINDS.program, undefined);
  /** The parent of the modules that have no debug records. */
  readonly anonymousUnit = new Scope(ANONYMOUS_NAME, MODULE_KINDS.unit, this.root);
  /** In the order of their addresses. */
  readonly ofModule = new Map<Module, Scope>();
  readonly units: DebugUnit[];
  /** In the order of their indexes. */
  readonly all: Scope[];
  private readonly sources = new Map<string, SourceFile>();
  private readonly pureScopes: Scope[] = [];

  constructor(program: Program) {
    for (const module of linkedSegments(program).flatMap((segment) => segment.liveModules)) {
      const scope = new Scope(listedName(module.symbol), MODULE_KINDS.none, this.anonymousUnit);
      scope.module = module;
      scope.size = paddedSize(module, program.options);
      this.ofModule.set(module, scope);
    }
    this.units = program.files.flatMap(({ debug }) => (debug ? this.addUnit(debug) : []));
    this.all = [...this.codeScopes(), this.root, ...this.pureScopes, this.anonymousUnit];
    for (const [position, scope] of this.all.entries()) {
      scope.index = position + 1;
      if (!scope.isBlock) scope.parent?.children.push(scope);
    }
  }

  get sourceFiles(): Iterable<SourceFile> {
    return this.sources.values();
  }

  private source(name: string, date: number): SourceFile {
    const key = `${date} ${name}`;
    const source = this.sources.get(key) ?? { name, date };
    this.sources.set(key, source);
    return source;
  }

  private addUnit(debug: DebugInfo): DebugUnit {
    const dates = new Map(debug.records.flatMap((it) => (it.type === "Filename" ? [[it.fileId, it.date]] : [])));
    const unit: DebugUnit = {
      ...debug,
      scopes: new Map(),
      sourceOf: (id) => (id === 0 ? undefined : this.source(debug.names.get(id) ?? "", dates.get(id) ?? 0)),
    };
    for (const [id, symbol] of debug.definitions) {
      const scope = this.ofModule.get(symbol.module);
      if (scope && !symbol.isEntryPoint) unit.scopes.set(id, scope);
    }
    unit.scopes.set(0, this.root);
    this.openScopes(unit);
    closeScopes(unit);
    return unit;
  }

  private openScopes(unit: DebugUnit): void {
    const byParent = beginRecordsByParent(unit);
    const begun = new Set([...byParent.values()].flat().map(({ id }) => id));
    // Each ID with the nearest scope around it that exists, since a routine may outlive the one that it is nested in.
    const pending = [...byParent.keys()].filter((id) => !begun.has(id)).map((id) => ({ id, outer: this.root }));
    for (const { id, outer } of pending) {
      const parent = unit.scopes.get(id);
      for (const record of byParent.get(id) ?? []) {
        this.open(record, record.type === "BlockBegin" ? parent : (parent ?? outer), unit);
        pending.push({ id: record.id, outer: parent ?? outer });
      }
    }
  }

  private open(record: BeginRecord, parent: Scope | undefined, unit: DebugUnit): void {
    if (!parent) return;
    if (!unit.definitions.has(record.id)) this.create(record, parent, unit);
    const scope = unit.scopes.get(record.id);
    if (!scope) return;
    if (record.type === "ModuleBegin") scope.kind = record.kind;
    scope.parent = parent;
    scope.source = unit.sourceOf(record.fileId);
    scope.sourceStart = record.fileOffset;
  }

  private create(record: BeginRecord, parent: Scope, unit: DebugUnit): void {
    if (record.type === "ModuleBegin") {
      const scope = new Scope(unit.names.get(record.id) ?? "", record.kind, parent);
      this.pureScopes.push(scope);
      unit.scopes.set(record.id, scope);
    } else if (parent.module) {
      const block = new Scope("", MODULE_KINDS.block, parent);
      block.isBlock = true;
      block.module = parent.module;
      block.codeOffset = record.codeOffset;
      parent.children.push(block);
      unit.scopes.set(record.id, block);
    }
  }

  /** Each module, followed by its blocks depth first. As yet, blocks are the only children. */
  private codeScopes(): Scope[] {
    const order: Scope[] = [];
    const pending = [...this.ofModule.values()].reverse();
    for (let scope = pending.pop(); scope; scope = pending.pop()) {
      order.push(scope);
      for (const block of scope.children.sort((a, b) => a.codeOffset - b.codeOffset).toReversed()) pending.push(block);
    }
    return order;
  }
}
