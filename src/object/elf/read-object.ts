/**
 * Reads an ELF object into the model. Each section that a program loads becomes a module, which takes the name of a
 * symbol at its start, and the section's other symbols become entry points.
 */
import { inputError } from "../../support/diagnostics.js";
import { type Definition, Import, MAX_MODULE_SIZE, Module, ObjectFile, type ObjectSymbol } from "../model.js";
import {
  Binding,
  type ElfFile,
  type ElfSymbol,
  type Section,
  SectionFlag,
  SectionType,
  SpecialSection,
  SymbolType,
} from "./elf-file.js";
import { repeatedSections } from "./groups.js";
import { NO_THREAD_LOCALS, RelocationReader } from "./relocations.js";
import { SectionContents } from "./section-contents.js";
import type { SharedNames } from "./shared-names.js";
import type { StringTable } from "./string-table.js";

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
  const exported = (symbol: ElfSymbol): boolean =>
    symbol.binding !== Binding.local && symbol.section !== SpecialSection.undefined;
  const { symbols, names } = elf.readSymbols();
  return symbols.filter(exported).map(({ nameOffset }) => names.at(nameOffset));
}

/** A module for symbols that stand for numbers. Its own symbol is 0. */
export function newConstantsModule(file: ObjectFile): Module {
  const module = new Module(file, true, "", false);
  module.holdsConstants = true;
  return module;
}

class ObjectReader {
  private readonly file: ObjectFile;
  private readonly symbols: readonly ElfSymbol[];
  private readonly names: StringTable;
  private readonly weakImports: Import[] = [];
  private constants: Module | undefined;
  private readonly readOnly: Module[] = [];
  private readonly commons: Definition[] = [];
  private readonly functionLists: FunctionList[] = [];
  /** By section index. */
  private readonly modules: (Module | undefined)[];
  /** By symbol index. */
  private readonly targets: (ObjectSymbol | undefined)[];

  constructor(
    private readonly elf: ElfFile,
    private readonly shared: SharedNames,
  ) {
    this.file = new ObjectFile(elf.name);
    ({ symbols: this.symbols, names: this.names } = elf.readSymbols());
    this.modules = new Array(elf.sections.length).fill(undefined);
    this.targets = new Array(this.symbols.length).fill(undefined);
  }

  read(): ElfObject {
    const { elf, file, commons, readOnly, functionLists, weakImports } = this;
    const repeated = repeatedSections(elf, { symbols: this.symbols, names: this.names }, this.shared.groups);
    const namers = this.symbolsAtStarts();
    elf.sections.forEach((section, index) => {
      if (section.flags & SectionFlag.loaded && !repeated.has(index)) this.addModule(section, index, namers[index]);
    });
    this.symbols.forEach((symbol, index) => {
      if (this.isNamed(symbol)) this.targets[index] ??= this.addSymbol(symbol);
    });
    this.addReferences();
    return { file, commons, readOnly, functionLists, weakImports };
  }

  private isNamed({ nameOffset, type }: ElfSymbol): boolean {
    return type !== SymbolType.section && type !== SymbolType.file && !this.names.isEmptyAt(nameOffset);
  }

  /** For each section, the index of the symbol that names it, or 0. Global symbols come last, and so win. */
  private symbolsAtStarts(): Uint32Array {
    const namers = new Uint32Array(this.elf.sections.length);
    this.symbols.forEach((symbol, index) => {
      if (symbol.section <= 0 || symbol.value !== 0 || !this.isNamed(symbol)) return;
      if (symbol.type === SymbolType.indirectFunction) return;
      const rival = namers[symbol.section];
      if (!rival || this.symbols[rival].binding !== symbol.binding) namers[symbol.section] = index;
    });
    return namers;
  }

