import fc from "fast-check";
import { expect, test } from "vitest";
import { caller, linked, refusal } from "../support/link.js";

const [BRA_WORD, BRA_LONG] = [0x6000, 0x60ff];
const MARK = 0xab00;

/** Follows the call whose displacement is at `field`, through any islands. */
function destination(code, field) {
  let at = field + code.readInt16BE(field);
  for (let word = code.readUInt16BE(at); word === BRA_WORD || word === BRA_LONG; word = code.readUInt16BE(at)) {
    at += 2 + (word === BRA_WORD ? code.readInt16BE(at + 2) : code.readInt32BE(at + 2));
  }
  return at;
}

/** Module n starts with a mark of its own, and then makes its calls. */
const marked = ({ size, calls }, n, { length }) => ({
  name: `M${n}`,
  size: 2 * size,
  bytes: (MARK + n).toString(16) + "4EBA0000".repeat(calls.length),
  references: calls.map((callee, index) => ({ to: `M${callee % length}`, at: 4 * index + 4 })),
});

test("every call in any large segment arrives", () => {
  const module = fc.record({ size: fc.integer({ min: 1, max: 12000 }), calls: fc.array(fc.nat(99), { maxLength: 6 }) });
  const modules = fc.array(module, { minLength: 8, maxLength: 30 });
  fc.assert(
    fc.property(modules, fc.constantFrom("on", "020"), fc.constantFrom(2, 8), (all, branchIslands, codeAlignment) => {
      const options = { branchIslands, codeAlignment, standAlone: { type: "TEST", id: 1 }, locationMap: true };
      const { code, map } = linked([all.map(marked)], options);
      const starts = [...map.matchAll(/^M\d+\t\tMain\t\$1,\$(\w+)/gm)].map(([, offset]) => Number.parseInt(offset, 16));
      const bytes = code(1);
      expect(starts.map((start) => bytes.readUInt16BE(start))).toEqual(all.map((_, n) => MARK + n));
      for (const [n, { calls }] of all.entries()) {
        const arrivals = calls.map((_, index) => destination(bytes, starts[n] + 4 * index + 4));
        expect(arrivals).toEqual(calls.map((callee) => starts[callee % all.length]));
      }
    }),
  );
});

const across = (size, start = {}) => [
  [caller("Start", ["End"], { main: true, ...start }), { name: "Bulk", size, forced: true }, caller("End", [])],
];

test("short islands cannot cross a huge module, and long ones can", () => {
  expect(refusal(across(40_000), { branchIslands: "on" })).toMatch(/'Start'\+\$2 to 'End'.*-br 020/);
  expect(destination(linked(across(40_000), { branchIslands: "020" }).code(1), 6)).toBe(4 + 6 + 6 + 40_000);
});

test("a call too far from the end of its module gets no island", () => {
  expect(refusal(across(10_000, { size: 31_000 }), { branchIslands: "020" })).toContain("split the module");
});

test("more islands than a call can reach past end in an error", () => {
  const names = Array.from({ length: 3000 }, (_, n) => `F${n}`);
  const modules = [caller("Start", names, { main: true, size: 29_000 }), { name: "Bulk", size: 40_000, forced: true }];
  const files = [[...modules, ...names.map((name) => caller(name, []))]];
  expect(refusal(files, { branchIslands: "020" })).toContain("too many islands");
});

test("short islands that crowd each other out of reach end in an error", () => {
  const names = Array.from({ length: 2000 }, (_, n) => `F${n}`);
  const bulk = Array.from({ length: 80 }, () => ({ size: 1000, forced: true }));
  const files = [[caller("Start", names, { main: true }), ...bulk, ...names.map((name) => caller(name, []))]];
  expect(refusal(files, { branchIslands: "on" })).toMatch(/would have to span \d+ bytes; use -br 020/);
});

test("a call with an addend is told that an island spoils it", () => {
  expect(linked(across(40_000, { bytes: "4EBA0002" }), { branchIslands: "020" }).messages).toContain("will miss");
});
