import { expect, test } from "vitest";
import { forksmith, scratchFolder } from "../support/command.js";
import { debugObject } from "../support/debug-object.js";
import { caller } from "../support/link.js";
import { mpwObject } from "../support/mpw-object.js";

const OBJECT = mpwObject([
  caller("Alpha", ["Helper"], { main: true, entries: [{ name: "Alpha2", at: 4 }] }),
  { data: true, bytes: Buffer.from("Hi\x1b!") },
  caller("Helper", [], { local: true, segment: "One" }),
]);
const FILES = {
  "a.o": OBJECT,
  "cut.o": OBJECT.subarray(0, -5),
  "debug.o": debugObject(),
  "unit.p": "0123456789\r\tx := 1;\rend",
  "text.o": "hello",
  "gcc.a": "!<arch>\n",
};

const run = (...args) => forksmith(scratchFolder(FILES), ["DumpObj", ...args]);
const listing = async (...args) => (await run(...args)).stdout;

test("every record is listed, and then counted", async () => {
  const text = await listing("a.o");
  expect(text).toContain('Flags=$18(code external main)  Module="Alpha"(257) Segment="Main"(256)');
  expect(text).toMatch(/Reference: +Flags=\$10\(code word\) {2}Ref="Helper"\(259\) {2}0002/);
  expect(text).toMatch(/00000000: 4869 1B21 +'Hi\.!'/);
  expect(text).toMatch(/ 3 {2}Module\n +1 {2}EntryPoint\n/);
});

test("-mods lists modules with their entry points, and -mh drops the heading", async () => {
  expect((await listing("-mods", "-mh", "a.o")).split("\n")).toEqual([
    "Alpha   $00000006  Code  Main           ext    Main",
    "   EP=Alpha2  Offset=$0004  Scope=ext",
    "#0260   $00000004  Data  GlobalDataSeg  lcl",
    "Helper  $00000002  Code  One            lcl",
    "",
  ]);
  expect(await listing("-mods", "a.o")).toMatch(/^Module +Size/);
});

test.each([
  [["-n"], /^ +256 Main\n +257 Alpha\n/, /Module/],
  [["-m", "Alpha2"], /Module="Alpha"[\s\S]*4EBA/, /Module="Helper"|4869/],
  [["-m", "Helper", "-m", "#0260"], /4869[\s\S]*Module="Helper"/, /Module="Alpha"/],
  [["-d"], /Offset=\$0000 Size=\$0006/, /4EBA/],
  [["-h"], /DC\.W {2}\$4EBA,\$0000,\$4E75/, /00000000: 4EBA/],
  [["-i"], /Module=257 Segment=256/, /"Alpha"/],
  [["-jn"], /Module="Alpha" Segment="Main"/, /\(257\)/],
  [["-l", "-r", "1,4"], /^ +4 {2}Dictionary/, /First:|Module/],
])("%j", async (options, present, absent) => {
  const text = await listing(...options, "a.o");
  expect(text).toMatch(present);
  expect(text).not.toMatch(absent);
});

test("a statement is followed by its source, and -sym chooses the debug records", async () => {
  expect(await listing("debug.o")).toContain("FileOffset=12 CodeOffset=$0000  x := 1;\n");
  const withoutLines = await listing("debug.o", "-sym", "on,nolines");
  expect(withoutLines).toContain("LocalLabel");
  expect(withoutLines).not.toContain("SourceStatement");
  expect(await listing("debug.o", "-sym", "off")).not.toContain("ModuleBegin");
});

test("a damaged file is listed as far as it goes", async () => {
  const { status, stdout, stderr } = await run("cut.o");
  expect(status).toBe(2);
  expect(stdout).toContain('Module="Helper"');
  expect(stderr).toMatch(/^cut\.o: offset \d+: error: the file is cut short[^\n]*\n$/);
});

test.each([
  [[], 1, "no object file"],
  [["a.o", "debug.o"], 1, "one object file"],
  [["absent.o"], 1, "absent.o"],
  [["text.o"], 1, "not an MPW object"],
  [["gcc.a"], 1, "m68k-linux-gnu-objdump"],
  [["a.o", "-m", "alpha"], 2, "did you mean 'Alpha'"],
  [["a.o", "-p"], 0, "records"],
])("%j gives status %i", async (args, status, words) => {
  expect(await run(...args)).toMatchObject({ status, stderr: expect.stringContaining(words) });
});
