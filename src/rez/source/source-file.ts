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
import { partitionPoint } from "../../support/search.js";
import { Char, isLineEnd } from "./characters.js";

const LAST_LINE_END = Uint8Array.of(Char.LineFeed);
/** A diagnostic carries at most this much of its line after its place, and none of a line with more before it. */
const EXCERPT_REACH = 10_000;
const TOKEN = /^(\$?"(\\.|[^"\\])*"|'(\\.|[^'\\])*'|<[\w./]+>|#?[$\w]+)/;

export class SourceFile {
  readonly text: Uint8Array;
  /** The same bytes, for reading several at once. */
  readonly view: DataView;
  private unicode: boolean | undefined;
  private hasReturns: boolean | undefined;
  private isGuessed: boolean;
  private lineStarts: Uint32Array | undefined;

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
    this.lineStarts ??= findLineStarts(this.text);
    const { lineStarts, path: file } = this;
    const line = partitionPoint(lineStarts.length, (index) => lineStarts[index] <= at);
    const lineStart = lineStarts[line - 1];
    if (at - lineStart > EXCERPT_REACH) return { file, line, column: at - lineStart + 1 };
    const before = this.decode(lineStart, at);
    const after = this.decode(at, Math.min(lineStarts[line], at + EXCERPT_REACH)).replace(/[\r\n]+$/, "");
    const length = TOKEN.exec(after)?.[0].length ?? 1;
    return { file, line, column: before.length + 1, length, sourceLine: before + after };
  }
}

/** The offset of each line, and last the length of the text. */
function findLineStarts(text: Uint8Array): Uint32Array {
  const endsLine = (at: number): boolean =>
    text[at] === Char.LineFeed || (text[at] === Char.Return && text[at + 1] !== Char.LineFeed);
  let count = 0;
  for (let at = 0; at < text.length; at++) if (endsLine(at)) count++;
  const starts = new Uint32Array(count + 1);
  for (let at = 0, line = 1; at < text.length; at++) if (endsLine(at)) starts[line++] = at + 1;
  return starts;
}
