/**
 * Decides what each name means. The first definition of an external name wins. A later entry point of that name is
 * ignored, and a later module is ignored whole. When every file has been seen, each symbol is bound to its definition.
 */
import { type Definition, EntryPoint, Import, Module, type ObjectFile } from "../object/model.js";
import { NameTable } from "../object/name-table.js";
import { type Diagnostic, warning } from "../support/diagnostics.js";
import { NO_ITEMS, withItem } from "../support/lists.js";
import { Externals } from "./externals.js";

export interface SymbolTable {
  /** In input order, without ignored duplicates. */
  readonly modules: Module[];
  /** Those of `modules` that have `references`, in any order. Of a compiler's ELF sections, few have any. */
  modulesWithReferences: Module[];
  readonly externals: Externals;
  /** Definitions that stand for whatever else has their name, in the order in which they lost it. */
  readonly overridden: Definition[];
  /** The code symbols and data modules that are marked as main, in input order. */
  readonly mainSymbols: Definition[];
}

export interface SymbolOptions {
  readonly commonData: boolean;
  readonly duplicateWarnings: boolean;
}

export const hasReferences = (module: Module): boolean => module.references.length > 0;

export const isInitialised = (module: Module): boolean => module.hasContents || hasReferences(module);

class Resolver {
  readonly table: SymbolTable;
  private readonly imports: Import[] = [];
  private readonly ignoredModules = new Set<Module>();
  /** From a later definition of a common region to the first. */
  private readonly mergedInto = new Map<Module, Module>();

  constructor(
    private readonly options: SymbolOptions,
    private readonly diagnostics: Diagnostic[],
    names: NameTable,
  ) {
    this.table = {
      modules: [],
      modulesWithReferences: [],
      externals: new Externals(names),
      overridden: [],
      mainSymbols: [],
    };
  }

  addFile({ symbols }: ObjectFile): void {
    for (let index = 0; index < symbols.length; index++) {
      const symbol = symbols[index];
      if (symbol instanceof Module) this.addModule(symbol);
      else if (symbol instanceof Import) this.imports.push(symbol);
      else if (symbol instanceof EntryPoint) this.addEntryPoint(symbol);
    }
  }

  private addModule(module: Module): void {
    const { symbol } = module;
    // Each entry point is added back in its turn, unless it is ignored.
    module.entryPoints = NO_ITEMS;
    const first = this.claimName(symbol);
    if (!first || symbol.weak) {
      this.table.modules.push(module);
      if (hasReferences(module)) this.table.modulesWithReferences.push(module);
    } else if (this.options.commonData && module.isData && first.module.isData && !first.isEntryPoint) {
      this.mergeCommon(first.module, module);
    } else {
      this.ignoredModules.add(module);
      this.warnOfDuplicate(symbol, first);
    }
  }

  private addEntryPoint(symbol: EntryPoint): void {
    if (this.ignoredModules.has(symbol.module)) {
      this.table.overridden.push(symbol);
      return;
    }
    symbol.module = this.mergedInto.get(symbol.module) ?? symbol.module;
    const first = this.claimName(symbol);
    if (!first) symbol.module.entryPoints = withItem(symbol.module.entryPoints, symbol);
    else if (!symbol.weak) this.warnOfDuplicate(symbol, first);
  }

  /** Enters the symbol, or returns the earlier definition that keeps the name. */
  private claimName(symbol: Definition): Definition | undefined {
    if (symbol.external) {
      const first = this.table.externals.namesakeOf(symbol);
      if (first && (symbol.weak || !first.weak)) {
        this.table.overridden.push(symbol);
        return first;
      }
      if (first) this.table.overridden.push(first);
      this.table.externals.set(symbol);
    }
    if (symbol.isMain) this.table.mainSymbols.push(symbol);
    return undefined;
  }

  private mergeCommon(first: Module, later: Module): void {
    this.mergedInto.set(later, first);
    first.size = Math.max(first.size, later.size);
    first.alignment = Math.max(first.alignment, later.alignment);
    if (!isInitialised(later)) return;
    if (isInitialised(first)) {
      const message = `the common region '${later.symbol.name}' is initialised again; these contents are ignored`;
      const note = { message: "it is first initialised here", place: first.symbol.place };
      this.diagnostics.push(warning(message, later.symbol.place, [note]));
      return;
    }
    first.setSource(later.source, later.sourceStart, later.sourceEnd);
    first.contents = later.contents;
    first.references = later.references;
    if (hasReferences(first)) this.table.modulesWithReferences.push(first);
    first.symbol.file = later.symbol.file;
    first.symbol.recordOffset = later.symbol.recordOffset;
  }

  private warnOfDuplicate(symbol: Definition, first: Definition): void {
    if (!this.options.duplicateWarnings) return;
    const note = { message: "the first definition is here", place: first.place };
    this.diagnostics.push(warning(`'${symbol.name}' is defined again; this one is ignored`, symbol.place, [note]));
  }

  bind(): void {
    const { externals, overridden } = this.table;
    for (const symbol of overridden) symbol.definition = externals.namesakeOf(symbol);
    for (const symbol of this.imports) {
      symbol.definition = symbol.definition ? symbol.definition.definition : externals.namesakeOf(symbol);
    }
  }
}

export function resolveSymbols(
  files: readonly ObjectFile[],
  options: SymbolOptions,
  diagnostics: Diagnostic[],
  names = new NameTable(),
): SymbolTable {
  const resolver = new Resolver(options, diagnostics, names);
  for (const file of files) resolver.addFile(file);
  resolver.bind();
  return resolver.table;
}

/** Gives a meaning to each symbol for which `meaningOf` has one. */
export function rebindSymbols(
  files: readonly ObjectFile[],
  meaningOf: (name: string, current: Definition | undefined) => Definition | undefined,
): void {
  for (const { symbols } of files) {
    for (const symbol of symbols) symbol.definition = meaningOf(symbol.name, symbol.definition) ?? symbol.definition;
  }
}

/** The names that `modules` refer to and that nothing defines. */
export function undefinedNames(modules: readonly Module[]): Set<string> {
  const names = new Set<string>();
  for (const module of modules) {
    for (const { target, base } of module.references.concat(module.pointersAsReferences())) {
      if (!target.definition) names.add(target.name);
      if (base && !base.definition) names.add(base.name);
    }
  }
  return names;
}
