/** Reads, matches and prints the fields that hold one value. Each function tells whether the data matched. */
import { equalBytes, type Span } from "../../support/bytes.js";
import { getBits, signExtend } from "../bit-stream.js";
import { evaluate, MAX_FIELD_WIDTH } from "../expressions/evaluate.js";
import type { StringFunctions } from "../expressions/string-functions.js";
import {
  COORDINATE_WIDTH,
  type CoordinatesField,
  type NumberField,
  type StringField,
  type Symbols,
} from "../types/type.js";
import { type Reading, sameInWidth } from "./reading.js";
import type { ValuePrinter } from "./value-printer.js";

/** The spelling of the last symbolic value that matches. */
function symbolFor<Value, Content, Detail>(
  symbols: Symbols<Value> | undefined,
  matches: (value: Value, content: Content, detail: Detail) => boolean,
  content: Content,
  detail: Detail,
): string | undefined {
  if (!symbols) return undefined;
  const { inOrder } = symbols;
  for (let i = inOrder.length - 1; i >= 0; i--)
    if (matches(inOrder[i].value, content, detail)) return inOrder[i].spelling;
  return undefined;
}

export function decodeNumber(field: NumberField, reading: Reading, printer: ValuePrinter, isWide: boolean): boolean {
  const width = typeof field.width === "number" ? field.width : evaluate(field.width, reading.scope);
  if (width === undefined || width < 1 || width > MAX_FIELD_WIDTH || width > reading.bitsLeft) return false;
  const bits = reading.take(width);
  const value = field.signed ? signExtend(bits, width) : bits >>> 0;
  if (typeof field.constant === "number") return sameInWidth(field.constant, bits, width);
  if (field.constant !== undefined) return reading.matchExpression(field.constant, value, width);
  printer.startValue(isWide);
  const symbol = symbolFor(field.symbols, sameInWidth, bits, width);
  if (symbol) printer.text(symbol);
  else printer.number(field.radix === "literal" ? bits : value, field.radix);
  return true;
}

function sameCoordinates(a: readonly number[], b: readonly number[], width: number): boolean {
  return a.every((value, i) => sameInWidth(value, b[i], width));
}

export function decodeCoordinates(
  field: CoordinatesField,
  reading: Reading,
  printer: ValuePrinter,
  isWide: boolean,
): boolean {
  if (field.count * COORDINATE_WIDTH > reading.bitsLeft) return false;
  const values = new Array<number>(field.count);
  for (let i = 0; i < values.length; i++) values[i] = signExtend(reading.take(COORDINATE_WIDTH), COORDINATE_WIDTH);
  if (field.constant) return sameCoordinates(field.constant, values, COORDINATE_WIDTH);
  printer.startValue(isWide);
  const symbol = symbolFor(field.symbols, sameCoordinates, values, COORDINATE_WIDTH);
  if (symbol) printer.text(symbol);
  else printer.coordinates(values);
  return true;
}

export function decodeString(
  field: StringField,
  reading: Reading,
  printer: ValuePrinter,
  isWide: boolean,
  functions: StringFunctions,
): boolean {
  const stored = takeString(field, reading);
  if (!stored) return false;
  // Rez pads a string of constant size again, so its final zeros need not be shown.
  const content = typeof field.size === "number" ? withoutFinalZeros(stored) : stored;
  if (field.constant) return isStoredAs(functions.evaluate(field.constant, reading.scope), content, field);
  printer.startValue(isWide);
  const symbol = symbolFor(field.symbols, isStoredAs, content, field);
  if (symbol) printer.text(symbol);
  else if (field.hex) printer.hexString(content);
  else printer.string(content);
  return true;
}

const bytesOf = ({ bytes, start, end }: Span): Uint8Array => bytes.subarray(start, end);

/** Whether Rez would store `value` in the field as `content`. */
function isStoredAs(value: Uint8Array, content: Span, { size }: StringField): boolean {
  if (size === undefined) return equalBytes(value, bytesOf(content));
  const end = Math.min(value.length, typeof size === "number" ? size : content.end - content.start);
  return equalBytes(bytesOf(withoutFinalZeros({ bytes: value, start: 0, end })), bytesOf(withoutFinalZeros(content)));
}

function withoutFinalZeros({ bytes, start, end: oldEnd }: Span): Span {
  let end = oldEnd;
  while (end > start && bytes[end - 1] === 0) end--;
  return { bytes, start, end };
}

function takeUnaligned(reading: Reading, count: number): Span {
  return { bytes: Uint8Array.from({ length: count }, () => reading.take(8)), start: 0, end: count };
}

/** Passes over `count` bytes, and gives at most `kept` of them. */
function takeBytes(reading: Reading, count: number, kept = count): Span | undefined {
  if (count < 0 || count * 8 > reading.bitsLeft) return undefined;
  const length = Math.min(count, kept);
  if ((reading.offset & 7) !== 0) return { ...takeUnaligned(reading, count), end: length };
  const start = reading.offset >> 3;
  reading.offset += count * 8;
  return { bytes: reading.data, start, end: start + length };
}

/** The string's own bytes, without its length, its terminator, or what lies beyond either. */
function takeString({ prefixWidth, terminated, size }: StringField, reading: Reading): Span | undefined {
  if (prefixWidth > reading.bitsLeft) return undefined;
  const room = size === undefined ? undefined : (evaluate(size, reading.scope) ?? -1);
  if (prefixWidth > 0) {
    const length = reading.take(prefixWidth);
    return takeBytes(reading, room ?? length, length);
  }
  const available = reading.bitsLeft >> 3;
  if (!terminated) return takeBytes(reading, room ?? available);
  const length = lengthToZero(reading, Math.min(available, room ?? available));
  return takeBytes(reading, room ?? length + 1, length);
}

function lengthToZero({ data, offset }: Reading, limit: number): number {
  let length = 0;
  while (length < limit && getBits(data, offset + length * 8, 8) !== 0) length++;
  return length;
}
