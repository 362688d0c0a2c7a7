/** Parses the fields that hold one value: numbers, strings, points and rects, with constants or symbolic values. */
import { MAX_DATA_SIZE } from "../../mac/resource-fork.js";
import { didYouMean } from "../../support/suggest.js";
import { evaluateNow, MAX_FIELD_WIDTH, type Scope } from "../expressions/evaluate.js";
import { type Expression, firstLabelIn } from "../expressions/expression.js";
import { isConstantString, type StringExpression } from "../expressions/string-functions.js";
import { Fault, type Position } from "../fault.js";
import type { Parsers } from "../session.js";
import { readPlainNumbers } from "../source/plain-numbers.js";
import { Token } from "../source/token.js";
import {
  COORDINATE_WIDTH,
  type CoordinatesField,
  describeMisfit,
  FieldKind,
  fitsWidth,
  type NamedValue,
  type NumberField,
  type Radix,
  type SimpleField,
  type StringField,
  type Symbols,
} from "./type.js";

const NUMBER_WIDTHS = new Map(Object.entries({ boolean: 1, byte: 8, integer: 16, int: 16, longint: 32, bitstring: 0 }));
const PREFIX_WIDTHS = new Map(Object.entries({ char: 0, string: 0, cstring: 0, pstring: 8, wstring: 16 }));
const COORDINATE_COUNTS = new Map(Object.entries({ point: 2, rect: 4 }));
const RADIXES: readonly Radix[] = ["decimal", "hex", "octal", "binary", "literal"];
const OTHER_KEYWORDS = ["unsigned", "key", "fill", "align", "wide", "array", "switch", "optional"];
/** Fill units and C types, which people write for fields. */
const LIKELY_MEANT = new Map(Object.entries({ word: "integer", short: "integer", long: "longint", bit: "boolean" }));

interface Prefixes {
  unsigned: boolean;
  radix: Radix | undefined;
}

export function parseSimpleField(parsers: Parsers): SimpleField {
  const { tokens } = parsers;
  const { position } = tokens;
  const prefixes = parsePrefixes(parsers);
  const keyword = tokens.word;
  const [width, prefixWidth, count] = [NUMBER_WIDTHS, PREFIX_WIDTHS, COORDINATE_COUNTS].map((table) =>
    table.get(keyword),
  );
  if (width === undefined && prefixWidth === undefined && count === undefined) throw unknownField(parsers);
  const isHexString = keyword === "string" && prefixes.radix === "hex" && !prefixes.unsigned;
  if ((prefixes.unsigned || prefixes.radix) && (width === undefined || keyword === "boolean") && !isHexString) {
    throw new Fault(`a ${keyword} cannot be ${prefixes.unsigned ? "unsigned" : prefixes.radix}`, position);
  }
  tokens.next();
  if (count !== undefined) return parseCoordinatesField(parsers, keyword, count, position);
  if (prefixWidth !== undefined) return parseStringField(parsers, keyword, prefixWidth, isHexString, position);
  return parseNumberField(parsers, keyword, prefixes, position);
}

function unknownField({ tokens }: Parsers): Fault {
  const keywords = [
    ...NUMBER_WIDTHS.keys(),
    ...PREFIX_WIDTHS.keys(),
    ...COORDINATE_COUNTS.keys(),
    ...RADIXES,
    ...OTHER_KEYWORDS,
  ];
  const meant = LIKELY_MEANT.get(tokens.word);
  const hint = meant ? `; did you mean '${meant}'?` : didYouMean(tokens.word, keywords);
  return tokens.expected("a field such as 'integer' or 'pstring'", hint);
}

function parsePrefixes({ tokens }: Parsers): Prefixes {
  const prefixes: Prefixes = { unsigned: false, radix: undefined };
  for (; ; tokens.next()) {
    const { word } = tokens;
    const radix = RADIXES.find((candidate) => candidate === word);
    if (radix === undefined && word !== "unsigned") return prefixes;
    const earlier = radix ? prefixes.radix : prefixes.unsigned && "unsigned";
    if (earlier) throw new Fault(`this field is already ${earlier}`, tokens.position);
    if (radix) prefixes.radix = radix;
    else prefixes.unsigned = true;
  }
}

/** Reads `[size]` if it is there. A constant must lie between the bounds. */
export function parseSize(
  { tokens, expressions }: Parsers,
  what: string,
  least: number,
  most: number,
): Expression | undefined {
  if (!tokens.accept(Token.OpenBracket)) return undefined;
  const { position } = tokens;
  const size = expressions.expression();
  if (typeof size === "number" && (size < least || size > most)) {
    throw new Fault(`the size of ${what} must be ${least} to ${most}, not ${size}`, position);
  }
  tokens.expect(Token.CloseBracket, "after the size");
  return size;
}

