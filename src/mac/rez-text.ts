/** Prints the parts of Rez source that need no type declaration: strings, headers and `data` statements, as UTF-8. */
import { ByteWriter, hex } from "../support/bytes.js";
import { NAMED_ESCAPES } from "./escapes.js";
import { encodeMacRoman, macRomanCharacter } from "./mac-roman.js";
import { attributeNames, RESOURCE_ATTRIBUTES, type Resource } from "./resource.js";
import { SCRIPTS, type Script } from "./scripts.js";

/**
 * Which bytes print as themselves. `readable`: those from the space to $D8, as DeRez has it. `all`: every byte that
 * has no named escape, as with `DeRez -e`. `ascii`: those from the space to the tilde.
 */
export type Repertoire = "readable" | "all" | "ascii";

export interface TextStyle {
  /** DeRez's `-m`. */
  readonly width: number;
  readonly repertoire: Repertoire;
  /** The script of strings and names; Roman if left out. */
  readonly script?: Script;
}

export const DEFAULT_TEXT_STYLE: TextStyle = { width: 40, repertoire: "readable" };

const [TAB, LINE_FEED, RETURN, SPACE, QUOTE, DOLLAR] = [0x09, 0x0a, 0x0d, 0x20, 0x22, 0x24];
const [ASTERISK, PERIOD, SLASH, BACKSLASH, DELETE] = [0x2a, 0x2e, 0x2f, 0x5c, 0x7f];
const LAST_READABLE = 0xd8;
const HEX_DIGITS = "0123456789ABCDEF";
const LONGEST_UTF8_CHARACTER = 3;

/** For each byte, the UTF-8 that shows it. */
type Spellings = readonly Uint8Array[];
const spellingCache = new Map<string, Spellings>();

function spellings(key: string, spell: (byte: number) => string): Spellings {
  let table = spellingCache.get(key);
  if (!table) {
    const encoder = new TextEncoder();
    table = Array.from({ length: 256 }, (_, byte) => encoder.encode(spell(byte)));
    spellingCache.set(key, table);
  }
  return table;
}

function isPrintable(byte: number, repertoire: Repertoire): boolean {
  return byte >= SPACE && byte !== DELETE && byte <= (repertoire === "ascii" ? DELETE : LAST_READABLE);
}

function spellInString(byte: number, repertoire: Repertoire): string {
  const name = Object.keys(NAMED_ESCAPES).find((key) => NAMED_ESCAPES[key] === byte);
  if (name !== undefined) return `\\${name}`;
  return repertoire === "all" || isPrintable(byte, repertoire) ? macRomanCharacter(byte) : `\\0x${hex(byte, 2)}`;
}

function spellInComment(byte: number, repertoire: Repertoire): string {
  if (repertoire !== "ascii" && byte === TAB) return "\u2206";
  if (repertoire !== "ascii" && byte === RETURN) return "¬";
  return isPrintable(byte, repertoire) ? macRomanCharacter(byte) : ".";
}

/** Writes text that is all ASCII. */
export function writeText(out: ByteWriter, text: string): void {
  const buffer = out.reserve(text.length);
  for (let i = 0; i < text.length; i++) buffer[out.length + i] = text.charCodeAt(i);
  out.length += text.length;
}

/** Writes the character at `bytes[at]` as itself if Rez would read that back, and returns its length. */
function writeScriptCharacter(out: ByteWriter, bytes: Uint8Array, at: number, script: Script): number {
  const code = bytes.subarray(at, at + script.characterLength(bytes, at));
  const character = script.decode(code);
  if (character === "\ufffd" || character === "\\") for (const byte of code) writeText(out, `\\0x${hex(byte, 2)}`);
  else out.bytes(new TextEncoder().encode(character));
  return code.length;
}

/** Writes bytes as one string or literal, with escapes. */
export function writeQuoted(
  out: ByteWriter,
  bytes: Uint8Array,
  quote: '"' | "'",
  repertoire: Repertoire,
  script = SCRIPTS.Roman,
): void {
  const table = spellings(repertoire, (byte) => spellInString(byte, repertoire));
  const quoteByte = quote.charCodeAt(0);
  out.u8(quoteByte);
  for (let i = 0; i < bytes.length; i++) {
    const byte = bytes[i];
    if (byte > DELETE && script !== SCRIPTS.Roman) {
      i += writeScriptCharacter(out, bytes, i, script) - 1;
      continue;
    }
    if (byte === quoteByte || byte === BACKSLASH) out.u8(BACKSLASH);
    const spelling = table[byte];
    if (spelling.length === 1) out.u8(spelling[0]);
    else out.bytes(spelling);
  }
  out.u8(quoteByte);
}

