/** Gathers what each scope contains: its variables, labels, types and statements. */
import type { Definition } from "../../object/model.js";
import { type DebugRecord, type Owned, STORAGE_CLASSES } from "../../object/mpw/debug-records.js";
import { addTo } from "../../support/lists.js";
import type { Program } from "../program.js";
import { type Location, locateComputedVariable, locateVariable, symbolOf } from "./locations.js";
import type { DebugUnit, Scope, ScopeTree, SourceFile } from "./scopes.js";
import type { TypeTable } from "./types.js";

export interface Member {
  readonly source: SourceFile | undefined;
  readonly fileOffset: number;
}

export interface TypeMember extends Member {
  readonly name: string | undefined;
  readonly type: number;
}

export interface VariableMember extends TypeMember {
  readonly location: Location;
}

export interface StatementMember extends Member {
  /** The module that `codeOffset` counts from. */
  readonly module: Scope;
  readonly codeOffset: number;
}

export interface LabelMember extends StatementMember {
  readonly name: string | undefined;
  readonly isGlobal: boolean;
}

type OwnedRecord = DebugRecord & Owned;

/** The linked data modules and their entry points, unless they are anonymous. */
export function namedData({ segments }: Program): Definition[] {
  const symbols = segments.data.liveModules.flatMap(({ symbol, entryPoints }) => [symbol, ...entryPoints]);
  return symbols.filter(({ name }) => name !== "");
}

export class Members {
  readonly variables = new Map<Scope, VariableMember[]>();
  readonly labels = new Map<Scope, LabelMember[]>();
  readonly types = new Map<Scope, TypeMember[]>();
  readonly statements = new Map<Scope, StatementMember[]>();
  /** The symbols that some variable stands for. */
  private readonly described = new Set<Definition | undefined>();

  constructor(
    private readonly program: Program,
    private readonly tree: ScopeTree,
    private readonly typeTable: TypeTable,
  ) {
    for (const unit of tree.units) {
      for (const record of unit.records) if ("parentId" in record) this.add(record, unit);
    }
    this.addUndescribedData();
  }

  private add(record: OwnedRecord, unit: DebugUnit): void {
    if (record.type === "LocalID") {
      for (const { storageClass, value } of record.variables) {
        if (storageClass !== STORAGE_CLASSES.a5 || typeof value !== "number") continue;
        this.described.add(symbolOf(value, unit, this.program));
      }
    }
    const scope = unit.scopes.get(record.parentId);
    if (!scope) return;
    if (record.type === "LocalID" || record.type === "LocalID2") this.addVariables(record, scope, unit);
    else if (record.type === "LocalType") this.addTypes(record, scope, unit);
    else if (record.type === "SourceStatement" || record.type === "LocalLabel") this.addPlaces(record, scope, unit);
  }

  private addVariables(record: OwnedRecord & { type: "LocalID" | "LocalID2" }, scope: Scope, unit: DebugUnit): void {
    const locate = (id: number): Definition | undefined => symbolOf(id, unit, this.program);
    for (const variable of record.variables) {
      addTo(this.variables, scope, {
        source: unit.sourceOf(record.fileId),
        fileOffset: variable.fileOffset,
        name: unit.names.get(variable.nameId),
        type: this.typeTable.numberOf(variable.typeId, unit),
        location:
          "code" in variable
            ? locateComputedVariable(variable, locate, this.program.options, unit.place)
            : locateVariable(variable, locate),
      });
    }
  }

  private addTypes(record: OwnedRecord & { type: "LocalType" }, scope: Scope, unit: DebugUnit): void {
    const { root } = this.tree;
    for (const { id, fileOffset } of record.types) {
      const [source, name, type] = [
        unit.sourceOf(record.fileId),
        unit.names.get(id),
        this.typeTable.numberOf(id, unit),
      ];
      addTo(this.types, scope.parent === root ? root : scope, { source, fileOffset, name, type });
    }
  }

  private addPlaces(
    record: OwnedRecord & { type: "SourceStatement" | "LocalLabel" },
    scope: Scope,
    unit: DebugUnit,
  ): void {
    const source = unit.sourceOf(record.fileId);
    const module = (scope.module && this.tree.ofModule.get(scope.module)) ?? scope;
    if (record.type === "SourceStatement") {
      for (const statement of record.statements) addTo(this.statements, scope, { ...statement, source, module });
      return;
    }
    for (const { nameId, fileOffset, codeOffset } of record.labels) {
      const isGlobal = codeOffset === 0 && scope.module?.symbol.external === true;
      const label = { source, fileOffset, module, codeOffset, name: unit.names.get(nameId), isGlobal };
      addTo(this.labels, scope, label);
      if (isGlobal) addTo(this.labels, this.tree.root, label);
    }
  }

  private addUndescribedData(): void {
    const undescribed = namedData(this.program).filter((symbol) => !this.described.has(symbol));
    for (const { name, address } of undescribed) {
      const location = { kind: 0, storageClass: STORAGE_CLASSES.a5, value: address };
      addTo(this.variables, this.tree.anonymousUnit, { source: undefined, fileOffset: 0, name, type: 0, location });
    }
  }
}
