/**
 * ELF's 32-bit addresses. Each field gets an offset from the start of the code or from A5, and is listed so that the
 * start-up code can add the rest. MPW code in other segments may move, so its address is that of a jump-table entry.
 */
import { type Definition, type Module, NO_FIELD, type Segment } from "../../object/model.js";
import { NO_BYTES } from "../../support/bytes.js";
import { a5OffsetOf, type Images } from "../patch.js";
import type { Program } from "../program.js";
import { formOf } from "../reference-forms.js";
import type { ElfProgram } from "./load-program.js";

/** Offsets in the image of the code or of the data, by what must be added to the fields there. */
export class AddressFields {
  readonly ofCode: number[] = [];
  readonly ofA5World: number[] = [];
}

const isInMovableCode = ({ module }: Definition, startUp: Segment): boolean =>
  !module.isData && module.segment !== startUp;

export function markPointerJumpEntries({ modules, segments }: Program, { tables }: ElfProgram): void {
  const startUp = tables.module.segment;
  if (segments.all.every((segment) => segment === startUp || segment === segments.data)) return;
  for (const module of modules.filter(({ live }) => live)) {
    for (const { target } of module.pointersAsReferences()) {
      if (target.definition && isInMovableCode(target.definition, startUp)) target.definition.needsJumpEntry = true;
    }
  }
}

function patchModule(module: Module, start: number, image: DataView, startUp: Segment, fields: AddressFields): void {
  const { targets, offsets, addends } = module.pointers;
  for (let index = module.firstPointer; index < module.endOfPointers; index++) {
    const target = targets[index].definition;
    if (target === undefined) throw new Error(`${targets[index].name} is undefined`);
    const at = start + offsets[index];
    if (target.module.segment === startUp) {
      image.setInt32(at, target.address + addends[index]);
      fields.ofCode.push(at);
    } else {
      image.setInt32(at, a5OffsetOf(target) + addends[index]);
      if (!target.module.holdsConstants) fields.ofA5World.push(at);
    }
  }
}

/** MPW's own start-up code would relocate these. Far code is left to the bootstrap. */
function listMpwPointers(module: Module, start: number, { options }: Program, fields: AddressFields): void {
  for (const reference of module.references) {
    const target = reference.target.definition;
    if (target && reference.offset !== NO_FIELD && formOf(reference, module, target, options) === "a5-relocated") {
      fields.ofA5World.push(start + reference.offset);
    }
  }
}

export function patchPointers(program: Program, elf: ElfProgram, images: Images): void {
  const startUp = elf.tables.module.segment;
  const viewOf = (segment: Segment): DataView => new DataView((images.get(segment) ?? NO_BYTES).buffer);
  const { data } = program.segments;
  const [codeImage, dataImage] = [viewOf(startUp), viewOf(data)];
  for (const module of startUp.liveModules) patchModule(module, module.address, codeImage, startUp, elf.fieldsInCode);
  for (const module of data.liveModules) {
    patchModule(module, data.size + module.address, dataImage, startUp, elf.fieldsInData);
  }
  for (const module of program.modulesWithReferences) {
    if (module.live && module.segment === data)
      listMpwPointers(module, data.size + module.address, program, elf.fieldsInData);
  }
}
