/** Reads string values: strings, hex strings and string functions side by side. */
import { ByteWriter } from "../../support/bytes.js";
import type { Position } from "../fault.js";
import { Token } from "../source/token.js";
import type { TokenStream } from "../source/token-stream.js";
import type { Scope } from "./evaluate.js";
import type { ExpressionParser } from "./expression-parser.js";
import { checkStringLength } from "./format.js";
import { checkFunctionExists, STRING_FUNCTION_BY_WORD, type StringFunction } from "./functions.js";
import type { StringCall, StringExpression, StringFunctions } from "./string-functions.js";

const TAKE_NO_ARGUMENTS: readonly StringFunction[] = ["Name", "Date", "Time", "Version"];
const TAKE_A_FILE_NAME: readonly StringFunction[] = ["Read", "Resource"];

export class StringReader {
  constructor(
    private readonly tokens: TokenStream,
    private readonly expressions: ExpressionParser,
    readonly functions: StringFunctions,
  ) {}

  /** Whether the current token can start a string value. */
  startsHere(): boolean {
    const { tokens } = this;
    if (tokens.kind !== Token.Function) return tokens.kind === Token.String;
    checkFunctionExists(tokens);
    return STRING_FUNCTION_BY_WORD.has(tokens.name.word);
  }

  /** Appends the value that starts here, straight from the source. */
  append(out: ByteWriter, scope: Scope): void {
    const { tokens } = this;
    if (!this.startsHere()) throw tokens.expected("a string");
    const { position } = tokens;
    do {
      if (tokens.kind === Token.String) {
        tokens.readString(out);
        tokens.next();
      } else {
        this.functions.appendCall(out, this.call(), scope);
      }
      checkStringLength(out, position);
    } while (this.startsHere());
  }

  bytes(scope = this.expressions.outerScope): Uint8Array {
    const out = new ByteWriter();
    this.append(out, scope);
    return out.finish();
  }

  /** Reads a value whose functions are worked out later, as a type's constant needs. */
  expression(): StringExpression {
    const { tokens } = this;
    if (!this.startsHere()) throw tokens.expected("a string");
    const parts: (Uint8Array | StringCall)[] = [];
    while (this.startsHere()) {
      const text = new ByteWriter();
      for (; tokens.is(Token.String); tokens.next()) {
        tokens.readString(text);
        checkStringLength(text, tokens.position);
      }
      parts.push(text.finish());
      if (this.startsHere()) parts.push(this.call());
    }
    return parts;
  }

  /** A value that names a file, in the host's characters. */
  fileName(): string {
    return this.functions.fileName(
      this.tokens.literals.keepingUnicode(() => this.expression()),
      this.expressions.outerScope,
    );
  }

  /** Reads `(format, …)` and appends what `$$Format` makes of it. */
  appendFormatted(out: ByteWriter, position: Position): void {
    const call = { callee: "Format", args: this.arguments("Format"), position } as const;
    this.functions.appendCall(out, call, this.expressions.outerScope);
  }

  private call(): StringCall {
    const { tokens } = this;
    const { position } = tokens;
    const callee = STRING_FUNCTION_BY_WORD.get(tokens.name.word) ?? "Name";
    tokens.next();
    const args = TAKE_NO_ARGUMENTS.includes(callee) ? [] : this.expressions.nested(() => this.arguments(callee));
    return { callee, args, position };
  }

  private arguments(callee: StringFunction): StringCall["args"] {
    const { tokens } = this;
    tokens.expect(Token.OpenParenthesis, "to start the arguments");
    const first = TAKE_A_FILE_NAME.includes(callee)
      ? this.tokens.literals.keepingUnicode(() => this.expression())
      : this.expression();
    const args: StringCall["args"][number][] = [first];
    while (tokens.accept(Token.Comma)) args.push(this.startsHere() ? this.expression() : this.expressions.expression());
    tokens.expect(Token.CloseParenthesis, "after the arguments");
    return args;
  }
}
