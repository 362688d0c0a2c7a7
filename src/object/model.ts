/**
 * The one model of an object file, whatever its format: modules, the symbols that name places in them, and references.
 * A reader fills in what the file says. The fields marked "linker" are the working state of one link, kept here rather
 * than in side tables because a large link has hundreds of thousands of these objects.
 */
import { NO_BYTES } from "../support/bytes.js";
import type { Place } from "../support/diagnostics.js";
import { NO_ITEMS, withItem } from "../support/lists.js";
import type { DebugRecord } from "./mpw/debug-records.js";
import { packFlags } from "./packed-flags.js";

/** No module, and no program's data, may be larger. */
export const MAX_MODULE_SIZE = 128 << 20;

export class ObjectFile {
  /** Every definition and import. Definitions are in input order, each module's own before its entry points. */
  readonly symbols: ObjectSymbol[] = [];
  debug: DebugInfo | undefined = undefined;
  /** Linker: the file's place among the inputs, from 1. */
  number = 0;
  /** Linker: the user did not name it, so it is no surprise if none of it is needed. */
  implicit = false;
  /** Linker: one of its modules is live. */
  live = false;

  constructor(readonly name: string) {}
}

/** MPW debug records, and what the IDs in them stand for. */
export interface DebugInfo {
  readonly place: Place;
  readonly records: readonly DebugRecord[];
  readonly names: ReadonlyMap<number, string>;
  readonly definitions: ReadonlyMap<number, Definition>;
}

/** In place of the number that a symbol's name has in the link's `NameTable`, until the reader or linker looks it up. */
export const NO_NAME_NUMBER = -1;

/** A name that a file refers to without defining it. */
export class Import {
  /** What the name means. The reader may know; otherwise the linker looks it up. */
  definition: Definition | undefined = undefined;
  nameNumber = NO_NAME_NUMBER;

  /** @param weak whether the name may stay undefined */
  constructor(
    public name: string,
    readonly id = 0,
    readonly weak = false,
  ) {}
}

/** A name for a place in a module: the module itself, or an entry point. */
export abstract class Definition {
  abstract readonly module: Module;
  /** From the start of the module. */
  abstract readonly offset: number;
  /** Linker: the code offset in its segment, or for data the offset from A5. */
  abstract readonly address: number;
  abstract readonly isEntryPoint: boolean;
  /** What references to this symbol mean: itself, unless another definition of its name wins. */
  definition: Definition | undefined = this;
  nameNumber = NO_NAME_NUMBER;
  /** The symbol's number in its file. */
  id = 0;
  /** Where the file defines it. */
  recordOffset = 0;
  /** The bits that hold the booleans which are only declared, here and in `Module`. They start as false. */
  flags = 0;
  declare external: boolean;
  /** For code, the program's entry. For a data module, the one directly below A5. */
  declare isMain: boolean;
  /** Gives way silently to another definition. */
  declare weak: boolean;
  /** Linker: the ways in which the program refers to it, as `Use` bits. */
  uses = 0;
  /** Linker. */
  declare needsJumpEntry: boolean;
  /** Linker: the offset of its jump-table entry from the start of the table. */
  jumpEntryOffset: number | undefined = undefined;

  /** @param name is "" for an anonymous symbol */
  constructor(
    public file: ObjectFile,
    public name: string,
    external: boolean,
  ) {
    this.external = external;
  }

  get place(): Place {
    return { file: this.file.name, offset: this.recordOffset };
  }
}

const SYMBOL_FLAGS = ["external", "isMain", "weak", "needsJumpEntry"] as const;
packFlags(Definition.prototype, SYMBOL_FLAGS);

/** A further name for an offset in a module. */
export class EntryPoint extends Definition {
  constructor(
    public module: Module,
    name: string,
    external: boolean,
    public offset: number,
  ) {
    super(module.file, name, external);
  }

  get isEntryPoint(): boolean {
    return true;
  }

  get address(): number {
    return this.module.address + this.offset;
  }
}

export type ObjectSymbol = Definition | Import;

/** Bytes of a module, stored `repeat` times in a row. */
export interface Contents {
  readonly offset: number;
  readonly bytes: Uint8Array;
  readonly repeat: number;
}

/**
 * - `automatic`: the linker chooses the form. A 32-bit field gets an address; a 16-bit one has its instruction edited.
 * - `a5`: an offset from A5.
 * - `difference`: the target's address minus that of `base`.
 * - `pc-relative`: the target's address minus the field's.
 * - `absolute`: the target's address, or the number that it stands for.
 */
export type ReferenceKind = "automatic" | "a5" | "difference" | "pc-relative" | "absolute";

export type FieldSize = 1 | 2 | 4;

/** The offset of a reference that patches nothing, and only keeps its target in the program. */
export const NO_FIELD = -1;

/** One field of a module, to which the linker adds `addend` and a value that `kind` describes. */
export class Reference {
  base: ObjectSymbol | undefined = undefined;
  /** It came from the same MPW record as the one before it. Listings and messages count records. */
  continuesRecord = false;

  constructor(
    readonly target: ObjectSymbol,
    readonly kind: ReferenceKind,
    readonly size: FieldSize,
    readonly offset: number,
    readonly addend = 0,
  ) {}
}

