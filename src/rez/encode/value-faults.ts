/** The messages for values that do not suit their fields. */
import { quoteCode } from "../../mac/four-char-code.js";
import { didYouMean } from "../../support/suggest.js";
import type { LabelUse } from "../expressions/expression.js";
import { Fault } from "../fault.js";
import { Token } from "../source/token.js";
import type { TokenStream } from "../source/token-stream.js";
import type { Layout } from "../types/layout.js";
import { type Field, FieldKind, type NumberField } from "../types/type.js";
import { fieldRemark } from "./field-writer.js";

const MOST_NAMES_LISTED = 12;

/** The names that a field takes: its symbolic values or its cases. */
function namesOf(field: Field): string[] {
  const named = field.kind === FieldKind.Switch ? field.cases : "symbols" in field ? field.symbols?.inOrder : undefined;
  return (named ?? []).map(({ spelling }) => spelling);
}

function listNames(names: readonly string[]): string {
  if (names.length === 0) return "";
  return `; the field takes ${names.slice(0, MOST_NAMES_LISTED).join(", ")}${names.length > MOST_NAMES_LISTED ? " and more" : ""}`;
}

function describeWanted(field: Field, type: string): string {
  const owner = quoteCode(type);
  switch (field.kind) {
    case FieldKind.Number:
      return `a number for the ${field.keyword} field of ${owner}`;
    case FieldKind.String:
      return `a string for the ${field.keyword} field of ${owner}`;
    case FieldKind.Coordinates:
      return `${field.count} numbers in braces for the ${field.keyword} field of ${owner}`;
    case FieldKind.Array:
      return `elements in braces for the array${field.name ? ` ${field.spelling}` : ""} of ${owner}`;
    default:
      return `a case's name for the switch of ${owner}`;
  }
}

export function unexpectedValue(tokens: TokenStream, field: Field, type: string): Fault {
  const names = namesOf(field);
  const suggestion = tokens.is(Token.Name) ? didYouMean(tokens.spelling, [...names, ...tokens.names.defined()]) : "";
  return tokens.expected(describeWanted(field, type), suggestion || listNames(names), fieldRemark(field));
}

export function missingSeparator(tokens: TokenStream, field: Field, type: string): Fault {
  const hint = tokens.is(Token.Semicolon) ? "; in an array, ';' ends an element" : "";
  return tokens.expected(`',' and ${describeWanted(field, type)}`, hint, fieldRemark(field));
}

export function symbolInExpression({ spelling, position }: LabelUse, field: NumberField): Fault {
  return new Fault(
    `the symbolic value '${spelling}' must be the whole value, not part of an expression`,
    position,
    fieldRemark(field),
  );
}

export function unknownName({ spelling, position }: LabelUse, field: NumberField, { type, scope }: Layout): Fault {
  const symbols = namesOf(field);
  const labels = Array.from(type.labels.values(), (label) => label.spelling);
  const hint = didYouMean(spelling, [...symbols, ...labels, ...scope.names.defined()]) || listNames(symbols);
  const owner = scope.header ? ` of ${quoteCode(scope.header.type)}` : "";
  return new Fault(
    `'${spelling}' is not defined for the ${field.keyword} field${owner}${hint}`,
    position,
    fieldRemark(field),
  );
}
