/** Compares a translation with its base list. One header serves both, so their symbols must have the same numbers. */
import { didYouMean } from "../support/suggest.js";
import { placeIn } from "./list-lines.js";
import { type ListLog, quotation } from "./list-log.js";
import type { Pair } from "./list-pairs.js";

export interface PairList {
  readonly file: string;
  readonly pairs: readonly Pair[];
}

/** The places that `ParamText` fills. A translation may repeat them or change their order. */
function placeholdersOf({ stringLine }: Pair): string {
  return ["^0", "^1", "^2", "^3"].filter((placeholder) => stringLine.text.includes(placeholder)).join(" ") || "none";
}

function checkMembers(translation: PairList, base: PairList, log: ListLog): void {
  const onlyIn = (list: PairList, other: PairList): Pair[] => {
    const symbols = new Set(other.pairs.map(({ symbol }) => symbol));
    return list.pairs.filter(({ symbol }) => !symbols.has(symbol));
  };
  const lacking = onlyIn(base, translation);
  const lackingSymbols = lacking.map(({ symbol }) => symbol);
  for (const { symbol, symbolLine } of onlyIn(translation, base)) {
    log.error(`${quotation(symbol)} is not in ${base.file}${didYouMean(symbol, lackingSymbols)}`, placeIn(symbolLine));
  }
  for (const { symbol, symbolLine } of lacking) {
    const notes = [{ message: "the base list has it here", place: placeIn(symbolLine) }];
    log.error(`the translation lacks ${quotation(symbol)}`, { file: translation.file }, notes);
  }
}

export function checkTranslation(translation: PairList, base: PairList, log: ListLog): void {
  checkMembers(translation, base, log);
  const originals = new Map(base.pairs.map((pair) => [pair.symbol, pair]));
  let previous: Pair | undefined;
  for (const pair of translation.pairs) {
    const original = originals.get(pair.symbol);
    if (original === undefined) continue;
    const symbol = quotation(pair.symbol);
    // Naming only the places where the order breaks keeps one moved pair from being reported for all that it shifts.
    if (previous && original.symbolLine.number < previous.symbolLine.number) {
      const order = `it comes after ${quotation(previous.symbol)} here, and before it in ${base.file}`;
      log.error(`${symbol} is out of order: ${order}`, placeIn(pair.symbolLine));
    }
    previous = original;
    const [found, wanted] = [placeholdersOf(pair), placeholdersOf(original)];
    if (found !== wanted) {
      const notes = [{ message: "the base string is here", place: placeIn(original.stringLine) }];
      const message = `the placeholders of ${symbol} differ: ${found} here, and ${wanted} in ${base.file}`;
      log.warn(message, placeIn(pair.stringLine), notes);
    }
  }
}
