/** Obeys directives. The token stream calls it between any two tokens, so the parsers never see one. */
import { ByteWriter } from "../../support/bytes.js";
import { didYouMean } from "../../support/suggest.js";
import type { ExpressionParser } from "../expressions/expression-parser.js";
import type { StringReader } from "../expressions/string-reader.js";
import { Fault, type Position, recoverable } from "../fault.js";
import type { Reporter } from "../reporter.js";
import { findNextDirective, readAngledName, readMessage, restOfLine, skipRestOfDirective } from "./directive-lines.js";
import type { FileFinder } from "./file-finder.js";
import type { Name } from "./names.js";
import type { SourceFile } from "./source-file.js";
import { Token } from "./token.js";
import type { TokenStream } from "./token-stream.js";

/** An `#if` whose `#endif` has not come yet. */
interface Conditional {
  readonly position: Position;
  branchTaken: boolean;
  elseSeen: boolean;
}

export class Preprocessor {
  private readonly conditionals: Conditional[] = [];
  private readonly readOnlyOnce = new Set<SourceFile>();
  /** What a directive leaves to do once its own line is finished. */
  private skipsBranch = false;
  private toInclude: { file: SourceFile; position: Position } | undefined;

  private readonly directives: Readonly<Record<string, (position: Position) => void>> = {
    define: () => this.define(),
    undef: () => this.tokens.define(this.macroName("#undef"), { macro: undefined }),
    if: (position) => this.openConditional(position, () => this.condition()),
    ifdef: (position) => this.openConditional(position, () => this.macroName("#ifdef").macro !== undefined),
    ifndef: (position) => this.openConditional(position, () => this.macroName("#ifndef").macro === undefined),
    elif: (position) => this.enterBranch(this.continueConditional("#elif", position), () => this.condition()),
    else: (position) => this.enterBranch(this.continueConditional("#else", position), () => true),
    endif: (position) => {
      if (!this.conditionals.pop()) throw new Fault("this #endif has no #if", position);
    },
    include: () => this.include(),
    printf: (position) => this.printf(position),
    error: (position) => this.reporter.error(`#error ${readMessage(this.tokens)}`, position),
    warning: (position) => this.reporter.warn(`#warning ${readMessage(this.tokens)}`, position),
    pragma: () => this.pragma(),
    line: () => {},
  };

  constructor(
    private readonly tokens: TokenStream,
    private readonly expressions: ExpressionParser,
    private readonly strings: StringReader,
    private readonly files: FileFinder,
    private readonly reporter: Reporter,
    /** Has the effect of including a file without reading it, if it can. */
    private readonly includeQuickly: (file: SourceFile, position: Position) => boolean,
  ) {
    tokens.onDirective = () => this.run();
  }

  /** Apple's Rez lets a taken `#if` stay open, and sources rely on it, so that is only a warning. */
  finish(): void {
    for (const { position } of this.conditionals.splice(0))
      this.reporter.warn("this conditional has no #endif", position);
  }

  private run(): void {
    const { tokens } = this;
    const { braceDepth } = tokens;
    tokens.stopsAtLineEnd = true;
    try {
      this.obey(() => tokens.scan());
      while (this.skipsBranch) this.skipBranch();
    } finally {
      tokens.stopsAtLineEnd = false;
      tokens.braceDepth = braceDepth;
    }
    const included = this.toInclude;
    this.toInclude = undefined;
    if (!included || this.readOnlyOnce.has(included.file)) return;
    if (!this.includeQuickly(included.file, included.position)) tokens.include(included.file, included.position);
  }

  /** Obeys one directive, to the end of its line. An error in it does not end the statement around it. */
  private obey(readName: () => Token): void {
    const { tokens, directives } = this;
    try {
      if (readName() === Token.End) return;
      if (!tokens.is(Token.Name) && !tokens.is(Token.Label)) throw tokens.expected("a directive's name after '#'");
      const { word } = tokens.name;
      if (!Object.hasOwn(directives, word)) {
        throw new Fault(
          `unknown directive #${tokens.spelling}${didYouMean(word, Object.keys(directives))}`,
          tokens.position,
        );
      }
      directives[word](tokens.position);
    } catch (error) {
      this.reporter.fault(recoverable(error));
    }
    tokens.leaveMacros();
    skipRestOfDirective(tokens);
  }

  private macroName(directive: string): Name {
    const { tokens } = this;
    const kind = tokens.scan();
    if (kind === Token.Label) tokens.offset--;
    else if (kind !== Token.Name) throw tokens.expected(`a macro's name after ${directive}`);
    return tokens.name;
  }

  private define(): void {
    const { tokens } = this;
    const name = this.macroName("#define");
    const start = tokens.offset;
    skipRestOfDirective(tokens);
    tokens.define(name, { macro: { file: tokens.frame.file, start, end: tokens.offset } });
  }

  private condition(): boolean {
    this.tokens.next();
    const value = this.expressions.condition();
    if (!this.tokens.is(Token.End)) throw this.tokens.expected("an operator or the end of the line");
    return value !== 0;
  }

  private openConditional(position: Position, test: () => boolean): void {
    const conditional = { position, branchTaken: false, elseSeen: false };
    this.conditionals.push(conditional);
    this.enterBranch(conditional, test);
  }

  private continueConditional(directive: "#elif" | "#else", position: Position): Conditional {
    const conditional = this.conditionals.at(-1);
    if (!conditional) throw new Fault(`this ${directive} has no #if`, position);
    if (conditional.elseSeen && directive === "#elif") this.reporter.error("this #elif comes after #else", position);
    conditional.elseSeen ||= directive === "#else";
    return conditional;
  }

  private enterBranch(conditional: Conditional, test: () => boolean): void {
    // Set first, so that a test that fails with an error leaves its branch skipped.
    this.skipsBranch = true;
    if (conditional.branchTaken || !test()) return;
    conditional.branchTaken = true;
    this.skipsBranch = false;
  }

  /** Passes over lines up to the `#elif`, `#else` or `#endif` of the innermost conditional, and obeys that. */
  private skipBranch(): void {
    const { tokens } = this;
    this.skipsBranch = false;
    let depth = 0;
    while (findNextDirective(tokens)) {
      const { word } = tokens;
      if (word === "if" || word === "ifdef" || word === "ifndef") {
        depth++;
      } else if (depth > 0) {
        if (word === "endif") depth--;
      } else if (word === "elif" || word === "else" || word === "endif") {
        this.obey(() => Token.Name);
        return;
      }
    }
    this.reporter.error("this conditional has no #endif", this.conditionals.pop()?.position ?? tokens.position);
  }

  private include(): void {
    const { tokens } = this;
    const angledName = readAngledName(tokens);
    if (angledName === undefined) tokens.next();
    const { position } = tokens;
    this.toInclude = { file: this.files.source(angledName ?? this.strings.fileName(), position), position };
  }

  private printf(position: Position): void {
    this.tokens.next();
    const text = new ByteWriter();
    this.strings.appendFormatted(text, position);
    this.reporter.print(this.tokens.literals.script.decode(text.finish()).replace(/\r\n?/g, "\n"), position);
  }

  private pragma(): void {
    if (/^once\b/i.test(restOfLine(this.tokens))) this.readOnlyOnce.add(this.tokens.frame.file);
  }
}