/** `parseValue` reads what follows an `=`. `implied` gives the value of a name without one, if it may lack one. */
function parseSymbols<Value>(
  { tokens }: Parsers,
  parseValue: () => Value,
  implied?: (previous: Value | undefined, position: Position) => Value,
): Symbols<Value> | undefined {
  if (!tokens.is(Token.Name)) return undefined;
  const inOrder: NamedValue<Value>[] = [];
  const byName = new Map<NamedValue<Value>["name"], Value>();
  while (tokens.is(Token.Name)) {
    const { name, spelling, position } = tokens;
    tokens.next();
    const isExplicit = tokens.accept(Token.Assign);
    if (!isExplicit && !implied) throw tokens.expected(`'=' and the value of '${spelling}'`);
    const value = isExplicit || !implied ? parseValue() : implied(inOrder.at(-1)?.value, position);
    tokens.countField();
    inOrder.push({ name, spelling, value });
    byName.set(name, value);
    if (!tokens.accept(Token.Comma) && !isExplicit) break;
  }
  return { inOrder, byName };
}

function parseNumberField(parsers: Parsers, keyword: string, prefixes: Prefixes, position: Position): NumberField {
  const { tokens, expressions, reporter } = parsers;
  const width =
    keyword === "bitstring" ? parseSize(parsers, "a bitstring", 1, MAX_FIELD_WIDTH) : NUMBER_WIDTHS.get(keyword);
  if (width === undefined) throw tokens.expected("'[' and the number of bits");
  const checked = (value: number, at: Position): number => {
    if (typeof width === "number" && !fitsWidth(value, width)) reporter.error(describeMisfit(value, width), at);
    return value;
  };
  const explicitValue = (): number => {
    const at = tokens.position;
    return checked(expressions.constant(), at);
  };
  const constant = tokens.accept(Token.Assign) ? expressions.expression() : undefined;
  const symbols =
    constant === undefined
      ? parseSymbols(parsers, explicitValue, (previous = -1, at) => checked((previous + 1) | 0, at))
      : undefined;
  const signed = !prefixes.unsigned && keyword !== "boolean";
  return {
    kind: FieldKind.Number,
    position,
    keyword,
    constant,
    symbols,
    width,
    signed,
    radix: prefixes.radix ?? "decimal",
  };
}

function parseStringField(
  parsers: Parsers,
  keyword: string,
  prefixWidth: number,
  hex: boolean,
  position: Position,
): StringField {
  const { tokens, strings, expressions } = parsers;
  const longest = prefixWidth > 0 ? 2 ** prefixWidth - 1 : MAX_DATA_SIZE;
  const size = keyword === "char" ? 1 : parseSize(parsers, `a ${keyword}`, 1, longest);
  const parseConstant = (): StringExpression => {
    const value = strings.expression();
    return isConstantString(value) ? [strings.functions.evaluate(value, expressions.outerScope)] : value;
  };
  const constant = tokens.accept(Token.Assign) ? parseConstant() : undefined;
  const symbols = constant === undefined ? parseSymbols(parsers, () => strings.bytes()) : undefined;
  return {
    kind: FieldKind.String,
    position,
    keyword,
    constant,
    symbols,
    prefixWidth,
    terminated: keyword === "cstring",
    hex,
    size,
  };
}

function parseCoordinatesField(parsers: Parsers, keyword: string, count: number, position: Position): CoordinatesField {
  const parseValue = (): number[] => {
    const values: number[] = [];
    parseCoordinates(parsers, count, parsers.expressions.outerScope, values);
    return values;
  };
  const constant = parsers.tokens.accept(Token.Assign) ? parseValue() : undefined;
  const symbols = constant === undefined ? parseSymbols(parsers, parseValue) : undefined;
  return { kind: FieldKind.Coordinates, position, keyword, constant, symbols, count };
}

/** Reads `{a, b}` or `{a, b, c, d}` into the start of `values`. */
export function parseCoordinates(
  { tokens, expressions, reporter }: Parsers,
  count: number,
  scope: Scope,
  values: number[],
): void {
  if (readPlainNumbers(tokens, count, values)) return;
  const shape = count === 2 ? "in the point {v, h}" : "in the rect {top, left, bottom, right}";
  tokens.expect(Token.OpenBrace, shape);
  for (let i = 0; i < count; i++) {
    if (i > 0) tokens.expect(Token.Comma, shape);
    const { position } = tokens;
    const expression = expressions.expression();
    const value = typeof expression === "number" ? expression : computeCoordinate(expression, scope);
    if (!fitsWidth(value, COORDINATE_WIDTH)) reporter.error(describeMisfit(value, COORDINATE_WIDTH), position);
    values[i] = value;
  }
  tokens.expect(Token.CloseBrace, shape);
}

function computeCoordinate(expression: Expression, scope: Scope): number {
  // Without a view of the resource, a label counts as a name that is not defined.
  const usable = firstLabelIn(expression) ? { names: scope.names } : scope;
  return evaluateNow(expression, usable, "a point or a rect");
}
