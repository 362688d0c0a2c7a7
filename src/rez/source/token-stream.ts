/** The tokens that the parsers see: macros are expanded, directives obeyed, and included files read in place. */
import { FatalFault, Fault, type Position } from "../fault.js";
import {
  MAX_DEFINITIONS,
  MAX_EXPANSIONS,
  MAX_FIELDS,
  MAX_INCLUDE_DEPTH,
  MAX_MACRO_DEPTH,
  MAX_REREAD_TEXT,
  REREAD_TEXT_PER_SOURCE_BYTE,
} from "../limits.js";
import { isLineEnd } from "./characters.js";
import { Lexer } from "./lexer.js";
import type { LiteralReader } from "./literals.js";
import type { Macro, Meaning, Name, NameTable } from "./names.js";
import { decimalIn } from "./plain-numbers.js";
import type { SourceFile } from "./source-file.js";
import type { Frame, SourceMap } from "./source-map.js";
import { spellingOf, Token } from "./token.js";

/** What each counts for against the limit on text read again, in bytes, beyond its own length. */
const EXPANSION_COST = 32;
const INCLUDE_COST = 1024;

export class TokenStream extends Lexer {
  /** Called with the lexer just after a `#` that starts a line. */
  onDirective: () => void = () => {};
  /** How many braces are open, which tells error recovery where a statement ends. */
  braceDepth = 0;
  /** The frames that wait for the current one to end, and the offset at which each goes on. */
  private readonly outerFrames: Frame[] = [];
  private readonly outerOffsets: number[] = [];
  private macroDepth = 0;
  private fieldCount = 0;
  private expansionCount = 0;
  private readonly filesSeen = new Set<SourceFile>();
  private rereadAllowance = MAX_REREAD_TEXT;

  constructor(
    names: NameTable,
    literals: LiteralReader,
    private readonly sourceMap: SourceMap,
  ) {
    super(names, literals);
  }

  /** Starts on an input file. There is no token until `next` is called. */
  openInput(file: SourceFile): void {
    while (this.outerFrames.length > 0) this.leaveFrame();
    this.stopsAtLineEnd = false;
    this.braceDepth = 0;
    this.moveTo(this.fileFrame(file), 0);
  }

  include(file: SourceFile, position: Position): void {
    if (this.outerFrames.length >= MAX_INCLUDE_DEPTH) {
      throw new FatalFault(
        `#include is nested more than ${MAX_INCLUDE_DEPTH} deep; does a file include itself?`,
        position,
        "io",
      );
    }
    this.enterFrame(this.fileFrame(file, position));
  }

  /** Changes what a name means from here on. */
  define(name: Name, meaning: Partial<Meaning>): void {
    if (this.names.moment >= MAX_DEFINITIONS) {
      throw new FatalFault(`macros and constants pass the limit of ${MAX_DEFINITIONS} definitions`, this.position);
    }
    this.names.setMeaning(name, meaning);
  }

  /** Counts a field or a symbolic value, each of which is kept to the end of the run. */
  countField(): void {
    if (++this.fieldCount <= MAX_FIELDS) return;
    throw new FatalFault(`types pass the limit of ${MAX_FIELDS} fields and symbolic values`, this.position);
  }

  /** Drops what is left of any macros that are being expanded. */
  leaveMacros(): void {
    while (this.macroDepth > 0) this.leaveFrame();
  }

  next(): void {
    if (this.kind === Token.OpenBrace) this.braceDepth++;
    else if (this.kind === Token.CloseBrace) this.braceDepth--;
    for (;;) {
      const previousEnd = this.offset;
      const kind = this.scan();
      const mayBeHidden =
        kind === Token.Name ? this.name.macro !== undefined : kind === Token.End || kind === Token.Hash;
      if (!mayBeHidden || !this.passOver(previousEnd)) return;
    }
  }

  /** Reads the next token without expanding it, as the operand of `defined` needs. */
  nextUnexpanded(): void {
    while (this.scan() === Token.End && this.macroDepth > 0) this.leaveFrame();
  }

  /** A test that the type checker does not take to hold after `next`. */
  is(kind: Token): boolean {
    return this.kind === kind;
  }

