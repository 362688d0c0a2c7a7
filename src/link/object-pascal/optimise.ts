/**
 * `-opt`: the compiler gives each Object Pascal class a table of its methods, which a call must search up the
 * inheritance chain. Knowing all classes, the linker numbers them and gives each selector one table instead, or none if
 * it has a single method. It runs between two markings of the live modules.
 */
import type { Definition, Module } from "../../object/model.js";
import { SYMBOL_FLAGS } from "../../object/mpw/records.js";
import { inputError } from "../../support/diagnostics.js";
import type { ObjectPascalOptions } from "../options.js";
import { listedName, type Program, placeOf } from "../program.js";
import { rebindSymbols, undefinedNames } from "../symbols.js";
import { noteUses, USE } from "../uses.js";
import { keptClasses, type MethodTables, TABLES_SEGMENT } from "./classes.js";
import { describeOptimisation } from "./report.js";
import { collectSelectors, type Selector } from "./selectors.js";
import { NEAR_CLASS_TABLE, TableMaker } from "./tables.js";

const DISPATCHER = "%_JMPTOTRAP";
/** The run-time library has a second version of each routine that reads class tables. */
const OPTIMISED_ROUTINES = {
  "%_INITOBJ": "%_OPTINITOBJ",
  "%_INOBJ": "%_OPTINOBJ",
  "%_SETCLASSINDEX": "%_OPTSETCI",
  "%_METHOD": DISPATCHER,
};

export interface Optimisation extends MethodTables, ObjectPascalOptions {
  readonly dispatcher: Definition;
}

/** From a symbol to the one that takes over its references. */
type Replacements = Map<Definition | undefined, Definition>;

/** Whether the tables are far; undefined if no module says. */
function areTablesFar({ modules }: Program): boolean | undefined {
  const near = modules.find(({ otherFlags }) => otherFlags & SYMBOL_FLAGS.near);
  const far = modules.find(({ otherFlags }) => otherFlags & SYMBOL_FLAGS.far);
  if (!near || !far) return far ? true : near ? false : undefined;
  const note = { message: `'${listedName(near.symbol)}' is near`, place: placeOf(near) };
  const message = `'${listedName(far.symbol)}' is a far method table; compile all Object Pascal code for one model`;
  throw inputError(message, placeOf(far), [note]);
}

/** What there is to optimise, if the options allow it and they have not moved the tables to another segment. */
export function planObjectPascal(program: Program): Optimisation | undefined {
  const { options, externals, modules } = program;
  const isFar = areTablesFar(program) ?? options.model === "far";
  const tables = modules.filter(({ segmentName }) => segmentName === TABLES_SEGMENT);
  if (options.objectPascal === "off" || tables[0]?.segment.name !== TABLES_SEGMENT) return undefined;
  const classModules = tables.filter(({ symbol }) => !symbol.name.startsWith("%"));
  const dispatcher = externals.get(DISPATCHER);
  if (dispatcher && (isFar || externals.has(NEAR_CLASS_TABLE) || undefinedNames(modules).has(NEAR_CLASS_TABLE))) {
    return { ...options.objectPascal, classModules, fieldSize: isFar ? 4 : 2, dispatcher };
  }
  if (classModules.length === 0) return undefined;
  const lack = dispatcher ? `nothing refers to '${NEAR_CLASS_TABLE}'` : `nothing defines '${DISPATCHER}'`;
  throw inputError(`Object Pascal cannot be optimised, as ${lack}; link its run-time library, or use -opt off`);
}

function handOver(replacements: Replacements, from: Definition, to: Definition): void {
  replacements.set(from, to);
  to.needsJumpEntry ||= from.needsJumpEntry;
}

/** Returns the dispatch tables. */
function replaceSelectors(
  selectors: readonly Selector[],
  plan: Optimisation,
  maker: TableMaker,
  replacements: Replacements,
): Module[] {
  const tables: Module[] = [];
  for (const selector of selectors) {
    if (plan.bypass && selector.implementations.length === 1) {
      const [{ method }] = selector.implementations;
      replacements.set(selector.symbol, method);
      // Its class table asked for the entry. If other code does too, that is noted afresh.
      method.needsJumpEntry = false;
      method.uses &= ~USE.a5;
    } else {
      const table = maker.dispatchTable(selector, plan.names);
      handOver(replacements, selector.symbol, table.symbol);
      tables.push(table);
    }
  }
  return tables;
}

function redirectRunTime({ externals }: Program, replacements: Replacements): void {
  for (const [plainName, optimisedName] of Object.entries(OPTIMISED_ROUTINES)) {
    const [plain, optimised] = [externals.get(plainName), externals.get(optimisedName)];
    if (plain && optimised) handOver(replacements, plain, optimised);
  }
}

export function optimiseObjectPascal(program: Program, plan: Optimisation): void {
  const { modules, segments, diagnostics } = program;
  const classes = keptClasses(program, plan);
  const selectors = collectSelectors(classes, modules);
  if (plan.info) for (const note of describeOptimisation(plan.classModules, classes, selectors)) diagnostics.push(note);

  const replacements: Replacements = new Map();
  const maker = new TableMaker(plan.fieldSize, plan.dispatcher);
  const dispatchTables = replaceSelectors(selectors, plan, maker, replacements);
  for (const kept of classes) {
    maker.shrinkClassTable(kept);
    kept.module.forced = true;
  }
  const directory = maker.classDirectory(classes, dispatchTables);
  for (const module of [...directory, ...dispatchTables]) {
    module.segmentName = TABLES_SEGMENT;
    modules.push(module);
    segments.add(module);
  }
  redirectRunTime(program, replacements);

  const generated = new Map(directory.map(({ symbol }) => [symbol.name, symbol]));
  rebindSymbols(program.files, (name, current) => generated.get(name) ?? replacements.get(current));
  const classModules = new Set(plan.classModules);
  noteUses(modules.filter((module) => !classModules.has(module)));
}
