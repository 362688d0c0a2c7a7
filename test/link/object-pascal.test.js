import { expect, test } from "vitest";
import { caller, caseInput, compact, hexOf, linked, refusal } from "../support/link.js";

const [NEAR, FAR] = [0x02, 0x04];
const TABLES = "%_MethTables";
const COMPILED = ["test.p.o", "runtime.a.o"].map((file) => caseInput("link-opt/polymorphic", file));

const pointer = (to, at) => ({ to, at, size: 4 });

function farClass(name, parent, method) {
  const references = [
    pointer(name, 0),
    pointer("A$GO", 12),
    pointer(method, 16),
    ...(parent ? [pointer(parent, 4)] : []),
  ];
  return { name, segment: TABLES, flags: FAR, size: 20, bytes: "00000000 00000000 0006 0001", references };
}

const FAR_PROGRAM = [
  { name: "Start", main: true, size: 12, references: [pointer("_A", 0), pointer("_B", 4), pointer("A$GO", 8)] },
  caller("A_GO", []),
  caller("B_GO", []),
  { name: "A$GO", segment: "%_SelProcs", flags: FAR, bytes: "4EB900000000", references: [pointer("%_METHOD", 2)] },
  farClass("_A", undefined, "A_GO"),
  farClass("_B", "_A", "B_GO"),
  caller("%_METHOD", []),
  caller("%_JMPTOTRAP", [], { segment: TABLES }),
];

test("far tables hold longs, and three modules describe the classes", () => {
  const { code, map } = linked([FAR_PROGRAM], { model: "far", locationMap: true });
  const expected = compact(`
    00000004 0006   00000008 0006   4E75
    0000000C 00000000 00000004   0000000C 0000004A 00000052   00000004 00000062
    4EB9 0000000C 0002 00000000 00000000   00000008 00000042 00000004 0000003A`);
  expect(hexOf(code(2).subarray(40, 40 + expected.length / 2))).toBe(expected);
  expect(map).toMatch(/%_SUPERCLASSTABLE.*\n%_CLASSTABLE.*\n%_SELECTORPROCTABLE.*\n\.GO/);
  expect(map).not.toContain("%_SelProcs");
});

test("near and far tables do not mix", () => {
  expect(refusal([FAR_PROGRAM, [{ name: "_C", segment: TABLES, flags: NEAR }]], { model: "far" })).toContain(
    "one model",
  );
});

const LOCK_TABLES = { kind: "attributes", segment: TABLES, attributes: 0x10 };
const MERGE_ALL = { kind: "mergeAll", to: "All" };
const MOVE_TABLES = { kind: "rename", from: [TABLES], to: "Main" };

test.each([[MERGE_ALL], [MOVE_TABLES], [LOCK_TABLES, MERGE_ALL], [LOCK_TABLES, MOVE_TABLES]])(
  "tables that are merged into another segment are left alone: %j",
  (...segments) => {
    expect(linked(COMPILED, { segments }).resources).toEqual(
      linked(COMPILED, { segments, objectPascal: "off" }).resources,
    );
  },
);

test("code that is merged into the tables' segment still counts as using its classes", () => {
  const objectPascal = { bypass: true, names: false, info: true };
  const segments = [{ kind: "rename", from: ["Main"], to: TABLES }];
  expect(linked(COMPILED, { objectPascal, segments }).messages).toBe(linked(COMPILED, { objectPascal }).messages);
});

test("a class table that lacks a method is refused", () => {
  const damaged = FAR_PROGRAM.map((it) => (it.name === "_B" ? { ...it, references: [pointer("_B", 0)] } : it));
  expect(refusal([damaged], { model: "far" })).toContain("no routine at '_B'+$C");
});

test("a class that is its own ancestor is refused", () => {
  const circular = FAR_PROGRAM.map((it) => (it.name === "_A" ? farClass("_A", "_B", "A_GO") : it));
  expect(refusal([circular], { model: "far" })).toContain("circle");
});
