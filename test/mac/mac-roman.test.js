import { expect, test } from "vitest";
import { decodeMacRoman, describeCharacter, encodeMacRoman, isMacRoman } from "../../src/mac/mac-roman.js";

const ALL_BYTES = Uint8Array.from({ length: 256 }, (_, byte) => byte);

test("every byte has the character that the platform gives it, and comes back", () => {
  const text = decodeMacRoman(ALL_BYTES);
  expect(text.slice(0x80)).toBe(new TextDecoder("macintosh").decode(ALL_BYTES.subarray(0x80)).normalize("NFC"));
  expect(encodeMacRoman(text)).toEqual(ALL_BYTES);
});

test("decomposed accents and other tables' spellings give the same bytes", () => {
  expect([...encodeMacRoman("e\u0301\u2126¤")]).toEqual([0x8e, 0xbd, 0xdb]);
});

test("a character that Mac OS Roman lacks is refused by name", () => {
  expect(isMacRoman("Zoe\u0308")).toBe(true);
  expect(isMacRoman("Łódź")).toBe(false);
  expect(() => encodeMacRoman("Łódź")).toThrow("'Ł' (U+0141)");
  expect(describeCharacter("😀")).toBe("'😀' (U+1F600)");
});
