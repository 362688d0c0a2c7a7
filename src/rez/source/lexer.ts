/**
 * Cuts bytes into tokens. The current token is the lexer's own fields, so no object is made for it.
 * A string is not even scanned until its reader says where its bytes go.
 */
import { CODE_LENGTH } from "../../mac/four-char-code.js";
import { describeCharacter } from "../../mac/mac-roman.js";
import { ByteWriter, NO_BYTES } from "../../support/bytes.js";
import { FatalFault, Fault, type Position } from "../fault.js";
import { MAX_NAMES } from "../limits.js";
import { Char, DIGIT_VALUES, isBlank, isLineEnd, LOWER_CASE_BIT, NOT_IN_A_WORD, startsName } from "./characters.js";
import { readHexStrings } from "./hex-strings.js";
import type { LiteralReader } from "./literals.js";
import { asciiText, HASH_FACTOR, HASH_MASK, Name, type NameTable } from "./names.js";
import type { Frame } from "./source-map.js";
import { PUNCTUATION, Token } from "./token.js";

const MAX_NUMBER = 0xffffffff;
const LONGEST_CHARACTER = 4;
const LONGEST_NUMBER_SHOWN = 40;
const RADIX_NAMES: Readonly<Record<number, string>> = {
  2: "a binary",
  8: "an octal",
  10: "a decimal",
  16: "a hexadecimal",
};

/** The kind of token that a byte starts, if that byte alone tells; else `Invalid`. */
const LONE_BYTE_TOKENS = DIGIT_VALUES.map((_, byte) => (startsName(byte) ? Token.Name : Token.Invalid));
LONE_BYTE_TOKENS.fill(Token.Number, Char.Zero + 1, Char.Nine + 1);
LONE_BYTE_TOKENS[Char.Quote] = Token.String;
LONE_BYTE_TOKENS[Char.Return] = Token.End;
LONE_BYTE_TOKENS[Char.LineFeed] = Token.End;
for (const mark of "#{}()[],;:~+-*%^") LONE_BYTE_TOKENS[mark.charCodeAt(0)] = PUNCTUATION[mark];

function numberHint(spelling: string): string {
  if (spelling.includes(".")) return "; Rez has only whole numbers";
  return /[\da-f](u|u?ll?)$/i.test(spelling) ? "; Rez numbers take no suffix" : "";
}

export class Lexer {
  kind: Token = Token.End;
  /** Of a number. */
  value = 0;
  /** Of a name, a label or a function. */
  name = new Name("", 0);
  /** The token's offset in `text`. */
  start = 0;
  /** Where the next token is looked for. It stays at the start of a string until that is read. */
  offset = 0;
  text = NO_BYTES;
  /** Makes a line end the end of the text, as it is in a directive. */
  stopsAtLineEnd = false;
  frame!: Frame;
  private readonly literalBytes = new ByteWriter();

  constructor(
    readonly names: NameTable,
    readonly literals: LiteralReader,
  ) {}

  get position(): Position {
    return this.frame.base + this.start;
  }

  /** The token as it is written, for tokens other than strings. */
  get spelling(): string {
    return asciiText(this.text, this.start, this.kind === Token.Label ? this.offset - 1 : this.offset);
  }

  moveTo(frame: Frame, offset: number): void {
    this.frame = frame;
    this.text = frame.file.text;
    this.start = offset;
    this.offset = offset;
    this.kind = Token.Invalid;
  }

  /** Appends the bytes of the current token, which is a string. Hex strings that follow it directly may come too. */
  readString(out: ByteWriter): void {
    const { frame, start } = this;
    const isHex = this.text[start] === Char.Dollar;
    this.offset = isHex
      ? readHexStrings(frame, start, this.stopsAtLineEnd, out)
      : this.literals.readText(frame, start, out);
  }

  /** Passes over a string that was not read. */
  finishToken(): void {
    if (this.kind !== Token.String || this.offset > this.start) return;
    this.offset = this.literals.skip(
      this.frame.file,
      this.text[this.start] === Char.Dollar ? this.start + 1 : this.start,
    );
  }

  /** Reads the next token of the frame, as it is written. The commonest tokens are dealt with here, without a call. */
  scan(): Token {
    if (this.kind === Token.String) this.finishToken();
    const { text } = this;
    // Every frame stops at a line end, so its end need be looked for only there.
    for (let at = this.offset; ; at++) {
      const byte = text[at];
      if (byte === Char.Space || byte === Char.Tab) continue;
      this.start = at;
      let kind: Token = LONE_BYTE_TOKENS[byte];
      if (kind > Token.Invalid) {
        this.offset = at + 1;
      } else if (kind === Token.String) {
        this.offset = at;
      } else if (kind === Token.End) {
        if (at + 1 < this.frame.end && !this.stopsAtLineEnd) continue;
        this.offset = at;
      } else if (kind === Token.Name) {
        kind = this.scanNameOrLabel(at);
      } else if (kind === Token.Number) {
        kind = this.scanDigits(at, 10);
      } else {
        const after = this.skipGap(at);
        if (after > at) {
          at = Math.min(after, text.length - 1) - 1;
          continue;
        }
        kind = this.scanOtherToken(byte, at);
      }
      this.kind = kind;
      return kind;
    }
  }

