/**
 * Matches a resource's data against its type, printing values as it goes. A case or an array element that turns
 * out not to match is taken back, text and all, and the next possibility is tried.
 */
import { evaluate } from "../expressions/evaluate.js";
import type { StringFunctions } from "../expressions/string-functions.js";
import { Fault } from "../fault.js";
import { MAX_DECODED_TEXT, MAX_DECODING_STEPS, MAX_DECODING_STEPS_PER_BYTE } from "../limits.js";
import { type ArrayField, type Body, type Field, FieldKind, type SwitchField } from "../types/type.js";
import type { Checkpoint, Reading } from "./reading.js";
import { decodeCoordinates, decodeNumber, decodeString } from "./simple-values.js";
import type { ValuePrinter } from "./value-printer.js";

interface Attempt {
  readonly checkpoint: Checkpoint;
  readonly textLength: number;
  readonly depth: number;
  readonly hasValue: boolean;
}

export class Decoder {
  private stepsLeft: number;

  constructor(
    private readonly reading: Reading,
    private readonly printer: ValuePrinter,
    private readonly functions: StringFunctions,
  ) {
    this.stepsLeft = MAX_DECODING_STEPS + MAX_DECODING_STEPS_PER_BYTE * reading.data.length;
  }

  /** Whether the data matches. Bytes may be left over. */
  decode(): boolean {
    try {
      return this.fields(this.reading.type.body, false) && this.reading.finish();
    } catch (error) {
      // The data led the type to divide by zero, say, or past a limit.
      if (error instanceof Fault) return false;
      throw error;
    }
  }

  private fields(body: Body, isWide: boolean): boolean {
    const { reading } = this;
    const { fields } = body;
    const outer = reading.body;
    reading.body = body;
    let matched = 0;
    while (matched < fields.length && this.field(fields[matched], isWide)) matched++;
    reading.body = outer;
    this.stepsLeft -= matched + 1;
    if (this.stepsLeft < 0 || this.printer.out.length > MAX_DECODED_TEXT)
      throw new Fault("too much work", reading.type.position);
    return matched === fields.length;
  }

  private field(field: Field, isWide: boolean): boolean {
    const { reading, printer } = this;
    switch (field.kind) {
      case FieldKind.Number:
        return decodeNumber(field, reading, printer, isWide);
      case FieldKind.String:
        return decodeString(field, reading, printer, isWide, this.functions);
      case FieldKind.Coordinates:
        return decodeCoordinates(field, reading, printer, isWide);
      case FieldKind.Fill:
        return this.skip((evaluate(field.count, reading.scope) ?? -1) * field.unitWidth);
      case FieldKind.Align:
        return this.skip(-reading.offset & (field.unitWidth - 1));
      case FieldKind.Label:
        return reading.meetLabel(field);
      case FieldKind.Array:
        return this.array(field);
      case FieldKind.Switch:
        return this.switch(field);
      case FieldKind.Optional: {
        const attempt = this.begin();
        if (reading.bitsLeft > 0 && !this.fields(field.body, isWide)) this.takeBack(attempt);
        return true;
      }
    }
  }

  private skip(width: number): boolean {
    if (width < 0 || width > this.reading.bitsLeft) return false;
    this.reading.offset += width;
    return true;
  }

  private begin(): Attempt {
    const { out, depth, hasValue } = this.printer;
    return { checkpoint: this.reading.checkpoint(), textLength: out.length, depth, hasValue };
  }

  private takeBack({ checkpoint, textLength, depth, hasValue }: Attempt): void {
    const { printer } = this;
    this.reading.rewind(checkpoint);
    printer.out.length = textLength;
    printer.depth = depth;
    printer.hasValue = hasValue;
  }

  private array(field: ArrayField): boolean {
    const { reading, printer } = this;
    const wanted = field.size === undefined ? reading.solvedCount(field) : evaluate(field.size, reading.scope);
    const countAt = printer.openArray(field);
    reading.indices.push(0);
    let count = 0;
    if (wanted === undefined) while (this.tryElement(field, count + 1)) count++;
    else while (count < wanted && this.element(field, count + 1)) count++;
    reading.indices.pop();
    if (wanted !== undefined && count !== wanted) return false;
    printer.closeArray(countAt, count);
    reading.markCount(field, count);
    return true;
  }

  private element(field: ArrayField, index: number): boolean {
    const { indices } = this.reading;
    indices[indices.length - 1] = index;
    this.printer.startElement(index);
    return this.fields(field.body, field.wide);
  }

  /** An element that takes no data would repeat for ever, so it ends the array too. */
  private tryElement(field: ArrayField, index: number): boolean {
    const attempt = this.begin();
    if (this.element(field, index) && this.reading.offset > attempt.checkpoint.offset) return true;
    this.takeBack(attempt);
    return false;
  }

  private switch({ cases }: SwitchField): boolean {
    const attempt = this.begin();
    for (const { spelling, value: body } of cases) {
      this.printer.openCase(spelling);
      if (this.fields(body, false)) {
        this.printer.closeBrace();
        return true;
      }
      this.takeBack(attempt);
    }
    return false;
  }
}
