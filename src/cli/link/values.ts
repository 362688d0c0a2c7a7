/** Option values that Link, Lib and DumpObj spell alike. */
import { CODE_LENGTH } from "../../mac/four-char-code.js";
import { isMacRoman } from "../../mac/mac-roman.js";
import type { DebugSelection } from "../../object/mpw/debug-records.js";
import { usageError } from "../../support/diagnostics.js";
import { chooseWord, type Option, splitAtEquals } from "../options.js";

export const NUMBER = /^(-?)(?:(\d+)|(?:\$|0x)([\da-f]+))$/i;

/** Decimal, or hexadecimal after `$` or `0x`. */
export function parseNumber(option: string, text: string): number {
  const [, sign, decimal, hexadecimal] = NUMBER.exec(text) ?? [];
  if (sign === undefined) throw usageError(`${option} needs a number, such as 16 or $10, not '${text}'`);
  return Number(sign + (decimal ?? Number.parseInt(hexadecimal, 16)));
}

/** Text that will be stored in a Macintosh file. */
export function parseMacText(option: string, text: string): string {
  if (!isMacRoman(text)) throw usageError(`${option} needs Mac OS Roman text, and '${text}' is not`);
  return text.normalize("NFC");
}

/** Padded with spaces, or cut, to four characters. */
export function parseCode(option: string, text: string): string {
  return parseMacText(option, text).padEnd(CODE_LENGTH).slice(0, CODE_LENGTH);
}

/** Two names, as in `old=new`. */
export function parsePair(option: string, text: string): [string, string] {
  const [left, right] = splitAtEquals(parseMacText(option, text));
  if (!left || !right) throw usageError(`${option} needs two names with '=' between them, not '${text}'`);
  return [left, right];
}

/** Keywords separated by commas or spaces. */
export function parseKeywords<Word extends string>(option: string, text: string, words: readonly Word[]): Word[] {
  return text
    .trim()
    .split(/[\s,]+/)
    .map((word) => chooseWord(option, word, words));
}

const SYM_KEYWORDS = ["on", "full", "off", "nolines", "nolabels", "novars", "notypes", "noconsts"] as const;

export const symOption = (help: string): Option<{ debug?: DebugSelection }> => ({
  names: ["-sym"],
  value: "on|full|off[,nolines][,nolabels][,novars][,notypes][,noconsts]",
  help,
  apply(settings, value, spelling) {
    const words = parseKeywords(spelling, value, SYM_KEYWORDS);
    const selection = {
      lines: !words.includes("nolines"),
      labels: !words.includes("nolabels"),
      variables: !words.includes("novars"),
      constants: !words.includes("noconsts"),
      types: !words.includes("notypes"),
    };
    settings.debug = words.at(-1) === "off" ? undefined : selection;
  },
});

/** An option that takes no value, and sets some fields. */
export function flag<Settings extends object>(
  name: string,
  fields: Partial<NoInfer<Settings>>,
  help: string,
): Option<Settings> {
  return { names: [name], help, apply: (settings) => void Object.assign(settings, fields) };
}

/** An option with a value, from which `parse` makes the fields to set. */
export function valued<Settings extends object>(
  name: string,
  value: string,
  help: string,
  parse: (text: string, settings: Settings) => Partial<NoInfer<Settings>>,
): Option<Settings> {
  return { names: [name], value, help, apply: (settings, text) => void Object.assign(settings, parse(text, settings)) };
}
