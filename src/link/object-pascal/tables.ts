/** Makes the tables that the optimised dispatcher reads. docs/link-formats.md shows their layout. */
import { encodeMacRoman } from "../../mac/mac-roman.js";
import { type Definition, Module, type ObjectFile, Reference, type ReferenceKind } from "../../object/model.js";
import { ByteWriter } from "../../support/bytes.js";
import type { PascalClass } from "./classes.js";
import type { Selector } from "./selectors.js";

export const NEAR_CLASS_TABLE = "%_CLASSINFO";
const FAR_TABLES = { parents: "%_SUPERCLASSTABLE", classes: "%_CLASSTABLE", selectors: "%_SELECTORPROCTABLE" };
export const GENERATED_NAMES = [NEAR_CLASS_TABLE, ...Object.values(FAR_TABLES)];

const JSR = { pcRelative: 0x4eba, absolute: 0x4eb9 };
const RTS = 0x4e75;
const MACSBUG_NAME = { mark: 0x80, longFrom: 32 };

/** Contents whose numbers and references have the width of the model. */
class TableWriter {
  readonly out = new ByteWriter();
  private readonly references: Reference[] = [];

  constructor(private readonly fieldSize: 2 | 4) {}

  number(value: number): this {
    if (this.fieldSize === 2) this.out.u16(value);
    else this.out.u32(value);
    return this;
  }

  reference(target: Definition, kind: ReferenceKind = "a5"): this {
    this.references.push(new Reference(target, kind, this.fieldSize, this.out.length));
    return this.number(0);
  }

  fill(module: Module): Module {
    module.contents = [{ offset: 0, bytes: this.out.finish(), repeat: 1 }];
    module.references = this.references;
    module.size = this.out.length;
    return module;
  }

  toModule(name: string, file: ObjectFile): Module {
    return this.fill(new Module(file, false, name, true));
  }
}

function writeMacsBugName(out: ByteWriter, name: string): void {
  const text = encodeMacRoman(name);
  out.u16(RTS);
  if (text.length < MACSBUG_NAME.longFrom) out.u8(MACSBUG_NAME.mark + text.length).bytes(text);
  else out.u8(MACSBUG_NAME.mark).pascalString(text);
  // The last word is the size of the routine's constants.
  out.align(2).u16(0);
}

export class TableMaker {
  constructor(
    private readonly fieldSize: 2 | 4,
    private readonly dispatcher: Definition,
  ) {}

  dispatchTable({ symbol, implementations }: Selector, withName: boolean): Module {
    const name = `.${symbol.name.slice(symbol.name.lastIndexOf("$") + 1)}`;
    const table = new TableWriter(this.fieldSize);
    table.out.u16(this.fieldSize === 2 ? JSR.pcRelative : JSR.absolute);
    table.reference(this.dispatcher, "automatic").out.u16(implementations.length);
    // The dispatcher caches its last answer here.
    table.number(0).number(0);
    for (const { owner, method } of implementations) table.number(owner.number).reference(method);
    if (withName) writeMacsBugName(table.out, name);
    return table.toModule(name, symbol.file);
  }

  shrinkClassTable({ module, number, instanceSize, tail }: PascalClass): void {
    const table = new TableWriter(this.fieldSize).number(number);
    table.out.u16(instanceSize).bytes(tail);
    table.fill(module);
  }

  /** The modules that describe all classes. */
  classDirectory(classes: readonly PascalClass[], dispatchTables: readonly Module[]): Module[] {
    const { fieldSize } = this;
    const { file } = this.dispatcher;
    const listSize = (classes.length + 1) * fieldSize;
    const parents = new TableWriter(fieldSize).number(listSize);
    for (const { parentNumber } of classes) parents.number(parentNumber);
    if (fieldSize === 2) {
      parents.number(listSize);
      for (const { module } of classes) parents.reference(module.symbol);
      return [parents.toModule(NEAR_CLASS_TABLE, file)];
    }

    const entries = new TableWriter(fieldSize).number(listSize);
    for (const { module } of classes) {
      if (module.symbol.needsJumpEntry) entries.reference(module.symbol);
      else entries.number(0);
    }
    const selectors = new TableWriter(fieldSize).number(dispatchTables.length * fieldSize);
    for (const { symbol } of dispatchTables) selectors.reference(symbol);
    const modules = [
      parents.toModule(FAR_TABLES.parents, file),
      entries.toModule(FAR_TABLES.classes, file),
      selectors.toModule(FAR_TABLES.selectors, file),
    ];
    for (const module of modules) module.forced = true;
    return modules;
  }
}
