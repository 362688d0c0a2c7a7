/** What the listings have in common. */
import type { Definition, Module, Segment } from "../../object/model.js";
import type { DataBlock } from "../data-block.js";
import type { Program } from "../program.js";

export interface ListedSymbol {
  readonly symbol: Definition;
  readonly address: number;
}

export function fileLines({ files }: Program): string[] {
  return files.map(({ number, name }) => `  File: ${String(number).padStart(3)} "${name}"`);
}

export function mappedSegments({ segments }: Program): Segment[] {
  return segments.all.filter((segment) => segment.liveModules.length > 0);
}

/** The module's own symbol, then its entry points by address. */
export function listedSymbols(module: Module, addressOf: (symbol: Definition) => number): ListedSymbol[] {
  const listed = (symbol: Definition): ListedSymbol => ({ symbol, address: addressOf(symbol) });
  return [listed(module.symbol), ...module.entryPoints.map(listed).sort((a, b) => a.address - b.address)];
}

/** Maps show the block of initial data at the end of the code, even where relocations lie in between. */
export function mappedSymbols(module: Module, dataBlock: DataBlock | undefined): ListedSymbol[] {
  return listedSymbols(module, (symbol) => (symbol === dataBlock?.symbol ? module.segment.size : symbol.address));
}

/** Data counts from its lowest address. */
export function offsetInSegment({ symbol: { module }, address }: ListedSymbol): number {
  return module.isData ? module.segment.size + address : address;
}

export function definingRecord({ file, recordOffset }: Definition): string {
  return `${file.number},${recordOffset}`;
}

export function showsContents(symbol: Definition, { options }: Program): boolean {
  const { isData, hasContents, references } = symbol.module;
  if (!isData || symbol.isEntryPoint) return false;
  return hasContents || (options.commonData && symbol.external && references.length > 0);
}
