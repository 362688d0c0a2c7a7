/** Parses numeric expressions by precedence climbing, folding constants as it goes. */
import { decodeMacRoman } from "../../mac/mac-roman.js";
import { Fault, type Position } from "../fault.js";
import { MAX_NESTING } from "../limits.js";
import type { Reporter } from "../reporter.js";
import type { Name } from "../source/names.js";
import { Token } from "../source/token.js";
import type { TokenStream } from "../source/token-stream.js";
import { CLOCK_FUNCTIONS, secondsSince1904 } from "./clock.js";
import { evaluateNow, type Scope } from "./evaluate.js";
import { applyOperator, type Expression, firstLabelIn, PRECEDENCE, RESOURCE_FUNCTIONS } from "./expression.js";
import { checkFunctionExists, NUMBER_FUNCTION_BY_WORD, type NumberFunction, wrongArgumentCount } from "./functions.js";

interface ExpressionServices {
  readonly reporter: Reporter;
  now(): Date;
  /** Reads a string value, for the one numeric function that takes one. */
  readString(): Uint8Array;
}

const NO_PARTS: readonly Expression[] = [];

export class ExpressionParser {
  /** The scope of an expression that stands outside any resource. */
  readonly outerScope: Scope;
  private depth = 0;
  private inCondition = false;

  constructor(
    private readonly tokens: TokenStream,
    private readonly services: ExpressionServices,
  ) {
    this.outerScope = { names: tokens.names };
  }

  expression(): Expression {
    return this.continueFrom(this.operand());
  }

  /** An expression whose value must be known here. */
  constant(scope = this.outerScope): number {
    return evaluateNow(this.expression(), scope, "this value");
  }

  /** The expression of `#if`, in which `defined` is an operator. */
  condition(): number {
    this.inCondition = true;
    try {
      const expression = this.expression();
      const unknown = firstLabelIn(expression);
      if (!unknown) return evaluateNow(expression, this.outerScope, "a condition");
      const advice = `in Rez that is not 0 but an error, so test it with #ifdef or define it with -d`;
      throw new Fault(`'${unknown.spelling}' is not defined; ${advice}`, unknown.position);
    } finally {
      this.inCondition = false;
    }
  }

  /** Whether the current token can start an expression. */
  startsHere(): boolean {
    switch (this.tokens.kind) {
      case Token.Number:
      case Token.Name:
      case Token.OpenParenthesis:
      case Token.Minus:
      case Token.Not:
      case Token.Complement:
        return true;
      case Token.Function:
        checkFunctionExists(this.tokens);
        return NUMBER_FUNCTION_BY_WORD.has(this.tokens.name.word);
      default:
        return false;
    }
  }

  /** Reads the operators, and their other operands, that follow `first` and bind tighter than `weakest`. */
  continueFrom(first: Expression, weakest = 0): Expression {
    const { tokens } = this;
    let left = first;
    while (PRECEDENCE[tokens.kind] > weakest) {
      const { kind: operator, position } = tokens;
      tokens.next();
      left = operation(operator, left, this.continueFrom(this.operand(), PRECEDENCE[operator]), position);
    }
    return left;
  }

  /** What a name that has just been passed stands for: an enum constant, or else a label. */
  nameOperand(name: Name, spelling: string, position: Position): Expression {
    const { tokens } = this;
    if (name.enumValue !== undefined && !tokens.is(Token.OpenBracket)) return name.enumValue;
    const subscripts = this.subscripts();
    return { kind: "label", name, spelling, subscripts, position, height: heightAbove(subscripts, position) };
  }

  /** Runs a parser that may lead back to this one, within the limit on nesting. */
  nested<Result>(parse: () => Result): Result {
    if (this.depth >= MAX_NESTING) throw tooDeep(this.tokens.position);
    this.depth++;
    try {
      return parse();
    } finally {
      this.depth--;
    }
  }

  private operand(): Expression {
    const { tokens } = this;
    if (tokens.kind !== Token.Number) return this.otherOperand();
    const { value } = tokens;
    tokens.next();
    return value;
  }

