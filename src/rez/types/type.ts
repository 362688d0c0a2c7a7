/** A type declaration, compiled once. The encoder and the decoder both walk it. */
import type { Expression } from "../expressions/expression.js";
import type { StringExpression } from "../expressions/string-functions.js";
import type { Position } from "../fault.js";
import type { Name } from "../source/names.js";

export enum FieldKind {
  Number,
  String,
  /** A point or a rect. */
  Coordinates,
  Fill,
  Align,
  Label,
  Array,
  Switch,
  Optional,
}

export type Radix = "decimal" | "hex" | "octal" | "binary" | "literal";

/** A symbolic value. */
export interface NamedValue<Value> {
  readonly name: Name;
  readonly spelling: string;
  readonly value: Value;
}

/** A field's symbolic values, with the last of each name winning. */
export interface Symbols<Value> {
  readonly inOrder: readonly NamedValue<Value>[];
  readonly byName: ReadonlyMap<Name, Value>;
}

interface Declared {
  readonly position: Position;
}

interface Simple<Constant, Value> extends Declared {
  /** The keyword that declared it, for messages. */
  readonly keyword: string;
  /** A field with a constant takes no value from the resource. */
  readonly constant: Constant | undefined;
  readonly symbols: Symbols<Value> | undefined;
}

export interface NumberField extends Simple<Expression, number> {
  readonly kind: FieldKind.Number;
  /** In bits. */
  readonly width: Expression;
  readonly signed: boolean;
  readonly radix: Radix;
}

export interface StringField extends Simple<StringExpression, Uint8Array> {
  readonly kind: FieldKind.String;
  /** The bits of the length that comes first: 8 for a pstring, 16 for a wstring, else 0. */
  readonly prefixWidth: number;
  /** Whether it is a cstring. */
  readonly terminated: boolean;
  readonly hex: boolean;
  readonly size: Expression | undefined;
}

export interface CoordinatesField extends Simple<readonly number[], readonly number[]> {
  readonly kind: FieldKind.Coordinates;
  readonly count: number;
}

export const COORDINATE_WIDTH = 16;

export interface FillField extends Declared {
  readonly kind: FieldKind.Fill;
  readonly unitWidth: number;
  readonly count: Expression;
}

export interface AlignField extends Declared {
  readonly kind: FieldKind.Align;
  readonly unitWidth: number;
}

/** A label or an array: something of which a resource remembers a number for each element around it. */
export interface Marked extends Declared {
  /** Unique in its type. */
  readonly slot: number;
  readonly spelling: string;
  readonly parent: Body;
}

export interface LabelField extends Marked {
  readonly kind: FieldKind.Label;
}

export interface ArrayField extends Marked {
  readonly kind: FieldKind.Array;
  readonly name: Name | undefined;
  readonly size: Expression | undefined;
  readonly wide: boolean;
  readonly body: Body;
}

export interface Case extends NamedValue<Body> {
  /** A constant number at a fixed offset in the case, usually its key, by which DeRez can quickly rule it out. */
  readonly signature: { readonly offset: number; readonly width: number; readonly value: number } | undefined;
}

export interface SwitchField extends Declared {
  readonly kind: FieldKind.Switch;
  readonly cases: readonly Case[];
  readonly byName: ReadonlyMap<Name, Body>;
}

/** Fields at the end of a body that a resource may leave out. */
export interface OptionalField extends Declared {
  readonly kind: FieldKind.Optional;
  readonly body: Body;
}

export type SimpleField = NumberField | StringField | CoordinatesField;
export type Field = SimpleField | FillField | AlignField | LabelField | ArrayField | SwitchField | OptionalField;

/** The fields between a pair of braces, or of one case. */
export interface Body {
  readonly fields: Field[];
  /** The fields' kinds again: reading `kind` from objects of so many shapes would be the slowest step of a walk. */
  readonly kinds: FieldKind[];
  readonly parent: Body | undefined;
  /** The arrays around these fields, outermost first. */
  readonly arrays: ArrayField[];
}

export interface ResourceType extends Declared {
  readonly body: Body;
  readonly labels: ReadonlyMap<Name, LabelField>;
  /** Cases may use the same array name. */
  readonly arrays: ReadonlyMap<Name, readonly ArrayField[]>;
}

/** Whether the resource gives a value for the field. */
export function takesValue(field: Field): boolean {
  if (field.kind === FieldKind.Array || field.kind === FieldKind.Switch) return true;
  return "constant" in field && field.constant === undefined;
}

/** A field of `width` bits takes signed and unsigned values alike. */
export function fitsWidth(value: number, width: number): boolean {
  return width >= 32 || value >>> width === 0 || value >> (width - 1) === -1;
}

export function describeMisfit(value: number, width: number): string {
  return `${value} does not fit in ${width} ${width === 1 ? "bit" : "bits"}, which take ${-(2 ** (width - 1))} to ${2 ** width - 1}`;
}
