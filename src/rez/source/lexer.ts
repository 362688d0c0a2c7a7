/**
 * Cuts bytes into tokens. The current token is the lexer's own fields, so no object is made for it.
 * A string is not even scanned until its reader says where its bytes go.
 */
import { CODE_LENGTH } from "../../mac/four-char-code.js";
import { describeCharacter } from "../../mac/mac-roman.js";
import { ByteWriter, NO_BYTES } from "../../support/bytes.js";
import { Fault, type Position } from "../fault.js";
import {
  Char,
  DIGIT_VALUES,
  isBlank,
  isLineEnd,
  LOWER_CASE_BIT,
  lineEndFrom,
  NOT_IN_A_WORD,
  startsName,
} from "./characters.js";
import type { LiteralReader } from "./literals.js";
import { asciiText, hashStep, Name, type NameTable } from "./names.js";
import type { Frame } from "./source-map.js";
import { PUNCTUATION, Token } from "./token.js";

const MAX_NUMBER = 0xffffffff;
const LONGEST_CHARACTER = 4;
const RADIX_NAMES: Readonly<Record<number, string>> = {
  2: "a binary",
  8: "an octal",
  10: "a decimal",
  16: "a hexadecimal",
};

const ONE_BYTE_TOKENS = new Uint8Array(256).fill(Token.Invalid);
const TWO_BYTE_TOKENS = new Map<number, Token>();
const STARTS_TWO_BYTE_TOKEN = new Uint8Array(256);
for (const [spelling, kind] of Object.entries(PUNCTUATION)) {
  const first = spelling.charCodeAt(0);
  if (spelling.length === 1) {
    ONE_BYTE_TOKENS[first] = kind;
  } else {
    TWO_BYTE_TOKENS.set((first << 8) | spelling.charCodeAt(1), kind);
    STARTS_TWO_BYTE_TOKEN[first] = 1;
  }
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

  /** Appends the bytes of the current token, which is a string. */
  readString(out: ByteWriter): void {
    const { literals, frame, start } = this;
    this.offset =
      this.text[start] === Char.Dollar ? literals.readHex(frame, start, out) : literals.readText(frame, start, out);
  }

  /** Passes over a string that was not read. */
  finishToken(): void {
    if (this.kind !== Token.String || this.offset > this.start) return;
    this.offset = this.literals.skip(
      this.frame.file,
      this.text[this.start] === Char.Dollar ? this.start + 1 : this.start,
    );
  }

  /** Reads the next token of the frame, as it is written. */
  scan(): Token {
    if (this.offset === this.start) this.finishToken();
    const { text } = this;
    const { end } = this.frame;
    let at = this.offset;
    while (at < end) {
      const byte = text[at];
      if (byte <= Char.Space) {
        if (byte !== Char.Space && !(isLineEnd(byte) ? !this.stopsAtLineEnd : isBlank(byte))) break;
        at++;
      } else if (byte === Char.Slash || byte === Char.Backslash || byte >= Char.FirstNonAscii) {
        const after = this.skipGap(at);
        if (after === at) break;
        at = after;
      } else {
        break;
      }
    }
    this.start = at;
    this.offset = at;
    this.kind = at >= end || isLineEnd(text[at]) ? Token.End : this.scanToken(text[at], at);
    return this.kind;
  }

  /** The offset after the comment, continuation or no-break space at `at`; or `at`, if there is none. */
  skipGap(at: number): number {
    const { text } = this;
    const [byte, next] = [text[at], text[at + 1]];
    if (byte === Char.Backslash) {
      if (!isLineEnd(next)) return at;
      return next === Char.Return && text[at + 2] === Char.LineFeed ? at + 3 : at + 2;
    }
    if (byte !== Char.Slash) return at + this.wideBlankLength(at);
    if (next === Char.Slash) return lineEndFrom(text, at);
    if (next !== Char.Star) return at;
    for (let star = text.indexOf(Char.Star, at + 2); star >= 0; star = text.indexOf(Char.Star, star + 1)) {
      if (text[star + 1] === Char.Slash) return star + 2;
    }
    this.start = at;
    return this.reject("this comment is never closed", text.length);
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

  private scanToken(byte: number, at: number): Token {
    const punctuation: Token = ONE_BYTE_TOKENS[byte];
    if (punctuation !== Token.Invalid) {
      const pair = STARTS_TWO_BYTE_TOKEN[byte] ? TWO_BYTE_TOKENS.get((byte << 8) | this.text[at + 1]) : undefined;
      this.offset = pair === undefined ? at + 1 : at + 2;
      return pair ?? punctuation;
    }
    if (byte === Char.Quote) return Token.String;
    if (startsName(byte)) {
      this.scanName(at);
      if (this.text[this.offset] !== Char.Colon) return Token.Name;
      this.offset++;
      return Token.Label;
    }
    if (byte > Char.Zero && byte <= Char.Nine) return this.scanDigits(at, 10);
    const next = this.text[at + 1];
    if (byte === Char.Zero) {
      const prefix = next | LOWER_CASE_BIT;
      if (prefix === Char.LowerX) return this.scanDigits(at + 2, 16);
      return prefix === Char.LowerB ? this.scanDigits(at + 2, 2) : this.scanDigits(at, 8);
    }
    if (byte === Char.Dollar) {
      if (next === Char.Quote) return Token.String;
      if (next !== Char.Dollar) return this.scanDigits(at + 1, 16);
      this.scanName(at + 2);
      return Token.Function;
    }
    return byte === Char.Apostrophe ? this.scanLiteral(at) : this.rejectCharacter(at);
  }

  /** Reads the name at `start`, whatever follows it. */
  scanName(start: number): void {
    const { text } = this;
    let hash = 0;
    let at = start;
    for (; DIGIT_VALUES[text[at]] !== NOT_IN_A_WORD; at++) hash = hashStep(hash, text[at]);
    this.name = this.names.intern(text, start, at, hash);
    this.offset = at;
  }

  private scanDigits(start: number, radix: number): Token {
    const { text } = this;
    let value = 0;
    let at = start;
    for (; DIGIT_VALUES[text[at]] < radix; at++) value = value * radix + DIGIT_VALUES[text[at]];
    if (at === start || value > MAX_NUMBER || DIGIT_VALUES[text[at]] !== NOT_IN_A_WORD || text[at] === Char.Period) {
      this.rejectNumber(at, radix, value);
    }
    this.value = value | 0;
    this.offset = at;
    return Token.Number;
  }

  private scanLiteral(start: number): Token {
    const bytes = this.literalBytes;
    bytes.clear();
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
    const spelling = asciiText(this.text, this.start, Math.min(end, this.start + 40));
    const hint = spelling.includes(".")
      ? "; Rez has only whole numbers"
      : /\du?l?$/i.test(spelling) && radix !== 8
        ? "; Rez numbers take no suffix"
        : "";
    this.reject(`'${spelling}' is not ${RADIX_NAMES[radix]} number${hint}`, end);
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
