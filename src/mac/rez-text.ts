/** Prints the parts of Rez source that need no type declaration: strings and headers, as UTF-8. */
import { ByteWriter, hex, type Span } from "../support/bytes.js";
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

const SPACE = 0x20;
const BACKSLASH = 0x5c;
const DELETE = 0x7f;
const LAST_READABLE = 0xd8;
const NAMED_ATTRIBUTES = Object.values(RESOURCE_ATTRIBUTES).reduce((all, bit) => all | bit);

export function isPrintable(byte: number, repertoire: Repertoire): boolean {
  return byte >= SPACE && byte !== DELETE && byte <= (repertoire === "ascii" ? DELETE : LAST_READABLE);
}

function spellInString(byte: number, repertoire: Repertoire): string {
  const name = Object.keys(NAMED_ESCAPES).find((key) => NAMED_ESCAPES[key] === byte);
  if (name !== undefined) return `\\${name}`;
  return repertoire === "all" || isPrintable(byte, repertoire) ? macRomanCharacter(byte) : `\\0x${hex(byte, 2)}`;
}

const spellingTables: Partial<Record<Repertoire, readonly Uint8Array[]>> = {};

/** For each byte, the UTF-8 that shows it in a string. */
function spellingsFor(repertoire: Repertoire): readonly Uint8Array[] {
  spellingTables[repertoire] ??= Array.from({ length: 256 }, (_, byte) =>
    new TextEncoder().encode(spellInString(byte, repertoire)),
  );
  return spellingTables[repertoire];
}

/** Writes text that is all ASCII. */
export function writeText(out: ByteWriter, text: string): void {
  const buffer = out.reserve(text.length);
  let at = out.length;
  for (let i = 0; i < text.length; i++) buffer[at++] = text.charCodeAt(i);
  out.length = at;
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
  writeText(out, quote);
  writeEscaped(out, { bytes, start: 0, end: bytes.length }, quote, repertoire, script);
  writeText(out, quote);
}

/** Writes what stands between the quotes. */
export function writeEscaped(
  out: ByteWriter,
  { bytes, start, end }: Span,
  quote: '"' | "'",
  repertoire: Repertoire,
  script: Script,
): void {
  const quoteByte = quote.charCodeAt(0);
  let buffer = out.reserve(end - start);
  let at = out.length;
  for (let i = start; i < end; i++) {
    const byte = bytes[i];
    if (byte >= SPACE && byte < DELETE && byte !== quoteByte && byte !== BACKSLASH) {
      buffer[at++] = byte;
      continue;
    }
    out.length = at;
    if (byte > DELETE && script !== SCRIPTS.Roman)
      i += writeScriptCharacter(out, bytes.subarray(0, end), i, script) - 1;
    else if (byte === quoteByte || byte === BACKSLASH) out.u8(BACKSLASH).u8(byte);
    else out.bytes(spellingsFor(repertoire)[byte]);
    buffer = out.reserve(end - i);
    at = out.length;
  }
  out.length = at;
}

/** Mac OS Roman text as a Rez string. */
export function quoteString(text: string): string {
  const out = new ByteWriter();
  writeQuoted(out, encodeMacRoman(text), '"', "readable");
  return new TextDecoder().decode(out.finish());
}

/** Whether a bit is set that has no keyword, so that the attributes print as a number. */
export function hasReservedAttributes(attributes: number): boolean {
  return (attributes & ~NAMED_ATTRIBUTES) !== 0;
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
  if (hasReservedAttributes(attributes)) writeText(out, `, $${hex(attributes, 2)}`);
  else if (attributes !== 0) writeText(out, `, ${attributeNames(attributes).join(", ")}`);
  writeText(out, ") {\n");
}
