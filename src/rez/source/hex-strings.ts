/** Turns `$"0001 0203"` into bytes. A decompiled fork is megabytes of these, so whole runs of them are read at once. */
import type { ByteWriter } from "../../support/bytes.js";
import { Fault } from "../fault.js";
import { Char, DIGIT_VALUES, isLineEnd } from "./characters.js";
import { unclosed } from "./literals.js";
import type { Frame } from "./source-map.js";

const HEX_RADIX = 16;
const HEX_DIGITS = "0123456789abcdefABCDEF";
/** Set in each entry of the table that is a byte, since an entry that is none is zero. */
const IS_BYTE = 0x100;
/** DeRez writes four digits and a blank, again and again. */
const GROUP_LENGTH = 5;

/** For two characters read as a little-endian number, the byte that they spell. */
let bytesByDigitPair: Uint16Array | undefined;

function tabulateDigitPairs(): Uint16Array {
  const table = new Uint16Array(0x10000);
  const digits = Array.from(HEX_DIGITS, (digit) => digit.charCodeAt(0));
  for (const high of digits) {
    for (const low of digits) table[high | (low << 8)] = IS_BYTE | (DIGIT_VALUES[high] << 4) | DIGIT_VALUES[low];
  }
  return table;
}

/** Appends the groups of four digits, with a blank between each two, that stand at `start`, and returns the offset after them. */
function readGroups(source: DataView, start: number, end: number, out: ByteWriter, table: Uint16Array): number {
  const { view } = out;
  let { length } = out;
  let at = start;
  const last = Math.min(end, start + (out.buffer.length - length) * 2) - GROUP_LENGTH;
  while (at <= last) {
    const digits = source.getInt32(at, true);
    const first = table[digits & 0xffff];
    const second = table[digits >>> 16];
    if ((first & second & IS_BYTE) === 0) break;
    view.setUint16(length, (first & 0xff) | (second << 8), true);
    length += 2;
    at += GROUP_LENGTH - 1;
    if (source.getUint8(at) !== Char.Space) break;
    at++;
  }
  out.length = length;
  return at;
}

/** Appends the rest of the string that starts at `start`, digit by digit from `from`. Returns the offset of its end. */
function readDigits({ file: { text }, base }: Frame, start: number, from: number, out: ByteWriter): number {
  let pendingDigit = -1;
  let at = from;
  for (; text[at] !== Char.Quote; at++) {
    const digit = DIGIT_VALUES[text[at]];
    if (digit < HEX_RADIX) {
      if (pendingDigit >= 0) out.u8((pendingDigit << 4) | digit);
      pendingDigit = pendingDigit < 0 ? digit : -1;
    } else if (text[at] !== Char.Space && text[at] !== Char.Tab) {
      if (isLineEnd(text[at])) throw unclosed(base + start);
      throw new Fault("a hex string may hold only hexadecimal digits and blanks", base + at);
    }
  }
  if (pendingDigit >= 0) throw new Fault("this hex string has an odd number of digits", base + start);
  return at;
}

/** Appends the hex string at `start`, and those after it with only white space between. Returns the offset after them. */
export function readHexStrings(frame: Frame, start: number, stopsAtLineEnd: boolean, out: ByteWriter): number {
  bytesByDigitPair ??= tabulateDigitPairs();
  const { text, view } = frame.file;
  for (let next = start; ; ) {
    let end = readGroups(view, next + '$"'.length, text.length, out, bytesByDigitPair);
    if (text[end] !== Char.Quote) end = readDigits(frame, next, end, out);
    if (stopsAtLineEnd) return end + 1;
    next = end + 1;
    while (next < frame.end && isWhiteSpace(text[next])) next++;
    if (next >= frame.end || text[next] !== Char.Dollar || text[next + 1] !== Char.Quote) return end + 1;
  }
}

function isWhiteSpace(byte: number): boolean {
  return byte === Char.Space || byte === Char.Tab || byte === Char.LineFeed || byte === Char.Return;
}
