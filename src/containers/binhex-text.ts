/** The outer layer of BinHex 4: a banner, then six bits to a character between two colons, amid any other text. */
import { decodeMacRoman } from "../mac/mac-roman.js";
import { writeText } from "../mac/rez-text.js";
import { declaredEncoding } from "../mac/source-text.js";
import { ByteWriter } from "../support/bytes.js";
import { inputError } from "../support/diagnostics.js";

const BANNER_START = "(This file must be converted";
const BANNER = `${BANNER_START} with BinHex 4.0)`;
const ALPHABET = "!\"#$%&'()*+,-012345689@ABCDEFGHIJKLMNPQRSTUVXYZ[`abcdefhijklmpqr";
const LINE_LENGTH = 64;
/** How far into a file the banner is looked for, so that a large source is not scanned. */
const SEARCH_LIMIT = 1 << 18;
const [TAB, LINE_FEED, RETURN, SPACE, HYPHEN, COLON] = [0x09, 0x0a, 0x0d, 0x20, 0x2d, 0x3a];

const isLineEnd = (byte: number): boolean => byte === LINE_FEED || byte === RETURN;
const isBlank = (byte: number): boolean => byte === SPACE || byte === TAB;

function hasTextAt(text: Uint8Array, at: number, wanted: string): boolean {
  for (let i = 0; i < wanted.length; i++) if (text[at + i] !== wanted.charCodeAt(i)) return false;
  return true;
}

function indexOfText(text: Uint8Array, wanted: string, from: number): number {
  let at = from - 1;
  do at = text.indexOf(wanted.charCodeAt(0), at + 1);
  while (at >= 0 && !hasTextAt(text, at, wanted));
  return at;
}

/** One byte for each character, whether or not an editor has added a byte-order mark or saved the file as UTF-16. */
function narrowText(bytes: Uint8Array): Uint8Array {
  const declared = declaredEncoding(bytes, "auto");
  const body = bytes.subarray(declared?.byteOrderMarkLength ?? 0);
  if (declared?.encoding !== "utf-16le" && declared?.encoding !== "utf-16be") return body;
  const lowByte = declared.encoding === "utf-16le" ? 0 : 1;
  const text = new ByteWriter();
  // Many binary files look like UTF-16 at first, but they soon have a null character, which text has not.
  for (let at = 0; at + 1 < body.length && (body[at] !== 0 || body[at + 1] !== 0); at += 2) text.u8(body[at + lowByte]);
  return text.finish();
}

function startsLine(text: Uint8Array, at: number): boolean {
  let start = at;
  while (isBlank(text[start - 1])) start--;
  return start === 0 || isLineEnd(text[start - 1]);
}

/** In a Rez source, a line can start with the banner only inside a comment or a skipped branch. */
function isQuotedBySource(text: Uint8Array, banner: number): boolean {
  const before = decodeMacRoman(text.subarray(0, banner)).replaceAll("*/*", "");
  const isOpen = (opening: string, closing: string): boolean =>
    before.lastIndexOf(opening) > before.lastIndexOf(closing);
  return isOpen("/*", "*/") || isOpen("#if", "#endif");
}

function findBanner(text: Uint8Array): number {
  let at = -1;
  do at = indexOfText(text, BANNER_START, at + 1);
  while (at >= 0 && !startsLine(text, at));
  return at;
}

export function isBinHexText(bytes: Uint8Array): boolean {
  const text = narrowText(bytes.subarray(0, SEARCH_LIMIT));
  const banner = findBanner(text);
  // A zero shows a binary file, such as an archive, that merely has BinHex somewhere inside.
  return banner >= 0 && !text.subarray(0, banner).includes(0) && !isQuotedBySource(text, banner);
}

export interface BinHexText {
  /** The text up to the opening colon, such as mail headers and the banner. */
  readonly before: Uint8Array;
  readonly payload: Uint8Array;
  readonly after: Uint8Array;
}

/** In a posting that was split, the data stop at "--- end of part", and go on after a line of three hyphens. */
function skipPartBreak(text: Uint8Array, from: number): number {
  let at = from;
  do at = indexOfText(text, "---", at + 1);
  while (at >= 0 && !(isLineEnd(text[at - 1]) && isLineEnd(text[at + "---".length])));
  return at < 0 ? text.length : at + "---".length;
}

function lineNumberAt(text: Uint8Array, at: number): number {
  let line = 1;
  for (let i = 0; i < at; i++) if (text[i] === LINE_FEED || (text[i] === RETURN && text[i + 1] !== LINE_FEED)) line++;
  return line;
}

export function readBinHexText(bytes: Uint8Array, file: string): BinHexText {
  const text = narrowText(bytes);
  const start = text.indexOf(COLON, findBanner(text));
  if (start < 0) throw inputError("the BinHex file is cut short: no data follow its banner", { file });
  const values = new Int8Array(256).map((_, byte) => ALPHABET.indexOf(String.fromCharCode(byte)));
  const payload = new ByteWriter(text.length - start);
  let [bits, bitCount] = [0, 0];
  let at = start + 1;
  for (; at < text.length && text[at] !== COLON; at++) {
    const byte = text[at];
    if (byte === HYPHEN && hasTextAt(text, at, "--- end of part")) {
      at = skipPartBreak(text, at);
    } else if (values[byte] >= 0) {
      bits = (bits << 6) | values[byte];
      bitCount += 6;
      if (bitCount < 8) continue;
      bitCount -= 8;
      payload.u8(bits >> bitCount);
    } else if (!isLineEnd(byte) && !isBlank(byte)) {
      const character = decodeMacRoman(Uint8Array.of(byte));
      throw inputError(`'${character}' is not a BinHex character`, { file, line: lineNumberAt(text, at) });
    }
  }
  if (at >= text.length) throw inputError("the BinHex file is cut short: its closing colon is missing", { file });
  return { before: text.subarray(0, start), payload: payload.finish(), after: text.subarray(at + 1) };
}

/** Keeps the text around the data, and the style of line end, from `previous`. */
export function writeBinHexText(payload: Uint8Array, previous?: BinHexText): Uint8Array {
  const out = new ByteWriter();
  if (previous) out.bytes(previous.before);
  else writeText(out, `${BANNER}\n`);
  const lineEnd = /\r\n?$/.exec(decodeMacRoman(out.finish().subarray(-2)))?.[0] ?? "\n";
  out.u8(COLON);
  for (let bit = 0, column = 1; bit < payload.length * 8; bit += 6, column++) {
    if (column % LINE_LENGTH === 0) writeText(out, lineEnd);
    const twoBytes = (payload[bit >>> 3] << 8) | (payload[(bit >>> 3) + 1] ?? 0);
    out.u8(ALPHABET.charCodeAt((twoBytes >> (10 - (bit & 7))) & 0x3f));
  }
  out.u8(COLON);
  if (previous) out.bytes(previous.after);
  else writeText(out, lineEnd);
  return out.finish();
}
