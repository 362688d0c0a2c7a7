/** All that lasts from one source of a run to the next: macros, types, the files read, and the parsers over them. */
import { timeZoneOf, toClockReading } from "../mac/dates.js";
import type { Host } from "../mac/host.js";
import { SCRIPTS, type ScriptName } from "../mac/scripts.js";
import type { SourceEncoding } from "../mac/source-text.js";
import { diagnosticOf, usageError } from "../support/diagnostics.js";
import { ExpressionParser } from "./expressions/expression-parser.js";
import { StringFunctions } from "./expressions/string-functions.js";
import { StringReader } from "./expressions/string-reader.js";
import { FatalFault } from "./fault.js";
import { replayRecording } from "./precompiled/replay.js";
import { Reporter } from "./reporter.js";
import { FileFinder, type SearchOptions } from "./source/file-finder.js";
import { LiteralReader } from "./source/literals.js";
import { NameTable } from "./source/names.js";
import { Preprocessor } from "./source/preprocessor.js";
import { SourceFile } from "./source/source-file.js";
import { SourceMap } from "./source/source-map.js";
import { TokenStream } from "./source/token-stream.js";
import { TypeTable } from "./types/type-table.js";

/** How sources are read, by Rez and DeRez alike. */
export interface SourceOptions extends SearchOptions {
  /** Macros to set before any source is read, in order. One without text is undefined. */
  readonly macros?: readonly { readonly name: string; readonly text?: string }[];
  readonly script?: ScriptName;
  readonly encoding?: SourceEncoding;
  /** Give no warning for a type that is declared again: `-rd`. */
  readonly allowRedeclaration?: boolean;
}

/** All that is needed to read fields and values. */
export interface Parsers {
  readonly tokens: TokenStream;
  readonly expressions: ExpressionParser;
  readonly strings: StringReader;
  readonly preprocessor: Preprocessor;
  readonly reporter: Reporter;
}

export class Session implements Parsers {
  readonly sourceMap = new SourceMap();
  readonly reporter = new Reporter(this.sourceMap);
  readonly types = new TypeTable();
  readonly files: FileFinder;
  readonly tokens: TokenStream;
  readonly expressions: ExpressionParser;
  readonly strings: StringReader;
  readonly preprocessor: Preprocessor;
  /** The moment at which only the predefined macros were set. */
  readonly firstMoment: number;
  private readonly names = new NameTable();
  private readonly literals: LiteralReader;
  private startTime: Date | undefined;

  constructor(
    private readonly host: Host,
    readonly options: SourceOptions,
    private readonly tool: "rez" | "derez",
  ) {
    this.literals = new LiteralReader(SCRIPTS[options.script ?? "Roman"], this.reporter, options.encoding === "raw");
    this.files = new FileFinder(host, options, this.sourceMap, (path, bytes) => this.sourceFile(path, bytes));
    const parsers = this.newParsers();
    this.tokens = parsers.tokens;
    this.expressions = parsers.expressions;
    this.strings = parsers.strings;
    this.preprocessor = parsers.preprocessor;

    const predefined = { true: true, false: false, rez: tool === "rez", derez: tool === "derez" };
    for (const [name, holds] of Object.entries(predefined)) this.setMacro(name, holds ? "1" : "0");
    this.firstMoment = this.names.moment;
    for (const { name, text } of options.macros ?? []) this.setMacro(name, text);
  }

  /** Parsers with a place of their own in the text, over the same macros and files. */
  newParsers(): Parsers {
    const { host, reporter, files, literals } = this;
    // The clock is read once, so that $$Date and $$Time agree.
    const now = (): Date => {
      this.startTime ??= toClockReading(host.now(), timeZoneOf(host.environment));
      return this.startTime;
    };
    const tokens = new TokenStream(this.names, literals, this.sourceMap);
    const expressions: ExpressionParser = new ExpressionParser(tokens, {
      reporter,
      now,
      readString: () => strings.bytes(),
    });
    const strings = new StringReader(tokens, expressions, new StringFunctions(host, files, literals, now));
    const preprocessor = new Preprocessor(
      tokens,
      expressions,
      strings,
      files,
      reporter,
      (file, position) => this.tool === "rez" && replayRecording(this, host, file, position),
    );
    return { tokens, expressions, strings, preprocessor, reporter };
  }

  /** `--encoding` is about the user's files. The standard ones are ASCII. */
  sourceFile(path: string, bytes: Uint8Array, encoding = this.options.encoding ?? "auto"): SourceFile {
    return new SourceFile(path, bytes, this.files.isStandard(path) ? "mac" : encoding, this.literals.script);
  }

  /** Text that was given as an argument, and so is Unicode whatever the sources are. */
  argumentFile(text: string): SourceFile {
    const encoding = this.options.encoding === "raw" ? "raw" : "auto";
    return this.sourceFile("<command line>", new TextEncoder().encode(text), encoding);
  }

  /** Runs `work`, and reports the error that ends it early, if any. */
  guarded<Result>(work: () => Result): Result | undefined {
    try {
      return work();
    } catch (error) {
      if (error instanceof FatalFault) this.reporter.fatal(error);
      else this.reporter.add(diagnosticOf(error));
      return undefined;
    }
  }

  private setMacro(spelling: string, text: string | undefined): void {
    // As in #define, the name ends at the first character that cannot be in one.
    const name = /^[A-Za-z_]\w*/.exec(spelling.trim())?.[0];
    if (name === undefined) throw usageError(`'${spelling}' is not a macro's name`);
    const file = text === undefined ? undefined : this.argumentFile(text);
    this.names.setMeaning(this.names.named(name), { macro: file && { file, start: 0, end: file.text.length - 1 } });
  }
}
