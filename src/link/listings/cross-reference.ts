/** The listing of `-x`: for each live module and entry point, who refers to it and what it refers to. */
import type { Definition, Module, ObjectSymbol } from "../../object/model.js";
import { addTo } from "../../support/lists.js";
import { routineA5Offset } from "../jump-table.js";
import { listedName, type Program } from "../program.js";
import type { Layout } from "../resources.js";
import { definingRecord, type ListedSymbol, listedSymbols, offsetInSegment } from "./common.js";

const INDENT = "   ";
const COLUMN_WIDTH = 15;
const LINE_WIDTH = 90;

interface Referrer {
  readonly from: Definition;
  /** Orders the referrers within a file: 0 for the ID that defines the symbol, otherwise the ID. */
  readonly rank: number;
}

type Referrers = ReadonlyMap<Definition, readonly Referrer[]>;

/** What each of the module's records names. */
function symbolsUsedBy(module: Module): ObjectSymbol[] {
  const references = module.references.concat(module.pointersAsReferences());
  const records = references.filter((reference) => !reference.continuesRecord);
  return records.flatMap(({ target, base }) => (base ? [target, base] : [target]));
}

function findReferrers({ modules }: Program): Referrers {
  const referrers = new Map<Definition, Referrer[]>();
  for (const module of modules.filter(({ live }) => live)) {
    for (const used of symbolsUsedBy(module)) {
      const { definition, id } = used;
      if (definition) addTo(referrers, definition, { from: module.symbol, rank: used === definition ? 0 : id });
    }
  }
  for (const list of referrers.values())
    list.sort((a, b) => a.from.file.number - b.from.file.number || a.rank - b.rank);
  return referrers;
}

function nameList(indent: string, label: string, symbols: readonly ObjectSymbol[]): string[] {
  if (symbols.length === 0) return [];
  let text = `${indent}${label}: `;
  let column = COLUMN_WIDTH;
  for (const name of symbols.map(listedName)) {
    if (column >= LINE_WIDTH) {
      text += `\n${indent}`;
      column = 0;
    }
    const width = name.length - (name.length % COLUMN_WIDTH) + COLUMN_WIDTH;
    column += width;
    text += column > LINE_WIDTH ? `${name}\n` : name.padEnd(width);
  }
  return [text];
}

function symbolLine(listed: ListedSymbol, { options }: Program): string {
  const { symbol } = listed;
  const a5Offset = symbol.isEntryPoint ? routineA5Offset(symbol) : undefined;
  const words = [listedName(symbol), offsetInSegment(listed)];
  if (a5Offset !== undefined) words.push(`@${a5Offset}`);
  if (!symbol.external) words.push("#");
  if (symbol.name === "" || options.listDefiningRecords) words.push(definingRecord(symbol));
  return words.join(" ");
}

function* moduleLines(module: Module, referrers: Referrers, program: Program, { dataBlock }: Layout): Iterable<string> {
  const referencedBy = (indent: string, symbol: Definition): string[] =>
    nameList(indent, "Referenced by", referrers.get(symbol)?.map(({ from }) => from) ?? []);
  const [own, ...entryPoints] = listedSymbols(module, (symbol) =>
    symbol === dataBlock?.symbol ? module.address + dataBlock.definedOffset : symbol.address,
  );
  yield symbolLine(own, program);
  const active = entryPoints.filter(({ symbol }) => referrers.has(symbol) || symbol === program.mainEntry);
  if (active.length > 0) yield `${INDENT}Entries:`;
  for (const entry of active) {
    yield INDENT + symbolLine(entry, program);
    yield* referencedBy(INDENT + INDENT, entry.symbol);
  }
  yield* referencedBy(INDENT, module.symbol);
  const targets = symbolsUsedBy(module).map((symbol) => symbol.definition ?? symbol);
  yield* nameList(INDENT, "References to", targets);
}

export function* crossReference(program: Program, layout: Layout): Iterable<string> {
  const { options, segments } = program;
  const referrers = findReferrers(program);
  yield* [`Cross Reference Listing of "${options.outputName}"`, ""];
  for (const segment of segments.all) {
    if (segment.liveModules.length === 0 && segment !== segments.data) continue;
    yield ` seg ${segment.name} ${segment.number}`;
    for (const module of segment.liveModules) yield* moduleLines(module, referrers, program, layout);
    yield "";
  }
  yield " End of cross reference Listing.";
}
