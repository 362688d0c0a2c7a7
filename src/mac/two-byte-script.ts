/**
 * Builds the tables of a two-byte script. Each one is a national standard with Apple's changes. The platform's decoder
 * knows the standard, but in the form that Windows gave it, so we take from it only the codes that the Macintosh shares.
 */
import { ByteWriter } from "../support/bytes.js";
import { ioError } from "../support/diagnostics.js";
import type { Script } from "./scripts.js";

type Range = readonly [first: number, last: number];

export interface TwoByteEncoding {
  readonly title: string;
  /** The standard's name for `TextDecoder`. */
  readonly standard: string;
  readonly leadBytes: readonly Range[];
  readonly trailBytes: readonly Range[];
  /** The codes that are taken from the standard. */
  readonly sharedCodes: readonly Range[];
  /** The trail bytes of those codes, if the standard has fewer than the script. */
  readonly sharedTrailBytes?: readonly Range[];
  /** What Apple added or changed: runs of characters, each under the code of its first. */
  readonly appleCodes: readonly (readonly [code: number, characters: string])[];
}

/** Tables and keyboards disagree on which character of each group a symbol is. A script that has one takes them all. */
const LOOK_ALIKES = [
  "\u301c\uff5e\u223c", // wave dash
  "\u2014\u2015", // long dash
  "\u2016\u2225", // double bar
  "\u2212\uff0d", // minus
  "\u00b7\u30fb\u2027", // middle dot
  "\u203e\uffe3\u00af", // overline
  "\u2609\u2299\u25c9", // circled dot
  "\u212b\u00c5", // angstrom
  "\u03bc\u00b5", // micro
  "\u00a2\uffe0", // cent
  "\u00a3\uffe1", // pound
  "\u00a5\uffe5", // yen
  "\u20a9\uffe6", // won
  "\u00ac\uffe2", // not
];

const ASCII_END = 0x80;
const LINE_FEED = 0x0a;
const UNKNOWN = "\ufffd";
/** What a decoder gives for a code that the standard leaves empty or to the user. */
const NO_CHARACTER = /[\ue000-\uf8ff\ufffd]/;

const inRanges = (ranges: readonly Range[], value: number): boolean =>
  ranges.some(([first, last]) => value >= first && value <= last);

function listSharedCodes({ sharedCodes, trailBytes, sharedTrailBytes = trailBytes }: TwoByteEncoding): number[] {
  const isTrailByte = Array.from({ length: 0x100 }, (_, byte) => inRanges(sharedTrailBytes, byte));
  const codes: number[] = [];
  for (const [first, last] of sharedCodes) {
    for (let code = first; code <= last; code++) if (code <= 0xff || isTrailByte[code & 0xff]) codes.push(code);
  }
  return codes;
}

/** Decodes all the codes in one call, a line each, which is many times faster than a call for each. */
function standardCharacters(codes: readonly number[], { standard, title }: TwoByteEncoding): string[] {
  const lines = new ByteWriter();
  for (const code of codes) (code > 0xff ? lines.u16(code) : lines.u8(code)).u8(LINE_FEED);
  try {
    return new TextDecoder(standard).decode(lines.finish()).split("\n");
  } catch {
    throw ioError(`${title} needs the ${standard} decoder, which Node has only when it is built with full ICU data`);
  }
}

/** A character with two codes keeps the one that is set last. */
function readCodes(encoding: TwoByteEncoding): Map<string, number> {
  const appleCharacters = new Map<number, string>();
  for (const [first, characters] of encoding.appleCodes) {
    for (let i = 0; i < characters.length; i++) appleCharacters.set(first + i, characters[i]);
  }
  const codes = new Map<string, number>();
  for (let code = 0; code < ASCII_END; code++) codes.set(String.fromCharCode(code), code);
  const shared = listSharedCodes(encoding).filter((code) => !appleCharacters.has(code));
  standardCharacters(shared, encoding).forEach((character, index) => {
    if (character.length === 1 && !NO_CHARACTER.test(character)) codes.set(character, shared[index]);
  });
  for (const [code, character] of appleCharacters) codes.set(character, code);
  return codes;
}

function lookAlikeCode(character: string, codes: ReadonlyMap<string, number>): number | undefined {
  const spellings = LOOK_ALIKES.find((group) => group.includes(character)) ?? "";
  return Array.from(spellings, (spelling) => codes.get(spelling)).find((code) => code !== undefined);
}

/** The tables are made on first use, so a script that is not used costs nothing. */
export function twoByteScript(encoding: TwoByteEncoding): Script {
  let codes: Map<string, number> | undefined;
  let characters: Map<number, string> | undefined;

  const characterLength = (bytes: Uint8Array, at: number): number => {
    const isPair = inRanges(encoding.leadBytes, bytes[at]) && inRanges(encoding.trailBytes, bytes[at + 1]);
    // Apple took the last Chinese lead bytes for one-byte characters.
    const standsAlone = ([first, run]: readonly [number, string]): boolean =>
      bytes[at] >= first && bytes[at] < first + run.length;
    return isPair && !encoding.appleCodes.some(standsAlone) ? 2 : 1;
  };

  return {
    title: encoding.title,
    isLeadByte: (byte) => inRanges(encoding.leadBytes, byte),
    characterLength,
    codeOf(character) {
      codes ??= readCodes(encoding);
      return codes.get(character) ?? lookAlikeCode(character, codes);
    },
    decode(bytes) {
      codes ??= readCodes(encoding);
      characters ??= new Map(Array.from(codes, ([character, code]) => [code, character]));
      let text = "";
      for (let at = 0; at < bytes.length; ) {
        const length = characterLength(bytes, at);
        text += characters.get(length === 2 ? (bytes[at] << 8) | bytes[at + 1] : bytes[at]) ?? UNKNOWN;
        at += length;
      }
      return text;
    },
  };
}
