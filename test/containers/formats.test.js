import { describe, expect, test } from "vitest";
import { encodeAppleDouble } from "../../src/containers/apple-single.js";
import { writeBinHexText } from "../../src/containers/binhex-text.js";
import { crc16 } from "../../src/containers/crc.js";
import { decodeRdump } from "../../src/containers/rdump.js";
import { decodeMacFile, encodeMacFile, recogniseContainer } from "../../src/containers/single-file.js";
import { ByteWriter } from "../../src/support/bytes.js";
import {
  appleFile,
  bytesOf,
  caseInput,
  entriesOf,
  essence,
  forkOf,
  resource,
  SAMPLE,
  textOf,
} from "../support/mac-files.js";

const NEW_FORK = forkOf(resource("TEXT", 1, "new".repeat(100)));
const update = (previous, container, changes) =>
  Buffer.from(encodeMacFile({ ...decodeMacFile(previous, "f"), ...changes }, container, { previous }));

test("the checksum is CRC-16/XMODEM", () => {
  expect(crc16(bytesOf("123456789"))).toBe(0x31c3);
});

test.each(["applesingle", "macbinary", "binhex", "hfs"])("%s that is cut short is refused by name", (container) => {
  const whole = encodeMacFile(SAMPLE, container);
  const cut = whole.subarray(0, container === "hfs" ? 15_000 : whole.length - 150);
  expect(() => decodeMacFile(cut, "cut")).toThrow(/^cut: .*(past the end|cut short)/);
});

test("a name is fitted to the container", () => {
  const bytes = encodeMacFile(SAMPLE, "hfs", { name: `a:日e\u0301${"x".repeat(40)}` });
  expect(decodeMacFile(bytes, "f").name).toBe(`a__é${"x".repeat(27)}`);
});

test("a raw fork refuses to drop a data fork", () => {
  expect(() => encodeMacFile(SAMPLE, "raw", { path: "out" })).toThrow(/^out: .*no room for the data fork/);
});

test("text with the letters of the HFS signature in their place is only text", () => {
  expect(recogniseContainer(bytesOf("BD".repeat(2000)))).toBeUndefined();
});

describe("AppleSingle and AppleDouble", () => {
  test("a new sidecar has the two entries that macOS expects", () => {
    expect(entriesOf(encodeAppleDouble(SAMPLE, "f"))).toEqual({
      9: { offset: 50, text: "APPLDemo\x20".padEnd(32, "\0") },
      2: { offset: 82, text: textOf(SAMPLE.resourceFork) },
    });
  });

  test.each([
    ["appledouble-macos", "._Sample"],
    ["appledouble-netatalk", ".AppleDouble/Sample"],
  ])("an update of %s leaves every other entry where it was", (name, file) => {
    const previous = caseInput(name, file);
    const updated = encodeAppleDouble({ ...decodeMacFile(previous, file), resourceFork: NEW_FORK }, file, previous);
    const before = entriesOf(previous);
    expect(entriesOf(updated)).toEqual({ ...before, 2: { offset: before[2].offset, text: textOf(NEW_FORK) } });
  });

  test("extended attributes are still found when a new entry moves them", () => {
    const previous = caseInput("appledouble-macos", "._Sample");
    const updated = Buffer.from(encodeAppleDouble({ ...SAMPLE, created: new Date(0) }, "f", previous));
    const firstValue = (file) => {
      const attribute = entriesOf(file)[9].offset + 70;
      return file.subarray(file.readUInt32BE(attribute)).toString("latin1", 0, file.readUInt32BE(attribute + 4));
    };
    expect(entriesOf(updated)[9].offset).toBe(62);
    expect(firstValue(previous)).not.toBe("");
    expect(firstValue(updated)).toBe(firstValue(previous));
  });

  test("unknown entries of AppleSingle outlive an update", () => {
    const previous = appleFile("single", [
      [2, SAMPLE.resourceFork],
      [0x80000001, bytesOf("mine")],
      [4, bytesOf("note")],
    ]);
    const entries = entriesOf(update(previous, "applesingle", { resourceFork: NEW_FORK }));
    expect([2, 0x80000001, 4].map((id) => entries[id].text)).toEqual([textOf(NEW_FORK), "mine", "note"]);
  });

  test("a little-endian header, and the dates of version 1, are read", () => {
    const swapped = appleFile("single", [[1, bytesOf("data")]], { littleEndian: true });
    expect(textOf(decodeMacFile(swapped, "f").dataFork)).toBe("data");
    const old = appleFile("single", [[7, new ByteWriter().u32(86400).zeros(12).finish()]], { filler: "Macintosh " });
    expect(decodeMacFile(update(old, "applesingle"), "f").created).toEqual(new Date("1904-01-02Z"));
  });

  test("entries that all claim the same bytes are refused", () => {
    const file = appleFile("single", [
      [4, new Uint8Array(500)],
      [5, new Uint8Array(0)],
    ]);
    file.copy(file, 42, 30, 38);
    expect(() => decodeMacFile(file, "f")).toThrow("overlap");
  });
});

