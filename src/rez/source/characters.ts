/** The bytes that the lexer tells apart. */

export enum Char {
  Tab = 0x09,
  LineFeed = 0x0a,
  VerticalTab = 0x0b,
  FormFeed = 0x0c,
  Return = 0x0d,
  Space = 0x20,
  Quote = 0x22,
  Hash = 0x23,
  Dollar = 0x24,
  Apostrophe = 0x27,
  Star = 0x2a,
  Comma = 0x2c,
  Period = 0x2e,
  Slash = 0x2f,
  Zero = 0x30,
  Nine = 0x39,
  Colon = 0x3a,
  Less = 0x3c,
  UpperA = 0x41,
  Backslash = 0x5c,
  LowerB = 0x62,
  LowerX = 0x78,
  CloseBrace = 0x7d,
  FirstNonAscii = 0x80,
}

/** ORed into a letter, it gives the lower case. It keeps digits and `_` distinct. */
export const LOWER_CASE_BIT = 0x20;

const UNDERSCORE_VALUE = 36;
export const NOT_IN_A_WORD = 0xff;

/** 0 to 35 for digits and letters. Every byte that can be in a name has a value other than `NOT_IN_A_WORD`. */
export const DIGIT_VALUES = new Uint8Array(256).fill(NOT_IN_A_WORD);
for (let value = 0; value < 10; value++) DIGIT_VALUES[Char.Zero + value] = value;
for (let value = 10; value < UNDERSCORE_VALUE; value++) {
  const capital = Char.UpperA + value - 10;
  DIGIT_VALUES[capital] = value;
  DIGIT_VALUES[capital | LOWER_CASE_BIT] = value;
}
DIGIT_VALUES["_".charCodeAt(0)] = UNDERSCORE_VALUE;

export function isLineEnd(byte: number): boolean {
  return byte === Char.Return || byte === Char.LineFeed;
}

export function isBlank(byte: number): boolean {
  return byte === Char.Space || byte === Char.Tab || byte === Char.FormFeed || byte === Char.VerticalTab;
}

export function startsName(byte: number): boolean {
  return byte > Char.Nine && DIGIT_VALUES[byte] !== NOT_IN_A_WORD;
}
