/**
 * Initial data. A program's globals are not loaded from a resource: its start-up code unpacks them from a block that the
 * linker appends to a code segment, and finds that block through the entry point `_A5Init3`.
 */
import { codeToNumber } from "../mac/four-char-code.js";
import { EntryPoint, type Module, type Segment } from "../object/model.js";
import { ByteWriter, roundUp } from "../support/bytes.js";
import { inputError, warning } from "../support/diagnostics.js";
import { findStartUpTables } from "./elf/start-up-tables.js";
import { packData } from "./packing.js";
import { listedName, type Program, placeOf } from "./program.js";
import type { Relocations } from "./relocations.js";
import { isInitialised } from "./symbols.js";

const BLOCK_SYMBOL = "_A5Init3";
const OLD_BLOCK_SYMBOL = "_A5Init";
const BLOCK_VERSION = 1;
const BLOCK_HEADER_SIZE = 20;
const BLOCK_SIGNATURE = "mpwd";

export interface DataBlock {
  readonly symbol: EntryPoint;
  readonly segment: Segment;
  /** The symbol's offset in its module, before it was moved to the block. */
  readonly definedOffset: number;
}

function liveEntryPoint(name: string, { externals }: Program): EntryPoint | undefined {
  const symbol = externals.get(name);
  return symbol instanceof EntryPoint && symbol.module.live && !symbol.module.isData ? symbol : undefined;
}

function checkNeedsNoBlock({ modules, segments, diagnostics }: Program): void {
  const cure = `link the run-time library that defines '${BLOCK_SYMBOL}', and call its _DATAINIT`;
  const hasContents = (module: Module | undefined): module is Module => !!module?.isData && module.hasContents;
  for (const module of modules.filter(({ live }) => live)) {
    for (const { target, base } of module.references) {
      const data = [target.definition?.module, base?.definition?.module].find(hasContents);
      if (!data) continue;
      const use = `'${listedName(module.symbol)}' uses the initialised data '${listedName(data.symbol)}'`;
      throw inputError(`${use}, but nothing sets the data up; ${cure}`, placeOf(module));
    }
  }
  const lost = segments.data.liveModules.find(isInitialised);
  if (lost) diagnostics.push(warning(`'${listedName(lost.symbol)}' will not be initialised; ${cure}`, placeOf(lost)));
}

/** Finds where the block is wanted. A program that wants none must have no initial data. */
export function findDataBlock(program: Program): DataBlock | undefined {
  const symbol = liveEntryPoint(BLOCK_SYMBOL, program);
  if (program.elf) return findStartUpTables(program, program.elf, symbol);
  if (symbol) return { symbol, segment: symbol.module.segment, definedOffset: symbol.offset };
  const old = liveEntryPoint(OLD_BLOCK_SYMBOL, program);
  if (old) {
    const message = `'${OLD_BLOCK_SYMBOL}' asks for the data format of MPW 3.1; link the libraries of MPW 3.2 or later`;
    throw inputError(message, old.place);
  }
  checkNeedsNoBlock(program);
  return undefined;
}

/** Points the symbol at the block, which follows the segment's code and relocations. */
export function placeDataBlock({ symbol, segment }: DataBlock, relocations: Relocations): void {
  const lists = relocations.code.get(segment);
  const address = lists ? roundUp(segment.size + lists.a5.length + lists.segment.length, 2) : segment.size;
  symbol.offset = address - symbol.module.address;
}

export function encodeDataBlock(image: Uint8Array, relocations: Relocations, offsetInResource: number): Uint8Array {
  const packed = packData(image);
  const out = new ByteWriter();
  out.u32(image.length).u16(BLOCK_VERSION).u16(0);
  out.u32(BLOCK_HEADER_SIZE).u32(BLOCK_HEADER_SIZE + packed.length);
  out.u32(0).bytes(packed).bytes(relocations.data).align(2);
  return out.u32(offsetInResource).u32(codeToNumber(BLOCK_SIGNATURE)).finish();
}
