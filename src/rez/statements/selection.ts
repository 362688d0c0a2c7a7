/** Picks out resources, as in `'TYPE'`, `'TYPE' (id)`, `'TYPE' (first:last)` and `'TYPE' ("name")`. */
import { decodeMacRoman } from "../../mac/mac-roman.js";
import type { Header } from "../expressions/evaluate.js";
import type { Session } from "../session.js";
import { Token } from "../source/token.js";
import type { IdRange } from "../types/type-table.js";
import { checkedId, parseTypeCode } from "./header.js";

export interface Selection {
  readonly type: string;
  readonly ids?: IdRange;
  readonly name?: string;
}

export function parseId({ tokens, expressions }: Session): number {
  const { position } = tokens;
  return checkedId(expressions.constant(), position);
}

export function parseIdRange(session: Session): IdRange {
  const first = parseId(session);
  return { first, last: session.tokens.accept(Token.Colon) ? parseId(session) : first };
}

export function parseSelection(session: Session): Selection {
  const { tokens, strings } = session;
  const type = parseTypeCode(session);
  if (!tokens.accept(Token.OpenParenthesis)) return { type };
  const selection = strings.startsHere()
    ? { type, name: decodeMacRoman(strings.bytes()) }
    : { type, ids: parseIdRange(session) };
  tokens.expect(Token.CloseParenthesis, "after the ID, range or name");
  return selection;
}

export function selects({ type, ids, name }: Selection, resource: Header): boolean {
  const isInRange = ids === undefined || (ids.first <= resource.id && resource.id <= ids.last);
  return type === resource.type && isInRange && (name === undefined || name === resource.name);
}
