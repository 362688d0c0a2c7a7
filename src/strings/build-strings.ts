/** BuildStrings: a list of symbols and strings as Rez source, or as a C header. */
import { SCRIPTS, type Script, type ScriptName } from "../mac/scripts.js";
import { doubtAboutEncoding, type SourceEncoding, type SourceFile } from "../mac/source-text.js";
import { type Diagnostic, diagnosticOf, usageError } from "../support/diagnostics.js";
import { isCIdentifier } from "./c-text.js";
import { listLines, placeIn } from "./list-lines.js";
import { ListLog } from "./list-log.js";
import { cHeader, type Entry, rangeMacros, rezSource } from "./list-output.js";
import { type Pair, readPairs } from "./list-pairs.js";
import { stringBytes } from "./list-string.js";
import { checkTranslation } from "./translation-check.js";

export interface BuildStringsOptions {
  readonly id: number;
  /** Write the C header, not the Rez source. */
  readonly header?: boolean;
  /** Part of the names of the header's last three macros. */
  readonly type?: string;
  readonly attributes?: readonly string[];
  readonly defines?: readonly string[];
  readonly script?: ScriptName;
  readonly encoding?: SourceEncoding;
  /** The list of which this one is a translation. */
  readonly against?: SourceFile;
}

export interface BuildStringsResult {
  /** Left out if there is an error. */
  readonly output?: string;
  readonly diagnostics: readonly Diagnostic[];
}

const [MIN_ID, MAX_ID] = [-32768, 32767];

export function checkOptions({ id, header, type, defines = [] }: BuildStringsOptions): void {
  if (!Number.isInteger(id) || id < MIN_ID || id > MAX_ID) {
    throw usageError(`-id takes a number from ${MIN_ID} to ${MAX_ID}, not ${id}`);
  }
  const badName = defines.find((name) => !isCIdentifier(name));
  if (badName !== undefined) throw usageError(`-define takes a name with no value, not '${badName}'`);
  if (header && type !== undefined && !isCIdentifier(`${type}RsrcID`)) {
    throw usageError(`-type becomes part of C names such as '${type}RsrcID', so it cannot be '${type}'`);
  }
}

function encodeStrings(pairs: readonly Pair[], script: Script, log: ListLog): Entry[] {
  return pairs.flatMap((pair) => {
    try {
      return [{ ...pair, bytes: stringBytes(pair, script) }];
    } catch (error) {
      const { message, place = placeIn(pair.stringLine) } = diagnosticOf(error);
      log.error(message, place);
      return [];
    }
  });
}

function headerMacros(entries: readonly Entry[], { type, id }: BuildStringsOptions, log: ListLog): Map<string, string> {
  if (type === undefined) {
    log.warn("without -type, the header leaves out the MinValid, MaxValid and RsrcID macros");
    return new Map();
  }
  const macros = rangeMacros(type, entries.length, id);
  for (const { symbol, symbolLine } of entries) {
    if (macros.has(symbol)) log.error(`'${symbol}' is also a macro that -type ${type} defines`, placeIn(symbolLine));
  }
  return macros;
}

function translate(list: SourceFile, options: BuildStringsOptions, log: ListLog): string {
  const { id, against, attributes = [], defines = [], encoding = "auto" } = options;
  const script = SCRIPTS[options.script ?? "Roman"];
  const pairs = readPairs(listLines(list, encoding, script), defines, log);
  const doubt = doubtAboutEncoding(list.bytes, list.file, encoding, script);
  if (doubt) log.diagnostics.push(doubt);

  // The base is in another language, so it is not held to this list's script or encoding.
  const base = against && { ...against, pairs: readPairs(listLines(against, "auto", SCRIPTS.Roman), defines, log) };
  const arePairsSound = log.errorCount === 0;
  const entries = encodeStrings(pairs, script, log);
  if (base && arePairsSound) checkTranslation({ file: list.file, pairs }, base, log);
  return options.header ? cHeader(entries, headerMacros(entries, options, log)) : rezSource(entries, id, attributes);
}

/** Every fault, in the options or the list, comes back as a diagnostic. */
export function buildStrings(list: SourceFile, options: BuildStringsOptions): BuildStringsResult {
  const log = new ListLog();
  try {
    checkOptions(options);
    const output = translate(list, options, log);
    return { output: log.errorCount === 0 ? output : undefined, diagnostics: log.diagnostics };
  } catch (error) {
    return { diagnostics: [...log.diagnostics, diagnosticOf(error)] };
  }
}
