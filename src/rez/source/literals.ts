/** Turns `"strings"` and `'literals'` into bytes. */
import { readEscape } from "../../mac/escapes.js";
import { describeCharacter } from "../../mac/mac-roman.js";
import { encodeText, SCRIPTS, type Script } from "../../mac/scripts.js";
import type { ByteWriter } from "../../support/bytes.js";
import { Fault, type Position } from "../fault.js";
import type { Reporter } from "../reporter.js";
import { Char, isLineEnd } from "./characters.js";
import type { SourceFile } from "./source-file.js";
import type { Frame } from "./source-map.js";

/** Unicode text, or the byte of an escape. */
type Piece = string | number;

export class LiteralReader {
  private keepsUnicode = false;

  constructor(
    readonly script: Script,
    private readonly reporter: Reporter,
  ) {}

  /** Leaves text as UTF-8 during `work`, because a file name must not pass through a Macintosh encoding. */
  keepingUnicode<Result>(work: () => Result): Result {
    const before = this.keepsUnicode;
    this.keepsUnicode = true;
    try {
      return work();
    } finally {
      this.keepsUnicode = before;
    }
  }

  /** The offset after the quoted text that opens at `start`, or that of the line end if it is not closed. */
  skip(file: SourceFile, start: number): number {
    const { text } = file;
    let at = start + 1;
    while (text[at] !== text[start]) {
      if (isLineEnd(text[at])) return at;
      if (text[at] === Char.Backslash && !isLineEnd(text[at + 1])) at++;
      at += this.startsPair(file, at) ? 2 : 1;
    }
    return at + 1;
  }

  /** Appends the bytes of the quoted text at `start`, and returns the offset after it. */
  readText(frame: Frame, start: number, out: ByteWriter): number {
    const { text } = frame.file;
    const quote = text[start];
    const copied = quote === Char.Quote ? copyPlainWords(frame.file.view, start + 1, text.length, out) : 0;
    let { buffer } = out;
    let length = out.length + copied;
    for (let at = start + 1 + copied; ; at++) {
      const byte = text[at];
      if (byte === quote) {
        out.length = length;
        return at + 1;
      }
      if (byte === Char.Backslash || byte >= Char.FirstNonAscii || byte < Char.Space) break;
      if (length === buffer.length) buffer = out.reserve(length - out.length + 1);
      buffer[length++] = byte;
    }
    return this.readMixedText(frame, start, out);
  }

  /** Appends Unicode text and single bytes, with the text in the script's encoding. */
  convert(pieces: readonly Piece[], position: Position, out: ByteWriter, script = this.script): void {
    const encoded = pieces.map((piece) =>
      typeof piece === "string" ? encodeText(piece, script) : { bytes: Uint8Array.of(piece) },
    );
    const missing = encoded.find((piece) => "missing" in piece)?.missing;
    if (missing === undefined && !this.keepsUnicode) {
      for (const piece of encoded) if ("bytes" in piece) out.bytes(piece.bytes);
      return;
    }
    if (missing !== undefined && !this.keepsUnicode) {
      const lack = `${script.title} has no ${describeCharacter(missing)}`;
      if (script !== SCRIPTS.Roman) throw new Fault(lack, position);
      const choices = "use -script to convert it to another encoding, or --encoding raw to copy all text untouched";
      this.reporter.warn(`${lack}, so this text is stored as UTF-8; ${choices}`, position);
    }
    for (const piece of pieces) {
      if (typeof piece === "string") out.bytes(new TextEncoder().encode(piece));
      else out.u8(piece);
    }
  }

  /** Reads text that has escapes or is not ASCII. */
  private readMixedText({ file, base }: Frame, start: number, out: ByteWriter): number {
    const { text } = file;
    const pieces: Piece[] = [];
    let at = start + 1;
    while (text[at] !== text[start]) {
      if (isLineEnd(text[at])) throw unclosed(base + start);
      if (text[at] === Char.Backslash) {
        const escaped = readEscape(text, ++at);
        if (escaped && "fault" in escaped) throw new Fault(escaped.fault, base + at - 1);
        if (isLineEnd(text[at])) throw unclosed(base + start);
        if (escaped || text[at] < Char.FirstNonAscii) {
          pieces.push(escaped?.byte ?? text[at]);
          at += escaped?.length ?? 1;
          continue;
        }
      }
      at = this.readRun(file, at, text[start], pieces);
    }
    const isAscii = text.subarray(start, at).every((byte) => byte < Char.FirstNonAscii);
    const doubt = !isAscii && file.takeEncodingDoubt(start, at);
    if (doubt) this.reporter.warn(doubt, base + start);
    if (pieces.every((piece) => typeof piece === "number")) out.bytes(Uint8Array.from(pieces));
    // A four-character code is Roman in every script.
    else this.convert(pieces, base + start, out, text[start] === Char.Apostrophe ? SCRIPTS.Roman : this.script);
    return at + 1;
  }

  /** Adds the text up to the next escape or the end, and returns the offset after it. */
  private readRun(file: SourceFile, start: number, quote: number, pieces: Piece[]): number {
    const { text } = file;
    let isAscii = true;
    let end = start;
    while (text[end] !== quote && text[end] !== Char.Backslash && !isLineEnd(text[end])) {
      isAscii &&= text[end] < Char.FirstNonAscii;
      end += this.startsPair(file, end) ? 2 : 1;
    }
    if (!isAscii && file.isUnicode) pieces.push(file.decode(start, end));
    else for (let at = start; at < end; at++) pieces.push(text[at]);
    return end;
  }

  /** The second byte of a two-byte character may look like a backslash. */
  private startsPair(file: SourceFile, at: number): boolean {
    const byte = file.text[at];
    return byte >= Char.FirstNonAscii && this.script.characterLength(file.text, at) === 2 && !file.isUnicode;
  }
}

const WORD = 4;
const IN_EACH_BYTE = 0x01010101;
const TOP_BITS = (Char.FirstNonAscii * IN_EACH_BYTE) | 0;

/**
 * Copies ordinary characters four at a time to just beyond the end of `out`, and returns how many. Subtracting from
 * a byte that is too small, or that XOR has made zero, sets its top bit, which a byte outside ASCII has already.
 */
function copyPlainWords(source: DataView, start: number, end: number, out: ByteWriter): number {
  const { view, length } = out;
  const room = Math.min(end - start, out.buffer.length - length) - WORD;
  let count = 0;
  for (; count <= room; count += WORD) {
    const word = source.getInt32(start + count, true);
    const quotes = (word ^ (Char.Quote * IN_EACH_BYTE)) - IN_EACH_BYTE;
    const backslashes = (word ^ (Char.Backslash * IN_EACH_BYTE)) - IN_EACH_BYTE;
    const controls = word - Char.Space * IN_EACH_BYTE;
    if (((word | quotes | backslashes | controls) & TOP_BITS) !== 0) break;
    view.setInt32(length + count, word, true);
  }
  return count;
}

export function unclosed(position: Position): Fault {
  return new Fault("this quoted text is not closed on its line; write longer text as several strings", position);
}
