/** The lines of a string list, as text to parse and show, and as the bytes that go into the resource. */
import { encodeMacRoman } from "../mac/mac-roman.js";
import { type Encoded, encodeText, SCRIPTS, type Script } from "../mac/scripts.js";
import {
  decodeSource,
  detectEncoding,
  isUntouched,
  type SourceEncoding,
  type SourceFile,
  splitLines,
} from "../mac/source-text.js";
import { inputError, type Place } from "../support/diagnostics.js";

export interface ListLine {
  readonly file: string;
  readonly number: number;
  readonly text: string;
  /** Where the text starts and ends, without the blanks around it. */
  readonly start: number;
  readonly end: number;
  /** A part of `text` in the script's encoding. */
  encode(start: number, end: number): Encoded;
}

type LineContents = Pick<ListLine, "text" | "encode">;

const ASCII_END = 0x80;
const MAX_LIST_SIZE = 16 << 20;
const MAX_LINE_LENGTH = 65535;

function unicodeLine(text: string, script: Script): LineContents {
  return { text, encode: (start, end) => encodeText(text.slice(start, end), script) };
}

/** Only the bytes of ASCII have a meaning in the syntax: the Japanese $5C starts an escape, and its $80 does not. */
function shownAs(character: Uint8Array, script: Script): string {
  if (character[0] < ASCII_END) return String.fromCharCode(character[0]);
  return script.decode(character).replace("\\", "\uff3c");
}

/** One unit of text stands for each character, so even a code that we cannot name keeps its bytes. */
function untouchedLine(bytes: Uint8Array, script: Script): LineContents {
  const offsets = [0];
  let text = "";
  for (let at = 0; at < bytes.length; ) {
    const next = at + script.characterLength(bytes, at);
    text += shownAs(bytes.subarray(at, next), script);
    offsets.push(next);
    at = next;
  }
  return { text, encode: (start, end) => ({ bytes: bytes.subarray(offsets[start], offsets[end]) }) };
}

/** The lines that are not empty. */
export function* listLines({ file, bytes }: SourceFile, encoding: SourceEncoding, script: Script): Generator<ListLine> {
  if (bytes.length > MAX_LIST_SIZE) throw inputError("a list may have at most 16 MiB", { file });
  const detected = detectEncoding(bytes, encoding);
  // Mac OS Roman carries untouched bytes of any script without loss.
  const lines = splitLines(decodeSource(bytes, file, detected, SCRIPTS.Roman));
  const needsRereading = isUntouched(detected) && script !== SCRIPTS.Roman;
  for (const [index, line] of lines.entries()) {
    if (!/[^ \t]/.test(line)) continue;
    if (line.length > MAX_LINE_LENGTH) {
      const limits = `a line may have at most ${MAX_LINE_LENGTH} characters, and a string 255 bytes`;
      throw inputError(limits, { file, line: index + 1 });
    }
    const { text, encode } = needsRereading ? untouchedLine(encodeMacRoman(line), script) : unicodeLine(line, script);
    let end = text.length;
    while (" \t".includes(text[end - 1])) end--;
    yield { file, number: index + 1, text, start: text.search(/[^ \t]/), end, encode };
  }
}

export function contentOf(line: ListLine): string {
  return line.text.slice(line.start, line.end);
}

export function placeIn(line: ListLine, start = line.start, end = line.end): Place {
  return { file: line.file, line: line.number, column: start + 1, length: end - start, sourceLine: line.text };
}