/** Mac OS Roman text as a Rez string. */
export function quoteString(text: string): string {
  const out = new ByteWriter();
  writeQuoted(out, encodeMacRoman(text), '"', "readable");
  return new TextDecoder().decode(out.finish());
}

/** Whether a bit is set that has no keyword, so that the attributes print as a number. */
export function hasReservedAttributes(attributes: number): boolean {
  return Object.values(RESOURCE_ATTRIBUTES).reduce((left, bit) => left & ~bit, attributes) !== 0;
}

/** Writes `KEYWORD 'TYPE' (id, "name", attributes) {` and a line end. */
export function writeResourceHeader(out: ByteWriter, keyword: string, resource: Resource, style: TextStyle): void {
  const { type, id, name, attributes } = resource;
  writeText(out, `${keyword} `);
  // A literal is a number, so its leading zeros go without saying, but other readers of .rdump files need all four.
  writeQuoted(
    out,
    encodeMacRoman(style.repertoire === "ascii" ? type : type.replace(/^\0+/, "")),
    "'",
    style.repertoire,
  );
  writeText(out, ` (${id}`);
  if (name !== "") {
    writeText(out, ", ");
    writeQuoted(out, encodeMacRoman(name), '"', style.repertoire, style.script);
  }
  const words = hasReservedAttributes(attributes) ? [`$${hex(attributes, 2)}`] : attributeNames(attributes);
  writeText(out, `${words.map((word) => `, ${word}`).join("")}) {\n`);
}

/** How many bytes of data go on one line. */
export function bytesPerLine(width: number): number {
  return Math.floor(width / 2) - Math.floor(width / 10);
}

/** Writes `data[start]` up to `data[end]` as one `$"0001 0203"`. */
export function writeHexString(out: ByteWriter, data: Uint8Array, start: number, end: number): void {
  const buffer = out.reserve((end - start) * "00 ".length + '$""'.length);
  let at = out.length;
  buffer[at++] = DOLLAR;
  buffer[at++] = QUOTE;
  for (let i = start; i < end; i++) {
    if (i > start && (i - start) % 2 === 0) buffer[at++] = SPACE;
    buffer[at++] = HEX_DIGITS.charCodeAt(data[i] >> 4);
    buffer[at++] = HEX_DIGITS.charCodeAt(data[i] & 0xf);
  }
  buffer[at++] = QUOTE;
  out.length = at;
}

function writeCommentText(out: ByteWriter, data: Uint8Array, start: number, end: number, table: Spellings): void {
  const buffer = out.reserve((end - start) * LONGEST_UTF8_CHARACTER);
  let at = out.length;
  for (let i = start; i < end; i++) {
    const wouldEndComment = data[i] === SLASH && i > start && data[i - 1] === ASTERISK;
    const spelling = table[wouldEndComment ? PERIOD : data[i]];
    for (let j = 0; j < spelling.length; j++) buffer[at++] = spelling[j];
  }
  out.length = at;
}

/** Writes whole lines: `prefix`, some of the data in hexadecimal, and the same as text in a comment. */
export function writeHexLines(out: ByteWriter, data: Uint8Array, prefix: string, style: TextStyle): void {
  const { width, repertoire } = style;
  const table = spellings(`${repertoire} comment`, (byte) => spellInComment(byte, repertoire));
  const step = bytesPerLine(width);
  const hexColumns = width + Math.floor(width / 5) + 6;
  for (let start = 0; start < data.length; start += step) {
    const end = Math.min(start + step, data.length);
    writeText(out, prefix);
    const commentStart = out.length + hexColumns;
    writeHexString(out, data, start, end);
    const buffer = out.reserve(hexColumns);
    while (out.length < commentStart) buffer[out.length++] = SPACE;
    writeText(out, "/* ");
    writeCommentText(out, data, start, end, table);
    writeText(out, " */");
    out.u8(LINE_FEED);
  }
}

/** Writes a whole `data` statement, and the empty line that follows it. */
export function writeDataStatement(out: ByteWriter, resource: Resource, style: TextStyle): void {
  writeResourceHeader(out, "data", resource, style);
  writeHexLines(out, resource.data, "\t", style);
  writeText(out, "};\n\n");
}
