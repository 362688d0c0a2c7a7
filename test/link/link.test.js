// The linker's rules and messages that the recorded cases leave out.
import { describe, expect, test } from "vitest";
import { caller, compact, DATA_INITIALISER, hexOf, linked, refusal } from "../support/link.js";

const start = (targets = [], more = {}) => caller("Start", targets, { main: true, ...more });
const usesData = (name) => ({
  name: "Start",
  main: true,
  bytes: "302D0000",
  references: [{ to: name, at: 2, a5: true }],
});

test("a call chain 60,000 deep needs no stack", () => {
  const [files, perFile] = [3, 20_000];
  const link = (n) => caller(`F${n}`, n + 1 < files * perFile ? [`F${n + 1}`] : [], { main: n === 0 });
  const chain = Array.from({ length: files }, (_, file) =>
    Array.from({ length: perFile }, (_, n) => link(file * perFile + n)),
  );
  expect(linked(chain).code(1)).toHaveLength(4 + 6 * files * perFile - 4);
});

describe("an undefined symbol", () => {
  test("comes with its referrers and a near match", () => {
    const files = [[start(["drawText", "Other"]), caller("Other", ["drawText"])], [caller("DrawText", [])]];
    const messages = refusal(files);
    expect(messages).toContain("1.o: error: undefined symbol 'drawText', which 'Start' refers to");
    expect(messages).toContain("'Other' also refers to it");
    expect(messages).toMatch(/2\.o: .*did you mean 'DrawText'\? -ma DrawText=drawText/);
    expect(refusal(files, { everyUndefinedReference: true }).match(/error: undefined/g)).toHaveLength(2);
  });

  test("is told apart from a local of another file", () => {
    expect(refusal([[start(["Hidden"])], [caller("Hidden", [], { local: true })]])).toMatch(/2\.o: .*but is local/);
  });
});

test("a reference out of range names both ends, the distance and the cure", () => {
  const messages = refusal([[start(["End"]), { name: "Bulk", size: 40_000, forced: true }], [caller("End", [])]]);
  expect(messages).toMatch(/1\.o: error: .*'Start'\+\$2 to 'End'.* 40004 bytes.*-br on/);
  expect(messages).toMatch(/2\.o: .*'End' is defined here/);
});

describe("aliases", () => {
  const files = [[start(["Nick"]), caller("Real", [])]];

  test("work in either direction", () => {
    expect(linked(files, { aliases: [["Nick", "Real"]] }).code(1)).toEqual(
      linked(files, { aliases: [["Real", "Nick"]] }).code(1),
    );
  });

  test("do not chain, and are no main entry", () => {
    const aliases = [
      ["Real", "Nick"],
      ["Nick", "Third"],
    ];
    expect(refusal([[start(["Nick", "Third"]), caller("Real", [])]], { aliases })).toContain(
      "undefined symbol 'Third'",
    );
    expect(refusal(files, { aliases, mainEntry: "Nick" })).toContain("main entry 'Nick'");
  });
});

describe("data", () => {
  test("a common region takes the entry points of later definitions", () => {
    const later = { name: "Common", data: true, size: 10, entries: [{ name: "Field", at: 6 }] };
    const { code } = linked([[usesData("Field"), { name: "Common", data: true, size: 2 }], [later]], {
      commonData: true,
    });
    expect(code(1).readInt16BE(6)).toBe(-4);
  });

  test("two main data modules are an error", () => {
    const main = (name) => ({ name, data: true, main: true, size: 2 });
    expect(refusal([[start(), main("A"), main("B")]])).toContain("'B' is a second main data module");
  });

  test("contents that nothing will unpack draw a warning", () => {
    const { messages } = linked([[start(), { name: "Kept", data: true, forced: true, bytes: "0001" }]]);
    expect(messages).toContain("'Kept' will not be initialised");
  });

  test("the libraries of MPW 3.1 are refused", () => {
    expect(refusal([[start(), { ...DATA_INITIALISER, entries: [{ name: "_A5Init", at: 0 }] }]])).toContain("MPW 3.1");
  });
});

describe("far relocations", () => {
  const pointers = (...offsets) => [
    [{ name: "Start", main: true, size: 12, references: offsets.map((at) => ({ to: "Start", at, size: 4 })) }],
  ];

  test("may be neither odd nor overlapping", () => {
    expect(refusal(pointers(3), { model: "far" })).toContain("'Start'+$3 is at an odd address");
    expect(refusal(pointers(2, 4), { model: "far" })).toContain("'Start'+$4 overlaps");
  });

  test("-wrap is ignored with a warning", () => {
    expect(linked(pointers(2), { model: "far", wrap: true }).messages).toContain("-wrap has no effect");
  });
});

describe("-wrap", () => {
  /** A segment whose routines are all called from the main one. */
  const segment = (name, count) =>
    Array.from({ length: count }, (_, n) => caller(`${name}${n}`, [], { segment: name }));
  const program = (modules, ...more) => [[start(modules.map(({ name }) => name)), ...modules, ...more]];
  const routines = [...segment("Small", 200), ...segment("Large", 4000)];

  test("puts the segment that no longer fits below A5, its last module first", () => {
    const { code, map } = linked(program(routines, DATA_INITIALISER), { wrap: true, readableMap: true });
    expect(hexOf(code(0).subarray(0, 16))).toBe(compact("00007D28 00000640 00007D08 00000020"));
    expect([code(2).readInt16BE(0), code(2).readInt16BE(2)]).toEqual([-1600 - 32, 200]);
    expect(map).toContain("JTindex=$FFFFF9C0 #JTEnts=$00C8");
    expect(map).toMatch(/Small199 .*JT=-\$0640\(A5\)/);
    expect(code(1).readInt16BE(6)).toBe(-1600 + 8 + 2);
  });

  test("needs the data initialiser, and room below A5", () => {
    expect(refusal(program(routines), { wrap: true })).toContain("_A5Init3");
    const data = { name: "Big", data: true, forced: true, size: 32_000 };
    expect(refusal(program(routines, DATA_INITIALISER, data), { wrap: true })).toContain("no room below A5");
  });
});

test("-w silences warnings but not errors", () => {
  const files = [[start()], [caller("Spare", [])]];
  expect(linked(files).messages).toContain("2.o: warning: nothing in this file is needed");
  expect(linked(files, { warnings: false }).messages).toBe("");
  expect(refusal([[start(["Gone"])]], { warnings: false })).toContain("Gone");
});

test("code that no resource fork can hold is refused before it is built", () => {
  expect(refusal([[start([], { size: 100 << 20 })]])).toContain("16 MiB");
});
