/** Puts the segments, and the modules in each, in their final order, and numbers the segments. */
import type { Definition, Module, Reference, Segment } from "../object/model.js";
import { inputError } from "../support/diagnostics.js";
import { partition } from "../support/lists.js";
import { didYouMean } from "../support/suggest.js";
import { linkedSegments, listedName, type Program } from "./program.js";
import { USE } from "./uses.js";

function hasSymbol(module: Module, test: (symbol: Definition) => boolean): boolean {
  return test(module.symbol) || module.entryPoints.some(test);
}

const isNearData = (module: Module): boolean => hasSymbol(module, ({ uses }) => (uses & USE.word) !== 0);
const isInJumpTable = (module: Module): boolean => module.live && hasSymbol(module, (symbol) => symbol.needsJumpEntry);

/** A quick test: only `references` make data near, and compiled ELF code has none to data. */
function mayHaveNearData({ elf, modulesWithReferences }: Program): boolean {
  const isToData = ({ target }: Reference): boolean => target.definition?.module.isData === true;
  return !elf || elf.hasMpwObjects || modulesWithReferences.some(({ references }) => references.some(isToData));
}

function segmentsToSort({ options, segments }: Program): Set<Segment> {
  const named = (name: string): Segment[] => {
    if (name.toLowerCase() === "all") return segments.all;
    const segment = name === segments.data.name ? segments.data : segments.find(name);
    if (segment) return [segment];
    const known = segments.all.map((other) => other.name);
    throw inputError(`-srtsg names the segment '${name}', which does not exist${didYouMean(name, known)}`);
  };
  return new Set(options.sortedSegments.flatMap(named));
}

export function orderModules(program: Program): void {
  const { segments } = program;
  for (const segment of segmentsToSort(program)) segment.modules = partition(segment.modules, isInJumpTable);
  // Data that 16-bit offsets must reach goes nearest to A5.
  if (mayHaveNearData(program))
    segments.data.modules = partition(segments.data.modules, (module) => !isNearData(module));
  for (const segment of segments.all) segment.liveModules = segment.modules.filter((module) => module.live);
}

function checkStandAlone(linked: readonly Segment[]): void {
  if (linked.length === 0) throw inputError("there is no code to link");
  if (linked.length === 1) return;
  const notes = linked.map(({ name, liveModules: [{ symbol }] }) => ({
    message: `'${listedName(symbol)}' is in segment '${name}'`,
    place: symbol.place,
  }));
  const message = `-rt needs all code in one segment, and there are ${linked.length}; merge them with -sg NAME`;
  throw inputError(message, undefined, notes);
}

export function numberSegments(program: Program): void {
  const { segments, mainEntry, options } = program;
  if (mainEntry) segments.moveToFront(mainEntry.module.segment);
  let next = options.standAlone?.id ?? 1;
  for (const segment of segments.all) {
    if (segment === segments.data) continue;
    // A dead segment shows in the list of unreferenced modules, under the number that it would have had.
    segment.number = next;
    if (segment.liveModules.length > 0) next++;
  }
  if (options.standAlone) checkStandAlone(linkedSegments(program));
}
