/**
 * Numeric expressions. The parser folds whatever it can, so nearly every expression is a plain number,
 * and a tree is built only for one that depends on the resource.
 */
import { Fault, type Position } from "../fault.js";
import type { Name } from "../source/names.js";
import { Token } from "../source/token.js";

export type Expression = number | Operation | LabelUse | ArrayUse | Call;

interface Node {
  readonly position: Position;
  /** The height of the tree, which is bounded because evaluation recurses. */
  readonly height: number;
}

/** Unary operators are held as binary ones: `-x` as `0 - x`, `~x` as `x ^ -1`, `!x` as `x == 0`. */
interface Operation extends Node {
  readonly kind: "operation";
  readonly operator: Token;
  readonly left: Expression;
  readonly right: Expression;
}

interface NameUse extends Node {
  readonly name: Name;
  readonly spelling: string;
  /** The element of each array around what is named, outermost first. */
  readonly subscripts: readonly Expression[];
}

export interface LabelUse extends NameUse {
  readonly kind: "label";
}

export interface ArrayUse extends NameUse {
  readonly kind: "CountOf" | "ArrayIndex";
}

/** The functions whose arguments are numbers, each with how many it takes. */
export const RESOURCE_FUNCTIONS = {
  Byte: 1,
  Word: 1,
  Long: 1,
  BitField: 3,
  PackedSize: 3,
  ResourceSize: 0,
  Type: 0,
  ID: 0,
  Attributes: 0,
} as const;

export interface Call extends Node {
  readonly kind: "call";
  readonly callee: keyof typeof RESOURCE_FUNCTIONS;
  readonly args: readonly Expression[];
}

const OPERATORS_LOOSEST_FIRST = [
  [Token.Or],
  [Token.And],
  [Token.BitOr],
  [Token.BitXor],
  [Token.BitAnd],
  [Token.Equal, Token.NotEqual],
  [Token.Less, Token.LessOrEqual, Token.Greater, Token.GreaterOrEqual],
  [Token.ShiftLeft, Token.ShiftRight],
  [Token.Plus, Token.Minus],
  [Token.Times, Token.Divide, Token.Remainder],
];

/** By token; 0 for one that is no binary operator. */
export const PRECEDENCE = new Uint8Array(Token.Or + 1);
OPERATORS_LOOSEST_FIRST.forEach((operators, index) => {
  for (const operator of operators) PRECEDENCE[operator] = index + 1;
});

/** The 68000 takes a shift count modulo 64, where JavaScript takes it modulo 32. */
const SHIFT_COUNT_MASK = 63;
const SIGN_BIT = 31;

export function applyOperator(operator: Token, left: number, right: number, position: Position): number {
  switch (operator) {
    case Token.Plus:
      return (left + right) | 0;
    case Token.Minus:
      return (left - right) | 0;
    case Token.Times:
      return Math.imul(left, right);
    case Token.Divide:
    case Token.Remainder:
      if (right === 0) throw new Fault("division by zero", position);
      return (operator === Token.Divide ? left / right : left % right) | 0;
    case Token.ShiftLeft:
      return (right & SHIFT_COUNT_MASK) > SIGN_BIT ? 0 : left << right;
    case Token.ShiftRight:
      return left >> Math.min(right & SHIFT_COUNT_MASK, SIGN_BIT);
    case Token.BitAnd:
      return left & right;
    case Token.BitXor:
      return left ^ right;
    case Token.BitOr:
      return left | right;
    default:
      return holds(operator, left, right) ? 1 : 0;
  }
}

function holds(operator: Token, left: number, right: number): boolean {
  switch (operator) {
    case Token.Less:
      return left < right;
    case Token.LessOrEqual:
      return left <= right;
    case Token.Greater:
      return left > right;
    case Token.GreaterOrEqual:
      return left >= right;
    case Token.Equal:
      return left === right;
    case Token.NotEqual:
      return left !== right;
    case Token.And:
      return left !== 0 && right !== 0;
    default:
      return left !== 0 || right !== 0;
  }
}

/** The operands and arguments of an expression. */
function partsOf(expression: Exclude<Expression, number>): readonly Expression[] {
  if (expression.kind === "operation") return [expression.left, expression.right];
  return expression.kind === "call" ? expression.args : expression.subscripts;
}

/** The first label that an expression uses. */
export function firstLabelIn(expression: Expression): LabelUse | undefined {
  if (typeof expression === "number") return undefined;
  return expression.kind === "label" ? expression : partsOf(expression).map(firstLabelIn).find(Boolean);
}
