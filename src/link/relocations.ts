/** Lists the fields that are finished only when the program runs: pointers in the data, and addresses in far code. */
import { type Module, NO_FIELD, POINTER_SIZE, type Segment } from "../object/model.js";
import { NO_BYTES } from "../support/bytes.js";
import { inputError } from "../support/diagnostics.js";
import { packRelocations } from "./packing.js";
import { describeField, headerSize, linkedSegments, type Program, placeOf } from "./program.js";
import { formOf, type ReferenceForm } from "./reference-forms.js";

/** Packed lists. One that would be empty has no bytes. */
export interface CodeRelocations {
  readonly a5: Uint8Array;
  readonly segment: Uint8Array;
}

export interface Relocations {
  readonly data: Uint8Array;
  /** Only in the far model. */
  readonly code: ReadonlyMap<Segment, CodeRelocations>;
}

function refuse(module: Module, offset: number, fault: string): never {
  throw inputError(`the pointer at ${describeField(module, offset)} ${fault}`, placeOf(module));
}

/** The fields of one form, in rising order. `origin` is where address 0 lies in the resource or the image. */
function findFields(segment: Segment, form: ReferenceForm, origin: number, { options }: Program): number[] {
  const offsets: number[] = [];
  for (const module of segment.liveModules) {
    for (const reference of module.references) {
      const target = reference.target.definition;
      if (!target || reference.offset === NO_FIELD || formOf(reference, module, target, options) !== form) continue;
      const offset = origin + module.address + reference.offset;
      if (offset % 2 !== 0) refuse(module, reference.offset, "is at an odd address");
      offsets.push(offset);
    }
  }
  return Array.from(Float64Array.from(offsets).sort());
}

function packCodeList(segment: Segment, form: ReferenceForm, program: Program): Uint8Array {
  const header = headerSize(program.options);
  const offsets = findFields(segment, form, header, program);
  const overlapping = offsets.find((offset, index) => index > 0 && offset - offsets[index - 1] < POINTER_SIZE);
  if (overlapping !== undefined) {
    const address = overlapping - header;
    const module = segment.liveModules.findLast((other) => other.address <= address) ?? segment.liveModules[0];
    refuse(module, address - module.address, "overlaps another");
  }
  return offsets.length > 0 ? packRelocations(offsets, false) : NO_BYTES;
}

export function listRelocations(program: Program): Relocations {
  const { data } = program.segments;
  const code = new Map<Segment, CodeRelocations>();
  for (const segment of program.options.model === "far" ? linkedSegments(program) : []) {
    const a5 = packCodeList(segment, "a5-relocated", program);
    code.set(segment, { a5, segment: packCodeList(segment, "segment-relocated", program) });
  }
  const mayHavePointers = program.modulesWithReferences.some(({ isData }) => isData);
  const pointers = mayHavePointers ? findFields(data, "a5-relocated", data.size, program) : [];
  return { data: packRelocations(pointers, true), code };
}
