/**
 * Turns the values of a `resource` statement into its data. Values cannot be parsed without their type, so the
 * encoder walks the fields, and each field reads its own value from the tokens and writes it at once.
 */
import { quoteCode } from "../../mac/four-char-code.js";
import { viewOf } from "../../support/bytes.js";
import { plural } from "../../support/diagnostics.js";
import type { Header } from "../expressions/evaluate.js";
import { type Expression, firstLabelIn, PRECEDENCE } from "../expressions/expression.js";
import type { Fault } from "../fault.js";
import type { Session } from "../session.js";
import { Token } from "../source/token.js";
import type { TokenStream } from "../source/token-stream.js";
import { parseCoordinates } from "../types/simple-field-parser.js";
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
  type ResourceType,
  type StringField,
  type SwitchField,
  takesValue,
} from "../types/type.js";
import type { EncoderBuffers } from "./buffers.js";
import { Draft } from "./draft.js";
import { FieldWriter, fieldRemark } from "./field-writer.js";
import { missingSeparator, symbolInExpression, unexpectedValue, unknownName } from "./value-faults.js";

export class Encoder {
  private readonly tokens: TokenStream;
  private readonly draft: Draft;
  private readonly writer: FieldWriter;
  /** Whether a value has been read since the last separator or opening brace. */
  private needsSeparator = false;

  constructor(
    private readonly session: Session,
    private readonly buffers: EncoderBuffers,
    type: ResourceType,
    private readonly header: Header,
  ) {
    buffers.bits.clear();
    this.tokens = session.tokens;
    this.draft = new Draft(type, header, session.tokens.names, buffers.bits);
    this.writer = new FieldWriter(this.draft, buffers.bits, session.reporter);
  }

  /** Reads `{ values }`. */
  encode(): Uint8Array {
    this.bracedValues(this.draft.type.body);
    this.draft.finish();
    return this.buffers.keep(this.buffers.bits.buffer, this.buffers.bits.byteLength);
  }

  private bracedValues(body: Body): void {
    const { tokens } = this;
    tokens.expect(Token.OpenBrace, "to start the values");
    this.needsSeparator = false;
    this.fields(body, false);
    this.acceptTerminator();
    if (tokens.kind !== Token.CloseBrace) {
      const owner = body.parent ? "this case" : quoteCode(this.header.type);
      throw tokens.expected(`'}' after the last value of ${owner}`);
    }
    tokens.next();
  }

  /** The last value may have a comma of its own before the `,` or `;` that ends its element. */
  private acceptTerminator(isElement = false): boolean {
    const hadComma = this.tokens.accept(Token.Comma);
    return this.tokens.accept(Token.Semicolon) || (isElement && this.tokens.accept(Token.Comma)) || hadComma;
  }

  /** In an element a `;` ends the element, so it cannot stand between its values. */
  private fields(body: Body, isElement: boolean): void {
    const { draft, writer } = this;
    const outer = draft.body;
    draft.body = body;
    const { fields, kinds } = body;
    for (let i = 0; i < fields.length; i++) {
      const field = fields[i];
      switch (kinds[i]) {
        case FieldKind.Number:
          this.number(field as NumberField, isElement);
          break;
        case FieldKind.String:
          this.string(field as StringField, isElement);
          break;
        case FieldKind.Coordinates:
          this.coordinates(field as CoordinatesField, isElement);
          break;
        case FieldKind.Fill:
          writer.fill(field as FillField);
          break;
        case FieldKind.Align:
          writer.align(field as AlignField);
          break;
        case FieldKind.Label:
          draft.marks.set(field as LabelField, draft.indices, this.buffers.bits.length);
          break;
        case FieldKind.Array:
          this.array(field as ArrayField, isElement);
          break;
        case FieldKind.Switch:
          this.switch(field as SwitchField, isElement);
          break;
        case FieldKind.Optional:
          this.optional(field as OptionalField);
          break;
      }
    }
    draft.body = outer;
  }

  private startValue(field: Field, isElement: boolean): void {
    const { tokens } = this;
    if (this.needsSeparator) {
      if (tokens.kind !== Token.Comma && (isElement || tokens.kind !== Token.Semicolon)) {
        throw missingSeparator(tokens, field, this.header.type);
      }
      tokens.next();
    }
    this.needsSeparator = true;
  }

  private number(field: NumberField, isElement: boolean): void {
    if (field.constant !== undefined) {
      this.writer.number(field, field.constant, field.position);
      return;
    }
    this.startValue(field, isElement);
    const { tokens } = this;
    const { position } = tokens;
    const symbolValue = tokens.kind === Token.Name ? field.symbols?.byName.get(tokens.name) : undefined;
    this.writer.number(
      field,
      symbolValue === undefined ? this.expression(field) : this.symbol(field, symbolValue),
      position,
    );
  }