/**
 * The 32-bit absolute references of an ELF file, module after module. They are nearly all the references that a
 * compiler makes, and a large link is several times faster with columns than with an object for each.
 */
export class PointerTable {
  readonly targets: ObjectSymbol[];
  readonly offsets: Int32Array;
  readonly addends: Int32Array;
  /** The number of rows that are filled in. */
  count = 0;

  constructor(capacity: number) {
    this.targets = new Array(capacity).fill(undefined);
    this.offsets = new Int32Array(capacity);
    this.addends = new Int32Array(capacity);
  }
}

export const POINTER_SIZE = 4;
/** From this length on, copying bytes together repays the making of a view. */
const LONG_COPY = 64;
const NO_POINTERS = new PointerTable(0);

/** The unit that is kept or stripped. It is its own symbol, which halves the number of objects in a large link. */
export class Module extends Definition {
  declare isData: boolean;
  /** In input order. */
  entryPoints: readonly Definition[] = NO_ITEMS;
  /** An ELF section's contents stay in their file, `source`, so that they need no objects of their own. */
  source = NO_BYTES;
  sourceStart = 0;
  sourceEnd = 0;
  /** Later contents overwrite earlier ones, and what none covers is zero. */
  contents: readonly Contents[] = NO_ITEMS;
  references: readonly Reference[] = NO_ITEMS;
  /** Further references: the rows of this table from `firstPointer` up to `endOfPointers`. */
  pointers = NO_POINTERS;
  firstPointer = 0;
  endOfPointers = 0;
  size = 0;
  /** A power of two that its address must be a multiple of, whatever the options say. */
  alignment = 1;
  /** The segment that a code module asks for. */
  segmentName = "";
  /** Kept even if nothing refers to it. */
  declare forced: boolean;
  /** It has no place in memory, and the offsets of its entry points are plain numbers. */
  declare holdsConstants: boolean;
  /** MPW flags that have no field of their own. */
  otherFlags = 0;
  /** Linker. */
  declare live: boolean;
  /** Linker. */
  segment: Segment = NO_SEGMENT;
  address = 0;

  /** Adds the module to the symbols of `file`. */
  constructor(file: ObjectFile, isData: boolean, name: string, external: boolean) {
    super(file, name, external);
    this.isData = isData;
    file.symbols.push(this);
  }

  get symbol(): Definition {
    return this;
  }

  get module(): Module {
    return this;
  }

  get offset(): number {
    return 0;
  }

  get isEntryPoint(): boolean {
    return false;
  }

  addEntryPoint(name: string, external: boolean, offset: number): EntryPoint {
    const entryPoint = new EntryPoint(this, name, external, offset);
    this.entryPoints = withItem(this.entryPoints, entryPoint);
    this.file.symbols.push(entryPoint);
    return entryPoint;
  }

  get hasContents(): boolean {
    return this.sourceEnd > this.sourceStart || this.contents.length > 0;
  }

  setSource(source: Uint8Array, start: number, end: number): void {
    this.source = source;
    this.sourceStart = start;
    this.sourceEnd = end;
  }

  addContents(contents: Contents): void {
    this.contents = withItem(this.contents, contents);
  }

  addReference(reference: Reference): void {
    this.references = withItem(this.references, reference);
  }

  /** A module's pointers must be added one after another, and to one table. */
  addPointer(table: PointerTable, target: ObjectSymbol, offset: number, addend: number): void {
    const row = table.count++;
    if (this.pointers !== table) {
      this.pointers = table;
      this.firstPointer = row;
    }
    this.endOfPointers = table.count;
    table.targets[row] = target;
    table.offsets[row] = offset;
    table.addends[row] = addend;
  }

  /** For the passes in which speed does not matter. */
  pointersAsReferences(): Reference[] {
    const { targets, offsets, addends } = this.pointers;
    const references: Reference[] = [];
    for (let index = this.firstPointer; index < this.endOfPointers; index++) {
      references.push(new Reference(targets[index], "absolute", POINTER_SIZE, offsets[index], addends[index]));
    }
    return references;
  }

  /** Writes the contents into zeroed bytes. */
  copyContents(image: Uint8Array, start: number): void {
    const { source, sourceStart, sourceEnd } = this;
    if (sourceEnd - sourceStart >= LONG_COPY) image.set(source.subarray(sourceStart, sourceEnd), start);
    else for (let from = sourceStart, to = start; from < sourceEnd; from++, to++) image[to] = source[from];
    for (const { offset, bytes, repeat } of this.contents) {
      const length = bytes.length * repeat;
      const at = start + offset;
      image.set(bytes, at);
      for (let done = bytes.length; done < length; done *= 2) {
        image.copyWithin(at + done, at, at + Math.min(done, length - done));
      }
    }
  }
}

packFlags(Module.prototype, ["isData", "forced", "holdsConstants", "live"], SYMBOL_FLAGS.length);

/** Modules that are loaded together: a code resource, or all the data. */
export class Segment {
  /** Dead modules too. */
  modules: Module[] = [];
  liveModules: Module[] = [];
  /** The ID of its resource; 0 for the data. */
  number = 0;
  /** Without the header, or anything that follows the last module. */
  size = 0;

  constructor(
    readonly name: string,
    public attributes = 0,
  ) {}
}

const NO_SEGMENT = new Segment("");
