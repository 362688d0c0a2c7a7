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
import type { TypeDefinition } from "./type-table.js";

/** The offset of the brace that closes the one at `start`, or -1. */
export function closingBrace(file: SourceFile, start: number): number {
  const { text } = file;
  let at = text.indexOf(Char.CloseBrace, start);
  const lineEnd = file.lineEndFrom(start);
  if (at < lineEnd) return text.lastIndexOf(Char.CloseBrace, lineEnd);
  while (at >= 0 && text[at - 1] !== Char.LineFeed) at = text.indexOf(Char.CloseBrace, at + 1);
  return at;
}

export class DeferredType implements TypeDefinition {
  private parsed: { readonly type: ResourceType | undefined } | undefined;

  /** `locate` gives the position of the opening brace. `moment` is that of the macros to use. */
  constructor(
    private readonly session: Session,
    readonly locate: () => Position,
    readonly moment: number,
  ) {}

  resolve(): ResourceType | undefined {
    this.parsed ??= { type: this.session.tokens.names.asOf(this.moment, () => this.parse()) };
    return this.parsed.type;
  }

  private parse(): ResourceType | undefined {
    const parsers = this.session.newParsers();
    const position = this.locate();
    const frame = this.session.sourceMap.frameOf(position);
    try {
      parsers.tokens.moveTo(frame, position - frame.base);
      parsers.tokens.next();
      return parseType(parsers);
    } catch (error) {
      parsers.tokens.leaveMacros();
      parsers.reporter.fault(recoverable(error));
      return undefined;
    }
  }
}

/** Passes over `{ fields }` if they are in a standard file. */
export function deferFields(session: Session): DeferredType | undefined {
  const { tokens } = session;
  const { frame, start, position } = tokens;
  if (!tokens.is(Token.OpenBrace) || frame.macroName || !session.files.isStandard(frame.file.path)) return undefined;
  const end = closingBrace(frame.file, start);
  if (end < start) return undefined;
  const deferred = new DeferredType(session, () => position, tokens.names.moment);
  tokens.moveTo(frame, end + 1);
  tokens.next();
  return deferred;
}
