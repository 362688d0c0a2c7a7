/** The structure of a string list: conditionals choose the lines, and those alternate between symbols and strings. */
import { inputError } from "../support/diagnostics.js";
import { didYouMean } from "../support/suggest.js";
import { isCIdentifier } from "./c-text.js";
import { contentOf, type ListLine, placeIn } from "./list-lines.js";
import { type ListLog, quotation } from "./list-log.js";

export interface Pair {
  readonly symbol: string;
  readonly symbolLine: ListLine;
  readonly stringLine: ListLine;
}

const DIRECTIVES = ["#ifdef", "#ifndef", "#endif"];
const MAX_DEPTH = 1000;
/** The count in a 'STR#' resource has 16 bits. */
const MAX_PAIRS = 65535;

class Conditionals {
  /** The open ones, outermost first. One is active if it and all those around it are taken. */
  private readonly open: { line: ListLine; active: boolean }[] = [];

  constructor(
    private readonly defines: readonly string[],
    private readonly log: ListLog,
  ) {}

  get active(): boolean {
    return this.open.at(-1)?.active ?? true;
  }

  follow(line: ListLine): void {
    const [directive, ...words] = contentOf(line).split(/[ \t]+/);
    const refuse = (message: string): void => this.log.error(message, placeIn(line));
    if (directive === "#endif") {
      if (this.open.pop() === undefined) refuse("this #endif has no #ifdef or #ifndef");
      else if (words.length > 0) refuse("nothing may follow #endif");
    } else if (DIRECTIVES.includes(directive)) {
      if (words.length !== 1 || !isCIdentifier(words[0])) refuse(`${directive} takes one name`);
      if (this.open.length === MAX_DEPTH)
        throw inputError(`conditionals nest at most ${MAX_DEPTH} deep`, placeIn(line));
      const taken = this.defines.includes(words[0]) === (directive === "#ifdef");
      this.open.push({ line, active: this.active && taken });
    } else {
      const rule = "a list has only #ifdef, #ifndef and #endif, and no comments";
      refuse(`unknown directive ${quotation(directive)}: ${rule}${didYouMean(directive, DIRECTIVES)}`);
    }
  }

  finish(): void {
    for (const { line } of this.open) this.log.error(`${quotation(contentOf(line))} has no #endif`, placeIn(line));
  }
}

function* takenLines(lines: Iterable<ListLine>, defines: readonly string[], log: ListLog): Generator<ListLine> {
  const conditionals = new Conditionals(defines, log);
  for (const line of lines) {
    if (line.text[line.start] === "#") conditionals.follow(line);
    else if (conditionals.active) yield line;
  }
  conditionals.finish();
}

const isQuoted = (line: ListLine | undefined): boolean => line?.text[line.start] === '"';

/** Whether the line holds a symbol that is valid and new. */
function checkSymbol(line: ListLine, earlier: ReadonlyMap<string, Pair>, log: ListLog): boolean {
  const symbol = contentOf(line);
  const first = earlier.get(symbol);
  if (first) {
    const notes = [{ message: "it is first used here", place: placeIn(first.symbolLine) }];
    log.error(`the symbol ${quotation(symbol)} is used twice`, placeIn(line), notes);
  } else if (symbol === "defined") {
    log.error("C does not allow 'defined' as the name of a macro", placeIn(line));
  } else if (!isCIdentifier(symbol)) {
    const rule = /^\/[/*]/.test(symbol) ? "a list has no comments" : "a symbol is a C identifier, alone on its line";
    log.error(`${quotation(symbol)} is no symbol: ${rule}`, placeIn(line));
  } else {
    return true;
  }
  return false;
}

/** The pairs in order. After a fault it goes on from the next line that can be a symbol. */
export function readPairs(lines: Iterable<ListLine>, defines: readonly string[], log: ListLog): Pair[] {
  const taken = takenLines(lines, defines, log);
  const nextLine = (): ListLine | undefined => taken.next().value;
  const pairs = new Map<string, Pair>();
  let [line, second, third] = [nextLine(), nextLine(), nextLine()];
  const advance = (): void => {
    [line, second, third] = [second, third, nextLine()];
  };
  for (; line !== undefined; advance()) {
    const symbol = contentOf(line);
    if (isQuoted(line)) {
      log.error("this string has no symbol on the line before it", placeIn(line));
    } else if (!checkSymbol(line, pairs, log)) {
      if (isQuoted(second)) advance();
    } else if (second === undefined || (!isQuoted(second) && isQuoted(third))) {
      log.error(`the symbol ${quotation(symbol)} has no string on the line after it`, placeIn(line));
    } else if (pairs.size === MAX_PAIRS) {
      throw inputError(`a list holds at most ${MAX_PAIRS} strings`, placeIn(line));
    } else {
      pairs.set(symbol, { symbol, symbolLine: line, stringLine: second });
      advance();
    }
  }
  return [...pairs.values()];
}
