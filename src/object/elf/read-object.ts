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
import { NO_THREAD_LOCALS, readRelocations } from "./relocations.js";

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
}

/** The names that an object defines for others to use. */
export function exportedNames(elf: ElfFile): string[] {
  const exported = (symbol: ElfSymbol): boolean =>
    symbol.binding !== Binding.local && symbol.section !== SpecialSection.undefined;
  return elf
    .readSymbols()
    .filter(exported)
    .map((symbol) => symbol.name);
}

/** A module for symbols that stand for numbers. Its own symbol is 0. */
export function newConstantsModule(file: ObjectFile): Module {
  const module = new Module(file, true, "", false);
  module.holdsConstants = true;
  return module;
}

const isNamed = ({ name, type }: ElfSymbol): boolean =>
  name !== "" && type !== SymbolType.section && type !== SymbolType.file;

class ObjectReader {
  private readonly file: ObjectFile;
  private readonly symbols: readonly ElfSymbol[];
  private constants: Module | undefined;
  private readonly readOnly: Module[] = [];
  private readonly commons: Definition[] = [];
  private readonly functionLists: FunctionList[] = [];
  /** By section index. */
  private readonly modules: (Module | undefined)[];
  /** By symbol index. */
  private readonly targets: (ObjectSymbol | undefined)[];

  constructor(private readonly elf: ElfFile) {
    this.file = new ObjectFile(elf.name);
    this.symbols = elf.readSymbols();
    this.modules = new Array(elf.sections.length).fill(undefined);
    this.targets = new Array(this.symbols.length).fill(undefined);
  }

  read(seenGroups: Set<string>): ElfObject {
    const { elf, file, commons, readOnly, functionLists } = this;
    const repeated = repeatedSections(elf, this.symbols, seenGroups);
    const namers = this.symbolsAtStarts();
    elf.sections.forEach((section, index) => {
      if (section.flags & SectionFlag.loaded && !repeated.has(index)) this.addModule(section, index, namers[index]);
    });
    this.symbols.forEach((symbol, index) => {
      if (isNamed(symbol)) this.targets[index] ??= this.addSymbol(symbol);
    });
    for (const section of elf.sections) this.addReferences(section);
    return { file, commons, readOnly, functionLists };
  }

  /** For each section, the index of the symbol that names it, or 0. Global symbols come last, and so win. */
  private symbolsAtStarts(): Uint32Array {
    const namers = new Uint32Array(this.elf.sections.length);
    this.symbols.forEach((symbol, index) => {
      if (symbol.section <= 0 || symbol.value !== 0 || !isNamed(symbol)) return;
      if (symbol.type === SymbolType.indirectFunction) return;
      const rival = namers[symbol.section];
      if (!rival || this.symbols[rival].binding !== symbol.binding) namers[symbol.section] = index;
    });
    return namers;
  }

  private addModule(section: Section, index: number, namer: number): void {
    const { flags, type, size, place } = section;
    const sectionName = this.elf.nameOf(section);
    if (sectionName === ".eh_frame") return;
    const symbol = namer ? this.symbols[namer] : undefined;
    const name = symbol?.name ?? sectionName;
    if (flags & SectionFlag.threadLocal) this.refuse(`'${name}' uses ${NO_THREAD_LOCALS}`);

    const list = FUNCTION_LIST.exec(sectionName);
    const isData = (flags & SectionFlag.executable) === 0;
    const external = symbol !== undefined && symbol.binding !== Binding.local;
    const module = new Module(this.file, isData, name, external);
    this.shape(module, size, section.alignment, symbol?.place ?? place);
    module.forced = (flags & SectionFlag.retain) !== 0;
    module.symbol.weak = symbol?.binding === Binding.weak;
    if (type !== SectionType.noContents && size > 0) {
      const bytes = this.elf.reader.source.subarray(section.offset, section.offset + size);
      module.contents = [{ offset: 0, bytes, repeat: 1 }];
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
    const { name, value, section, place } = symbol;
    const [external, weak] = [symbol.binding !== Binding.local, symbol.binding === Binding.weak];
    if (name === LINK_TIME_OPTIMISATION) this.refuse("this object holds no machine code; compile with -fno-lto");
    if (symbol.type === SymbolType.indirectFunction) {
      this.refuse(`'${name}' is an indirect function, which needs a dynamic loader; remove its ifunc attribute`);
    }
    if (section === SpecialSection.common) return this.addCommon(symbol);
    const module = section === SpecialSection.absolute ? this.constantsModule() : this.modules[section];
    if (!module) {
      // A global symbol in a repeated group means the one in the copy that is kept.
      if (!external) return undefined;
      const imported = new Import(name, 0, weak);
      this.file.symbols.push(imported);
      return imported;
    }
    const entryPoint = module.addEntryPoint(name, external, value | 0);
    entryPoint.weak = weak;
    entryPoint.recordOffset = place;
    return entryPoint;
  }

  private constantsModule(): Module {
    this.constants ??= newConstantsModule(this.file);
    return this.constants;
  }

  private addCommon({ name, size, value, place }: ElfSymbol): Definition {
    const module = new Module(this.file, true, name, true);
    this.shape(module, size, value, place);
    this.commons.push(module.symbol);
    return module.symbol;
  }

  /** A nameless symbol means the start of its section, or with no section the number 0. */
  private readonly symbolAt = (index: number): ObjectSymbol | undefined => {
    const known = this.targets[index];
    const symbol = this.symbols[index];
    if (known || !symbol || isNamed(symbol)) return known;
    const module = symbol.section === SpecialSection.undefined ? this.constantsModule() : this.modules[symbol.section];
    if (!module) return undefined;
    // The module's own name will not do if another definition may take it over.
    const isStable = !module.symbol.weak && symbol.value === 0;
    this.targets[index] = isStable ? module.symbol : module.addEntryPoint("", false, symbol.value);
    return this.targets[index];
  };

  private addReferences(section: Section): void {
    const { type, info, place } = section;
    if (type !== SectionType.relocations && type !== SectionType.relocationsWithoutAddends) return;
    const module = this.modules[info];
    if (!module) return;
    if (type !== SectionType.relocations) this.elf.reader.fail("68K relocations must have addends", place);
    readRelocations(this.elf.contents(section, "a relocation table"), module, this.symbolAt);
  }

  private refuse(message: string): never {
    throw inputError(message, { file: this.elf.name });
  }
}

/** @param seenGroups has the COMDAT groups of earlier objects, and gains this one's */
export function readElfObject(elf: ElfFile, seenGroups: Set<string>): ElfObject {
  return new ObjectReader(elf).read(seenGroups);
}
