/** The names of the `$$` functions. */
import { plural } from "../../support/diagnostics.js";
import { didYouMean } from "../../support/suggest.js";
import { Fault, type Position } from "../fault.js";
import type { TokenStream } from "../source/token-stream.js";
import { CLOCK_FUNCTIONS } from "./clock.js";
import { RESOURCE_FUNCTIONS } from "./expression.js";

const STRING_FUNCTIONS = ["Name", "Date", "Time", "Version", "Shell", "Resource", "Read", "Format"] as const;
const OTHER_NUMBER_FUNCTIONS = ["CountOf", "ArrayIndex", "DateToLongInt"] as const;

export type StringFunction = (typeof STRING_FUNCTIONS)[number];
export type NumberFunction =
  (typeof OTHER_NUMBER_FUNCTIONS)[number] | keyof typeof RESOURCE_FUNCTIONS | keyof typeof CLOCK_FUNCTIONS;

const NUMBER_FUNCTIONS = [
  ...OTHER_NUMBER_FUNCTIONS,
  ...Object.keys(RESOURCE_FUNCTIONS),
  ...Object.keys(CLOCK_FUNCTIONS),
] as NumberFunction[];

function byWord<Callee extends string>(names: readonly Callee[]): ReadonlyMap<string, Callee> {
  return new Map(names.map((name) => [name.toLowerCase(), name]));
}

export const STRING_FUNCTION_BY_WORD = byWord(STRING_FUNCTIONS);
export const NUMBER_FUNCTION_BY_WORD = byWord(NUMBER_FUNCTIONS);

/** Throws if the current token, a function's name, is not known. */
export function checkFunctionExists({ name, spelling, position }: TokenStream): void {
  if (STRING_FUNCTION_BY_WORD.has(name.word) || NUMBER_FUNCTION_BY_WORD.has(name.word)) return;
  const known = [...STRING_FUNCTIONS, ...NUMBER_FUNCTIONS].map((callee) => `$$${callee}`);
  throw new Fault(`unknown function ${spelling}${didYouMean(spelling, known)}`, position);
}

export function wrongArgumentCount(callee: string, wanted: number, given: number, position: Position): Fault {
  return new Fault(`$$${callee} takes ${plural(wanted, "argument")}, not ${given}`, position);
}
