/**
 * A resource that is being matched against a type. A constant such as `$$CountOf(items) - 1` is an equation whose
 * answer is in the data: solving it gives the count, or the place of a label, before the walk gets there.
 */
import { getBits, signExtend } from "../bit-stream.js";
import { evaluate, evaluateAll, type Header } from "../expressions/evaluate.js";
import type { ArrayUse, Expression, LabelUse } from "../expressions/expression.js";
import { Fault } from "../fault.js";
import { mostMarksAt } from "../limits.js";
import type { NameTable } from "../source/names.js";
import { Token } from "../source/token.js";
import { Layout, type WalkPlace } from "../types/layout.js";
import { Marks } from "../types/marks.js";
import type { ArrayField, LabelField, ResourceType } from "../types/type.js";

/** A constant that could not be checked when it was read. */
interface Equation {
  readonly expression: Expression;
  readonly place: WalkPlace;
  /** The field's content, by the field's own signedness. */
  readonly value: number;
  readonly width: number;
}

export interface Checkpoint {
  readonly offset: number;
  readonly marks: number;
  readonly solutions: number;
  readonly equations: number;
}

/** PackBits rows longer than this have a length word in place of a length byte. */
const LONGEST_SHORT_ROW = 250;

export function sameInWidth(a: number, b: number, width: number): boolean {
  return (a ^ b) << (32 - width) === 0;
}

export class Reading extends Layout {
  /** In bits. */
  offset = 0;
  /** Labels and counts that have been solved for but not yet met. */
  private readonly solutions = new Marks();
  private readonly equations: Equation[] = [];

  constructor(
    type: ResourceType,
    header: Header,
    names: NameTable,
    readonly data: Uint8Array,
  ) {
    super(type, header, names);
  }

  get bitsLeft(): number {
    return this.data.length * 8 - this.offset;
  }

  take(width: number): number {
    this.offset += width;
    return getBits(this.data, this.offset - width, width);
  }

  hasAhead(distance: number, width: number, value: number): boolean {
    return (
      distance + width <= this.bitsLeft && sameInWidth(getBits(this.data, this.offset + distance, width), value, width)
    );
  }

  checkpoint(): Checkpoint {
    return {
      offset: this.offset,
      marks: this.marks.checkpoint,
      solutions: this.solutions.checkpoint,
      equations: this.equations.length,
    };
  }

  rewind({ offset, marks, solutions, equations }: Checkpoint): void {
    this.offset = offset;
    this.marks.rewind(marks);
    this.solutions.rewind(solutions);
    if (this.equations.length > equations) this.equations.length = equations;
  }

  /** Whether a constant that depends on the resource can equal the field's content. */
  matchExpression(expression: Expression, value: number, width: number): boolean {
    const known = evaluate(expression, this.scope);
    if (known !== undefined && !sameInWidth(known, value, width)) return false;
    if (this.equations.length >= mostMarksAt(this.indices.length)) throw new Fault("too much work", this.type.position);
    const equation = { expression, place: this.savePlace(), value, width };
    this.equations.push(equation);
    if (known === undefined) this.solveEquation(equation);
    return true;
  }

  /** Whether the label lies where it was solved to. */
  meetLabel(label: LabelField): boolean {
    const solved = this.solutions.get(label, this.indices);
    if (solved !== undefined && solved !== this.offset) return false;
    this.marks.set(label, this.indices, this.offset);
    // In `(end - start) / 8` before `start`, one unknown is now left.
    const latest = this.equations.at(-1);
    if (latest) this.within(latest.place, () => evaluate(latest.expression, this.scope) ?? this.solveEquation(latest));
    return true;
  }

  solvedCount(array: ArrayField): number | undefined {
    return array.name && this.solutions.get(array, this.indices);
  }

  /** Whether every constant holds, now that nothing is unknown. */
  finish(): boolean {
    this.isFinished = true;
    return this.equations.every(({ expression, place, value, width }) => {
      this.restorePlace(place);
      const actual = evaluate(expression, this.scope);
      return actual !== undefined && sameInWidth(actual, value, width);
    });
  }

  override labelValue(use: LabelUse, subscripts: readonly number[]): number | undefined {
    return super.labelValue(use, subscripts) ?? this.solutions.get(this.labelFor(use), subscripts);
  }

  override countOf(use: ArrayUse, subscripts: readonly number[]): number | undefined {
    const array = this.arraysFor(use)[0];
    return super.countOf(use, subscripts) ?? this.solutions.get(array, this.indicesFor(array, subscripts));
  }

  readBits(offset: number, width: number): number | undefined {
    if (offset < 0 || offset + width > this.data.length * 8) return undefined;
    return signExtend(getBits(this.data, offset, width), width);
  }

  packedSize(start: number, rowBytes: number, rows: number): number | undefined {
    const lengthWidth = rowBytes > LONGEST_SHORT_ROW ? 16 : 8;
    let offset = start;
    for (let row = 0; row < rows; row++) {
      if (this.readBits(offset, lengthWidth) === undefined) return undefined;
      offset += lengthWidth + getBits(this.data, offset, lengthWidth) * 8;
    }
    return (offset - start) / 8;
  }

  resourceSize(): number {
    return this.data.length;
  }

  private within(place: WalkPlace, work: () => unknown): void {
    const current = { body: this.body, indices: this.indices };
    this.restorePlace(place);
    work();
    this.restorePlace(current);
  }

  /** A count or an offset is never negative, so a byte of 200 that gives one is read again as unsigned. */
  private solveEquation({ expression, value, width }: Equation): void {
    if (!this.solve(expression, value) && value < 0 && width < 32) this.solve(expression, value + 2 ** width);
  }

  /** Finds the one unknown of an expression that equals `value`, by undoing operators from the outside in. */
  private solve(expression: Expression, value: number): boolean {
    if (typeof expression === "number") return false;
    if (expression.kind === "operation") {
      const left = evaluate(expression.left, this.scope);
      const right = evaluate(expression.right, this.scope);
      const { operator } = expression;
      const isSymmetric = operator === Token.Plus || operator === Token.Times;
      const isRightUnknown = isSymmetric && left !== undefined;
      const unknown = isRightUnknown ? expression.right : expression.left;
      const known = isRightUnknown ? left : right;
      const undone = known === undefined ? undefined : undo(operator, value, known);
      return undone !== undefined && this.solve(unknown, undone);
    }
    const subscripts = expression.kind === "call" ? undefined : evaluateAll(expression.subscripts, this.scope);
    if (value < 0 || !subscripts) return false;
    if (expression.kind === "label") this.solutions.set(this.labelFor(expression), subscripts, value);
    if (expression.kind === "CountOf") {
      for (const array of this.arraysFor(expression))
        this.solutions.set(array, this.indicesFor(array, subscripts), value);
    }
    return true;
  }
}

/** The x for which `x operator known` gives `result`. */
function undo(operator: Token, result: number, known: number): number | undefined {
  switch (operator) {
    case Token.Plus:
      return (result - known) | 0;
    case Token.Minus:
      return (result + known) | 0;
    case Token.Times:
      return known === 0 ? undefined : (result / known) | 0;
    case Token.Divide:
      return Math.imul(result, known);
    case Token.ShiftLeft:
      return result >> known;
    case Token.ShiftRight:
      return result << known;
    default:
      return undefined;
  }
}
