/** What the `$$` functions that give strings do. */
import { codeFromNumber, quoteCode } from "../../mac/four-char-code.js";
import type { Host } from "../../mac/host.js";
import { decodeMacRoman, encodeMacRoman } from "../../mac/mac-roman.js";
import { decodeSource, detectEncoding } from "../../mac/source-text.js";
import { ByteWriter } from "../../support/bytes.js";
import { VERSION } from "../../support/version.js";
import { signExtend } from "../bit-stream.js";
import { Fault, type Position } from "../fault.js";
import { environmentVariable, type FileFinder } from "../source/file-finder.js";
import type { LiteralReader } from "../source/literals.js";
import { clockTime, longDate } from "./clock.js";
import { evaluateNow, headerFor, ID_WIDTH, type Scope } from "./evaluate.js";
import type { Expression } from "./expression.js";
import { type Argument, appendFormat, checkStringLength } from "./format.js";
import { type StringFunction, wrongArgumentCount } from "./functions.js";

export type StringExpression = readonly (Uint8Array | StringCall)[];

export interface StringCall {
  readonly callee: StringFunction;
  /** The first, if there is any, is a string. */
  readonly args: readonly (StringExpression | Expression)[];
  readonly position: Position;
}

const isString = (arg: StringExpression | Expression): arg is StringExpression => Array.isArray(arg);

/** Whether a value is the same in every resource. */
export function isConstantString(expression: StringExpression): boolean {
  const isConstant = (arg: StringExpression | Expression): boolean =>
    isString(arg) ? isConstantString(arg) : typeof arg === "number";
  return expression.every(
    (part) => part instanceof Uint8Array || (part.callee !== "Name" && part.args.every(isConstant)),
  );
}

export class StringFunctions {
  constructor(
    private readonly host: Host,
    private readonly files: FileFinder,
    private readonly literals: LiteralReader,
    private readonly now: () => Date,
  ) {}

  evaluate(expression: StringExpression, scope: Scope): Uint8Array {
    const out = new ByteWriter();
    for (const part of expression) {
      if (part instanceof Uint8Array) out.bytes(part);
      else this.appendCall(out, part, scope);
    }
    return out.finish();
  }

  /** The name is UTF-8, unless it came from a source in a Macintosh encoding. */
  fileName(expression: StringExpression, scope: Scope): string {
    const bytes = this.literals.keepingUnicode(() => this.evaluate(expression, scope));
    const isUnicode = detectEncoding(bytes).encoding === "utf-8";
    return decodeSource(
      bytes,
      "",
      { encoding: isUnicode ? "utf-8" : "mac", byteOrderMarkLength: 0 },
      this.literals.script,
    );
  }

  appendCall(out: ByteWriter, call: StringCall, scope: Scope): void {
    const { callee, position } = call;
    if (callee === "Format") {
      const [format, ...args] = this.values(call.args, scope);
      if (typeof format !== "number") appendFormat(out, format, args, position);
    } else if (callee === "Shell") {
      const name = decodeMacRoman(this.evaluate(firstOf(call, 1), scope));
      this.literals.appendText(environmentVariable(this.host, name) ?? "", position, out);
    } else {
      out.bytes(this.result(callee, call, scope));
    }
    checkStringLength(out, position);
  }

  private result(callee: Exclude<StringFunction, "Format" | "Shell">, call: StringCall, scope: Scope): Uint8Array {
    switch (callee) {
      case "Name":
        return encodeMacRoman(headerFor(callee, call.position, scope).name);
      case "Date":
        return encodeMacRoman(longDate(this.now()));
      case "Time":
        return encodeMacRoman(clockTime(this.now()));
      case "Version":
        return encodeMacRoman(`forksmith Rez ${VERSION}`);
      case "Read":
        return this.files.dataFork(this.fileName(firstOf(call, 1), scope), call.position);
      case "Resource":
        return this.resourceData(call, scope);
    }
  }

  private values(args: StringCall["args"], scope: Scope): Argument[] {
    return args.map((arg) => (isString(arg) ? this.evaluate(arg, scope) : evaluateNow(arg, scope, "a string")));
  }

  private resourceData(call: StringCall, scope: Scope): Uint8Array {
    const file = this.fileName(firstOf(call, 3), scope);
    const [typeNumber, idOrName] = this.values(call.args.slice(1), scope);
    if (typeof typeNumber !== "number") throw new Fault("$$Resource takes a type in single quotes", call.position);
    const type = codeFromNumber(typeNumber);
    const wanted = typeof idOrName === "number" ? signExtend(idOrName, ID_WIDTH) : decodeMacRoman(idOrName);
    const found = this.files
      .resources(file, call.position)
      .find((resource) => resource.type === type && (resource.id === wanted || resource.name === wanted));
    if (!found)
      throw new Fault(`${file} has no resource ${quoteCode(type)} (${JSON.stringify(wanted)})`, call.position);
    return found.data;
  }
}

/** The first argument of a call that must have `count` of them. */
function firstOf({ callee, args, position }: StringCall, count: number): StringExpression {
  if (args.length === count && isString(args[0])) return args[0];
  throw wrongArgumentCount(callee, count, args.length, position);
}