  private symbol(field: NumberField, value: number): Expression {
    const { tokens } = this;
    const { name, position } = tokens;
    tokens.next();
    if (PRECEDENCE[tokens.kind] === 0) return value;
    // In an expression the name can only be an enum constant or a label that is spelt like the symbolic value.
    const { expressions } = this.session;
    return this.checkNames(field, expressions.continueFrom(expressions.nameOperand(name, name.spelling, position)));
  }

  private expression(field: NumberField): Expression {
    const { expressions } = this.session;
    if (!expressions.startsHere()) throw unexpectedValue(this.tokens, field, this.header.type);
    const expression = expressions.expression();
    return typeof expression === "number" ? expression : this.checkNames(field, expression);
  }

  /** Reports an unknown name here, where the field's symbolic values can be suggested, and goes on with 0. */
  private checkNames(field: NumberField, expression: Expression): Expression {
    const use = firstLabelIn(expression);
    if (!use || this.draft.type.labels.has(use.name)) return expression;
    const isSymbol = field.symbols?.byName.has(use.name);
    this.session.reporter.fault(isSymbol ? symbolInExpression(use, field) : unknownName(use, field, this.draft));
    return 0;
  }

  private string(field: StringField, isElement: boolean): void {
    const { tokens, writer } = this;
    const { strings } = this.session;
    if (field.constant !== undefined) {
      const bytes = strings.functions.evaluate(field.constant, this.draft.scope);
      writer.string(field, viewOf(bytes), bytes.length, field.position);
      return;
    }
    this.startValue(field, isElement);
    const { position } = tokens;
    if (strings.startsHere()) {
      const { text } = this.buffers;
      text.length = 0;
      strings.append(text, this.draft.scope);
      writer.string(field, text.view, text.length, position);
    } else {
      const bytes = this.named(field, field.symbols?.byName);
      writer.string(field, viewOf(bytes), bytes.length, position);
    }
  }

  private coordinates(field: CoordinatesField, isElement: boolean): void {
    let values = field.constant;
    if (values === undefined) {
      this.startValue(field, isElement);
      if (this.tokens.kind === Token.OpenBrace) {
        parseCoordinates(this.session, field.count, this.draft.scope, this.buffers.coordinates);
        values = this.buffers.coordinates;
      } else {
        values = this.named(field, field.symbols?.byName);
      }
    }
    this.writer.coordinates(values, field.count);
  }

  /** Reads the name of a symbolic value or of a case. */
  private named<Value>(field: Field, choices: ReadonlyMap<TokenStream["name"], Value> | undefined): Value {
    const { tokens } = this;
    const value = tokens.kind === Token.Name ? choices?.get(tokens.name) : undefined;
    if (value === undefined) throw unexpectedValue(tokens, field, this.header.type);
    tokens.next();
    return value;
  }

  private array(field: ArrayField, isElement: boolean): void {
    const { tokens, draft } = this;
    this.startValue(field, isElement);
    const { position } = tokens;
    if (!tokens.accept(Token.OpenBrace)) throw unexpectedValue(tokens, field, this.header.type);
    const count = this.elements(field);
    tokens.next();
    this.needsSeparator = true;
    draft.markCount(field, count);
    const size = field.size === undefined ? undefined : draft.arraySize(field.size);
    if (size !== undefined && size !== count) {
      const message = `this array needs ${plural(size, "element")}, but has ${count}`;
      this.session.reporter.error(message, position, fieldRemark(field));
    }
  }

  /** Reads up to the closing brace, and returns the number of elements. */
  private elements(field: ArrayField): number {
    const { tokens } = this;
    const { indices } = this.draft;
    const level = indices.push(0) - 1;
    while (tokens.kind !== Token.CloseBrace) {
      indices[level]++;
      this.needsSeparator = false;
      this.fields(field.body, true);
      this.writer.checkRoom(0, field);
      const isEnded = this.needsSeparator
        ? this.acceptTerminator(true) || tokens.is(Token.CloseBrace)
        : tokens.accept(Token.Semicolon);
      if (!isEnded) throw this.unendedElement(field);
    }
    return indices.pop() ?? 0;
  }

  private unendedElement(field: ArrayField): Fault {
    const wanted = field.body.fields.some(takesValue)
      ? "',', ';' or '}' after the element"
      : "';' for each element, or '}'";
    return this.tokens.expected(wanted, "", fieldRemark(field));
  }

  private switch(field: SwitchField, isElement: boolean): void {
    this.startValue(field, isElement);
    this.bracedValues(this.named(field, field.byName));
    this.needsSeparator = true;
  }

  private optional(field: OptionalField): void {
    if (this.needsSeparator && this.acceptTerminator()) this.needsSeparator = false;
    if (this.tokens.kind !== Token.CloseBrace) this.fields(field.body, false);
  }
}