describe("MacBinary", () => {
  test("an update keeps the comment, the secondary header and the protected flag", () => {
    const header = Buffer.from(encodeMacFile({ ...SAMPLE, dataFork: [], resourceFork: [] }, "macbinary"));
    header[81] = 1;
    header.writeUInt16BE(7, 99);
    header.writeUInt16BE(6, 120);
    header.writeUInt16BE(crc16(header.subarray(0, 124)), 124);
    const previous = Buffer.concat([header, bytesOf("second".padEnd(128, "\0")), bytesOf("comment")]);
    const updated = update(previous, "macbinary", SAMPLE);
    expect(essence(decodeMacFile(updated, "f"))).toEqual(essence(SAMPLE));
    expect(updated[81]).toBe(1);
    expect(textOf(updated.subarray(128, 134)) + textOf(updated.subarray(-128, -121))).toBe("secondcomment");
  });

  test("version I stays so until a flag needs version II", () => {
    const previous = caseInput("macbinary-1", "Sample.bin");
    expect(update(previous, "macbinary", { resourceFork: NEW_FORK })[122]).toBe(0);
    expect(update(previous, "macbinary", { finderInfo: { ...SAMPLE.finderInfo, flags: 0x40 } })[122]).toBe(129);
  });
});

describe("BinHex", () => {
  const text = textOf(encodeMacFile(SAMPLE, "binhex"));
  const lines = text.split("\n");

  test.each([
    ["CR", bytesOf(text.replaceAll("\n", "\r"))],
    ["a byte-order mark", Buffer.from(`\ufeff${text}`)],
    ["UTF-16", Buffer.from(`\ufeff${text}`, "utf16le")],
    ["indented lines", bytesOf(text.replace(/^/gm, "  "))],
    ["mail headers", bytesOf(`Accept: */*\nSubject: a: b\n\n${text}`)],
    ["parts", bytesOf(lines.toSpliced(3, 0, "--- end of part 1 ---", "Subject: part 2", "---").join("\n"))],
  ])("is read with %s", (_, bytes) => {
    expect(essence(decodeMacFile(bytes, "f"))).toEqual(essence(SAMPLE));
  });

  test.each([
    ["a comment", `/* It came as\n${text}*/\ndata 'TEXT' (1) {};`],
    ["a skipped branch", `#if 0\n${text}#endif\n`],
    ["a string", `data 'TEXT' (1) {\n  "${lines[0]}\\n:"\n};`],
    ["a binary archive", `name\0\0\0\n${text}`],
  ])("is not found in %s", (_, source) => {
    expect(recogniseContainer(bytesOf(source))).toBeUndefined();
  });

  test("an update keeps the message around it, and its line ends", () => {
    const previous = bytesOf(`Dear Pat,\n${text}Yours\n`.replaceAll("\n", "\r\n"));
    const updated = textOf(update(previous, "binhex", { resourceFork: NEW_FORK }));
    expect(updated).toMatch(/^Dear Pat,\r\n.*:\r\nYours\r\n$/s);
    expect(updated).not.toMatch(/[^\r]\n/);
  });

  test("a stray character is reported with its line", () => {
    const decode = () => decodeMacFile(bytesOf(lines.with(2, `~${lines[2]}`).join("\n")), "f");
    expect(decode).toThrow(
      expect.objectContaining({ diagnostic: expect.objectContaining({ place: { file: "f", line: 3 } }) }),
    );
  });

  test("a header that promises gigabytes is refused before they are made", () => {
    const header = new ByteWriter().pascalString(bytesOf("x")).zeros(11).u32(0xf0000000).u32(0);
    const bomb = writeBinHexText(header.u16(crc16(header.finish())).finish());
    expect(() => decodeMacFile(bomb, "bomb")).toThrow(/^bomb: .*limit of 256 MiB/);
  });
});

describe(".rdump", () => {
  test("is read in any layout and encoding", () => {
    const source = `// Notes\r\nDATA 'caf\\0x8E' (-1,"é\\"",Locked){ $"00 ff" /* } */ $"01" };`;
    const fork = forkOf(resource("café", -1, "\0\xff\x01", { name: 'é"', attributes: 0x10 }));
    expect(decodeRdump(Buffer.from(source), "f")).toEqual(fork);
    expect(decodeRdump(Buffer.from(`\ufeff${source}`, "utf16le"), "f")).toEqual(fork);
  });

  test("stops at more resources than a map can list", () => {
    expect(() => decodeRdump(Buffer.from("data 'TEXT' (1) {};".repeat(6000)), "f")).toThrow("this many resources");
  });

  test.each([
    ["resource 'TEXT' (1) {};", "expected a data statement"],
    ["data 'ABC' (1) {};", "four characters"],
    ["data 'TEXT' (40000) {};", "an ID lies between"],
    ["data 'TEXT' (1, lock) {};", "a name or an attribute"],
    [`data 'TEXT' (1, "\\0x1") {};`, "exactly 2 digits"],
    [`data 'TEXT' (1) { $"123" };`, "odd number"],
    ["data 'TEXT' (1) {", "or '}'"],
  ])("%s is refused", (source, message) => {
    expect(() => decodeRdump(Buffer.from(source), "f")).toThrow(message);
  });
});
