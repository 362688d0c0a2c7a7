// Unit tests of src/support.
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { ByteReader, ByteWriter, equalBytes, hex } from "../../src/support/bytes.js";
import { diagnosticOf, inputError, warning } from "../../src/support/diagnostics.js";
import { formatDiagnostic } from "../../src/support/format-diagnostic.js";
import { baseName, folderOf, hostPath, joinPath } from "../../src/support/paths.js";
import { closestName } from "../../src/support/suggest.js";

describe("bytes", () => {
  test("numbers are big-endian, as Node's own reader has them", () => {
    fc.assert(
      fc.property(fc.integer(), (value) => {
        const bytes = Buffer.from(new ByteWriter(1).u32(value).u24(value).u16(value).u8(value).finish());
        const reader = new ByteReader(bytes, "f", "numbers");
        expect(bytes.readInt32BE(0)).toBe(value);
        expect([reader.i32(), reader.u24(), reader.i16(), reader.u8()]).toEqual([
          value,
          value & 0xffffff,
          bytes.readInt16BE(7),
          value & 0xff,
        ]);
        expect(reader.seek(0).u32()).toBe(value >>> 0);
      }),
    );
  });

  test("a read never leaves its part, and the fault gives the offset in the file", () => {
    const part = new ByteReader(new Uint8Array(20), "f", "the file").part(10, 3, "the part");
    part.u16();
    const diagnostic = expect.objectContaining({ place: { file: "f", offset: 12 } });
    expect(() => part.u16()).toThrow(expect.objectContaining({ diagnostic }));
    for (const read of [() => part.seek(4), () => part.seek(-1), () => part.bytes(-1), () => part.part(2, 2, "more")]) {
      expect(read).toThrow(/^f: .*the part/);
    }
  });

  test("a cleared writer pads with zeros again", () => {
    const out = new ByteWriter().u32(-1);
    out.clear();
    expect([...out.u8(1).align(4).finish()]).toEqual([1, 0, 0, 0]);
  });

  test("hex and equalBytes", () => {
    expect([hex(10, 2), hex(-1)]).toEqual(["0A", "FFFFFFFF"]);
    expect([[1, 2], [1, 3], [1]].map((other) => equalBytes(Uint8Array.of(1, 2), other))).toEqual([true, false, false]);
  });
});

describe("diagnostics", () => {
  const at = (sourceLine, column, length) =>
    formatDiagnostic(warning("odd", { file: "a.r", line: 3, column, length, sourceLine }));

  test("the caret allows for tabs and wide characters", () => {
    expect(at("\t日本 word;", 5, 4)).toBe("a.r:3:5: warning: odd\n    \t日本 word;\n    \t     ^~~~\n");
  });

  test("a long line is cut around the caret", () => {
    expect(at(`${"a".repeat(500)}X${"b".repeat(500)}`, 501)).toMatch(/\n {4}\.{3}a{80}Xb{79}\.{3}\n {87}\^\n$/);
  });

  test("text from a file cannot control the terminal, and colour is only on request", () => {
    const { diagnostic } = inputError("\x1b[2J", undefined, [{ message: "here", place: { file: "f", offset: 4 } }]);
    expect(formatDiagnostic(diagnostic, { tool: "Rez" })).toBe("Rez: error: ␛[2J\nf: offset 4: note: here\n");
    expect(formatDiagnostic(diagnostic, { colour: true })).toContain("\x1b[1;31merror:");
  });

  test("a bug is not taken for a diagnostic", () => {
    expect(() => diagnosticOf(new RangeError("bug"))).toThrow(RangeError);
  });
});

describe("paths", () => {
  test.each([
    [":sub:file", "sub/file"],
    ["::sibling:file", "../sibling/file"],
    ["folder:", "folder/"],
    [":", "./"],
    ["C:\\dir\\file", "C:\\dir\\file"],
    ["a/b:c", "a/b:c"],
  ])("%s is %s on the host", (given, expected) => {
    expect(hostPath(given)).toBe(expected);
  });

  test("both separators count", () => {
    expect([folderOf("a/b\\c"), baseName("a/b\\c"), folderOf("c")]).toEqual(["a/b\\", "c", ""]);
    expect([joinPath("a", "b"), joinPath("a\\", "b"), joinPath("", "b"), joinPath("a", "C:\\b")]).toEqual([
      "a/b",
      "a\\b",
      "b",
      "C:\\b",
    ]);
  });
});

test.each([
  ["purgable", "purgeable"],
  ["lcoked", "locked"],
  ["LOCKED", "locked"],
  ["sysheap", undefined],
])("the name closest to %s is %s", (name, expected) => {
  expect(closestName(name, ["locked", "purgeable", "preload"])).toBe(expected);
});