  private addModule(section: Section, index: number, namer: number): void {
    const { flags, type, size, place } = section;
    const symbol = namer ? this.symbols[namer] : undefined;
    const isData = (flags & SectionFlag.executable) === 0;
    // The section's own name matters only if it has no other, or might be a special one.
    const sectionName = isData || !symbol ? this.elf.nameOf(section) : "";
    if (sectionName === ".eh_frame") return;
    const name = symbol ? this.names.at(symbol.nameOffset) : sectionName;
    if (flags & SectionFlag.threadLocal) this.refuse(`'${name}' uses ${NO_THREAD_LOCALS}`);

    const list = FUNCTION_LIST.exec(sectionName);
    const external = symbol !== undefined && symbol.binding !== Binding.local;
    const module = new Module(this.file, isData, name, external);
    this.shape(module, size, section.alignment, symbol?.place ?? place);
    module.forced = (flags & SectionFlag.retain) !== 0;
    module.symbol.weak = symbol?.binding === Binding.weak;
    if (type !== SectionType.noContents && size > 0) {
      module.contents = [new SectionContents(this.elf.reader.source, section.offset, section.offset + size)];
    }
    if (list) this.functionLists.push({ kind: list[1], priority: list[2] ? Number(list[2]) : undefined, module });
    if (isData && !(flags & SectionFlag.writable)) this.readOnly.push(module);
    if (symbol) this.targets[namer] = module.symbol;
    this.modules[index] = module;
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

  private addSymbol(symbol: ElfSymbol): ObjectSymbol | undefined {
    const { nameOffset, value, section, place } = symbol;
    const [external, weak] = [symbol.binding !== Binding.local, symbol.binding === Binding.weak];
    const module = section === SpecialSection.absolute ? this.constantsModule() : this.modules[section];
    // A global symbol in a repeated group means the one in the copy that is kept.
    if (!module && section !== SpecialSection.common) return external ? this.addImport(nameOffset, weak) : undefined;
    const name = this.names.at(nameOffset);
    if (name === LINK_TIME_OPTIMISATION) this.refuse("this object holds no machine code; compile with -fno-lto");
    if (symbol.type === SymbolType.indirectFunction) {
      this.refuse(`'${name}' is an indirect function, which needs a dynamic loader; remove its ifunc attribute`);
    }
    if (!module) return this.addCommon(name, symbol);
    const entryPoint = module.addEntryPoint(name, external, value | 0);
    entryPoint.weak = weak;
    entryPoint.recordOffset = place;
    return entryPoint;
  }

  private addImport(nameOffset: number, weak: boolean): Import {
    if (!weak) return this.shared.importInto(this.file, this.names, nameOffset);
    const imported = new Import(this.names.at(nameOffset), 0, true);
    this.file.symbols.push(imported);
    this.weakImports.push(imported);
    return imported;
  }

  private constantsModule(): Module {
    this.constants ??= newConstantsModule(this.file);
    return this.constants;
  }

  private addCommon(name: string, { size, value, place }: ElfSymbol): Definition {
    const module = new Module(this.file, true, name, true);
    this.shape(module, size, value, place);
    this.commons.push(module.symbol);
    return module.symbol;
  }

  /** A nameless symbol means the start of its section, or with no section the number 0. */
  private readonly symbolAt = (index: number): ObjectSymbol | undefined => {
    const known = this.targets[index];
    const symbol = this.symbols[index];
    if (known || !symbol || this.isNamed(symbol)) return known;
    const module = symbol.section === SpecialSection.undefined ? this.constantsModule() : this.modules[symbol.section];
    if (!module) return undefined;
    // The module's own name will not do if another definition may take it over.
    const isStable = !module.symbol.weak && symbol.value === 0;
    this.targets[index] = isStable ? module.symbol : module.addEntryPoint("", false, symbol.value);
    return this.targets[index];
  };

  private addReferences(): void {
    const relocations = new RelocationReader(this.elf, this.symbolAt);
    for (const section of this.elf.sections) {
      const { type, info } = section;
      const isTable = type === SectionType.relocations || type === SectionType.relocationsWithoutAddends;
      const module = isTable ? this.modules[info] : undefined;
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
