/** BuildStrings and strgen as functions. */
import type { SourceFile } from "../mac/source-text.js";
import * as lists from "../strings/build-strings.js";
import * as texts from "../strings/strgen.js";
import { type Outcome, outcomeOf } from "../support/outcome.js";
import { type Input, namedBytes } from "./input.js";

export interface BuildStringsOptions
  extends Pick<lists.BuildStringsOptions, "id" | "header" | "type" | "attributes" | "defines" | "script" | "encoding"> {
  /** The list of which this one is a translation. */
  readonly against?: Input | string;
}

export type StrgenOptions = Pick<
  texts.StrgenOptions,
  "name" | "label" | "condition" | "header" | "literal" | "sections" | "removeTabs"
>;

function sourceFile(input: Input | string): SourceFile {
  const { name, bytes } = namedBytes(input);
  return { file: name, bytes };
}

/** Turns a list of strings into Rez source or a C header. */
export function buildStrings(list: Input | string, { against, ...options }: BuildStringsOptions): Outcome<string> {
  return lists.buildStrings(sourceFile(list), {
    ...options,
    against: against === undefined ? undefined : sourceFile(against),
  });
}

/** Turns a text into C source. */
export function strgen(text: Input | string, options: StrgenOptions): Outcome<Uint8Array> {
  return outcomeOf(true, (diagnostics) => {
    const result = texts.strgen(sourceFile(text), options);
    diagnostics.push(...result.diagnostics);
    return result.source;
  });
}
