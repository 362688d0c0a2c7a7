/** Command-line arguments that are written in Rez: types, creators and selections of resources. */
import { CODE_LENGTH } from "../mac/four-char-code.js";
import type { Host } from "../mac/host.js";
import { isMacRoman } from "../mac/mac-roman.js";
import { usageError } from "../support/diagnostics.js";
import { Fault } from "./fault.js";
import { Session } from "./session.js";
import { Token } from "./source/token.js";
import { parseTypeCode } from "./statements/header.js";
import { parseSelection, type Selection } from "./statements/selection.js";

/** The result, or why there is none. */
function parseArgument<Result>(text: string, host: Host, parse: (session: Session) => Result): Result | Fault {
  const session = new Session(host, {}, "rez");
  const { tokens } = session;
  try {
    tokens.openInput(session.argumentFile(text.replace(/[\r\n]/g, " ")));
    tokens.stopsAtLineEnd = true;
    tokens.next();
    const result = parse(session);
    return tokens.is(Token.End) ? result : tokens.expected("nothing more");
  } catch (error) {
    if (error instanceof Fault) return error;
    throw error;
  }
}

const fitsCode = (text: string): boolean => text.length <= CODE_LENGTH && isMacRoman(text);

/** A short word stands for itself, padded with blanks. */
function wordCode(text: string): string | undefined {
  return /^[A-Za-z]/.test(text) && fitsCode(text) ? text.padEnd(CODE_LENGTH) : undefined;
}

/** A word or an expression; or, as Retro68's `-c ????` needs, any other four characters. */
function parseCoded<Result>(
  option: string,
  argument: string,
  host: Host,
  fromCode: (code: string) => Result,
  parse: (session: Session) => Result,
): Result {
  const text = argument.normalize("NFC");
  const word = wordCode(text);
  if (word) return fromCode(word);
  const result = parseArgument(text, host, parse);
  if (!(result instanceof Fault)) return result;
  if (text.length === CODE_LENGTH && fitsCode(text)) return fromCode(text);
  throw usageError(
    `${option} takes a code of up to four characters or a Rez expression, not ${argument}: ${result.message}`,
  );
}

export function parseCodeArgument(option: string, argument: string, host: Host): string {
  return parseCoded(option, argument, host, (code) => code, parseTypeCode);
}

export function parseSelectionArgument(option: string, argument: string, host: Host): Selection {
  const [, word, which] = /^([A-Za-z][^(']{0,3})\s*(\(.*)$/.exec(argument) ?? [];
  const quoted = word === undefined ? argument : `'${word.padEnd(CODE_LENGTH)}' ${which}`;
  return parseCoded<Selection>(option, quoted, host, (type) => ({ type }), parseSelection);
}
