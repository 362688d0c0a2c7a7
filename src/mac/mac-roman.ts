/** Mac OS Roman. Each byte has a character of its own, so a string can stand for any bytes without loss. */
import { inputError } from "../support/diagnostics.js";

const ASCII_END = 0x80;
/** Adding a character at a time to the text of a large file would take many times its size in memory. */
const DECODE_CHUNK = 4096;
const UPPER_HALF =
  "ÄÅÇÉÑÖÜáàâäãåçéèêëíìîïñóòôöõúùûü†°¢£§•¶ß®©™´¨≠ÆØ∞±≤≥¥µ∂∑∏π∫ªº\u03a9æø" +
  "¿¡¬√ƒ≈\u2206«»…\u00a0ÀÃÕŒœ–—“”‘’÷◊ÿŸ⁄€‹›ﬁﬂ‡·‚„‰ÂÊÁËÈÍÎÏÌÓÔ\uf8ffÒÚÛÙıˆ˜¯˘˙˚¸˝˛ˇ";

/** Characters that other tables give for the same bytes: the ohm sign, and the currency sign that the euro replaced. */
const OTHER_SPELLINGS: Readonly<Record<string, string>> = { "\u2126": "\u03a9", "¤": "€" };

export function macRomanCharacter(byte: number): string {
  return byte < ASCII_END ? String.fromCharCode(byte) : UPPER_HALF[byte - ASCII_END];
}

/** The byte for one composed character, if Mac OS Roman has it. */
export function macRomanByte(character: string): number | undefined {
  const code = character.charCodeAt(0);
  if (code < ASCII_END) return code;
  const index = UPPER_HALF.indexOf(OTHER_SPELLINGS[character] ?? character);
  return index < 0 ? undefined : ASCII_END + index;
}

export function decodeMacRoman(bytes: Uint8Array): string {
  let text = "";
  for (let start = 0; start < bytes.length; start += DECODE_CHUNK) {
    const units: number[] = [];
    const end = Math.min(start + DECODE_CHUNK, bytes.length);
    for (let i = start; i < end; i++) units.push(macRomanCharacter(bytes[i]).charCodeAt(0));
    text += String.fromCharCode(...units);
  }
  return text;
}

/** Whether `encodeMacRoman` takes the text. */
export function isMacRoman(text: string): boolean {
  return Array.from(text.normalize("NFC")).every((character) => macRomanByte(character) !== undefined);
}

/** Throws an input error for a character that Mac OS Roman lacks. */
export function encodeMacRoman(text: string): Uint8Array {
  const composed = text.normalize("NFC");
  const bytes = new Uint8Array(composed.length);
  let length = 0;
  for (const character of composed) {
    const byte = macRomanByte(character);
    if (byte === undefined) throw inputError(`Mac OS Roman has no ${describeCharacter(character)}, as in "${text}"`);
    bytes[length++] = byte;
  }
  return bytes;
}

/** "'é' (U+00E9)". */
export function describeCharacter(character: string): string {
  const code = (character.codePointAt(0) ?? 0).toString(16).toUpperCase();
  return `'${character}' (U+${code.padStart(4, "0")})`;
}
