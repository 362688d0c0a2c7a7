/** Reads the class tables that the Object Pascal compiler writes, and numbers the classes that the program needs. */
import type { Definition, Module } from "../../object/model.js";
import { ByteReader } from "../../support/bytes.js";
import { inputError } from "../../support/diagnostics.js";
import { addTo } from "../../support/lists.js";
import { describeField, type Program, placeOf } from "../program.js";

export const TABLES_SEGMENT = "%_MethTables";

/** The class tables, and the width of the references in them. */
export interface MethodTables {
  readonly classModules: readonly Module[];
  readonly fieldSize: 2 | 4;
}

export interface Override {
  readonly selector: Definition;
  readonly method: Definition;
}

export interface PascalClass {
  readonly module: Module;
  readonly number: number;
  /** 0 for a root. */
  readonly parentNumber: number;
  /** Code refers to it, and not only its subclasses. */
  readonly isUsed: boolean;
  readonly instanceSize: number;
  readonly overrides: readonly Override[];
  /** What follows the table: a name for the debugger. */
  readonly tail: Uint8Array;
}

/** A table starts with the class itself, and then its parent. */
function parentOf(module: Module, classes: ReadonlySet<Module>, fieldSize: number): Module | undefined {
  const parent = module.references.find(({ offset }) => offset === fieldSize)?.target.definition?.module;
  return parent && parent !== module && classes.has(parent) ? parent : undefined;
}

/** Depth first, with each parent before its subclasses. */
function walkTrees(parents: ReadonlyMap<Module, Module | undefined>): Module[] {
  const children = new Map<Module | undefined, Module[]>();
  for (const [module, parent] of parents) addTo(children, parent, module);
  const order: Module[] = [];
  const pending = children.get(undefined)?.toReversed() ?? [];
  for (let module = pending.pop(); module; module = pending.pop()) {
    order.push(module);
    for (const child of children.get(module)?.toReversed() ?? []) pending.push(child);
  }
  return order;
}

function usedClasses({ modules }: Program, classes: ReadonlySet<Module>): Set<Module> {
  const used = new Set<Module>();
  for (const module of modules) {
    if (!module.live || module.segmentName === TABLES_SEGMENT) continue;
    for (const { target } of module.references) {
      if (target.definition && classes.has(target.definition.module)) used.add(target.definition.module);
    }
  }
  return used;
}

function readTable(module: Module, fieldSize: number): Pick<PascalClass, "instanceSize" | "overrides" | "tail"> {
  const bytes = new Uint8Array(module.size);
  module.copyContents(bytes, 0);
  const { file, name, recordOffset } = module.symbol;
  const table = new ByteReader(bytes, file.name, `the class table '${name}'`, recordOffset);
  const targets = new Map(module.references.map(({ offset, target }) => [offset, target.definition]));
  const nextRoutine = (): Definition => {
    const offset = table.skip(fieldSize);
    const routine = targets.get(offset);
    if (routine && !routine.module.isData) return routine;
    const message = `the class table has no routine at ${describeField(module, offset)}; link with -opt off`;
    throw inputError(message, placeOf(module));
  };
  table.skip(2 * fieldSize);
  const instanceSize = table.u16();
  const overrides = Array.from({ length: table.u16() }, () => ({ selector: nextRoutine(), method: nextRoutine() }));
  return { instanceSize, overrides, tail: table.bytes(table.remaining) };
}

/** The classes that are used or have a used descendant, by rising number. */
export function keptClasses(program: Program, { classModules, fieldSize }: MethodTables): PascalClass[] {
  const classes = new Set(classModules);
  const parents = new Map(classModules.map((module) => [module, parentOf(module, classes, fieldSize)]));
  const used = usedClasses(program, classes);
  const kept = new Set(used);
  // A set's iterator also visits what is added on the way.
  for (const module of kept) kept.add(parents.get(module) ?? module);

  const order = walkTrees(parents).filter((module) => kept.has(module));
  const numbers = new Map<Module | undefined, number>(order.map((module, index) => [module, (index + 1) * fieldSize]));
  for (const module of kept) {
    if (!numbers.has(module)) throw inputError(`the ancestry of '${module.symbol.name}' is a circle`, placeOf(module));
  }
  return order.map((module) => ({
    module,
    number: numbers.get(module) ?? 0,
    parentNumber: numbers.get(parents.get(module)) ?? 0,
    isUsed: used.has(module),
    ...readTable(module, fieldSize),
  }));
}
