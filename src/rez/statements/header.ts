/** A resource's header: `'TYPE' (id, "name", attributes)`. After `as` or `to` it is worked out anew for each resource. */
import { codeFromNumber } from "../../mac/four-char-code.js";
import { decodeMacRoman } from "../../mac/mac-roman.js";
import { CHANGED_ATTRIBUTE, RESOURCE_ATTRIBUTES, type Resource } from "../../mac/resource.js";
import { MAX_NAME_LENGTH } from "../../mac/resource-fork.js";
import { hasReservedAttributes } from "../../mac/rez-text.js";
import { hex } from "../../support/bytes.js";
import { didYouMean } from "../../support/suggest.js";
import { signExtend } from "../bit-stream.js";
import { evaluateNow, type Header, ID_WIDTH } from "../expressions/evaluate.js";
import { type Expression, firstLabelIn } from "../expressions/expression.js";
import type { StringExpression } from "../expressions/string-functions.js";
import { Fault, type Position } from "../fault.js";
import type { Session } from "../session.js";
import { Token } from "../source/token.js";
import { fitsWidth } from "../types/type.js";

interface Part<Value> {
  readonly value: Value;
  readonly position: Position;
}

interface HeaderTemplate {
  readonly type: Expression;
  readonly id: Part<Expression>;
  readonly name?: Part<StringExpression>;
  readonly attributes?: Part<Expression>;
}

const { sysheap, purgeable, locked, preload } = RESOURCE_ATTRIBUTES;
const SETTING_WORDS = new Map(Object.entries(RESOURCE_ATTRIBUTES));
const CLEARING_WORDS = new Map(
  Object.entries({
    appheap: sysheap,
    nonpurgeable: purgeable,
    unlocked: locked,
    unprotected: RESOURCE_ATTRIBUTES.protected,
    nonpreload: preload,
  }),
);
const ATTRIBUTE_WORDS = [...SETTING_WORDS.keys(), ...CLEARING_WORDS.keys()];

export function parseTypeExpression({ tokens, expressions }: Session): Expression {
  if (!expressions.startsHere()) throw tokens.expected("a resource type in single quotes, such as 'STR#'");
  return expressions.expression();
}

export function parseTypeCode(session: Session): string {
  return codeFromNumber(evaluateNow(parseTypeExpression(session), session.expressions.outerScope, "a type"));
}

/** IDs from 32768 up wrap to negative ones. */
export function checkedId(value: number, position: Position): number {
  if (!fitsWidth(value, ID_WIDTH)) throw new Fault(`a resource ID is -32768 to 65535, not ${value}`, position);
  return signExtend(value, ID_WIDTH);
}

/** Reads the part in parentheses, after the type. */
export function parseHeader(session: Session, type = parseTypeExpression(session)): HeaderTemplate {
  const { tokens, expressions, strings } = session;
  const part = <Value>(parse: () => Value): Part<Value> => ({ position: tokens.position, value: parse() });
  tokens.expect(Token.OpenParenthesis, "and the resource's ID");
  const id = part(() => expressions.expression());
  let hasMore = tokens.accept(Token.Comma);
  const name = hasMore && strings.startsHere() ? part(() => strings.expression()) : undefined;
  if (name) hasMore = tokens.accept(Token.Comma);
  const attributes = hasMore ? part(() => parseAttributes(session)) : undefined;
  tokens.expect(Token.CloseParenthesis, "to end the header (id, name, attributes)");
  return { type, id, name, attributes };
}

function parseAttributes(session: Session): Expression {
  const { tokens, expressions } = session;
  if (ATTRIBUTE_WORDS.includes(tokens.word)) return parseAttributeWords(session);
  if (!expressions.startsHere()) throw tokens.expected("the resource's name or attributes");
  const expression = expressions.expression();
  const unknown = firstLabelIn(expression);
  if (!unknown) return expression;
  const hint = didYouMean(unknown.spelling, [...ATTRIBUTE_WORDS, ...tokens.names.defined()]);
  throw new Fault(`'${unknown.spelling}' is neither an attribute nor a defined name${hint}`, unknown.position);
}

function parseAttributeWords({ tokens, reporter }: Session): number {
  const wordsByBit = new Map<number, string>();
  let attributes = 0;
  do {
    const { word, position } = tokens;
    const bit = SETTING_WORDS.get(word) ?? CLEARING_WORDS.get(word);
    if (bit === undefined) throw tokens.expected("an attribute such as 'purgeable'", didYouMean(word, ATTRIBUTE_WORDS));
    const earlier = wordsByBit.get(bit);
    if (earlier === word) reporter.warn(`the attribute '${word}' is given twice`, position);
    else if (earlier) throw new Fault(`the attributes '${earlier}' and '${word}' contradict each other`, position);
    wordsByBit.set(bit, word);
    attributes |= SETTING_WORDS.get(word) ?? 0;
    tokens.next();
  } while (tokens.accept(Token.Comma));
  return attributes;
}

/** `original` is the resource that `$$ID` and its kin describe. */
export function resolveHeader(session: Session, template: HeaderTemplate, original?: Header): Header {
  const scope = { names: session.tokens.names, header: original };
  const number = (expression: Expression): number => evaluateNow(expression, scope, "a header");
  const { id, name, attributes } = template;
  const nameBytes = name && session.strings.functions.evaluate(name.value, scope);
  if (name && nameBytes && nameBytes.length > MAX_NAME_LENGTH) {
    throw new Fault(
      `a resource's name holds at most ${MAX_NAME_LENGTH} bytes, and this has ${nameBytes.length}`,
      name.position,
    );
  }
  return {
    type: codeFromNumber(number(template.type)),
    id: checkedId(number(id.value), id.position),
    name: nameBytes ? decodeMacRoman(nameBytes) : "",
    attributes: attributes ? checkedAttributes(session, number(attributes.value), attributes.position) : 0,
  };
}

export function withData({ type, id, name, attributes }: Header, data: Uint8Array): Resource {
  return { type, id, name, attributes, data };
}

function checkedAttributes({ reporter }: Session, value: number, position: Position): number {
  if (value < 0 || value > 0xff) throw new Fault(`attributes are 0 to 255, not ${value}`, position);
  if (value & CHANGED_ATTRIBUTE) throw new Fault("the attribute $02 (changed) cannot be stored in a file", position);
  if (hasReservedAttributes(value)) reporter.warn(`the attributes $${hex(value, 2)} set a reserved bit`, position);
  return value;
}
