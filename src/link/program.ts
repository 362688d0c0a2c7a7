/** The state that the passes of a link share, and the small questions that several of them ask of it. */
import type { Definition, Module, ObjectFile, ObjectSymbol, Segment } from "../object/model.js";
import { hex, roundUp } from "../support/bytes.js";
import { type Diagnostic, type Place, ToolError } from "../support/diagnostics.js";
import type { ElfProgram } from "./elf/load-program.js";
import type { LinkOptions } from "./options.js";
import type { SegmentList } from "./segments.js";
import type { SymbolTable } from "./symbols.js";

export interface Program extends SymbolTable {
  readonly options: LinkOptions;
  readonly diagnostics: Diagnostic[];
  readonly files: readonly ObjectFile[];
  readonly segments: SegmentList;
  /** Only stand-alone code may have none. */
  readonly mainEntry: Definition | undefined;
  /** Only if there are ELF objects. */
  readonly elf?: ElfProgram;
}

export const ANONYMOUS_NAME = "%?Anon";
export const MAX_SIGNED_WORD = 0x7fff;

const NEAR_HEADER_SIZE = 4;
const FAR_HEADER_SIZE = 40;

/** What precedes code offset 0 in a resource. */
export function headerSize({ standAlone, model }: LinkOptions): number {
  if (standAlone) return 0;
  return model === "far" ? FAR_HEADER_SIZE : NEAR_HEADER_SIZE;
}

export function paddedSize(module: Module, options: LinkOptions): number {
  return roundUp(module.size, module.isData ? options.dataAlignment : options.codeAlignment);
}

/** The code segments that have live modules, in the order of their numbers. */
export function linkedSegments({ segments }: Program): Segment[] {
  return segments.all.filter((segment) => segment !== segments.data && segment.liveModules.length > 0);
}

export function listedName({ name }: ObjectSymbol): string {
  return name === "" ? ANONYMOUS_NAME : name;
}

/** Names a field in a message: "'Draw'+$1A". */
export function describeField(module: Module, offset: number): string {
  return `'${listedName(module.symbol)}'+$${hex(offset)}`;
}

/** For messages about a module or one of its fields. */
export function placeOf(module: Module): Place {
  return { file: module.symbol.file.name };
}

/** Ends the link, if a pass has found errors. */
export function failOn(errors: readonly Diagnostic[], diagnostics: Diagnostic[]): void {
  if (errors.length === 0) return;
  for (const error of errors.slice(0, -1)) diagnostics.push(error);
  throw new ToolError(errors[errors.length - 1]);
}
