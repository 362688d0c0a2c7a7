/** Reads, matches and prints the fields that hold one value. Each function tells whether the data matched. */
import { equalBytes } from "../../support/bytes.js";
import { getBits, signExtend } from "../bit-stream.js";
import { evaluate, MAX_FIELD_WIDTH } from "../expressions/evaluate.js";
import type { StringFunctions } from "../expressions/string-functions.js";
import { COORDINATE_WIDTH, type CoordinatesField, type NumberField, type StringField } from "../types/type.js";
import { type Reading, sameInWidth } from "./reading.js";
import type { ValuePrinter } from "./value-printer.js";

export function decodeNumber(field: NumberField, reading: Reading, printer: ValuePrinter, isWide: boolean): boolean {
  const width = evaluate(field.width, reading.scope);
  if (width === undefined || width < 1 || width > MAX_FIELD_WIDTH || width > reading.bitsLeft) return false;
  const bits = reading.take(width);
  const value = field.signed ? signExtend(bits, width) : bits >>> 0;
  if (field.constant !== undefined) return reading.matchConstant(field.constant, value, width);
  printer.startValue(isWide);
  const symbol = field.symbols?.inOrder.findLast((candidate) => sameInWidth(candidate.value, bits, width));
  if (symbol) printer.text(symbol.spelling);
  else printer.number(field.radix === "literal" ? bits : value, field.radix);
  return true;
}

export function decodeCoordinates(
  field: CoordinatesField,
  reading: Reading,
  printer: ValuePrinter,
  isWide: boolean,
): boolean {
  if (field.count * COORDINATE_WIDTH > reading.bitsLeft) return false;
  const values: number[] = [];
  while (values.length < field.count) values.push(signExtend(reading.take(COORDINATE_WIDTH), COORDINATE_WIDTH));
  const matches = (other: readonly number[]): boolean =>
    values.every((value, i) => sameInWidth(value, other[i], COORDINATE_WIDTH));
  if (field.constant) return matches(field.constant);
  printer.startValue(isWide);
  const symbol = field.symbols?.inOrder.findLast(({ value }) => matches(value));
  if (symbol) printer.text(symbol.spelling);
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
  if (field.constant) return storesAs(field, functions.evaluate(field.constant, reading.scope), content);
  printer.startValue(isWide);
  const symbol = field.symbols?.inOrder.findLast(({ value }) => storesAs(field, value, content));
  if (symbol) printer.text(symbol.spelling);
  else if (field.hex) printer.hexString(content);
  else printer.string(content);
  return true;
}

/** Whether Rez would store `value` in the field as `content`. */
function storesAs({ size }: StringField, value: Uint8Array, content: Uint8Array): boolean {
  if (size === undefined) return equalBytes(value, content);
  const kept = value.subarray(0, typeof size === "number" ? size : content.length);
  return equalBytes(withoutFinalZeros(kept), withoutFinalZeros(content));
}

function withoutFinalZeros(bytes: Uint8Array): Uint8Array {
  let end = bytes.length;
  while (end > 0 && bytes[end - 1] === 0) end--;
  return bytes.subarray(0, end);
}

function takeBytes(reading: Reading, count: number): Uint8Array | undefined {
  if (count < 0 || count * 8 > reading.bitsLeft) return undefined;
  if (reading.offset % 8 !== 0) return Uint8Array.from({ length: count }, () => reading.take(8));
  reading.offset += count * 8;
  return reading.data.subarray(reading.offset / 8 - count, reading.offset / 8);
}

/** The string's own bytes, without its length, its terminator, or what lies beyond either. */
function takeString({ prefixWidth, terminated, size }: StringField, reading: Reading): Uint8Array | undefined {
  if (prefixWidth > reading.bitsLeft) return undefined;
  const length = prefixWidth > 0 ? reading.take(prefixWidth) : undefined;
  if (size === undefined)
    return terminated ? takeTerminated(reading) : takeBytes(reading, length ?? reading.bitsLeft >> 3);
  const room = takeBytes(reading, evaluate(size, reading.scope) ?? -1);
  if (!room || length !== undefined) return room?.subarray(0, length);
  return terminated && room.includes(0) ? room.subarray(0, room.indexOf(0)) : room;
}

function takeTerminated(reading: Reading): Uint8Array | undefined {
  const available = reading.bitsLeft >> 3;
  let length = 0;
  while (length < available && getBits(reading.data, reading.offset + length * 8, 8) !== 0) length++;
  return takeBytes(reading, length + 1)?.subarray(0, length);
}
