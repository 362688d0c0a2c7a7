/** One table for each tool gives both its parser and its `--help`. */
import { usageError } from "../support/diagnostics.js";
import { didYouMean } from "../support/suggest.js";

export interface Option<Settings> {
  /** Spellings. In `-a[ppend]` the bracketed part may be cut short. */
  readonly names: readonly string[];
  /** What the help calls the option's value, which is the next argument. Flags have none. */
  readonly value?: string;
  /** Words, in lower case, that belong to the option if one follows it. */
  readonly optionalWords?: readonly string[];
  /** A prefix such as `-I` to which the value may be joined. */
  readonly joined?: string;
  /** Giving the option twice is an error. */
  readonly once?: boolean;
  readonly help: string;
  /** Options act from left to right. `value` is "" for a flag. Throw a usage error to refuse it. */
  apply(settings: Settings, value: string, spelling: string): void;
}

export interface OptionTable<Settings> {
  readonly options: readonly Option<Settings>[];
  /** MPW's tools ignore the letter case of options; those of macOS do not. */
  readonly caseSensitive?: boolean;
  /** The first operand ends the options, so later arguments may start with a dash. */
  readonly optionsFirst?: boolean;
  /** Takes an argument that is no option, in its place among them. Without it, any such argument is an error. */
  operand?(settings: Settings, argument: string): void;
}

const fullSpelling = (name: string): string => name.replace(/[[\]]/g, "");

function spells(name: string, word: string): boolean {
  const shortest = name.includes("[") ? name.indexOf("[") : name.length;
  return word.length >= shortest && fullSpelling(name).startsWith(word);
}

function findOption<Settings>(table: OptionTable<Settings>, word: string): Option<Settings> | undefined {
  const fold = (text: string): string => (table.caseSensitive ? text : text.toLowerCase());
  return table.options.find((option) => option.names.some((name) => spells(fold(name), fold(word))));
}

interface Match<Settings> {
  readonly option: Option<Settings>;
  readonly spelling: string;
  readonly joinedValue?: string;
}

function matchOption<Settings>(table: OptionTable<Settings>, argument: string): Match<Settings> {
  const [spelling, joinedValue] = argument.startsWith("--") ? splitAtEquals(argument) : [argument];
  const named = findOption(table, spelling);
  if (named) return { option: named, spelling, joinedValue };
  for (const option of table.options) {
    if (option.joined && argument.startsWith(option.joined)) {
      return { option, spelling: argument, joinedValue: argument.slice(option.joined.length) };
    }
  }
  const known = table.options.flatMap((option) => option.names.map(fullSpelling));
  throw usageError(`unknown option '${spelling}'${didYouMean(spelling, known)}`);
}

/** Applies the arguments to `settings`. A lone `-` is an operand, and so is everything after `--`. */
export function parseArguments<Settings>(
  table: OptionTable<Settings>,
  args: readonly string[],
  settings: Settings,
): void {
  const seen = new Set<Option<Settings>>();
  let optionsEnded = false;
  for (let next = 0; next < args.length; ) {
    const argument = args[next++];
    if (argument === "--" && !optionsEnded) {
      optionsEnded = true;
    } else if (optionsEnded || argument === "-" || !argument.startsWith("-")) {
      if (!table.operand) throw usageError(`unexpected argument '${argument}'`);
      table.operand(settings, argument);
      if (table.optionsFirst) optionsEnded = true;
    } else {
      const { option, spelling, joinedValue } = matchOption(table, argument);
      if (option.once && seen.has(option)) throw usageError(`${spelling} may be given only once`);
      seen.add(option);
      let value = joinedValue;
      if (option.value === undefined) {
        if (value !== undefined) throw usageError(`${spelling} takes no value`);
        value = option.optionalWords?.includes(args[next]?.toLowerCase()) ? args[next++].toLowerCase() : "";
      } else if (value === undefined) {
        if (next === args.length) throw usageError(`${spelling} needs a value: ${option.value}`);
        value = args[next++];
      }
      option.apply(settings, value, spelling);
    }
  }
}

/** What precedes the first `=`, and what follows it if there is one. */
export function splitAtEquals(text: string): [string, string | undefined] {
  const equals = text.indexOf("=");
  return equals < 0 ? [text, undefined] : [text.slice(0, equals), text.slice(equals + 1)];
}

/** The one of `choices` that `word` spells in any letter case. */
export function chooseWord<Choice extends string>(option: string, word: string, choices: readonly Choice[]): Choice {
  const choice = choices.find((candidate) => candidate.toLowerCase() === word.toLowerCase());
  if (choice !== undefined) return choice;
  throw usageError(`${option} takes one of ${choices.join(", ")}, not '${word}'${didYouMean(word, choices)}`);
}

const HELP_COLUMN = 30;

export function describeOptions<Settings>(options: readonly Option<Settings>[]): string {
  const lines = options.map(({ names, value, optionalWords, help }) => {
    const words = optionalWords && `[${optionalWords.join("|")}]`;
    const syntax = `  ${names.join(", ")} ${value ?? words ?? ""} `;
    const gap =
      syntax.length > HELP_COLUMN ? `\n${" ".repeat(HELP_COLUMN)}` : " ".repeat(HELP_COLUMN - syntax.trimEnd().length);
    return `${syntax.trimEnd()}${gap}${help}\n`;
  });
  return lines.join("");
}
