/** Copies each segment's modules into one image, and adds to every referring field the value that it stands for. */
import {
  type Definition,
  type FieldSize,
  type Module,
  NO_FIELD,
  type Reference,
  type Segment,
} from "../object/model.js";
import { hex } from "../support/bytes.js";
import { type Diagnostic, warning } from "../support/diagnostics.js";
import { type Islands, islandCode } from "./branch-islands.js";
import { routineA5Offset } from "./jump-table.js";
import { describeField, failOn, linkedSegments, listedName, type Program, placeOf } from "./program.js";
import { formOf, type ImpossibleForm, type ReferenceForm } from "./reference-forms.js";

/** From code offset 0 to the end of the last module; for the data, from its lowest address to A5. */
export type Images = ReadonlyMap<Segment, Uint8Array>;

const MAX_ERRORS = 50;
const OPCODE_SIZE = 2;
const ADDRESSING_MODE = { mask: 0x3f, pc: 0x3a, a5: 0x2d };
/** JSR, JMP, PEA and LEA. */
const EDITABLE_INSTRUCTIONS = [
  { mask: 0xffc0, opcode: 0x4e80 },
  { mask: 0xffc0, opcode: 0x4ec0 },
  { mask: 0xffc0, opcode: 0x4840 },
  { mask: 0xf1c0, opcode: 0x41c0 },
];

const IMPOSSIBLE: Record<ImpossibleForm, string> = {
  "needs-far-model": "is a 32-bit address, which only an application linked with -model far can have",
  "needs-a5": "has 16 bits, so it must be an offset from A5, and is not marked as one",
  "needs-jump-table": "needs a jump table, and the stand-alone code of -rt has none",
  "needs-32-bits": "is an address in fewer than 32 bits, and the program may be loaded anywhere; use a 32-bit field",
  "needs-address":
    "is relative, and that symbol is a fixed number or weak and undefined; use an absolute field, and not -mpcrel",
};

function cureForRange(form: ReferenceForm, target: Definition): string {
  if (form === "edit-to-pc") return "use -br on or -br 020, or split the segment";
  if (form === "constant") return "use a wider field";
  if (form === "difference") return "move the two closer together, or use a wider field";
  if (form === "pc-relative") return "move the two closer together, use a wider field, or compile without -mpcrel";
  const what = target.module.isData ? "the data" : "the jump table";
  return `${what} has outgrown 16-bit offsets from A5, so compile and link with -model far`;
}

function readField(view: DataView, at: number, size: FieldSize): number {
  return size === 4 ? view.getInt32(at) : size === 2 ? view.getInt16(at) : view.getInt8(at);
}

function writeField(view: DataView, at: number, size: FieldSize, value: number): void {
  if (size === 4) view.setInt32(at, value);
  else if (size === 2) view.setInt16(at, value);
  else view.setInt8(at, value);
}

function fits(value: number, size: FieldSize, mayBeUnsigned: boolean): boolean {
  if (size === 4) return true;
  const limit = 2 ** (8 * size - 1);
  return value >= -limit && value < (mayBeUnsigned ? 2 * limit : limit);
}

export function a5OffsetOf(target: Definition): number {
  const offset = target.module.isData ? target.address : routineA5Offset(target);
  if (offset === undefined) throw new Error(`${target.name} was given no jump-table entry`);
  return offset;
}

class SegmentPatcher {
  readonly image: Uint8Array;
  private readonly view: DataView;
  /** Where address 0 lies in the image. */
  private readonly origin: number;

  constructor(
    segment: Segment,
    private readonly program: Program,
    private readonly islands: Islands,
    private readonly errors: Diagnostic[],
  ) {
    this.image = new Uint8Array(segment.size);
    this.view = new DataView(this.image.buffer);
    this.origin = segment === program.segments.data ? segment.size : 0;
  }

