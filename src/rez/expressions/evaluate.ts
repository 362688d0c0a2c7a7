/** Works out an expression that depends on a resource. Undefined means "not known yet". */
import { codeToNumber } from "../../mac/four-char-code.js";
import type { Resource } from "../../mac/resource.js";
import { didYouMean } from "../../support/suggest.js";
import { Fault, type Position } from "../fault.js";
import type { NameTable } from "../source/names.js";
import { type ArrayUse, applyOperator, type Call, type Expression, type LabelUse } from "./expression.js";

export type Header = Omit<Resource, "data">;

/** The resource that is being encoded or decoded. */
export interface ResourceView {
  labelValue(use: LabelUse, subscripts: readonly number[]): number | undefined;
  countOf(use: ArrayUse, subscripts: readonly number[]): number | undefined;
  arrayIndex(use: ArrayUse): number;
  /** `width` bits of the data, sign-extended. */
  readBits(offset: number, width: number, position: Position): number | undefined;
  packedSize(offset: number, rowBytes: number, rows: number): number | undefined;
  resourceSize(): number | undefined;
}

/** What an expression may refer to where it stands. */
export interface Scope {
  readonly names: NameTable;
  readonly header?: Header;
  readonly view?: ResourceView;
}

export const MAX_FIELD_WIDTH = 32;
export const ID_WIDTH = 16;
const READ_WIDTHS = { Byte: 8, Word: 16, Long: 32 };

export function evaluate(expression: Expression, scope: Scope): number | undefined {
  if (typeof expression === "number") return expression;
  switch (expression.kind) {
    case "operation": {
      const left = evaluate(expression.left, scope);
      const right = evaluate(expression.right, scope);
      if (left === undefined || right === undefined) return undefined;
      return applyOperator(expression.operator, left, right, expression.position);
    }
    case "label": {
      if (!scope.view) throw undefinedName(expression, scope.names.defined());
      const subscripts = evaluateAll(expression.subscripts, scope);
      return subscripts && scope.view.labelValue(expression, subscripts);
    }
    case "CountOf": {
      const subscripts = evaluateAll(expression.subscripts, scope);
      return subscripts && viewFor(expression.kind, expression.position, scope).countOf(expression, subscripts);
    }
    case "ArrayIndex":
      return viewFor(expression.kind, expression.position, scope).arrayIndex(expression);
    case "call":
      return call(expression, scope);
  }
}

export function evaluateAll(expressions: readonly Expression[], scope: Scope): number[] | undefined {
  const values: number[] = [];
  for (let i = 0; i < expressions.length; i++) {
    const value = evaluate(expressions[i], scope);
    if (value === undefined) return undefined;
    values.push(value);
  }
  return values;
}

/** For a value that cannot be filled in later. `what` names it in the error. */
export function evaluateNow(expression: Expression, scope: Scope, what: string): number {
  if (typeof expression === "number") return expression;
  const value = evaluate(expression, scope);
  if (value === undefined)
    throw new Fault(`${what} cannot depend on what comes later in the resource`, expression.position);
  return value;
}

export function undefinedName({ spelling, position }: LabelUse, candidates: Iterable<string>): Fault {
  return new Fault(`'${spelling}' is not defined${didYouMean(spelling, candidates)}`, position);
}

export function headerFor(callee: string, position: Position, { header }: Scope): Header {
  if (header) return header;
  throw new Fault(`$$${callee} has a value only inside a resource, or in the header after 'as' or 'to'`, position);
}

function viewFor(callee: string, position: Position, { view }: Scope): ResourceView {
  if (view) return view;
  throw new Fault(`$$${callee} has a value only in a numeric field or a size of a typed resource`, position);
}

function call({ callee, args, position }: Call, scope: Scope): number | undefined {
  if (callee === "Type") return codeToNumber(headerFor(callee, position, scope).type) | 0;
  if (callee === "ID") return headerFor(callee, position, scope).id;
  if (callee === "Attributes") return headerFor(callee, position, scope).attributes;
  const view = viewFor(callee, position, scope);
  if (callee === "ResourceSize") return view.resourceSize();
  const values = evaluateAll(args, scope);
  if (!values) return undefined;
  if (callee === "PackedSize") return view.packedSize(values[0], values[1], values[2]);
  if (callee !== "BitField") return view.readBits(values[0], READ_WIDTHS[callee], position);
  const [offset, skipped, width] = values;
  if (width < 1 || width > MAX_FIELD_WIDTH) throw new Fault(`$$BitField reads 1 to 32 bits, not ${width}`, position);
  return view.readBits(offset + skipped, width, position);
}