  private otherOperand(): Expression {
    const { tokens } = this;
    if (!this.startsHere()) {
      const hint = tokens.is(Token.Label) ? "; put a blank before the colon" : "";
      throw tokens.expected("a number", hint);
    }
    if (this.inCondition && tokens.word === "defined") return this.defined();
    const { kind, name, position } = tokens;
    const spelling = kind === Token.Name ? tokens.spelling : "";
    const callee = kind === Token.Function ? NUMBER_FUNCTION_BY_WORD.get(name.word) : undefined;
    tokens.next();
    return this.nested(() => {
      if (callee) return this.call(callee, position);
      if (kind === Token.Name) return this.nameOperand(name, spelling, position);
      if (kind === Token.Minus) return operation(Token.Minus, 0, this.operand(), position);
      if (kind === Token.Not) return operation(Token.Equal, this.operand(), 0, position);
      if (kind === Token.Complement) return operation(Token.BitXor, this.operand(), -1, position);
      const inner = this.expression();
      tokens.expect(Token.CloseParenthesis, "or an operator");
      return inner;
    });
  }

  private defined(): number {
    const { tokens } = this;
    tokens.nextUnexpanded();
    const parenthesized = tokens.is(Token.OpenParenthesis);
    if (parenthesized) tokens.nextUnexpanded();
    if (!tokens.is(Token.Name)) throw tokens.expected("a macro's name after 'defined'");
    const isDefined = tokens.name.macro !== undefined;
    tokens.next();
    if (parenthesized) tokens.expect(Token.CloseParenthesis, "after the macro's name");
    return isDefined ? 1 : 0;
  }

  private list(closer: Token, purpose: string): Expression[] {
    const items = [this.expression()];
    while (this.tokens.accept(Token.Comma)) items.push(this.expression());
    this.tokens.expect(closer, purpose);
    return items;
  }

  private call(callee: NumberFunction, position: Position): Expression {
    const { tokens } = this;
    if (isKeyOf(CLOCK_FUNCTIONS, callee)) return CLOCK_FUNCTIONS[callee](this.services.now());
    if (isKeyOf(RESOURCE_FUNCTIONS, callee)) {
      const wanted = RESOURCE_FUNCTIONS[callee];
      if (wanted > 0) tokens.expect(Token.OpenParenthesis, `after $$${callee}`);
      const args = wanted > 0 ? this.list(Token.CloseParenthesis, "after the arguments") : NO_PARTS;
      if (args.length !== wanted) throw wrongArgumentCount(callee, wanted, args.length, position);
      return { kind: "call", callee, args, position, height: heightAbove(args, position) };
    }
    tokens.expect(Token.OpenParenthesis, `after $$${callee}`);
    const result = callee === "DateToLongInt" ? this.date(position) : this.arrayUse(callee);
    tokens.expect(Token.CloseParenthesis, "after the argument");
    return result;
  }

  private arrayUse(kind: "CountOf" | "ArrayIndex"): Expression {
    const { tokens } = this;
    if (!tokens.is(Token.Name)) throw tokens.expected("an array's name");
    const { name, spelling, position } = tokens;
    tokens.next();
    const subscripts = this.subscripts();
    return { kind, name, spelling, subscripts, position, height: heightAbove(subscripts, position) };
  }

  private subscripts(): readonly Expression[] {
    return this.tokens.accept(Token.OpenBracket) ? this.list(Token.CloseBracket, "after the subscripts") : NO_PARTS;
  }

  private date(position: Position): number {
    const seconds = secondsSince1904(decodeMacRoman(this.services.readString()));
    if (seconds === undefined)
      this.services.reporter.warn(`this date is not like "1/2/93 3:04:05 PM", so it gives 0`, position);
    return seconds ?? 0;
  }
}

function isKeyOf<Table extends object>(table: Table, key: PropertyKey): key is keyof Table {
  return key in table;
}

function operation(operator: Token, left: Expression, right: Expression, position: Position): Expression {
  if (typeof left === "number" && typeof right === "number") return applyOperator(operator, left, right, position);
  return { kind: "operation", operator, left, right, position, height: heightAbove([left, right], position) };
}

function heightAbove(parts: readonly Expression[], position: Position): number {
  const tallest = parts.reduce<number>(
    (height, part) => (typeof part === "number" ? height : Math.max(height, part.height)),
    0,
  );
  if (tallest >= MAX_NESTING) throw tooDeep(position);
  return tallest + 1;
}

function tooDeep(position: Position): Fault {
  return new Fault(`this is nested more than ${MAX_NESTING} deep`, position);
}
