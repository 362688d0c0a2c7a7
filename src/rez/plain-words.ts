/** Most of a string is the same in a source and in a resource. Rez and DeRez both copy that four bytes at a time. */
import type { ByteWriter } from "../support/bytes.js";
import { Char } from "./source/characters.js";

const WORD = 4;
const IN_EACH_BYTE = 0x01010101;
const TOP_BITS = (Char.FirstNonAscii * IN_EACH_BYTE) | 0;

/**
 * Copies printable ASCII, up to a quote or a backslash, to just beyond the end of `out`, and returns how much.
 * Each test sets the top bit of a byte that fails it: by borrowing, if the byte is too small or XOR has made it zero,
 * or by carrying, if it is the delete character. A byte outside ASCII has that bit already.
 */
export function copyPlainWords(source: DataView, start: number, end: number, out: ByteWriter): number {
  const { view, length } = out;
  const room = Math.min(end - start, out.buffer.length - length) - WORD;
  let count = 0;
  for (; count <= room; count += WORD) {
    const word = source.getInt32(start + count, true);
    const quotes = (word ^ (Char.Quote * IN_EACH_BYTE)) - IN_EACH_BYTE;
    const backslashes = (word ^ (Char.Backslash * IN_EACH_BYTE)) - IN_EACH_BYTE;
    const controls = (word - Char.Space * IN_EACH_BYTE) | (word + IN_EACH_BYTE);
    if (((word | quotes | backslashes | controls) & TOP_BITS) !== 0) break;
    view.setInt32(length + count, word, true);
  }
  return count;
}
