/** Gathers the constructors and destructors of all objects into two lists for the start-up code, in calling order. */
import { type ElfObject, type FunctionList, SEGMENT_NAME } from "../../object/elf/read-object.js";
import { Module, type ObjectFile, POINTER_SIZE, PointerTable, type Reference } from "../../object/model.js";
import { type Diagnostic, warning } from "../../support/diagnostics.js";
import type { LinkOptions } from "../options.js";
import { placeOf } from "../program.js";

const HIGHEST_PRIORITY_NUMBER = 65535;
const DESTRUCTOR_KINDS = ["fini_array", "dtors"];
/** These older sections run backwards, and count their priorities backwards. */
const BACKWARD_KINDS = ["ctors", "dtors"];

/** Constructors run from the lowest rank up, and destructors from the highest down. */
function rankOf({ kind, priority }: FunctionList): number {
  if (kind === "preinit_array") return -1;
  if (priority === undefined) return HIGHEST_PRIORITY_NUMBER + 1;
  return BACKWARD_KINDS.includes(kind) ? HIGHEST_PRIORITY_NUMBER - priority : priority;
}

function functionsOf({ kind, module }: FunctionList): Reference[] {
  const functions = module.pointersAsReferences().sort((a, b) => a.offset - b.offset);
  return BACKWARD_KINDS.includes(kind) ? functions.reverse() : functions;
}

/** The list ends with a null pointer. */
function addList(file: ObjectFile, name: string, functions: readonly Reference[]): void {
  const list = new Module(file, false, name, true);
  const pointers = new PointerTable(functions.length);
  for (const [index, { target, addend }] of functions.entries()) {
    list.addPointer(pointers, target, index * POINTER_SIZE, addend);
  }
  list.size = (functions.length + 1) * POINTER_SIZE;
  list.alignment = 2;
  list.segmentName = SEGMENT_NAME;
}

export function addFunctionLists(
  objects: readonly ElfObject[],
  startUp: ObjectFile,
  { standAlone }: LinkOptions,
  diagnostics: Diagnostic[],
): void {
  const lists = objects.flatMap(({ functionLists }) => functionLists).sort((a, b) => rankOf(a) - rankOf(b));
  const constructors = lists.filter(({ kind }) => !DESTRUCTOR_KINDS.includes(kind));
  const destructors = lists.filter(({ kind }) => DESTRUCTOR_KINDS.includes(kind));
  addList(startUp, "__constructors", constructors.flatMap(functionsOf));
  if (!standAlone) {
    addList(startUp, "__destructors", destructors.flatMap(functionsOf).reverse());
  } else if (destructors.length > 0) {
    diagnostics.push(warning("a stand-alone resource never runs its destructors", placeOf(destructors[0].module)));
  }
}
