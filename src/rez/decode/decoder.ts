/**
 * Matches a resource's data against its type, printing values as it goes. A case or an array element that turns
 * out not to match is taken back, text and all, and the next possibility is tried.
 */
import { evaluate } from "../expressions/evaluate.js";
import type { StringFunctions } from "../expressions/string-functions.js";
import { Fault } from "../fault.js";
import { MAX_DECODED_TEXT, MAX_DECODING_STEPS, MAX_DECODING_STEPS_PER_BYTE } from "../limits.js";
import {
  type AlignField,
  type ArrayField,
  type Body,
  type CoordinatesField,
  type Field,
  FieldKind,
  type FillField,
  type LabelField,
  type NumberField,
  type OptionalField,
  type StringField,
  type SwitchField,
} from "../types/type.js";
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
    const { fields, kinds } = body;
    const outer = reading.body;
    reading.body = body;
    let matched = 0;
    while (matched < fields.length && this.field(kinds[matched], fields[matched], isWide)) matched++;
    reading.body = outer;
    this.stepsLeft -= matched + 1;
    if (this.stepsLeft < 0 || this.printer.out.length > MAX_DECODED_TEXT)
      throw new Fault("too much work", reading.type.position);
    return matched === fields.length;
  }

  private field(kind: FieldKind, field: Field, isWide: boolean): boolean {
    const { reading, printer } = this;
    switch (kind) {
      case FieldKind.Number:
        return decodeNumber(field as NumberField, reading, printer, isWide);
      case FieldKind.String:
        return decodeString(field as StringField, reading, printer, isWide, this.functions);
      case FieldKind.Coordinates:
        return decodeCoordinates(field as CoordinatesField, reading, printer, isWide);
      case FieldKind.Fill:
        return this.fill(field as FillField);
      case FieldKind.Align:
        return this.skip(-reading.offset & ((field as AlignField).unitWidth - 1));
      case FieldKind.Label:
        return reading.meetLabel(field as LabelField);
      case FieldKind.Array:
        return this.array(field as ArrayField);
      case FieldKind.Switch:
        return this.switch(field as SwitchField);
      case FieldKind.Optional:
        return this.optional(field as OptionalField, isWide);
    }
  }

  private optional({ body }: OptionalField, isWide: boolean): boolean {
    const attempt = this.begin();
    if (this.reading.bitsLeft > 0 && !this.fields(body, isWide)) this.takeBack(attempt);
    return true;
  }

  private fill({ count, unitWidth }: FillField): boolean {
    return this.skip((evaluate(count, this.reading.scope) ?? -1) * unitWidth);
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
    const matches = this.fields(field.body, field.wide);
    this.printer.endElement();
    return matches;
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
    for (let i = 0; i < cases.length; i++) {
      const { spelling, value: body, signature } = cases[i];
      if (signature && !this.reading.hasAhead(signature.offset, signature.width, signature.value)) continue;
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
