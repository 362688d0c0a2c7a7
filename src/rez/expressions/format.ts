/** `$$Format` and `#printf`: C's printf for 32-bit numbers and byte strings. */
import { MAX_DATA_SIZE } from "../../mac/resource-fork.js";
import type { ByteWriter } from "../../support/bytes.js";
import { Fault, type Position } from "../fault.js";
import { MAX_FORMAT_WIDTH } from "../limits.js";
import { asciiText } from "../source/names.js";

export type Argument = number | Uint8Array;

interface Conversion {
  readonly flags: string;
  readonly width: number;
  readonly precision: number | undefined;
  readonly isShort: boolean;
  readonly letter: string;
}

const CONVERSION = /%([-+ #0]*)(\*|\d*)(?:\.(\*|\d*))?([lh]?)(.?)/gs;
const RADIXES: Readonly<Record<string, number>> = { d: 10, i: 10, u: 10, o: 8, x: 16, X: 16 };
/** The flags that stand before a number that is not negative, strongest first. */
const PLUS_SIGNS = ["+", " "];
const SHORT_WIDTH = 16;

function formatNumber(argument: number, { flags, width, precision, isShort, letter }: Conversion): string {
  const isSigned = letter === "d" || letter === "i";
  const unusedBits = isShort ? SHORT_WIDTH : 0;
  const value = isSigned ? (argument << unusedBits) >> unusedBits : (argument << unusedBits) >>> unusedBits;
  let digits = value === 0 && precision === 0 ? "" : Math.abs(value).toString(RADIXES[letter]);
  digits = digits.padStart(precision ?? 0, "0");
  let prefix = "";
  if (isSigned) prefix = value < 0 ? "-" : (PLUS_SIGNS.find((sign) => flags.includes(sign)) ?? "");
  else if (flags.includes("#") && letter === "o") prefix = digits.startsWith("0") ? "" : "0";
  else if (flags.includes("#") && letter !== "u" && value !== 0) prefix = "0x";
  const padsWithZeros = flags.includes("0") && !flags.includes("-") && precision === undefined;
  const text = prefix + (padsWithZeros ? digits.padStart(width - prefix.length, "0") : digits);
  return letter === "X" ? text.toUpperCase() : text;
}

class Formatter {
  private used = 0;

  constructor(
    private readonly args: readonly Argument[],
    private readonly position: Position,
  ) {}

  /** One character stands for each byte. */
  convert([whole, flags, width, precision, size, letter]: RegExpMatchArray): string {
    if (letter === "%") return "%";
    const signedWidth = this.amount(width, whole);
    const signedPrecision = precision === undefined ? -1 : this.amount(precision, whole);
    const conversion = {
      flags: signedWidth < 0 ? `-${flags}` : flags,
      width: Math.abs(signedWidth),
      precision: signedPrecision < 0 ? undefined : signedPrecision,
      isShort: size === "h",
      letter,
    };
    const text = this.unpadded(conversion, whole);
    return conversion.flags.includes("-") ? text.padEnd(conversion.width) : text.padStart(conversion.width);
  }

  private unpadded(conversion: Conversion, whole: string): string {
    const { letter, precision } = conversion;
    if (letter === "c") return String.fromCharCode(this.number(whole) & 0xff);
    if (letter in RADIXES) return formatNumber(this.number(whole), conversion);
    if (letter !== "s") throw new Fault(`the format has the unknown conversion '${whole}'`, this.position);
    const bytes = this.take(whole);
    if (typeof bytes === "number") throw new Fault(`'${whole}' needs a string, not a number`, this.position);
    return asciiText(bytes, 0, Math.min(bytes.length, precision ?? bytes.length));
  }

  private amount(text: string, whole: string): number {
    const amount = text === "*" ? this.number(whole) : Number(text);
    if (Math.abs(amount) <= MAX_FORMAT_WIDTH) return amount;
    throw new Fault(`a format's width or precision is at most ${MAX_FORMAT_WIDTH}`, this.position);
  }

  private number(whole: string): number {
    const value = this.take(whole);
    if (typeof value !== "number") throw new Fault(`'${whole}' needs a number, not a string`, this.position);
    return value;
  }

  private take(whole: string): Argument {
    if (this.used === this.args.length)
      throw new Fault(`the format has no argument left for '${whole}'`, this.position);
    return this.args[this.used++];
  }
}

export function appendFormat(out: ByteWriter, format: Uint8Array, args: readonly Argument[], position: Position): void {
  const formatter = new Formatter(args, position);
  let copied = 0;
  for (const match of asciiText(format, 0, format.length).matchAll(CONVERSION)) {
    out.bytes(format.subarray(copied, match.index));
    const text = formatter.convert(match);
    for (let i = 0; i < text.length; i++) out.u8(text.charCodeAt(i));
    copied = match.index + match[0].length;
    checkStringLength(out, position);
  }
  out.bytes(format.subarray(copied));
}

export function checkStringLength({ length }: ByteWriter, position: Position): void {
  if (length > MAX_DATA_SIZE)
    throw new Fault("this string is longer than the 16 MiB that a resource fork holds", position);
}
