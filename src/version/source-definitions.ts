/** The definitions that state a version in C, Pascal and Rez: how each is found, and what is written into it. */
import { quoteCode } from "../mac/four-char-code.js";
import { encodeMacRoman } from "../mac/mac-roman.js";
import { writeQuoted } from "../mac/rez-text.js";
import { spellInCString } from "../strings/c-text.js";
import { ByteWriter, hex } from "../support/bytes.js";
import { inputError } from "../support/diagnostics.js";
import { rezRegion } from "./regions.js";
import type { Language, Token } from "./source-tokens.js";
import { bcdBytes, type Vers } from "./vers.js";

export interface Definition {
  readonly language: Language;
  /** What messages call it. */
  readonly title: string;
  /** If the definition starts at `code[at]`, the index of the first token of its first field. */
  match(code: readonly Token[], at: number): number | undefined;
  /** The new text of each field, given the token with which the first one starts now. */
  fields(old: string): readonly string[];
}

function spells(code: readonly Token[], at: number, words: readonly string[]): boolean {
  return words.every((word, i) => code[at + i]?.text.toLowerCase() === word.toLowerCase());
}

function ifStartsWith(code: readonly Token[], at: number, start: string): number | undefined {
  return code[at]?.text.toLowerCase().startsWith(start) ? at : undefined;
}

/** Characters beyond ASCII stay as they are, to be written in the source's encoding. */
function cStringBody(value: string): string {
  const bytes = encodeMacRoman(value);
  return Array.from(value, (character, at) => (bytes[at] < 0x80 ? spellInCString(bytes, at) : character)).join("");
}

export function cDefinition(identifier: string, value: string): Definition {
  const opening = ["#", "define", identifier];
  return {
    language: "c",
    title: `#define ${identifier} "..."`,
    match(code, at) {
      if (!spells(code, at, opening)) return undefined;
      const next = at + opening.length;
      return ifStartsWith(code, code[next]?.text === "\\" ? next + 1 : next, '"');
    },
    fields: (old) => [`"${old.startsWith('"\\p') ? "\\p" : ""}${cStringBody(value)}"`],
  };
}

export function pascalDefinition(identifier: string, value: string): Definition {
  const opening = [identifier, "="];
  if (/[\r\n]/.test(value)) throw inputError("the version holds a line end, which a Pascal string cannot");
  return {
    language: "pascal",
    title: `${identifier} = '...';`,
    match: (code, at) => (spells(code, at, opening) ? ifStartsWith(code, at + opening.length, "'") : undefined),
    fields: () => [`'${value.replaceAll("'", "''")}';`],
  };
}

/** The start of the body of the Rez statement that `code[at]` is in. */
function bodyStart(code: readonly Token[], at: number, start: string): number | undefined {
  let brace = at;
  while (brace < code.length && code[brace].text !== "{" && code[brace].text !== ";") brace++;
  return code[brace]?.text === "{" ? ifStartsWith(code, brace + 1, start) : undefined;
}

function rezString(text: string): string {
  const out = new ByteWriter();
  writeQuoted(out, encodeMacRoman(text), '"', "all");
  return new TextDecoder().decode(out.finish());
}

export function rezStringDefinition(type: string, text: string): Definition {
  const opening = ["resource", quoteCode(type)];
  return {
    language: "rez",
    title: `${opening.join(" ")} { "..." }`,
    match: (code, at) => (spells(code, at, opening) ? bodyStart(code, at, '"') : undefined),
    fields: () => [rezString(text)],
  };
}

export function rezVersDefinition(id: number, { number, region, shortString, longString }: Vers): Definition {
  const opening = ["resource", "'vers'", "("];
  const byte = (value: number): string => `0x${hex(value, 2)}`;
  const { version, revisionAndBugFix, nonRelease } = bcdBytes(number);
  const numbers = [byte(version), byte(revisionAndBugFix), number.stage.name, byte(nonRelease), rezRegion(region)];
  return {
    language: "rez",
    title: `resource 'vers' (${id}) { 0x... }`,
    match(code, at) {
      const isWanted = spells(code, at, opening) && Number(code[at + opening.length]?.text) === id;
      return isWanted ? bodyStart(code, at, "0x") : undefined;
    },
    fields: () => [`${numbers.join(", ")},`, `${rezString(shortString)},`, rezString(longString)],
  };
}
