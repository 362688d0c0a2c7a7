/**
 * Reads an ELF object into the model. Each section that a program loads becomes a module, which takes the name of a
 * symbol at its start, and the section's other symbols become entry points.
 */
import { inputError } from "../../support/diagnostics.js";
import { type Definition, Import, MAX_MODULE_SIZE, Module, ObjectFile, type ObjectSymbol } from "../model.js";
import type { ElfFile } from "./elf-file.js";
import { repeatedSections } from "./groups.js";
import { NO_THREAD_LOCALS, RelocationReader, type SymbolLookup } from "./relocations.js";
import type { SharedNames } from "./shared-names.js";
import { Binding, SectionFlag, SectionType, SpecialSection, type SymbolTable, SymbolType } from "./tables.js";

export const SEGMENT_NAME = "Main";
const INSTRUCTION_ALIGNMENT = 2;
const MAX_ALIGNMENT = 1 << 16;
/** Sections that list functions to call at the start or the end, with an optional priority. */
const FUNCTION_LIST = /^\.(preinit_array|init_array|fini_array|ctors|dtors)(?:\.(\d+))?$/;
/** The mark of an object that holds only the compiler's intermediate code. */
const LINK_TIME_OPTIMISATION = "__gnu_lto_slim";

export interface FunctionList {
  readonly kind: string;
  readonly priority: number | undefined;
  readonly module: Module;
}

export interface ElfObject {
  readonly file: ObjectFile;
  /** Uninitialised data that merges with other definitions of its name. */
  readonly commons: readonly Definition[];
  /** Data that the program does not change. */
  readonly readOnly: readonly Module[];
  readonly functionLists: readonly FunctionList[];
  readonly weakImports: readonly Import[];
}

/** The names that an object defines for others to use. */
export function exportedNames(elf: ElfFile): string[] {
  const symbols = elf.readSymbols();
  const names: string[] = [];
  for (let symbol = 0; symbol < symbols.count; symbol++) {
    const isDefined = symbols.section(symbol) !== SpecialSection.undefined;
    if (isDefined && symbols.binding(symbol) !== Binding.local) names.push(symbols.name(symbol));
  }
  return names;
}

/** A module for symbols that stand for numbers. Its own symbol is 0. */
export function newConstantsModule(file: ObjectFile): Module {
  const module = new Module(file, true, "", false);
  module.holdsConstants = true;
  return module;
}

class ObjectReader implements SymbolLookup {
  private readonly file: ObjectFile;
  private readonly symbols: SymbolTable;
  private readonly weakImports: Import[] = [];
  private constants: Module | undefined = undefined;
  private readonly readOnly: Module[] = [];
  private readonly commons: Definition[] = [];
  private readonly functionLists: FunctionList[] = [];
  /** By section index. */
  private readonly modules: (Module | undefined)[];
  /** By symbol index. */
  private readonly nameNumbers: Int32Array;
  /** By symbol index. */
  private readonly targets: (ObjectSymbol | undefined)[];

  constructor(
    private readonly elf: ElfFile,
    private readonly shared: SharedNames,
  ) {
    this.file = new ObjectFile(elf.name);
    this.symbols = elf.readSymbols();
    this.nameNumbers = this.symbols.numberNames(shared.names);
    this.modules = new Array(elf.sections.count).fill(undefined);
    this.targets = new Array(this.symbols.count).fill(undefined);
  }

  read(): ElfObject {
    const { file, commons, readOnly, functionLists, weakImports } = this;
    this.addModules(repeatedSections(this.elf, this.symbols, this.shared.groups), this.symbolsAtStarts());
    this.addSymbols();
    this.addReferences();
    return { file, commons, readOnly, functionLists, weakImports };
  }

  /** For each section, the index of the symbol that names it, or 0. Global symbols come last, and so win. */
  private symbolsAtStarts(): Int32Array {
    const { symbols } = this;
    const namers = new Int32Array(this.elf.sections.count);
    for (let symbol = 0; symbol < symbols.count; symbol++) {
      const section = symbols.section(symbol);
      if (section <= 0 || symbols.value(symbol) !== 0 || !symbols.isNamed(symbol)) continue;
      if (symbols.type(symbol) === SymbolType.indirectFunction) continue;
      const rival = namers[section];
      if (!rival || symbols.binding(rival) !== symbols.binding(symbol)) namers[section] = symbol;
    }
    return namers;
  }

  private addModules(repeated: ReadonlySet<number>, namers: Int32Array): void {
    const { sections } = this.elf;
    for (let section = 0; section < sections.count; section++) {
      if (sections.flags(section) & SectionFlag.loaded && !repeated.has(section))
        this.addModule(section, namers[section]);
    }
  }

