// The table that numbers a link's external names.
import fc from "fast-check";
import { expect, test } from "vitest";
import { NameTable } from "../../src/object/name-table.js";

test("names are numbered in order, and keep their numbers as the table grows", () => {
  const names = Array.from({ length: 10_000 }, (_, index) => `${"long".repeat(index % 20)}${index}`);
  const table = new NameTable();
  const numbers = [...names.keys()];
  expect(names.map((name) => table.numberOf(name))).toEqual(numbers);
  expect(names.map((name) => table.numberOf(name))).toEqual(numbers);
  expect(table.count).toBe(names.length);
});

test("a name has one number, as a string and as UTF-8 among other bytes", () => {
  fc.assert(
    fc.property(fc.uniqueArray(fc.string({ unit: "grapheme" })), (names) => {
      const table = new NameTable();
      for (const name of names) table.numberOf(name);
      for (const [number, name] of names.entries()) {
        const bytes = new TextEncoder().encode(`[${name}]`);
        expect(table.numberOfBytes(bytes, 1, bytes.length - 1)).toBe(number);
      }
    }),
  );
});

test("names with the same hash stay apart", () => {
  const table = new NameTable();
  expect(["declinate", "macallums", "declinate"].map((name) => table.numberOf(name))).toEqual([0, 1, 0]);
});
