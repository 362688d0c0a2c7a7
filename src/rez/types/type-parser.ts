/** Parses the body of a `type` statement: its structure here, and its simple fields in the file beside this. */
import { addTo } from "../../support/lists.js";
import { didYouMean } from "../../support/suggest.js";
import { Fault } from "../fault.js";
import type { Parsers } from "../session.js";
import type { Name } from "../source/names.js";
import { Token } from "../source/token.js";
import type { TokenStream } from "../source/token-stream.js";
import { parseSimpleField, parseSize } from "./simple-field-parser.js";
import {
  type ArrayField,
  type Body,
  type Case,
  type Field,
  FieldKind,
  type LabelField,
  type OptionalField,
  type ResourceType,
  type SwitchField,
} from "./type.js";

const UNIT_WIDTHS = new Map(Object.entries({ bit: 1, nibble: 4, byte: 8, word: 16, long: 32 }));
const MAX_COUNT = 0x7fffffff;

/** What a body is part of, which decides whether it takes a key or an optional tail. */
type BodyRole = "type" | "element" | "case" | "optional";

export function parseType(parsers: Parsers): ResourceType {
  return new TypeParser(parsers).parse();
}

function add({ fields, kinds }: Body, field: Field): void {
  fields.push(field);
  kinds.push(field.kind);
}

function signatureOf({ fields }: Body): Case["signature"] {
  let offset = 0;
  for (const field of fields) {
    if (field.kind !== FieldKind.Number || typeof field.width !== "number") return undefined;
    if (typeof field.constant === "number") return { offset, width: field.width, value: field.constant };
    offset += field.width;
  }
  return undefined;
}

class TypeParser {
  private readonly tokens: TokenStream;
  private readonly labels = new Map<Name, LabelField>();
  private readonly arrays = new Map<Name, ArrayField[]>();
  private slotCount = 0;

  constructor(private readonly parsers: Parsers) {
    this.tokens = parsers.tokens;
  }

  parse(): ResourceType {
    const { position } = this.tokens;
    const body: Body = { fields: [], kinds: [], parent: undefined, arrays: [] };
    this.bracedFields(body, "type");
    return { position, body, labels: this.labels, arrays: this.arrays };
  }

  private bracedFields(body: Body, role: BodyRole): void {
    this.tokens.expect(Token.OpenBrace, "to start the fields");
    this.fields(body, role);
    this.tokens.next();
  }

  /** Reads up to the closing brace or the next case, and returns the number of key fields. */
  private fields(body: Body, role: BodyRole): number {
    const { tokens } = this;
    let keyCount = 0;
    let isClosed = false;
    while (!tokens.is(Token.CloseBrace) && !(role === "case" && tokens.word === "case")) {
      if (tokens.accept(Token.Semicolon)) continue;
      tokens.countField();
      if (tokens.is(Token.Label)) {
        add(body, this.label(body));
        continue;
      }
      if (isClosed) throw new Fault("only labels may follow an optional part", tokens.position);
      const isKey = tokens.word === "key";
      if (isKey) keyCount++;
      const field = isKey ? this.key(role, keyCount) : this.field(body, role);
      add(body, field);
      isClosed = field.kind === FieldKind.Optional;
      tokens.expect(Token.Semicolon, "after the field");
    }
    return keyCount;
  }

  private label(parent: Body): LabelField {
    const { name, spelling, position } = this.tokens;
    const label: LabelField = { kind: FieldKind.Label, position, slot: this.slotCount++, spelling, parent };
    const earlier = this.labels.get(name);
    if (earlier) {
      const remark = { message: "the first is here", position: earlier.position };
      throw new Fault(`the label '${spelling}' is declared twice in this type`, position, [remark]);
    }
    if (name.enumValue !== undefined && parent.arrays.length === 0) {
      this.parsers.reporter.warn(`in expressions '${spelling}' means the enum constant, not this label`, position);
    }
    this.labels.set(name, label);
    this.tokens.next();
    return label;
  }

