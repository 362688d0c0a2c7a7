/** Short cuts for plain decimal numbers: in rects and points, which are half the tokens of a dialog, and in macros. */
import { Char } from "./characters.js";
import type { Macro } from "./names.js";
import { Token } from "./token.js";
import type { TokenStream } from "./token-stream.js";

const LARGEST_PLAIN_NUMBER = 0xffff;

/** The value of a macro that is only a small decimal number, as most are. Such a one needs no frame. */
export function decimalIn({ file: { text }, start, end }: Macro): number | undefined {
  let at = start;
  while (text[at] === Char.Space || text[at] === Char.Tab) at++;
  if (at === end || (text[at] === Char.Zero && at + 1 < end)) return undefined;
  let value = 0;
  for (; at < end && text[at] >= Char.Zero && text[at] <= Char.Nine; at++) value = value * 10 + text[at] - Char.Zero;
  return at === end && value <= LARGEST_PLAIN_NUMBER ? value : undefined;
}

/**
 * Reads `{1, 2, 3, 4}` from the bytes, if it holds only `count` decimal numbers that fit 16 bits.
 * Otherwise it returns false and leaves the tokens as they were.
 */
export function readPlainNumbers(tokens: TokenStream, count: number, values: number[]): boolean {
  if (tokens.kind !== Token.OpenBrace) return false;
  const { text } = tokens;
  let at = tokens.offset;
  for (let i = 0; i < count; i++) {
    while (text[at] === Char.Space) at++;
    const start = at;
    let value = 0;
    let byte = text[at];
    for (; byte >= Char.Zero && byte <= Char.Nine; byte = text[++at]) value = value * 10 + byte - Char.Zero;
    const isOctal = text[start] === Char.Zero && at > start + 1;
    if (at === start || isOctal || value > LARGEST_PLAIN_NUMBER) return false;
    while (byte === Char.Space) byte = text[++at];
    if (byte !== (i + 1 < count ? Char.Comma : Char.CloseBrace)) return false;
    values[i] = value;
    at++;
  }
  tokens.moveTo(tokens.frame, at);
  tokens.next();
  return true;
}
