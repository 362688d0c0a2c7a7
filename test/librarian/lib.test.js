import fs from "node:fs";
import path from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { readDeleteList } from "../../src/librarian/delete-list.js";
import { makeLibrary } from "../../src/librarian/lib.js";
import { ALL_DEBUG_RECORDS } from "../../src/object/mpw/debug-records.js";
import { forksmith, scratchFolder } from "../support/command.js";
import { DEBUG_RECORDS, debugObject } from "../support/debug-object.js";
import { asInputs, caller, caseInput, linked, messagesOf, refusal } from "../support/link.js";
import { mpwObject } from "../support/mpw-object.js";
import { listSymFile } from "../support/sym.js";

const library = (files, options) => makeLibrary(asInputs(files), options).output;
const start = (targets) => [caller("Start", targets, { main: true })];
const routine = (name, value, more) => ({ name, bytes: `70${value}4E75`, ...more });

test("a library links as its inputs do", () => {
  const NAMES = ["A", "B", "C", "D", "E"];
  const name = fc.constantFrom(...NAMES);
  const module = fc.record({ name, local: fc.boolean(), calls: fc.array(name, { maxLength: 3 }), size: fc.nat(40) });
  const file = fc.uniqueArray(module, { selector: (it) => it.name });
  fc.assert(
    fc.property(fc.array(file, { maxLength: 4 }), (descriptions) => {
      const files = descriptions.map((modules) => modules.map(({ name, calls, ...more }) => caller(name, calls, more)));
      const [first, last] = [start(["A", "B"]), NAMES.map((it) => caller(it, []))];
      expect(linked([first, library(files), last]).resources).toEqual(linked([first, ...files, last]).resources);
    }),
  );
});

test.each([
  ["Pascal", ["demo.p.o", "shapes.p.o", "stubs.a.o"].map((file) => caseInput("link-sym/pascal-unit", file))],
  ["C", ["start.a.o", "types.c.o"].map((file) => caseInput("link-sym/c-types", file))],
  ["C with dead code", ["start.a.o", "dead.c.o"].map((file) => caseInput("link-sym/dead-function", file))],
  ["assembly", [caseInput("link-sym/asm-statements-labels", "loop.a.o")]],
  ["rare records", [debugObject()]],
])("a library keeps the debug information of %s", (_, files) => {
  const listing = (inputs) => listSymFile(linked(inputs, { debug: ALL_DEBUG_RECORDS }).symFile);
  expect(listing([library(files)])).toBe(listing(files));
});

test("Object Pascal is optimised when one library holds the whole program", () => {
  const files = ["test.p.o", "runtime.a.o"].map((file) => caseInput("link-opt/polymorphic", file));
  expect(linked([library(files)], { locationMap: true }).map).toContain(".SPEAK");
});

test("renamings look up the original names, so they can swap", () => {
  const swapped = library([[routine("A", "01"), routine("B", "02")]], {
    renamed: [
      ["A", "B"],
      ["B", "A"],
    ],
  });
  expect(
    linked([start(["A"]), swapped])
      .code(1)
      .toString("hex"),
  ).toMatch(/70024e75$/);
});

test("deleting an entry point leaves its module, and deleting a module takes its entry points", () => {
  const files = [[routine("A", "01", { entries: [{ name: "Inner", at: 2 }] })]];
  expect(refusal([start(["A", "Inner"]), library(files, { deleted: ["Inner"] })]).match(/symbol '\w+'/g)).toEqual([
    "symbol 'Inner'",
  ]);
  expect(refusal([start(["Inner"]), library(files, { deleted: ["A"] })])).toContain("'Inner'");
});

test("a symbol that is made local stays, even if nothing uses it", () => {
  const hidden = library([[routine("A", "01")]], { madeLocal: ["A"] });
  expect(linked([hidden], { standAlone: { type: "TEST", id: 0 }, locationMap: true }).map).toMatch(/^A\t.* #$/m);
});

test("the first main module stays the main one", () => {
  const result = makeLibrary(asInputs([start([]), [routine("Late", "01", { main: true })]]));
  expect(messagesOf(result)).toContain("'Late' is also marked as main");
  expect(linked([result.output]).messages).toBe("");
});

test("a common region has the largest size", () => {
  const region = (size) => [{ name: "Common", data: true, forced: true, size }];
  expect(
    linked([start([]), library([region(4), region(12), region(8)], { commonData: true })])
      .code(0)
      .readUInt32BE(4),
  ).toBe(12);
});

test("the version says whether there are debug records, unless it is given", () => {
  const version = (options) => library([debugObject()], options)[3];
  expect([version({}), version({ debug: undefined }), version({ version: 9 })]).toEqual([3, 2, 9]);
});

test("too many symbols for one file are refused", () => {
  const file = (prefix) => Array.from({ length: 33_000 }, (_, n) => ({ name: prefix + n }));
  expect(messagesOf(makeLibrary(asInputs([file("a"), file("b")])))).toContain("make two libraries");
});

test("a listed name that trailing spaces spoil draws a warning, and an unknown one does not", () => {
  const messages = messagesOf(
    makeLibrary(asInputs([[routine("Alpha", "01")]]), { deletedIfPresent: ["Alpha ", "Gone"] }),
  );
  expect(messages).toMatch(/^warning: [^\n]*'Alpha '.*did you mean 'Alpha'\?\n$/);
});

test("a module with the ID of the root does not disturb the scopes", () => {
  const files = [debugObject([...DEBUG_RECORDS, { type: "Module", flags: 1, id: 0, segmentOrSize: 0 }])];
  expect(listSymFile(linked([library(files)], { debug: ALL_DEBUG_RECORDS }).symFile)).toContain("module Unit");
});

test("an input may be the output", async () => {
  const folder = scratchFolder({ "a.o": mpwObject([routine("A", "01")]), "b.o": mpwObject([routine("B", "02")]) });
  expect((await forksmith(folder, ["Lib", "a.o", "b.o", "-o", "a.o"])).status).toBe(0);
  expect(linked([start(["A", "B"]), fs.readFileSync(path.join(folder, "a.o"))]).code(1)).toHaveLength(22);
});

test.each([
  ["UTF-8 with CRLF", Buffer.from(" seg Main 1\r\nCafé\r\n\r\nTwo\r\n")],
  ["Mac OS Roman with CR", Buffer.from(" seg Main 1\rCaf\x8e\rTwo", "latin1")],
  ["UTF-16", Buffer.from("\ufeffCafé\nTwo\n", "utf16le")],
])("a list of names to delete may be %s", (_, bytes) => {
  expect(readDeleteList(bytes, "names")).toEqual(["Café", "Two"]);
});
