/** Finds where the program starts, and the data module that lies directly below A5. */
import type { Definition, Module } from "../object/model.js";
import { type Diagnostic, inputError, warning } from "../support/diagnostics.js";
import { didYouMean } from "../support/suggest.js";
import type { LinkOptions } from "./options.js";
import { listedName } from "./program.js";
import type { SymbolTable } from "./symbols.js";

const DEFAULT_ENTRY = "%__MAIN";

export function namedEntry(name: string, { externals }: SymbolTable): Definition {
  const entry = externals.get(name);
  if (!entry) throw inputError(`the main entry '${name}' is no external symbol${didYouMean(name, externals.keys())}`);
  if (entry.module.isData) throw inputError(`the main entry '${name}' is data, not code`, entry.place);
  return entry;
}

export function secondMainWarning(second: Definition, first: Definition): Diagnostic {
  const message = `'${listedName(second)}' is also marked as main; '${listedName(first)}' stays the main one`;
  return warning(message, second.place);
}

export function findMainEntry(
  symbols: SymbolTable,
  options: LinkOptions,
  diagnostics: Diagnostic[],
): Definition | undefined {
  if (options.mainEntry !== undefined) return namedEntry(options.mainEntry, symbols);
  const [first, ...others] = symbols.mainSymbols.filter((symbol) => !symbol.module.isData);
  for (const other of others) diagnostics.push(secondMainWarning(other, first));
  if (first) return first;
  if (symbols.externals.has(DEFAULT_ENTRY)) return namedEntry(DEFAULT_ENTRY, symbols);
  if (options.standAlone) return undefined;
  throw inputError(
    `there is no main entry: no module is marked as main, and nothing defines '${DEFAULT_ENTRY}'; ` +
      "name one with -m, or link the run-time library",
  );
}

export function findMainData({ mainSymbols }: SymbolTable): Module | undefined {
  const [first, second] = mainSymbols.filter((symbol) => symbol.module.isData);
  if (second) {
    const note = { message: `the first is '${listedName(first)}'`, place: first.place };
    throw inputError(`'${listedName(second)}' is a second main data module`, second.place, [note]);
  }
  return first?.module;
}
