/** One source's bytes, in a form that the lexer can read: ASCII stands for itself, and a line end comes last. */
import { SCRIPTS, type Script } from "../../mac/scripts.js";
import {
  declaredEncoding,
  decodeSource,
  detectEncoding,
  isUntouched,
  misreadingIn,
  type SourceEncoding,
} from "../../mac/source-text.js";
import { concatBytes, viewOf } from "../../support/bytes.js";
import type { Place } from "../../support/diagnostics.js";
import { Char, isLineEnd } from "./characters.js";

const LAST_LINE_END = Uint8Array.of(Char.LineFeed);
/** A diagnostic carries at most this much of its line on each side. */
const EXCERPT_REACH = 1000;
const TOKEN = /^(\$?"(\\.|[^"\\])*"|'(\\.|[^'\\])*'|<[\w./]+>|#?[$\w]+)/;

export class SourceFile {
  readonly text: Uint8Array;
  /** The same bytes, for reading several at once. */
  readonly view: DataView;
  private unicode: boolean | undefined;
  private hasReturns: boolean | undefined;
  private isGuessed: boolean;
  /** The last line number worked out. Diagnostics mostly come in order, so counting goes on from it. */
  private counted = { offset: 0, line: 1, lineStart: 0 };

  constructor(
    readonly path: string,
    bytes: Uint8Array,
    encoding: SourceEncoding,
    private readonly script: Script,
  ) {
    const declared = declaredEncoding(bytes, encoding);
    this.unicode = declared && !isUntouched(declared);
    this.isGuessed = declared === undefined;
    const text =
      declared && this.unicode
        ? new TextEncoder().encode(decodeSource(bytes, path, declared, script))
        : bytes.subarray(declared?.byteOrderMarkLength ?? 0);
    // A plain view, since the lexer is fastest when it meets only one kind of array.
    this.text = isLineEnd(text[text.length - 1])
      ? new Uint8Array(text.buffer, text.byteOffset, text.length)
      : concatBytes([text, LAST_LINE_END]);
    this.view = viewOf(this.text);
  }

  /** Whether the text is UTF-8 and not in a Macintosh encoding. Most runs never need to know. */
  get isUnicode(): boolean {
    this.unicode ??= detectEncoding(this.text).encoding === "utf-8";
    return this.unicode;
  }

  /** A warning, given only once, if the encoding was guessed and this quoted text does not read well in it. */
  takeEncodingDoubt(start: number, end: number): string | undefined {
    if (!this.isGuessed || this.isUnicode || this.script !== SCRIPTS.Roman) return undefined;
    const doubt = misreadingIn(this.decode(start, end))?.message;
    if (doubt) this.isGuessed = false;
    return doubt;
  }

  /** The offset of the first line end at or after `at`. */
  lineEndFrom(at: number): number {
    const { text } = this;
    this.hasReturns ??= text.includes(Char.Return);
    if (!this.hasReturns) return text.indexOf(Char.LineFeed, at);
    let end = at;
    while (!isLineEnd(text[end])) end++;
    return end;
  }

  decode(start: number, end: number): string {
    const bytes = this.text.subarray(start, end);
    return this.isUnicode ? new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes) : this.script.decode(bytes);
  }

  placeOf(offset: number): Place {
    // The end of the file shows as the end of its last line.
    let at = Math.min(offset, this.text.length - 1);
    if (this.text[at] === Char.LineFeed && this.text[at - 1] === Char.Return) at--;
    const { line, lineStart } = this.countLinesTo(at);
    const before = this.decode(Math.max(lineStart, at - EXCERPT_REACH), at).padStart(
      at - lineStart > EXCERPT_REACH ? at - lineStart : 0,
    );
    const after = this.decode(at, Math.min(this.lineEndFrom(at), at + EXCERPT_REACH));
    const length = TOKEN.exec(after)?.[0].length ?? 1;
    return { file: this.path, line, column: before.length + 1, length, sourceLine: before + after };
  }

  private countLinesTo(offset: number): { line: number; lineStart: number } {
    const { text } = this;
    const endsLine = (at: number): boolean =>
      text[at] === Char.LineFeed || (text[at] === Char.Return && text[at + 1] !== Char.LineFeed);
    let { line, lineStart } = this.counted;
    for (let at = this.counted.offset; at < offset; at++) {
      if (endsLine(at)) [line, lineStart] = [line + 1, at + 1];
    }
    for (let at = offset; at < this.counted.offset; at++) if (endsLine(at)) line--;
    if (lineStart > offset) {
      lineStart = offset;
      while (lineStart > 0 && !endsLine(lineStart - 1)) lineStart--;
    }
    this.counted = { offset, line, lineStart };
    return this.counted;
  }
}
