/**
 * Rewrites a definition in place. Each field runs up to the comment on its line, and the new text overwrites it
 * character for character, so nothing else in the file moves.
 */
import { SCRIPTS } from "../mac/scripts.js";
import {
  type DetectedEncoding,
  decodeSource,
  detectEncoding,
  encodeSource,
  type SourceFile,
  splitLines,
} from "../mac/source-text.js";
import { inputError, type Place, plural } from "../support/diagnostics.js";
import type { Definition } from "./source-definitions.js";
import { type Token, tokenize } from "./source-tokens.js";

const SEARCH_LIMIT = 12_800;
const WITHIN_LIMIT = "in the first 12,800 characters";
/** The lexer reads on for this long, so that the limit does not cut a string in two. */
const OVERRUN = 1024;

interface Source {
  readonly file: string;
  readonly text: string;
  /** Those that start within the limit. */
  readonly tokens: readonly Token[];
}

/** Where the search ends. A line end counts as one character, however it is saved. */
function searchEnd(text: string): number {
  return new RegExp(`^(?:\\r\\n|.){0,${SEARCH_LIMIT}}`, "su").exec(text)?.[0].length ?? 0;
}

function placeOf({ file, text }: Source, offset: number, length = 1): Place {
  const lines = splitLines(text.slice(0, offset));
  const before = lines[lines.length - 1];
  const [after] = splitLines(text.slice(offset, offset + OVERRUN));
  return { file, line: lines.length, column: before.length + 1, length, sourceLine: before + after };
}

function findFirstField({ file, tokens }: Source, definition: Definition): Token {
  const code = tokens.filter((token) => !token.isComment);
  for (let at = 0; at < code.length; at++) {
    const field = definition.match(code, at);
    if (field !== undefined) return code[field];
  }
  throw inputError(`there is no ${definition.title} ${WITHIN_LIMIT}`, { file });
}

/** Where the comment that ends a field starts. */
function endOfField(source: Source, first: Token): number {
  const rest = source.tokens.slice(source.tokens.indexOf(first));
  const end = rest.find((token) => token.isComment || token.text === "}");
  if (end === undefined || /[\r\n]/.test(source.text.slice(first.start, end.start))) {
    const limit = searchEnd(source.text) < source.text.length ? `, ${WITHIN_LIMIT}` : "";
    const message = `this field needs a comment after it on its line, to mark how much room it has${limit}`;
    throw inputError(message, placeOf(source, first.start, first.text.length));
  }
  if (end.isComment) return end.start;
  throw inputError("this brace would be overwritten; put the field's comment before it", placeOf(source, end.start));
}

/** The field with `text` over its start. Of the rest, blanks stay and anything else becomes a space. */
function overwrite(source: Source, start: number, end: number, text: string): string {
  const [old, needed] = [Array.from(source.text.slice(start, end)), Array.from(text).length];
  if (needed > old.length) {
    const message = `there is no room for ${text}; add ${plural(needed - old.length, "space")} before the comment`;
    throw inputError(message, placeOf(source, start, end - start));
  }
  return text + old.slice(needed).join("").replace(/[^\t]/gu, " ");
}

function rewrite(source: Source, definition: Definition): string {
  const { file, text, tokens } = source;
  let next: Token | undefined = findFirstField(source, definition);
  let [edited, copied] = ["", 0];
  for (const field of definition.fields(next.text)) {
    if (next === undefined) throw inputError(`${definition.title} does not end ${WITHIN_LIMIT}`, { file });
    if (next.text === "}") throw inputError(`a line for ${field} is missing here`, placeOf(source, next.start));
    const end = endOfField(source, next);
    edited += text.slice(copied, next.start) + overwrite(source, next.start, end, field);
    copied = end;
    next = tokens.find((token) => token.start > end && !token.isComment);
  }
  // A resource in another layout, such as a field on each line, would no longer compile.
  if (definition.language === "rez" && next !== undefined && !"};,".includes(next.text)) {
    throw inputError(`${definition.title} has more lines than SetVersion writes`, placeOf(source, next.start));
  }
  return edited + text.slice(copied);
}

/** Plain ASCII with the Macintosh's line ends is taken for a Macintosh file. */
function encodingOf(bytes: Uint8Array): DetectedEncoding {
  const [lineFeed, carriageReturn] = [0x0a, 0x0d];
  const detected = detectEncoding(bytes);
  const isMacAscii = bytes.includes(carriageReturn) && bytes.every((byte) => byte < 0x80 && byte !== lineFeed);
  return isMacAscii && detected.encoding === "utf-8" ? { ...detected, encoding: "mac" } : detected;
}

/** The file's new bytes. Throws an input error if the definition is missing or has too little room. */
export function editSource({ file, bytes }: SourceFile, definition: Definition): Uint8Array {
  const encoding = encodingOf(bytes);
  const text = decodeSource(bytes, file, encoding, SCRIPTS.Roman);
  const end = searchEnd(text);
  const tokens = tokenize(text.slice(0, end + OVERRUN), definition.language).filter(({ start }) => start < end);
  return encodeSource(rewrite({ file, text, tokens }, definition), bytes, encoding);
}
