/** Writes one field's bits, given its value: ranges, sizes, padding and cutting. */
import { MAX_DATA_SIZE } from "../../mac/resource-fork.js";
import { plural } from "../../support/diagnostics.js";
import type { BitWriter } from "../bit-stream.js";
import { evaluate, evaluateNow, MAX_FIELD_WIDTH } from "../expressions/evaluate.js";
import type { Expression } from "../expressions/expression.js";
import { Fault, type Position, type Remark } from "../fault.js";
import type { Reporter } from "../reporter.js";
import {
  type AlignField,
  COORDINATE_WIDTH,
  describeMisfit,
  type Field,
  type FillField,
  fitsWidth,
  type NumberField,
  type StringField,
} from "../types/type.js";
import type { Draft } from "./draft.js";

export function fieldRemark({ position }: Field): Remark[] {
  return [{ message: "the field is declared here", position }];
}

export class FieldWriter {
  constructor(
    private readonly draft: Draft,
    private readonly bits: BitWriter,
    private readonly reporter: Reporter,
  ) {}

  number(field: NumberField, expression: Expression, position: Position): void {
    const width = typeof field.width === "number" ? field.width : this.computedWidth(field);
    const value = typeof expression === "number" ? expression : evaluate(expression, this.draft.scope);
    if (value === undefined) {
      this.draft.postpone(expression, width, position);
      return;
    }
    if (!fitsWidth(value, width)) {
      if (field.constant !== undefined) throw new Fault(describeMisfit(value, width), position);
      this.reporter.error(describeMisfit(value, width), position, fieldRemark(field));
    }
    this.bits.number(value, width);
  }

  coordinates(values: readonly number[], count: number): void {
    for (let i = 0; i < count; i += 2)
      this.bits.number((values[i] << COORDINATE_WIDTH) | (values[i + 1] & 0xffff), 2 * COORDINATE_WIDTH);
  }

  /** The value is the first `length` bytes of `source`. */
  string(field: StringField, source: DataView, length: number, position: Position): void {
    const { prefixWidth, terminated } = field;
    const longest = prefixWidth > 0 ? (1 << prefixWidth) - 1 : MAX_DATA_SIZE;
    const size = field.size === undefined ? undefined : this.stringSize(field.size, longest, field);
    const kept = Math.min(length, size ?? longest);
    if (kept < length || terminated) this.warnOfLoss(field, source, length, size ?? longest, position);
    const stored = size ?? (terminated ? kept + 1 : kept);
    this.checkRoom(stored * 8, field);
    if (prefixWidth > 0) this.bits.number(kept, prefixWidth);
    this.bits.copy(source, kept);
    if (stored > kept) this.bits.zeros((stored - kept) * 8);
  }

  fill(field: FillField): void {
    const count = evaluateNow(field.count, this.draft.scope, "the size of a fill");
    if (count < 0) throw new Fault(`the size of this fill comes to ${count}`, field.position);
    this.checkRoom(count * field.unitWidth, field);
    this.bits.zeros(count * field.unitWidth);
  }

  align({ unitWidth }: AlignField): void {
    this.bits.zeros(-this.bits.length & (unitWidth - 1));
  }

  checkRoom(width: number, field: Field): void {
    if (this.bits.length + width <= MAX_DATA_SIZE * 8) return;
    throw new Fault("this field takes the resource past the 16 MiB that a resource fork holds", field.position);
  }

  private computedWidth(field: NumberField): number {
    const width = evaluateNow(field.width, this.draft.scope, "the size of a bitstring");
    if (width >= 1 && width <= MAX_FIELD_WIDTH) return width;
    throw new Fault(
      `the size of this bitstring comes to ${width}, but must be 1 to ${MAX_FIELD_WIDTH}`,
      field.position,
    );
  }

  /** A size that is not known yet leaves the string as long as its value. */
  private stringSize(expression: Expression, longest: number, field: StringField): number | undefined {
    const size = evaluate(expression, this.draft.scope);
    if (size === undefined || (size >= 0 && size <= longest)) return size;
    throw new Fault(`the size of this ${field.keyword} comes to ${size}, but must be 0 to ${longest}`, field.position);
  }

  private warnOfLoss(field: StringField, source: DataView, length: number, room: number, position: Position): void {
    const warn = (message: string): void => this.reporter.warn(message, position, fieldRemark(field));
    if (length > room)
      warn(`this string has ${plural(length, "byte")}, and is cut to the ${room} that its field holds`);
    else if (length === room && room > 0)
      warn("this string fills its cstring, which leaves no room for the final zero");
    if (field.terminated && new Uint8Array(source.buffer, source.byteOffset, length).includes(0))
      warn("this cstring has a zero byte inside");
  }
}
