/** A short cut for rects and points, which are half the tokens of a source full of dialogs. */
import { Char } from "./characters.js";
import { Token } from "./token.js";
import type { TokenStream } from "./token-stream.js";

const LARGEST_PLAIN_NUMBER = 0xffff;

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
