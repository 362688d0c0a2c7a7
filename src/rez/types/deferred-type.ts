/**
 * A source uses a few of the many types that the standard files declare, and parsing them all would take longer than
 * the rest of a small job. So their fields are passed over, and parsed at the first use, with macros as they then were.
 *
 * This relies on the form of our own files, which a test checks: the closing brace of a type is on its first line or
 * starts a line, and the only directives among its fields are conditionals.
 */
import { type Position, recoverable } from "../fault.js";
import type { Session } from "../session.js";
import { Char } from "../source/characters.js";
import type { SourceFile } from "../source/source-file.js";
import { Token } from "../source/token.js";
import type { ResourceType } from "./type.js";
import { parseType } from "./type-parser.js";
import type { Declaration } from "./type-table.js";

/** The offset of the brace that closes the one at `start`, or -1. */
function closingBrace(file: SourceFile, start: number): number {
  const { text } = file;
  let at = text.indexOf(Char.CloseBrace, start);
  const lineEnd = file.lineEndFrom(start);
  if (at < lineEnd) return text.lastIndexOf(Char.CloseBrace, lineEnd);
  while (at >= 0 && text[at - 1] !== Char.LineFeed) at = text.indexOf(Char.CloseBrace, at + 1);
  return at;
}

/** Passes over `{ fields }` if they are in a standard file. */
export function deferredType(session: Session, position: Position): Declaration["type"] | undefined {
  const { tokens } = session;
  const { frame, start, names } = tokens;
  if (!tokens.is(Token.OpenBrace) || frame.macroName || !session.files.isStandard(frame.file)) return undefined;
  const end = closingBrace(frame.file, start);
  if (end < start) return undefined;
  const { moment } = names;
  tokens.moveTo(frame, end + 1);
  tokens.next();

  const parse = (): ResourceType | undefined => {
    const parsers = session.newParsers();
    try {
      parsers.tokens.moveTo(frame, start);
      parsers.tokens.next();
      return parseType(parsers, position);
    } catch (error) {
      parsers.tokens.leaveMacros();
      session.reporter.fault(recoverable(error));
      return undefined;
    }
  };
  let parsed: { readonly type: ResourceType | undefined } | undefined;
  return () => {
    parsed ??= { type: names.asOf(moment, parse) };
    return parsed.type;
  };
}
