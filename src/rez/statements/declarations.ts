/** The `type` and `enum` statements, which Rez and DeRez both obey. */
import { quoteCode } from "../../mac/four-char-code.js";
import { Fault, type Position } from "../fault.js";
import type { Session } from "../session.js";
import { Token } from "../source/token.js";
import { deferredType } from "../types/deferred-type.js";
import { parseType } from "../types/type-parser.js";
import type { Declaration, IdRange } from "../types/type-table.js";
import { parseTypeCode } from "./header.js";
import { parseId, parseIdRange } from "./selection.js";

export function declareType(session: Session, position: Position): void {
  const { tokens, types, reporter, options } = session;
  const code = parseTypeCode(session);
  const ids = tokens.accept(Token.OpenParenthesis) ? parseDeclaredIds(session) : undefined;
  const earlier = ids ? undefined : types.generalFor(code);
  let type: Declaration["type"] = () => undefined;
  try {
    type = tokens.acceptWord("as")
      ? copiedType(session)
      : (deferredType(session, position) ?? parsedType(session, position));
  } finally {
    types.declare(code, ids, { position, type });
  }
  if (earlier && !options.allowRedeclaration) {
    const remark = { message: "the earlier declaration is here", position: earlier.position };
    reporter.warn(`the type ${quoteCode(code)} is declared again; -rd silences this`, position, [remark]);
  }
}

function parseDeclaredIds(session: Session): IdRange {
  const { position } = session.tokens;
  const ids = parseIdRange(session);
  if (ids.first > ids.last) throw new Fault(`the range ${ids.first}:${ids.last} runs backwards`, position);
  session.tokens.expect(Token.CloseParenthesis, "after the IDs");
  return ids;
}

function parsedType(session: Session, position: Position): Declaration["type"] {
  const type = parseType(session, position);
  return () => type;
}

function copiedType(session: Session): Declaration["type"] {
  const { tokens, types } = session;
  const originalAt = tokens.position;
  const code = parseTypeCode(session);
  const id = tokens.accept(Token.OpenParenthesis) ? parseId(session) : undefined;
  if (id !== undefined) tokens.expect(Token.CloseParenthesis, "after the ID");
  const original = id === undefined ? types.generalFor(code) : types.specificFor(code, id);
  if (!original) {
    throw new Fault(
      `${quoteCode(code)} has no declaration ${id === undefined ? "without IDs" : `for ID ${id}`} to copy`,
      originalAt,
    );
  }
  return original.type;
}

export function declareEnum({ tokens, expressions }: Session): void {
  // The tag names nothing in Rez.
  tokens.accept(Token.Name);
  tokens.expect(Token.OpenBrace, "to start the constants");
  for (let value = 0; !tokens.is(Token.CloseBrace); value = (value + 1) | 0) {
    if (!tokens.is(Token.Name)) throw tokens.expected("a constant's name");
    const { name } = tokens;
    tokens.next();
    if (tokens.accept(Token.Assign)) value = expressions.constant();
    tokens.names.setEnumValue(name, value);
    if (!tokens.accept(Token.Comma)) break;
  }
  tokens.expect(Token.CloseBrace, "or ',' after the constant");
}
