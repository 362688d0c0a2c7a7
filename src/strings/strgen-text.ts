/** The part of strgen's input that goes into the array. The input is bytes, and is never decoded. */
import { decodeMacRoman } from "../mac/mac-roman.js";
import { declaredEncoding, type SourceFile } from "../mac/source-text.js";
import { ByteWriter } from "../support/bytes.js";
import { inputError, type ToolError } from "../support/diagnostics.js";

export interface TextOptions {
  /** If given, CRs and section markers are dropped, and with "drop" the marked sections too. */
  readonly sections?: "keep" | "drop";
  readonly removeTabs?: boolean;
}

const TAB = 0x09;
const LF = 0x0a;
const CR = 0x0d;
const STAR = 0x2a;
const SLASH = 0x2f;
const SECTION_START = "{{ A H N HN }}";
const SECTION_END = "{{ end }}";

function without(unwanted: number, bytes: Uint8Array): Uint8Array {
  const kept = new ByteWriter(bytes.length);
  for (let at = 0; at < bytes.length; at++) if (bytes[at] !== unwanted) kept.u8(bytes[at]);
  return kept.finish();
}

/** Each line with its line feed. */
export function* linesOf(bytes: Uint8Array): Generator<Uint8Array> {
  for (let start = 0; start < bytes.length; ) {
    const end = bytes.indexOf(LF, start) + 1 || bytes.length;
    yield bytes.subarray(start, end);
    start = end;
  }
}

/** Where the text starts: after the opening comment and the empty lines that follow it. */
function startOfText(bytes: Uint8Array): number | undefined {
  const opening = bytes.findIndex((byte, at) => byte === SLASH && bytes[at + 1] === STAR);
  if (opening < 0) return undefined;
  const lineEnd = bytes.includes(LF) ? LF : CR;
  const lineEndLength = (at: number): number =>
    bytes[at] === lineEnd ? 1 : bytes[at] === CR && bytes[at + 1] === LF ? 2 : 0;
  for (let at = opening + "/**/".length; at < bytes.length; at++) {
    if (bytes[at - 2] !== STAR || bytes[at - 1] !== SLASH || lineEndLength(at) === 0) continue;
    while (lineEndLength(at) > 0) at += lineEndLength(at);
    return at;
  }
  return undefined;
}

function missingComment({ file, bytes }: SourceFile): ToolError {
  const notes = [];
  if (declaredEncoding(bytes, "auto")?.encoding.startsWith("utf-16")) {
    notes.push({ message: "the file is in UTF-16, and strgen copies bytes; save it as UTF-8" });
  } else if (startOfText(bytes) !== undefined) {
    notes.push({ message: "its lines end in CR alone, and with EXCLUDE every CR is dropped; save it with LF" });
  }
  return inputError("the file needs an opening /* comment */ that closes at the end of a line", { file }, notes);
}

function markerOn(line: Uint8Array): string | undefined {
  if (line.length > SECTION_START.length + 1) return undefined;
  const text = decodeMacRoman(line).replace("\n", "");
  return text === SECTION_START || text === SECTION_END ? text : undefined;
}

function withoutMarkers(bytes: Uint8Array, dropSections: boolean): Uint8Array {
  const kept = new ByteWriter(bytes.length);
  let inSection = false;
  for (const line of linesOf(bytes)) {
    const marker = markerOn(line);
    if (marker !== undefined) inSection = marker === SECTION_START;
    else if (!(inSection && dropSections)) kept.bytes(line);
  }
  return kept.finish();
}

export function extractText(input: SourceFile, { sections, removeTabs }: TextOptions): Uint8Array {
  const bytes = sections ? without(CR, input.bytes) : input.bytes;
  const start = startOfText(bytes);
  if (start === undefined) throw missingComment(input);
  const text = sections ? withoutMarkers(bytes.subarray(start), sections === "drop") : bytes.subarray(start);
  return removeTabs ? without(TAB, text) : text;
}
