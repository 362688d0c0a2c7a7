/**
 * Prints bytes as Rez's hex strings, and whole `data` statements. These are most of DeRez's output, so characters
 * are looked up ready packed, and stored up to four at a time.
 */
import type { ByteWriter } from "../support/bytes.js";
import { macRomanCharacter } from "./mac-roman.js";
import type { Resource } from "./resource.js";
import { isPrintable, type Repertoire, type TextStyle, writeResourceHeader, writeText } from "./rez-text.js";

const TAB = 0x09;
const RETURN = 0x0d;
const SPACE = 0x20;
const QUOTE = 0x22;
const ASTERISK = 0x2a;
const PERIOD = 0x2e;
const SLASH = 0x2f;
/** The size of a packed store, which may write beyond the characters that count. */
const PACK = 4;
const LENGTH_SHIFT = 24;
const utf8 = new TextEncoder();

/** Up to four characters as a little-endian number. */
export function pack(text: string): number {
  return utf8.encode(text).reduceRight((packed, byte) => (packed << 8) | byte, 0);
}

interface Tables {
  /** For each byte, its two digits. */
  readonly digits: Uint16Array;
  /** For each byte, the UTF-8 that shows it in a comment, with its length in the top byte. */
  readonly characters: Int32Array;
}

function commentCharacter(byte: number, repertoire: Repertoire): string {
  if (repertoire !== "ascii" && byte === TAB) return "\u2206";
  if (repertoire !== "ascii" && byte === RETURN) return "¬";
  return isPrintable(byte, repertoire) ? macRomanCharacter(byte) : ".";
}

const tableCache: Partial<Record<Repertoire, Tables>> = {};

function tablesFor(repertoire: Repertoire): Tables {
  const digit = (value: number): number => "0123456789ABCDEF".charCodeAt(value);
  const withLength = (text: string): number => pack(text) | (utf8.encode(text).length << LENGTH_SHIFT);
  tableCache[repertoire] ??= {
    digits: new Uint16Array(256).map((_, byte) => digit(byte >> 4) | (digit(byte & 0xf) << 8)),
    characters: new Int32Array(256).map((_, byte) => withLength(commentCharacter(byte, repertoire))),
  };
  return tableCache[repertoire];
}

const [OPEN_STRING, BLANKS, OPEN_COMMENT, CLOSE_COMMENT] = ['$"', "    ", "/* ", " */\n"].map(pack);

/** How many bytes of data go on one line. */
export function bytesPerLine(width: number): number {
  return Math.floor(width / 2) - Math.floor(width / 10);
}

/** Where Apple's DeRez starts a line's comment, counted from its hex string. */
function columnsBeforeComment(width: number): number {
  return width + Math.floor(width / 5) + 6;
}

/** Stores `$"0001 0203"` at `offset`, and returns the offset after it. */
function storeHexString(
  view: DataView,
  offset: number,
  data: Uint8Array,
  start: number,
  end: number,
  digits: Uint16Array,
): number {
  view.setUint16(offset, OPEN_STRING, true);
  let at = offset + '$"'.length;
  let i = start;
  for (; i + 1 < end; i += 2) {
    view.setInt32(at, digits[data[i]] | (digits[data[i + 1]] << 16), true);
    view.setUint8(at + PACK, SPACE);
    at += PACK + 1;
  }
  if (i < end) {
    view.setUint16(at, digits[data[i]], true);
    at += "00".length;
  } else if (i > start) {
    at--;
  }
  view.setUint8(at, QUOTE);
  return at + 1;
}

function storeComment(
  view: DataView,
  offset: number,
  data: Uint8Array,
  start: number,
  end: number,
  characters: Int32Array,
): number {
  view.setInt32(offset, OPEN_COMMENT, true);
  let at = offset + "/* ".length;
  for (let i = start, previous = 0; i < end; i++) {
    const byte = data[i];
    const character = characters[byte === SLASH && previous === ASTERISK ? PERIOD : byte];
    view.setInt32(at, character, true);
    at += character >> LENGTH_SHIFT;
    previous = byte;
  }
  view.setInt32(at, CLOSE_COMMENT, true);
  return at + PACK;
}

/** Writes `data[start]` up to `data[end]` as one hex string. */
export function writeHexString(out: ByteWriter, data: Uint8Array, start: number, end: number): void {
  out.reserve((end - start) * "00 ".length + '$""'.length);
  out.length = storeHexString(out.view, out.length, data, start, end, tablesFor("readable").digits);
}

/** Writes whole lines: `prefix`, some of the data in hexadecimal, and the same as text in a comment. */
export function writeHexLines(
  out: ByteWriter,
  data: Uint8Array,
  prefix: string,
  { width, repertoire }: TextStyle,
): void {
  const { digits, characters } = tablesFor(repertoire);
  const step = bytesPerLine(width);
  const hexColumns = columnsBeforeComment(width);
  const longestLine = prefix.length + hexColumns + (step + 2) * PACK + step * "00 ".length;
  for (let start = 0; start < data.length; start += step) {
    const end = Math.min(start + step, data.length);
    out.reserve(longestLine);
    const { view } = out;
    let at = out.length;
    for (let i = 0; i < prefix.length; i++) view.setUint8(at++, prefix.charCodeAt(i));
    const commentStart = at + hexColumns;
    const hexEnd = storeHexString(view, at, data, start, end, digits);
    for (at = hexEnd; at < commentStart; at += PACK) view.setInt32(at, BLANKS, true);
    out.length = storeComment(view, Math.max(hexEnd, commentStart), data, start, end, characters);
  }
}

/** Writes a whole `data` statement, and the empty line that follows it. */
export function writeDataStatement(out: ByteWriter, resource: Resource, style: TextStyle): void {
  writeResourceHeader(out, "data", resource, style);
  writeHexLines(out, resource.data, "\t", style);
  writeText(out, "};\n\n");
}
