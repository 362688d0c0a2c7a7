/** Passes over preprocessor text that need not be valid tokens: the rest of a directive, and a skipped branch. */
import { Char, isBlank, isLineEnd, startsName } from "./characters.js";
import type { Lexer } from "./lexer.js";
import { Token } from "./token.js";

function skipBlanks(text: Uint8Array, start: number): number {
  let at = start;
  while (isBlank(text[at])) at++;
  return at;
}

/** Moves the lexer to the line end that ends the directive. Continuations and block comments carry it past others. */
export function skipRestOfDirective(lexer: Lexer): void {
  lexer.finishToken();
  const { text, frame } = lexer;
  let at = lexer.offset;
  for (let byte = text[at]; byte !== Char.LineFeed && byte !== Char.Return; byte = text[at]) {
    if (byte === Char.Quote || byte === Char.Apostrophe) at = lexer.literals.skip(frame.file, at);
    else if (byte !== Char.Slash && byte !== Char.Backslash) at++;
    else at = Math.min(Math.max(lexer.skipGap(at), at + 1), text.length - 1);
  }
  lexer.moveTo(frame, at);
}

/** The rest of the line as it is written. The lexer stays where it is. */
export function restOfLine({ frame: { file }, offset }: Lexer): string {
  return file.decode(offset, file.lineEndFrom(offset)).trim();
}

/** Reads the rest of the line as a message, in which quotes and comments mean nothing. A backslash continues it. */
export function readMessage(lexer: Lexer): string {
  const { frame, text } = lexer;
  const start = lexer.offset;
  let end = frame.file.lineEndFrom(start);
  while (text[end - 1] === Char.Backslash && lexer.skipGap(end - 1) < text.length) {
    end = frame.file.lineEndFrom(lexer.skipGap(end - 1));
  }
  lexer.moveTo(frame, end);
  return frame.file
    .decode(start, end)
    .replace(/\\[\r\n]+/g, "")
    .trim();
}

/** Reads `<name>` if that comes next. */
export function readAngledName(lexer: Lexer): string | undefined {
  const { text, frame } = lexer;
  const start = skipBlanks(text, lexer.offset);
  if (text[start] !== Char.Less) return undefined;
  const name = /^<([^>]+)>/.exec(frame.file.decode(start, frame.file.lineEndFrom(start)))?.[1];
  if (name !== undefined) {
    lexer.moveTo(frame, text.indexOf(">".charCodeAt(0), start) + 1);
    lexer.start = start;
  }
  return name;
}

/** Moves to the next line that starts with `#` and a name, and reads the name. False at the end of the file. */
export function findNextDirective(lexer: Lexer): boolean {
  const { text, frame } = lexer;
  for (let hash = text.indexOf(Char.Hash, lexer.offset); hash >= 0; hash = text.indexOf(Char.Hash, hash + 1)) {
    let before = hash - 1;
    while (isBlank(text[before])) before--;
    const at = skipBlanks(text, hash + 1);
    if (!isLineEnd(text[before]) || !startsName(text[at])) continue;
    lexer.moveTo(frame, at);
    lexer.scanName(at);
    lexer.kind = Token.Name;
    return true;
  }
  lexer.moveTo(frame, text.length - 1);
  return false;
}
