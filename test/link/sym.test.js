import { expect, test } from "vitest";
import { ALL_DEBUG_RECORDS } from "../../src/object/mpw/debug-records.js";
import { DEBUG_RECORDS, debugObject, ID } from "../support/debug-object.js";
import { caseInput, linked, refusal } from "../support/link.js";
import { listSymFile } from "../support/sym.js";

const debug = ALL_DEBUG_RECORDS;
const listing = (files, options) => listSymFile(linked(files, { debug, ...options }).symFile);
const PASCAL = ["demo.p.o", "shapes.p.o", "stubs.a.o"].map((file) => caseInput("link-sym/pascal-unit", file));

test("records with several items, fixups and wide steps are followed", () => {
  const text = listing([debugObject()]);
  expect(text).toContain("statements unit.p:12=0 unit.p:90000=4");
  expect(text).toContain("label second unit.p:19 scope 0 Start+6");
  expect(text).toContain("type A unit.p:50 size 4 (pointer (type B))");
  expect(text).toContain("type B unit.p:45 size 70000 #3");
  expect(text).toContain('variable "short" unit.p:60 scope 0 kind 3 code aafffffffd type B');
  expect(text).toContain('variable "long" unit.p:55 scope 0 kind 3 code 0000000000000000434f44450001 type B');
});

test("a routine that outlives the one around it moves up", () => {
  expect(listing([debugObject()])).toMatch(/module Unit .*\n +contains Inner Start\n/);
});

test("scopes whose parents form a circle are ignored", () => {
  const circle = DEBUG_RECORDS.map((record) => (record.id === ID.Unit ? { ...record, parentId: ID.Start } : record));
  expect(listing([debugObject(circle)])).toMatch(/module %\?Anon .*\n +contains Inner Start\n/);
});

test("far offsets count the larger header", () => {
  expect(listing([debugObject()], { model: "far" })).toContain("module Start kind 3 scope 1 in Main at 40 size 8");
});

test("any even page size holds the same information", () => {
  const body = (symPageSize) => listing(PASCAL, { symPageSize }).replace(/page size \d+/, "");
  expect(body(2050)).toBe(body(4096));
});

test("noconsts leaves out only the constants", () => {
  const text = listing(PASCAL, { debug: { ...debug, constants: false } });
  expect(text).toContain('variable "BIAS"');
  expect(text).not.toContain("class 6");
});

test("a type larger than a page asks for -pg", () => {
  const types = [{ id: ID.A, fileOffset: 0, objectSize: 2, description: new Uint8Array(5000), fixups: [] }];
  const files = [debugObject([{ type: "LocalType", flags: 0, parentId: 0, fileId: 0, fileOffset: 0, types }])];
  expect(refusal(files, { debug })).toMatch(/type 'A'.*raise -pg/);
  expect(linked(files, { debug, symPageSize: 8192 }).symFile.length % 8192).toBe(0);
});

test("the header records the linked file's date", () => {
  const { symFile } = linked(PASCAL, { debug, modified: new Date("2000-01-01T00:00:00Z") });
  expect(Buffer.from(symFile).readUInt32BE(38)).toBe(0xb492f400);
});