  private addModule(section: number, namer: number): void {
    const { elf, symbols } = this;
    const { sections } = elf;
    const flags = sections.flags(section);
    const isData = (flags & SectionFlag.executable) === 0;
    // The section's own name matters only if it has no other, or might be a special one.
    const sectionName = isData || !namer ? elf.nameOf(section) : "";
    if (sectionName === ".eh_frame") return;
    const name = namer ? symbols.name(namer) : sectionName;
    if (flags & SectionFlag.threadLocal) this.refuse(`'${name}' uses ${NO_THREAD_LOCALS}`);

    const list = FUNCTION_LIST.exec(sectionName);
    const binding = namer ? symbols.binding(namer) : Binding.local;
    const module = new Module(this.file, isData, name, binding !== Binding.local);
    const size = sections.size(section);
    this.shape(module, size, sections.alignment(section), namer ? symbols.place(namer) : sections.place(section));
    module.forced = (flags & SectionFlag.retain) !== 0;
    module.weak = binding === Binding.weak;
    if (namer) module.nameNumber = this.nameNumbers[namer];
    if (sections.type(section) !== SectionType.noContents) {
      module.setSource(elf.reader.source, sections.offset(section), sections.offset(section) + size);
    }
    if (list) this.functionLists.push({ kind: list[1], priority: list[2] ? Number(list[2]) : undefined, module });
    if (isData && !(flags & SectionFlag.writable)) this.readOnly.push(module);
    if (namer) this.targets[namer] = module.symbol;
    this.modules[section] = module;
  }

  private shape(module: Module, size: number, alignment: number, place: number): void {
    const { reader } = this.elf;
    const { name } = module.symbol;
    if (size > MAX_MODULE_SIZE) reader.fail(`'${name}' has ${size} bytes, and the limit is ${MAX_MODULE_SIZE}`, place);
    if (alignment > MAX_ALIGNMENT || alignment & (alignment - 1)) {
      reader.fail(`the alignment of '${name}' is ${alignment}, not a power of two up to ${MAX_ALIGNMENT}`, place);
    }
    module.size = size;
    module.alignment = Math.max(alignment, module.isData ? 1 : INSTRUCTION_ALIGNMENT);
    module.segmentName = SEGMENT_NAME;
    module.symbol.recordOffset = place;
  }

  private addSymbols(): void {
    const { symbols, targets } = this;
    for (let symbol = 0; symbol < symbols.count; symbol++) {
      if (symbols.isNamed(symbol)) targets[symbol] ??= this.addSymbol(symbol);
    }
  }

  private addSymbol(symbol: number): ObjectSymbol | undefined {
    const { symbols } = this;
    const section = symbols.section(symbol);
    const external = symbols.binding(symbol) !== Binding.local;
    const weak = symbols.binding(symbol) === Binding.weak;
    const module = section === SpecialSection.absolute ? this.constantsModule() : this.modules[section];
    // A global symbol in a repeated group means the one in the copy that is kept.
    if (!module && section !== SpecialSection.common) return external ? this.addImport(symbol, weak) : undefined;
    const name = symbols.name(symbol);
    if (name === LINK_TIME_OPTIMISATION) this.refuse("this object holds no machine code; compile with -fno-lto");
    if (symbols.type(symbol) === SymbolType.indirectFunction) {
      this.refuse(`'${name}' is an indirect function, which needs a dynamic loader; remove its ifunc attribute`);
    }
    if (!module) return this.addCommon(name, symbol);
    const entryPoint = module.addEntryPoint(name, external, symbols.value(symbol) | 0);
    entryPoint.weak = weak;
    entryPoint.recordOffset = symbols.place(symbol);
    return entryPoint;
  }

  private addImport(symbol: number, weak: boolean): Import {
    if (!weak) return this.shared.importInto(this.file, this.symbols, symbol, this.nameNumbers[symbol]);
    const imported = new Import(this.symbols.name(symbol), 0, true);
    this.file.symbols.push(imported);
    this.weakImports.push(imported);
    return imported;
  }

  private constantsModule(): Module {
    this.constants ??= newConstantsModule(this.file);
    return this.constants;
  }

  private addCommon(name: string, symbol: number): Definition {
    const { symbols } = this;
    const module = new Module(this.file, true, name, true);
    this.shape(module, symbols.size(symbol), symbols.value(symbol), symbols.place(symbol));
    this.commons.push(module.symbol);
    return module.symbol;
  }

  /** A nameless symbol means the start of its section, or with no section the number 0. */
  symbolAt(symbol: number): ObjectSymbol | undefined {
    const { symbols, targets } = this;
    const known = targets[symbol];
    if (known !== undefined || symbol >= symbols.count || symbols.isNamed(symbol)) return known;
    const section = symbols.section(symbol);
    const module = section === SpecialSection.undefined ? this.constantsModule() : this.modules[section];
    if (!module) return undefined;
    // The module's own name will not do if another definition may take it over.
    const isStable = !module.symbol.weak && symbols.value(symbol) === 0;
    targets[symbol] = isStable ? module.symbol : module.addEntryPoint("", false, symbols.value(symbol));
    return targets[symbol];
  }

  private addReferences(): void {
    const { sections } = this.elf;
    const relocations = new RelocationReader(this.elf, this);
    for (let section = 0; section < sections.count; section++) {
      const type = sections.type(section);
      const isTable = type === SectionType.relocations || type === SectionType.relocationsWithoutAddends;
      const module = isTable ? this.modules[sections.info(section)] : undefined;
      if (module) relocations.read(section, module);
    }
  }

  private refuse(message: string): never {
    throw inputError(message, { file: this.elf.name });
  }
}

export function readElfObject(elf: ElfFile, shared: SharedNames): ElfObject {
  return new ObjectReader(elf, shared).read();
}
