/** The Macintosh's script systems: which bytes stand for a character in each. */
import { decodeMacRoman, macRomanByte } from "./mac-roman.js";

export const SCRIPT_NAMES = ["Roman", "Japanese", "Korean", "SimpChinese", "TradChinese"] as const;
export type ScriptName = (typeof SCRIPT_NAMES)[number];

export interface Script {
  /** What messages call the encoding. */
  readonly title: string;
  isLeadByte(byte: number): boolean;
  /** The code of one composed character, which takes two bytes if it is over 255. */
  codeOf(character: string): number | undefined;
  decode(bytes: Uint8Array): string;
}

type Range = readonly [first: number, last: number];
const inRanges = (ranges: readonly Range[], value: number): boolean =>
  ranges.some(([first, last]) => value >= first && value <= last);

/** Each two-byte script extends a national standard, whose table the platform's decoder already has. */
function twoByteScript(title: string, standard: string, leadBytes: readonly Range[]): Script {
  let codes: Map<string, number> | undefined;
  const readCodes = (): Map<string, number> => {
    const decoder = new TextDecoder(standard);
    const table = new Map<string, number>();
    for (let code = 0xffff; code >= 0; code--) {
      if (code > 0xff && !inRanges(leadBytes, code >> 8)) continue;
      const character = decoder.decode(code > 0xff ? Uint8Array.of(code >> 8, code) : Uint8Array.of(code));
      if (character.length === 1 && character !== "\ufffd") table.set(character, code);
    }
    return table;
  };
  return {
    title,
    isLeadByte: (byte) => inRanges(leadBytes, byte),
    codeOf(character) {
      codes ??= readCodes();
      return codes.get(character);
    },
    decode: (bytes) => new TextDecoder(standard).decode(bytes),
  };
}

export const SCRIPTS: Readonly<Record<ScriptName, Script>> = {
  Roman: { title: "Mac OS Roman", isLeadByte: () => false, codeOf: macRomanByte, decode: decodeMacRoman },
  Japanese: twoByteScript("Mac OS Japanese", "shift_jis", [
    [0x81, 0x9f],
    [0xe0, 0xfc],
  ]),
  Korean: twoByteScript("Mac OS Korean", "euc-kr", [[0xa1, 0xfe]]),
  SimpChinese: twoByteScript("Mac OS Simplified Chinese", "gbk", [[0xa1, 0xfe]]),
  TradChinese: twoByteScript("Mac OS Traditional Chinese", "big5", [[0xa1, 0xfe]]),
};

export type Encoded = { readonly bytes: Uint8Array } | { readonly missing: string };

/** The text in a script's encoding, or the first character that the script lacks. Accents may be decomposed. */
export function encodeText(text: string, script: Script): Encoded {
  const bytes: number[] = [];
  for (const character of text.normalize("NFC")) {
    const code = script.codeOf(character);
    if (code === undefined) return { missing: character };
    if (code > 0xff) bytes.push(code >> 8);
    bytes.push(code & 0xff);
  }
  return { bytes: Uint8Array.from(bytes) };
}