  /** The offset after the comment, continuation or unusual blank at `at`; or `at`, if there is none. */
  skipGap(at: number): number {
    const { text } = this;
    const byte = text[at];
    const next = text[at + 1];
    if (byte === Char.Backslash) {
      if (!isLineEnd(next)) return at;
      return next === Char.Return && text[at + 2] === Char.LineFeed ? at + 3 : at + 2;
    }
    if (byte >= Char.FirstNonAscii) return at + this.wideBlankLength(at);
    if (byte !== Char.Slash) return isBlank(byte) ? at + 1 : at;
    if (next === Char.Slash) return this.frame.file.lineEndFrom(at);
    if (next !== Char.Star) return at;
    for (let star = text.indexOf(Char.Star, at + 2); star >= 0; star = text.indexOf(Char.Star, star + 1)) {
      if (text[star + 1] === Char.Slash) return star + 2;
    }
    this.start = at;
    return this.reject("this comment is never closed", text.length - 1);
  }

  private characterAt(at: number): string {
    const [character] = this.frame.file.decode(at, at + LONGEST_CHARACTER);
    return character;
  }

  /** An option-space looks like any other, and joining files leaves byte-order marks inside. */
  private wideBlankLength(at: number): number {
    const character = this.characterAt(at);
    if (character !== "\u00a0" && character !== "\ufeff") return 0;
    return this.frame.file.isUnicode ? new TextEncoder().encode(character).length : 1;
  }

  private scanNameOrLabel(at: number): Token {
    this.scanName(at);
    if (this.text[this.offset] !== Char.Colon) return Token.Name;
    this.offset++;
    return Token.Label;
  }

  private scanOtherToken(byte: number, at: number): Token {
    const next = this.text[at + 1];
    if (byte === Char.Zero) {
      const prefix = next | LOWER_CASE_BIT;
      if (prefix === Char.LowerX) return this.scanDigits(at + 2, 16);
      return prefix === Char.LowerB ? this.scanDigits(at + 2, 2) : this.scanDigits(at, 8);
    }
    if (byte === Char.Dollar) {
      this.offset = at;
      if (next === Char.Quote) return Token.String;
      if (next !== Char.Dollar) return this.scanDigits(at + 1, 16);
      this.scanName(at + 2);
      return Token.Function;
    }
    if (byte === Char.Apostrophe) return this.scanLiteral(at);
    const pair = PUNCTUATION[String.fromCharCode(byte, next)];
    this.offset = pair === undefined ? at + 1 : at + 2;
    return pair ?? PUNCTUATION[String.fromCharCode(byte)] ?? this.rejectCharacter(at);
  }

  /** Reads the name at `start`, whatever follows it. */
  scanName(start: number): void {
    const { text } = this;
    let hash = 0;
    let at = start;
    for (let byte = text[at]; DIGIT_VALUES[byte] !== NOT_IN_A_WORD; byte = text[++at]) {
      hash = (hash * HASH_FACTOR + (byte | LOWER_CASE_BIT)) & HASH_MASK;
    }
    if (this.names.count >= MAX_NAMES)
      throw new FatalFault(`the sources pass the limit of ${MAX_NAMES} distinct names`, this.position);
    this.name = this.names.intern(text, start, at, hash);
    this.offset = at;
  }

  private scanDigits(start: number, radix: number): Token {
    const { text } = this;
    let value = 0;
    let at = start;
    let digit = DIGIT_VALUES[text[at]];
    for (; digit < radix; digit = DIGIT_VALUES[text[++at]]) value = value * radix + digit;
    if (at === start || value > MAX_NUMBER || digit !== NOT_IN_A_WORD || text[at] === Char.Period) {
      this.rejectNumber(at, radix, value);
    }
    this.value = value | 0;
    this.offset = at;
    return Token.Number;
  }

  private scanLiteral(start: number): Token {
    const bytes = this.literalBytes;
    bytes.length = 0;
    // Set first, so that an error leaves the lexer past the literal.
    this.kind = Token.Invalid;
    this.offset = this.literals.skip(this.frame.file, start);
    this.literals.readText(this.frame, start, bytes);
    if (bytes.length > CODE_LENGTH) {
      this.reject(`a literal in single quotes holds at most 4 bytes, and this has ${bytes.length}`, this.offset);
    }
    this.value = 0;
    for (let i = 0; i < bytes.length; i++) this.value = (this.value << 8) | bytes.buffer[i];
    return Token.Number;
  }

  private rejectNumber(digitsEnd: number, radix: number, value: number): never {
    let end = digitsEnd;
    while (DIGIT_VALUES[this.text[end]] !== NOT_IN_A_WORD || this.text[end] === Char.Period) end++;
    if (value > MAX_NUMBER) this.reject("this number does not fit in 32 bits", end);
    const spelling = asciiText(this.text, this.start, Math.min(end, this.start + LONGEST_NUMBER_SHOWN));
    this.reject(`'${spelling}' is not ${RADIX_NAMES[radix]} number${numberHint(spelling)}`, end);
  }

  private rejectCharacter(at: number): never {
    const character = this.characterAt(at);
    const hints = [
      { characters: "“”‘’", hint: "; quotes must be straight" },
      { characters: "∂", hint: "; a backslash continues a line" },
      { characters: "?", hint: "; Rez has no ?: operator" },
      { characters: "\0", hint: "; this does not look like a text file" },
    ];
    const hint = hints.find(({ characters }) => characters.includes(character))?.hint ?? "";
    this.reject(`unexpected character ${describeCharacter(character)}${hint}`, at + 1);
  }

  private reject(message: string, resumeAt: number): never {
    this.kind = Token.Invalid;
    this.offset = resumeAt;
    throw new Fault(message, this.position);
  }
}