  /** The current name in lower case, or "" if the token is no name. */
  get word(): string {
    return this.kind === Token.Name ? this.name.word : "";
  }

  accept(kind: Token): boolean {
    if (this.kind !== kind) return false;
    this.next();
    return true;
  }

  acceptWord(word: string): boolean {
    if (this.word !== word) return false;
    this.next();
    return true;
  }

  /** `purpose` follows the token in the message, as in "to end the header". */
  expect(kind: Token, purpose: string): void {
    if (this.kind !== kind) throw this.expected(`'${spellingOf(kind)}' ${purpose}`);
    this.next();
  }

  /** The fault of finding the current token in place of `what`. */
  expected(what: string, hint = "", remarks?: Fault["remarks"]): Fault {
    return new Fault(`expected ${what}, found ${this.describeToken()}${hint}`, this.position, remarks);
  }

  private describeToken(): string {
    if (this.kind === Token.End) return this.stopsAtLineEnd ? "the end of the line" : "the end of the file";
    if (this.kind === Token.String) return "a string";
    if (this.kind === Token.Number) return "a number";
    return this.kind === Token.Label ? `the label '${this.spelling}:'` : `'${this.spelling}'`;
  }

  /** Acts on a token that is the preprocessor's business. False if it turns out to be the parser's after all. */
  private passOver(previousEnd: number): boolean {
    if (this.kind === Token.Name && this.name.macro) {
      const value = decimalIn(this.name.macro);
      if (value === undefined) {
        this.expand(this.name.macro);
        return true;
      }
      this.kind = Token.Number;
      this.value = value;
      return false;
    }
    if (this.kind === Token.End) {
      if (this.macroDepth === 0 && (this.stopsAtLineEnd || this.outerFrames.length === 0)) return false;
      this.leaveFrame();
    } else {
      if (!this.startsDirective(previousEnd)) return false;
      this.onDirective();
    }
    return true;
  }

  private startsDirective(previousEnd: number): boolean {
    if (this.macroDepth > 0 || this.stopsAtLineEnd) return false;
    for (let at = previousEnd; at < this.start; at++) if (isLineEnd(this.text[at])) return true;
    return previousEnd === 0;
  }

  private expand({ file, start, end }: Macro): void {
    const { name, position } = this;
    if (name.expanding || this.macroDepth >= MAX_MACRO_DEPTH) {
      const message = name.expanding
        ? `the macro '${this.spelling}' expands to itself without end`
        : `macros are nested more than ${MAX_MACRO_DEPTH} deep`;
      this.kind = Token.Invalid;
      throw new Fault(message, position);
    }
    this.chargeReread(end - start + EXPANSION_COST, position);
    if (++this.expansionCount > MAX_EXPANSIONS) {
      throw new FatalFault(`macros are expanded more than the limit of ${MAX_EXPANSIONS} times`, position);
    }
    name.expanding = true;
    this.macroDepth++;
    this.enterFrame(this.sourceMap.open(file, start, end, name, position));
  }

  private fileFrame(file: SourceFile, includedAt?: Position): Frame {
    if (includedAt !== undefined && this.filesSeen.has(file))
      this.chargeReread(file.text.length + INCLUDE_COST, includedAt);
    else this.rereadAllowance += file.text.length * REREAD_TEXT_PER_SOURCE_BYTE;
    this.filesSeen.add(file);
    return this.sourceMap.open(file, 0, file.text.length, undefined, includedAt);
  }

  private chargeReread(length: number, position: Position): void {
    this.rereadAllowance -= length;
    if (this.rereadAllowance >= 0) return;
    const limit = `${MAX_REREAD_TEXT >> 20} MiB and ${REREAD_TEXT_PER_SOURCE_BYTE} times the sources' size`;
    throw new FatalFault(`macros and repeated #includes expand past the limit of ${limit}`, position);
  }

  private enterFrame(frame: Frame): void {
    this.outerFrames.push(this.frame);
    this.outerOffsets.push(this.offset);
    this.moveTo(frame, frame.start);
  }

  private leaveFrame(): void {
    if (this.frame.macroName) {
      this.frame.macroName.expanding = false;
      this.macroDepth--;
    }
    this.moveTo(this.outerFrames.pop() ?? this.frame, this.outerOffsets.pop() ?? 0);
  }
}
