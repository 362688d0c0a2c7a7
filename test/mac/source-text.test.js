import { expect, test } from "vitest";
import { encodeMacRoman } from "../../src/mac/mac-roman.js";
import { SCRIPTS } from "../../src/mac/scripts.js";
import {
  decodeSource,
  detectEncoding,
  doubtAboutEncoding,
  encodeSource,
  splitLines,
} from "../../src/mac/source-text.js";

const TEXT = 'kName\n"Café “crème”"\n';
const utf16le = (text) => Buffer.from(text, "utf16le");
const utf16be = (text) => utf16le(text).swap16();
const read = (bytes, requested, script = SCRIPTS.Roman) =>
  decodeSource(bytes, "a.txt", detectEncoding(bytes, requested), script);

test.each([
  ["utf-8", Buffer.from(TEXT)],
  ["utf-8", Buffer.from(`\ufeff${TEXT}`)],
  ["utf-16le", utf16le(TEXT)],
  ["utf-16le", utf16le(`\ufeff${TEXT}`)],
  ["utf-16be", utf16be(TEXT)],
  ["utf-16be", utf16be(`\ufeff${TEXT}`)],
  ["mac", Buffer.from(encodeMacRoman(TEXT))],
])("%s is recognised, read, and written back the same (%#)", (encoding, bytes) => {
  const detected = detectEncoding(bytes);
  expect(detected.encoding).toBe(encoding);
  expect(read(bytes)).toBe(TEXT);
  expect(Buffer.from(encodeSource(TEXT, bytes, detected))).toEqual(bytes);
  expect(doubtAboutEncoding(bytes, "a.txt", "auto", SCRIPTS.Roman)).toBeUndefined();
});

test("unmarked UTF-16 is recognised when most of it is not ASCII", () => {
  const text = 'k\n"一　ファイルを開けませんでした。もう一度お試しください。"\n';
  expect(read(utf16le(text))).toBe(text);
  expect(read(utf16be(text))).toBe(text);
});

test("a stray NUL does not make a file UTF-16", () => {
  expect(detectEncoding(Buffer.from("abc\0")).encoding).toBe("utf-8");
});

test("a requested encoding overrides the guess", () => {
  expect(read(Buffer.from([0x93, 0xe9, 0x94]), "windows-1252")).toBe("“é”");
  expect(read(Buffer.from("\ufeffé"), "raw")).toBe("√©");
  expect(read(Buffer.from([0x95, 0x5c]), "mac", SCRIPTS.Japanese)).toBe("表");
});

test("bytes that the declared encoding does not allow are an error on their line", () => {
  const place = { file: "a.txt", line: 2 };
  expect(() => read(Buffer.from("a\r\n\xff", "latin1"), "utf-8")).toThrow(
    expect.objectContaining({ diagnostic: expect.objectContaining({ place }) }),
  );
  expect(() => read(utf16le("\ufeffab").subarray(0, 5))).toThrow("UTF-16LE");
  expect(() => read(Buffer.from([0xff, 0xfe, 0, 0, 0x61, 0, 0, 0]))).toThrow("UTF-32");
});

test.each([
  ["windows-1252", Buffer.from("a\nCafé", "latin1")],
  ["windows-1252", Buffer.from("a\nsay \x93this\x94", "latin1")],
  ["damaged", Buffer.concat([Buffer.from("a\nCafé "), Buffer.of(0xa9)])],
])("a doubtful guess gets a warning that says %s", (word, bytes) => {
  const doubt = doubtAboutEncoding(bytes, "a.txt", "auto", SCRIPTS.Roman);
  expect(doubt).toMatchObject({ message: expect.stringContaining(word), place: { line: 2 } });
  expect(doubtAboutEncoding(bytes, "a.txt", "mac", SCRIPTS.Roman)).toBeUndefined();
});

test("the bytes that DeRez shows in a comment raise no doubt", () => {
  const bytes = Buffer.from('$"61E9 C3A9"  /* a\xe9\xc3\xa9 */', "latin1");
  expect(doubtAboutEncoding(bytes, "a.r", "auto", SCRIPTS.Roman)).toBeUndefined();
});

test("lines end in LF, CR or CRLF", () => {
  expect(splitLines("a\nb\rc\r\n\nd")).toEqual(["a", "b", "c", "", "d"]);
});
