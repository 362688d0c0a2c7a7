/** Works out where each variable is, now that the symbols have addresses. */
import { codeToNumber } from "../../mac/four-char-code.js";
import type { DebugInfo, Definition } from "../../object/model.js";
import {
  ADDRESS_FIXUP,
  type ComputedVariable,
  STORAGE_CLASSES,
  type Variable,
} from "../../object/mpw/debug-records.js";
import { ByteReader, ByteWriter } from "../../support/bytes.js";
import { inputError, type Place } from "../../support/diagnostics.js";
import type { LinkOptions } from "../options.js";
import type { Program } from "../program.js";
import { resourceIdentity } from "../resources.js";

export type Location =
  | { readonly kind: number; readonly storageClass: number; readonly value: number | Uint8Array }
  /** Instructions for the debugger, which compute the address. */
  | { readonly kind: number; readonly code: Uint8Array };

type Locate = (id: number) => Definition | undefined;

/** How a .SYM file lists the global data among the resources. */
export const DATA_RESOURCE = { type: "gbld", id: 0 };
const FIXUP_SIZES = { offset: 4, resource: 6 };

/** The linked symbol that an ID stands for. */
export function symbolOf(
  id: number,
  { definitions, names }: DebugInfo,
  { externals }: Program,
): Definition | undefined {
  const symbol = (definitions.get(id) ?? externals.get(names.get(id) ?? ""))?.definition;
  return symbol?.module.live ? symbol : undefined;
}

export function locateVariable({ kind, storageClass, value = 0 }: Variable, locate: Locate): Location {
  if (typeof value !== "number") return { kind, storageClass: STORAGE_CLASSES.longConstant, value };
  return { kind, storageClass, value: storageClass === STORAGE_CLASSES.a5 ? (locate(value)?.address ?? 0) : value };
}

export function locateComputedVariable(
  { kind, code, fixups }: ComputedVariable,
  locate: Locate,
  options: LinkOptions,
  place: Place,
): Location {
  const out = new ByteWriter().bytes(code);
  for (const { action, offset, id } of fixups) {
    const addsOffset = action === ADDRESS_FIXUP.offset;
    if (offset + (addsOffset ? FIXUP_SIZES.offset : FIXUP_SIZES.resource) > code.length) {
      throw inputError(`a computed variable has a fixup at the impossible offset ${offset}`, place);
    }
    const symbol = locate(id);
    if (!symbol) continue;
    if (addsOffset) {
      out.setU32(offset, new ByteReader(out.buffer, place.file, "an address").seek(offset).i32() + symbol.address);
    } else {
      const resource = symbol.module.isData ? DATA_RESOURCE : resourceIdentity(symbol.module.segment, options);
      out.setU32(offset, codeToNumber(resource.type)).setU16(offset + FIXUP_SIZES.offset, resource.id);
    }
  }
  return { kind, code: out.finish() };
}
