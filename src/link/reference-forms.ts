/** Chooses how a reference is carried out, from its kind and from where its two ends lie. */
import type { Definition, Module, Reference } from "../object/model.js";
import type { LinkOptions } from "./options.js";

export type ReferenceForm =
  /** The distance from the field. */
  | "pc-relative"
  /** The same, and the instruction is changed to suit. */
  | "edit-to-pc"
  /** The offset from A5 of data, or of a routine's jump-table entry. */
  | "a5-relative"
  | "edit-to-a5"
  /** An offset from A5, to which A5 is added when the program runs. */
  | "a5-relocated"
  /** A code offset, to which the segment's address is added when it is loaded. */
  | "segment-relocated"
  /** A symbol that stands for a number. */
  | "constant"
  | "difference"
  | ImpossibleForm;

export type ImpossibleForm = "needs-far-model" | "needs-a5" | "needs-jump-table" | "needs-32-bits" | "needs-address";

function formBetweenCode({ kind, size }: Reference, inOneSegment: boolean, options: LinkOptions): ReferenceForm {
  if (size === 2) {
    if (options.standAlone) return "edit-to-pc";
    if (kind === "a5") return "a5-relative";
    return inOneSegment ? "edit-to-pc" : "edit-to-a5";
  }
  if (options.model !== "far") return "needs-far-model";
  return inOneSegment && kind !== "a5" ? "segment-relocated" : "a5-relocated";
}

export function formOf(reference: Reference, from: Module, target: Definition, options: LinkOptions): ReferenceForm {
  const { kind, size } = reference;
  const to = target.module;
  if (to.holdsConstants) return kind === "absolute" ? "constant" : "needs-address";
  if (kind === "difference" || kind === "pc-relative") return kind;
  // Those of 32 bits are kept apart, as pointers.
  if (kind === "absolute") return "needs-32-bits";
  if (!from.isData && !to.isData) return formBetweenCode(reference, from.segment === to.segment, options);
  if (!to.isData && options.standAlone) return "needs-jump-table";
  if (kind === "a5") return "a5-relative";
  if (size !== 4) return "needs-a5";
  return from.isData || options.model === "far" ? "a5-relocated" : "needs-far-model";
}