  private key(role: BodyRole, keyCount: number): Field {
    const { position } = this.tokens;
    if (role !== "case") throw new Fault("a key may stand only among the fields of a case", position);
    if (keyCount > 1) throw new Fault("this case already has a key", position);
    this.tokens.next();
    const field = parseSimpleField(this.parsers);
    if (field.constant === undefined) throw new Fault("a key needs '=' and a constant", position);
    return field;
  }

  private field(parent: Body, role: BodyRole): Field {
    const { tokens, parsers } = this;
    const { position } = tokens;
    switch (tokens.word) {
      case "fill": {
        const unitWidth = this.unit("fill");
        return { kind: FieldKind.Fill, position, unitWidth, count: parseSize(parsers, "a fill", 0, MAX_COUNT) ?? 1 };
      }
      case "align":
        return { kind: FieldKind.Align, position, unitWidth: this.unit("align") };
      case "wide":
      case "array":
        return parsers.expressions.nested(() => this.array(parent));
      case "switch":
        return parsers.expressions.nested(() => this.switch(parent));
      case "optional":
        return parsers.expressions.nested(() => this.optional(parent, role));
      default:
        return parseSimpleField(parsers);
    }
  }

  private unit(keyword: "fill" | "align"): number {
    const { tokens } = this;
    tokens.next();
    const width = UNIT_WIDTHS.get(tokens.word);
    if (width === undefined || (width === 1 && keyword === "align")) {
      const units = [...UNIT_WIDTHS.keys()].slice(keyword === "align" ? 1 : 0);
      throw tokens.expected(`one of ${units.join(", ")} after '${keyword}'`, didYouMean(tokens.word, units));
    }
    tokens.next();
    return width;
  }

  private array(parent: Body): ArrayField {
    const { tokens } = this;
    const { position } = tokens;
    const wide = tokens.acceptWord("wide");
    if (!tokens.acceptWord("array")) throw tokens.expected("'array' after 'wide'");
    const [name, spelling] = tokens.is(Token.Name) ? [tokens.name, tokens.spelling] : [undefined, ""];
    if (name) tokens.next();
    if (name && tokens.is(Token.OpenBracket))
      throw new Fault("an array has a name or a size, not both", tokens.position);
    const size = parseSize(this.parsers, "an array", 1, MAX_COUNT);
    const body: Body = { fields: [], kinds: [], parent, arrays: [...parent.arrays] };
    const array: ArrayField = {
      kind: FieldKind.Array,
      position,
      slot: this.slotCount++,
      spelling,
      parent,
      name,
      size,
      wide,
      body,
    };
    body.arrays.push(array);
    if (name) addTo(this.arrays, name, array);
    this.bracedFields(body, "element");
    return array;
  }

  private switch(parent: Body): SwitchField {
    const { tokens } = this;
    const { position } = tokens;
    tokens.next();
    tokens.expect(Token.OpenBrace, "to start the cases");
    const cases: Case[] = [];
    const byName = new Map<Name, Body>();
    while (!tokens.accept(Token.CloseBrace)) {
      if (!tokens.acceptWord("case")) throw tokens.expected("'case' or '}'");
      const { name, kind, position: casePosition } = tokens;
      if (kind !== Token.Label && kind !== Token.Name) throw tokens.expected("the case's name and a colon");
      const { spelling } = tokens;
      tokens.next();
      if (kind === Token.Name) tokens.expect(Token.Colon, "after the case's name");
      const body: Body = { fields: [], kinds: [], parent, arrays: parent.arrays };
      if (this.fields(body, "case") === 0) throw new Fault(`the case '${spelling}' has no key field`, casePosition);
      cases.push({ name, spelling, value: body, signature: signatureOf(body) });
      if (!byName.has(name)) byName.set(name, body);
    }
    return { kind: FieldKind.Switch, position, cases, byName };
  }

  private optional(parent: Body, role: BodyRole): OptionalField {
    const { position } = this.tokens;
    if (role === "element") throw new Fault("an array's element cannot have an optional part", position);
    this.tokens.next();
    const body: Body = { fields: [], kinds: [], parent, arrays: parent.arrays };
    this.bracedFields(body, "optional");
    return { kind: FieldKind.Optional, position, body };
  }
}
