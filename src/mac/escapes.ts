/** The backslash escapes of Rez strings, which string lists and .rdump files use too. */

/** `\n` and `\r` are the reverse of C's, since a Macintosh line ends with a carriage return. */
export const NAMED_ESCAPES: Readonly<Record<string, number>> = {
  n: 0x0d,
  r: 0x0a,
  t: 0x09,
  b: 0x08,
  f: 0x0c,
  v: 0x0b,
  "?": 0x7f,
};

/** A numeric escape has a fixed number of digits. The first form whose prefix matches applies. */
const NUMERIC_ESCAPES = [
  { prefix: /^(0x|\$)/i, radix: 16, digits: 2, kind: "hexadecimal" },
  { prefix: /^0d/i, radix: 10, digits: 3, kind: "decimal" },
  { prefix: /^0b/i, radix: 2, digits: 8, kind: "binary" },
  { prefix: /^(?=[0-3])/, radix: 8, digits: 3, kind: "octal" },
];
const LONGEST_ESCAPE = "0b00000000".length;

export type Escape =
  /** `length` counts what follows the backslash. */
  { readonly byte: number; readonly length: number } | { readonly fault: string };

/**
 * Reads the escape whose backslash is just before `text[at]`.
 * Gives undefined if the backslash only makes the next character stand for itself.
 */
export function readEscape(text: Uint8Array, at: number): Escape | undefined {
  const named = NAMED_ESCAPES[String.fromCharCode(text[at])];
  if (named !== undefined) return { byte: named, length: 1 };
  const ahead = String.fromCharCode(...text.subarray(at, at + LONGEST_ESCAPE));
  for (const { prefix, radix, digits, kind } of NUMERIC_ESCAPES) {
    const start = prefix.exec(ahead)?.[0].length;
    if (start === undefined) continue;
    const numeral = ahead.slice(start, start + digits);
    if (numeral.length < digits || [...numeral].some((digit) => Number.isNaN(Number.parseInt(digit, radix)))) {
      return { fault: `this ${kind} escape needs exactly ${digits} digits` };
    }
    const byte = Number.parseInt(numeral, radix);
    return byte > 0xff
      ? { fault: `this escape gives ${byte}, but a byte is at most 255` }
      : { byte, length: start + digits };
  }
  return undefined;
}
