/** Turns `"strings"` and `'literals'` into bytes. */
import { readEscape } from "../../mac/escapes.js";
import { describeCharacter } from "../../mac/mac-roman.js";
import { encodeText, SCRIPTS, type Script } from "../../mac/scripts.js";
import type { ByteWriter } from "../../support/bytes.js";
import { Fault, type Position } from "../fault.js";
import { copyPlainWords } from "../plain-words.js";
import type { Reporter } from "../reporter.js";
import { Char, isLineEnd } from "./characters.js";
import type { SourceFile } from "./source-file.js";
import type { Frame } from "./source-map.js";

/** Writes a string's bytes, leaving each run of Unicode text in it to its argument. */
type Spelling = (appendText: (text: string) => void) => void;

export class LiteralReader {
  private keepsUnicode = false;

  constructor(
    readonly script: Script,
    private readonly reporter: Reporter,
    /** `--encoding raw` */
    private readonly convertsNothing: boolean,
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

  /** Appends text that comes from outside the sources. */
  appendText(text: string, position: Position, out: ByteWriter): void {
    const script = this.keepsUnicode || this.convertsNothing ? undefined : this.script;
    this.convert((appendText) => appendText(text), script, position, out);
  }

  /** Writes a string in the script's encoding; or as UTF-8, if there is no script or Roman lacks a character. */
  private convert(spell: Spelling, script: Script | undefined, position: Position, out: ByteWriter): void {
    if (script) {
      const { length } = out;
      let missing: string | undefined;
      spell((text) => {
        const encoded = encodeText(text, script);
        if ("bytes" in encoded) out.bytes(encoded.bytes);
        else missing ??= encoded.missing;
      });
      if (missing === undefined) return;
      const lack = `${script.title} has no ${describeCharacter(missing)}`;
      if (script !== SCRIPTS.Roman) throw new Fault(lack, position);
      const choices = "use -script to convert it to another encoding, or --encoding raw to copy all text untouched";
      this.reporter.warn(`${lack}, so this text is stored as UTF-8; ${choices}`, position);
      out.length = length;
    }
    spell((text) => out.bytes(new TextEncoder().encode(text)));
  }

  /** Reads text that has escapes or is not ASCII. */
  private readMixedText(frame: Frame, start: number, out: ByteWriter): number {
    const { file, base } = frame;
    const stringScript = this.keepsUnicode ? undefined : this.script;
    // A four-character code is Roman in every script, and also straight after a file's name.
    const script = file.text[start] === Char.Apostrophe ? SCRIPTS.Roman : stringScript;
    this.convert((appendText) => this.spell(frame, start, out, appendText), script, base + start, out);
    const end = this.skip(file, start);
    const isAscii = file.text.subarray(start, end).every((byte) => byte < Char.FirstNonAscii);
    const doubt = !isAscii && file.takeEncodingDoubt(start, end - 1);
    if (doubt) this.reporter.warn(doubt, base + start);
    return end;
  }

  private spell({ file, base }: Frame, start: number, out: ByteWriter, appendText: (text: string) => void): void {
    const { text } = file;
    let at = start + 1;
    while (text[at] !== text[start]) {
      if (isLineEnd(text[at])) throw unclosed(base + start);
      if (text[at] === Char.Backslash) {
        const escaped = readEscape(text, ++at);
        if (escaped && "fault" in escaped) throw new Fault(escaped.fault, base + at - 1);
        if (isLineEnd(text[at])) throw unclosed(base + start);
        if (escaped || text[at] < Char.FirstNonAscii) {
          out.u8(escaped?.byte ?? text[at]);
          at += escaped?.length ?? 1;
          continue;
        }
      }
      const run = text.subarray(at, this.endOfRun(file, at, text[start]));
      if (run.some((byte) => byte >= Char.FirstNonAscii) && file.isUnicode)
        appendText(file.decode(at, at + run.length));
      else out.bytes(run);
      at += run.length;
    }
  }

  /** The offset of the next escape, closing quote or line end. */
  private endOfRun(file: SourceFile, start: number, quote: number): number {
    const { text } = file;
    let end = start;
    while (text[end] !== quote && text[end] !== Char.Backslash && !isLineEnd(text[end])) {
      end += this.startsPair(file, end) ? 2 : 1;
    }
    return end;
  }

  /** A backslash after a lead byte starts no escape, even where the script has no such character. */
  private startsPair(file: SourceFile, at: number): boolean {
    const { text } = file;
    if (text[at] < Char.FirstNonAscii || !this.script.isLeadByte(text[at]) || file.isUnicode) return false;
    return text[at + 1] === Char.Backslash || this.script.characterLength(text, at) === 2;
  }
}

export function unclosed(position: Position): Fault {
  return new Fault("this quoted text is not closed on its line; write longer text as several strings", position);
}
