/** The `type` and `enum` statements, which Rez and DeRez both obey. */
import { quoteCode } from "../../mac/four-char-code.js";
import { Fault, type Position } from "../fault.js";
import type { Session } from "../session.js";
import { Token } from "../source/token.js";
import { deferFields } from "../types/deferred-type.js";
import type { ResourceType } from "../types/type.js";
import { parseType } from "../types/type-parser.js";
import type { IdRange, TypeDefinition } from "../types/type-table.js";
import { parseTypeCode } from "./header.js";
import { parseId, parseIdRange } from "./selection.js";

export function declareType(session: Session, position: Position): void {
  const { tokens, types, reporter, options, files, sourceMap } = session;
  const code = parseTypeCode(session);
  const ids = tokens.accept(Token.OpenParenthesis) ? parseDeclaredIds(session) : undefined;
  const earlier = ids ? undefined : types.generalFor(code);
  let definition = alreadyParsed(undefined);
  try {
    if (tokens.acceptWord("as")) definition = copiedDefinition(session);
    else definition = deferFields(session) ?? alreadyParsed(parseType(session));
  } finally {
    types.declare(code, ids, { position, definition });
  }
  // A standard file replaces a declaration only on purpose, as Pict.r does.
  if (earlier && !options.allowRedeclaration && !files.isStandard(sourceMap.fileOf(position).path)) {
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

function alreadyParsed(type: ResourceType | undefined): TypeDefinition {
  return { resolve: () => type };
}

function copiedDefinition(session: Session): TypeDefinition {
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
  return original.definition;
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
    tokens.define(name, { enumValue: value });
    if (!tokens.accept(Token.Comma)) break;
  }
  tokens.expect(Token.CloseBrace, "or ',' after the constant");
}