  add(module: Module): void {
    module.copyContents(this.image, this.origin + module.address);
    for (const reference of module.references) {
      const target = reference.target.definition;
      const fault = target && reference.offset !== NO_FIELD && this.patch(module, reference, target);
      if (!fault || this.errors.length >= MAX_ERRORS) continue;
      const message = `the reference from ${describeField(module, reference.offset)} to '${listedName(target)}' ${fault}`;
      const notes = [{ message: `'${listedName(target)}' is defined here`, place: target.place }];
      this.errors.push({ severity: "error", message, place: placeOf(module), notes });
    }
  }

  /** Returns what is wrong with the reference, if anything is. */
  private patch(module: Module, reference: Reference, target: Definition): string | undefined {
    const { offset, size } = reference;
    if (offset + size > module.size) return `lies outside its module, which has ${module.size} bytes`;
    const form = formOf(reference, module, target, this.program.options);
    const value = this.valueOf(form, module, reference, target);
    if (typeof value === "string") return value;
    const at = this.origin + module.address + offset;
    const addend = readField(this.view, at, size) + reference.addend;
    if (!fits(value + addend, size, form === "constant")) {
      return `is out of range: ${value + addend} bytes do not fit in ${8 * size} bits; ${cureForRange(form, target)}`;
    }
    writeField(this.view, at, size, value + addend);
    if (form !== "edit-to-pc" && form !== "edit-to-a5") return undefined;
    if (addend !== 0 && this.islands.byReference.has(reference)) this.warnOfIslandAddend(module, reference);
    if (offset < OPCODE_SIZE) return "has no instruction before it";
    return this.editInstruction(at - OPCODE_SIZE, form === "edit-to-pc" ? ADDRESSING_MODE.pc : ADDRESSING_MODE.a5);
  }

  /** The value to add to the field, or why there is none. */
  private valueOf(form: ReferenceForm, module: Module, reference: Reference, target: Definition): number | string {
    const field = module.address + reference.offset;
    switch (form) {
      case "edit-to-pc":
        return (this.islands.byReference.get(reference) ?? target).address - field;
      case "pc-relative":
        return distance(target, module.segment, field);
      case "difference": {
        const base = reference.base?.definition ?? module.symbol;
        return distance(target, base.module.segment, base.address);
      }
      case "segment-relocated":
      case "constant":
        return target.address;
      case "a5-relative":
      case "edit-to-a5":
      case "a5-relocated":
        return a5OffsetOf(target);
      default:
        return IMPOSSIBLE[form];
    }
  }

  private editInstruction(at: number, mode: number): string | undefined {
    const word = this.view.getUint16(at);
    if (!EDITABLE_INSTRUCTIONS.some(({ mask, opcode }) => (word & mask) === opcode)) {
      return `is in the instruction $${hex(word, 4)}, and only JSR, JMP, PEA and LEA can be made to reach a routine`;
    }
    this.view.setUint16(at, (word & ~ADDRESSING_MODE.mask) | mode);
    return undefined;
  }

  private warnOfIslandAddend(module: Module, { offset, target }: Reference): void {
    const message = `${describeField(module, offset)} adds an offset to '${listedName(target)}', but gets a branch island`;
    this.program.diagnostics.push(warning(`${message}, so it will miss`, placeOf(module)));
  }
}

function distance(target: Definition, segment: Segment, address: number): number | string {
  const other = target.module.segment;
  if (other === segment) return target.address - address;
  return `is a distance between the segments '${segment.name}' and '${other.name}', which are loaded apart`;
}

export function patchSegments(program: Program, islands: Islands): Images {
  const errors: Diagnostic[] = [];
  const images = new Map<Segment, Uint8Array>();
  for (const segment of [...linkedSegments(program), program.segments.data]) {
    const patcher = new SegmentPatcher(segment, program, islands, errors);
    for (const module of segment.liveModules) patcher.add(module);
    images.set(segment, patcher.image);
  }
  if (errors.length >= MAX_ERRORS) errors.push({ severity: "error", message: `stopped after ${MAX_ERRORS} errors` });
  failOn(errors, program.diagnostics);
  const isLong = program.options.branchIslands === "020";
  for (const island of [...islands.byTarget.values()].flat()) {
    images.get(island.target.module.segment)?.set(islandCode(island, isLong), island.address);
  }
  return images;
}
