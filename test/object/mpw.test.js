import fs from "node:fs";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { Definition } from "../../src/object/model.js";
import { readMpwObject } from "../../src/object/mpw/read-object.js";
import { readRecords } from "../../src/object/mpw/read-records.js";
import { writeMpwObject } from "../../src/object/mpw/write-object.js";
import { writeRecords } from "../../src/object/mpw/write-records.js";
import { caseInput, compact, hexOf } from "../support/link.js";
import { mpwObject } from "../support/mpw-object.js";

const fromHex = (text) => Buffer.from(compact(text), "hex");
const modulesOf = (file) =>
  file.symbols.filter((it) => it instanceof Definition && !it.isEntryPoint).map((it) => it.module);

function recordsOf(bytes) {
  const records = [];
  readRecords(new Uint8Array(bytes), "a.o", true, (record) => record.type !== "Pad" && records.push(record));
  return records;
}

function imageOf(module) {
  const image = new Uint8Array(module.size);
  module.copyContents(image, 0);
  return hexOf(image);
}

const FIRST = "0100 0002";
const NAMES = "0400 000A 0001 0141 0153"; // 1 is A, 2 is S
const MODULE = "0500 0001 0002";
const LAST = "0200";

describe("damage is reported with its offset", () => {
  test.each([
    ["no First", LAST, 0, "not an MPW object"],
    ["version 0", `0100 0000 ${LAST}`, 0, "version 0"],
    ["a second First", `${FIRST} ${FIRST}`, 4, "second First"],
    ["no Last", FIRST, 4, "before its Last"],
    ["an unknown type", `${FIRST} 1500`, 4, "type 21"],
    ["an odd offset", `${FIRST} 00 ${LAST}`, 5, "odd offset"],
    ["a length below 4", `${FIRST} 0300 0002 ${LAST}`, 4, "length 2"],
    ["a name past its record", `${FIRST} 0400 0008 0001 0541 ${LAST}`, 11, "cut short"],
    ["contents with no module", `${FIRST} ${NAMES} ${MODULE} 0801 0004 ${LAST}`, 20, "before any data module"],
    ["a repeat count of 0", `${FIRST} ${NAMES} ${MODULE} 0810 0006 0000 ${LAST}`, 20, "repeat count"],
    ["a local defined twice", `${FIRST} ${NAMES} ${MODULE} ${MODULE} ${LAST}`, 20, "second time"],
    ["one ID for segment and symbol", `${FIRST} ${NAMES} 0500 0002 0002 ${LAST}`, 14, "both a segment and a symbol"],
    ["an anonymous external", `${FIRST} ${NAMES} 0508 0009 0002 ${LAST}`, 14, "no name"],
    ["a sum of addresses", `${FIRST} ${NAMES} ${MODULE} 0A00 0008 0001 0001 ${LAST}`, 20, "difference"],
    ["two field sizes", `${FIRST} ${NAMES} ${MODULE} 0AB0 0008 0001 0001 ${LAST}`, 20, "two field sizes"],
    ["a huge module", `${FIRST} ${NAMES} ${MODULE} 0700 FFFFFFFF ${LAST}`, 20, "128 MiB"],
  ])("%s", (_, text, offset, words) => {
    const diagnostic = { place: { file: "a.o", offset }, message: expect.stringContaining(words) };
    expect(() => readMpwObject(fromHex(text), "a.o")).toThrow(
      expect.objectContaining({ diagnostic: expect.objectContaining(diagnostic) }),
    );
  });
});

test("what follows the Last record is ignored", () => {
  expect(readMpwObject(fromHex(`${FIRST} ${LAST} ${FIRST} ${NAMES} ${MODULE} FF`), "a.o").symbols).toEqual([]);
});

test("a name may follow the reference to it", () => {
  const file = readMpwObject(
    fromHex(`${FIRST} ${NAMES} ${MODULE} 0910 0008 0007 0002 0400 0008 0007 0142 ${LAST}`),
    "a.o",
  );
  expect(modulesOf(file)[0].references).toMatchObject([{ target: { name: "B" }, size: 2, offset: 2 }]);
});

test("repeated contents fill exactly their extent, and later ones overwrite", () => {
  const contents = "0818 000C 00000001 0005 ABCD  0808 000A 00000004 0102";
  const [module] = modulesOf(
    readMpwObject(fromHex(`${FIRST} ${NAMES} ${MODULE} 0700 0000000C ${contents} ${LAST}`), "a.o"),
  );
  expect(imageOf(module)).toBe(compact("00 ABCD AB 0102 CD ABCD ABCD 00"));
});

test("the compilers' records survive being written and read again", () => {
  const cases = fs.readdirSync(new URL("../conformance/link-sym", import.meta.url)).map((name) => `link-sym/${name}`);
  const objects = cases.flatMap((name) =>
    fs
      .readdirSync(new URL(`../conformance/${name}/in`, import.meta.url))
      .filter((file) => file.endsWith(".o"))
      .map((file) => caseInput(name, file)),
  );
  expect(objects.length).toBeGreaterThan(10);
  for (const records of objects.map(recordsOf)) expect(recordsOf(writeRecords(records))).toEqual(records);
});

test("a module larger than one record is written in parts", () => {
  const bytes = Uint8Array.from({ length: 150_001 }, (_, at) => at % 251);
  const object = mpwObject([{ name: "Big", data: true, bytes, references: [{ to: "X", at: 100_000, size: 4 }] }]);
  const [module] = modulesOf(readMpwObject(object, "a.o"));
  expect(imageOf(module)).toBe(hexOf(bytes));
  expect(module.references).toMatchObject([{ offset: 100_000, size: 4 }]);
});

test("any modules come back as they were written", () => {
  const name = fc.string({ unit: fc.constantFrom(..."abé%_$"), minLength: 1, maxLength: 4 });
  const at = fc.nat(0x20000);
  const reference = fc.record({ to: name, at, size: fc.constantFrom(2, 4), a5: fc.boolean() });
  const module = fc.record({
    name,
    segment: name,
    data: fc.boolean(),
    local: fc.boolean(),
    forced: fc.boolean(),
    bytes: fc.uint8Array({ maxLength: 9 }),
    entries: fc.array(fc.record({ name, at, local: fc.boolean() }), { maxLength: 2 }),
    references: fc.array(reference, { maxLength: 3 }),
  });
  const describeModule = (it) => ({
    name: it.symbol.name,
    ...(it.isData ? {} : { segment: it.segmentName }),
    data: it.isData,
    local: !it.symbol.external,
    forced: it.forced,
    bytes: new Uint8Array(fromHex(imageOf(it))),
    entries: it.entryPoints.map(({ name, offset, external }) => ({ name, at: offset, local: !external })),
    references: it.references.map(({ target, offset, size, kind }) => ({
      to: target.name,
      at: offset,
      size,
      a5: kind === "a5",
    })),
  });
  fc.assert(
    fc.property(fc.array(module, { maxLength: 5 }), (descriptions) => {
      const object = mpwObject(descriptions);
      const modules = modulesOf(readMpwObject(object, "a.o"));
      expect(descriptions).toMatchObject(modules.map(describeModule));
      expect(hexOf(writeMpwObject(modules))).toBe(hexOf(object));
    }),
  );
});
