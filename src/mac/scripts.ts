/** The Macintosh's script systems: which bytes stand for a character in each. */
import { decodeMacRoman, macRomanByte } from "./mac-roman.js";
import { twoByteScript } from "./two-byte-script.js";

export const SCRIPT_NAMES = ["Roman", "Japanese", "Korean", "SimpChinese", "TradChinese"] as const;
export type ScriptName = (typeof SCRIPT_NAMES)[number];

export interface Script {
  /** What messages call the encoding. */
  readonly title: string;
  isLeadByte(byte: number): boolean;
  /** How many bytes the character at `bytes[at]` takes. A lead byte with no valid trail byte counts alone. */
  characterLength(bytes: Uint8Array, at: number): number;
  /**
   * The code of one composed character, which takes two bytes if it is over 255.
   * Read a string's escapes first: in Japanese the backslash is $80, and $5C is the yen sign.
   */
  codeOf(character: string): number | undefined;
  /** Gives U+FFFD for a code that it does not know. Any other result encodes back to the same bytes. */
  decode(bytes: Uint8Array): string;
}

const ROMAN: Script = {
  title: "Mac OS Roman",
  isLeadByte: () => false,
  characterLength: () => 1,
  codeOf: macRomanByte,
  decode: decodeMacRoman,
};

const JAPANESE = twoByteScript({
  title: "Mac OS Japanese",
  standard: "shift_jis",
  leadBytes: [
    [0x81, 0x9f],
    [0xe0, 0xfc],
  ],
  trailBytes: [
    [0x40, 0x7e],
    [0x80, 0xfc],
  ],
  sharedCodes: [
    [0xa1, 0xdf],
    [0x8140, 0x84be],
    [0x889f, 0x9ffc],
    [0xe040, 0xeaa4],
  ],
  appleCodes: [
    [0x5c, "¥"],
    [0x80, "\\"],
    [0xa0, "\u00a0"],
    [0xfd, "©™"],
    [0x815c, "\u2014"],
    [0x8160, "\u301c\u2016"],
    [0x817c, "\u2212"],
    [0x8191, "¢£"],
    [0x81ca, "¬"],
    [0x8540, "①②③④⑤⑥⑦⑧⑨⑩⑪⑫⑬⑭⑮⑯⑰⑱⑲⑳"],
    [0x859f, "ⅠⅡⅢⅣⅤⅥⅦⅧⅨⅩⅪⅫ"],
    [0x85b3, "ⅰⅱⅲⅳⅴⅵⅶⅷⅸⅹⅺⅻ"],
    [0x869b, "№㏍℡"],
    [0x874d, "㈱"],
    [0x8750, "㈲"],
    [0x8854, "〝〟"],
    [0x8868, "ゔ"],
  ],
});

const KOREAN = twoByteScript({
  title: "Mac OS Korean",
  standard: "euc-kr",
  leadBytes: [[0xa1, 0xfe]],
  trailBytes: [
    [0x41, 0x7d],
    [0x81, 0xfe],
  ],
  sharedCodes: [
    [0xa1a1, 0xa2e5],
    [0xa3a1, 0xfdfe],
  ],
  sharedTrailBytes: [[0xa1, 0xfe]],
  appleCodes: [
    [0x80, "\u00a0\u20a9"],
    [0x83, "©"],
    [0xa1a9, "\u2013\u2014\u2016"],
    [0xa1ad, "\u301c"],
    [0xa1cb, "¢£¥"],
    [0xa1fe, "¬"],
    [0xa2a6, "\u02dc"],
    [0xa2c1, "\u25c9"],
    [0xa3fe, "\u203e"],
  ],
});

const SIMPLIFIED_CHINESE = twoByteScript({
  title: "Mac OS Simplified Chinese",
  standard: "gbk",
  leadBytes: [[0xa1, 0xfe]],
  trailBytes: [[0xa1, 0xfe]],
  sharedCodes: [
    [0xa1a1, 0xa1fe],
    [0xa2b1, 0xa2e2],
    [0xa2e5, 0xa6d8],
    [0xa7a1, 0xf7fe],
  ],
  appleCodes: [
    [0xa0, "\u00a0"],
    [0xfd, "©™…"],
    [0xa1ab, "\u301c"],
    [0xa1ad, "\u22ef"],
    [0xa1e9, "¢£"],
    [0xa3a4, "¥"],
    [0xa3fe, "\u203e"],
    [0xa8bc, "ḿ"],
    [0xa8bf, "ǹ"],
  ],
});

const TRADITIONAL_CHINESE = twoByteScript({
  title: "Mac OS Traditional Chinese",
  standard: "big5",
  leadBytes: [[0xa1, 0xfe]],
  trailBytes: [
    [0x40, 0x7e],
    [0xa1, 0xfe],
  ],
  sharedCodes: [
    [0xa140, 0xa3bf],
    [0xa440, 0xc67e],
    [0xc940, 0xf9d5],
  ],
  appleCodes: [
    [0xa0, "\u00a0"],
    [0xfd, "©™…"],
    [0xa145, "\u00b7"],
    [0xa14b, "\u22ef"],
    [0xa1c2, "\u203e"],
    [0xa1e3, "\u223c"],
    [0xa1f3, "\u2609"],
    [0xa241, "\uff0f\uff3c"],
    [0xa244, "¥"],
    [0xa246, "¢£"],
  ],
});

export const SCRIPTS: Readonly<Record<ScriptName, Script>> = {
  Roman: ROMAN,
  Japanese: JAPANESE,
  Korean: KOREAN,
  SimpChinese: SIMPLIFIED_CHINESE,
  TradChinese: TRADITIONAL_CHINESE,
};

/** All but the ohm and angstrom signs and the compatibility ideographs, which may have codes of their own. */
const SAFE_TO_COMPOSE = /[^\u2126\u212b\uf900-\ufaff]+/g;

export type Encoded = { readonly bytes: Uint8Array } | { readonly missing: string };

/** The text in a script's encoding, or the first character that the script lacks. Accents may be decomposed. */
export function encodeText(text: string, script: Script): Encoded {
  const bytes: number[] = [];
  for (const character of text.replace(SAFE_TO_COMPOSE, (run) => run.normalize("NFC"))) {
    const code = script.codeOf(character) ?? script.codeOf(character.normalize("NFC"));
    if (code === undefined) return { missing: character };
    if (code > 0xff) bytes.push(code >> 8);
    bytes.push(code & 0xff);
  }
  return { bytes: Uint8Array.from(bytes) };
}
