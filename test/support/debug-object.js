// An object with the forms of debug record that the compilers of the recorded cases never write.
import { writeRecords } from "../../src/object/mpw/write-records.js";

const NAMES = [
  "Main",
  "Start",
  "gCount",
  "unit.p",
  "Unit",
  "Dead",
  "Inner",
  "first",
  "second",
  "short",
  "long",
  "A",
  "B",
];
/** The ID of each name. */
export const ID = Object.fromEntries(NAMES.map((name, index) => [name, 101 + index]));

const bytes = (text) => Buffer.from(text, "hex");
const record = (type, flags, fields) => ({ type, flags, ...fields });
const owned = (type, parent, fileOffset, fields) =>
  record(type, 0, { parentId: ID[parent], fileId: ID["unit.p"], fileOffset, ...fields });
const codeModule = (name, flags) => [
  record("Module", flags, { id: ID[name], segmentOrSize: ID.Main }),
  record("Size", 0, { size: 8 }),
];
const computed = (name, fileOffset, code, fixups) => ({
  nameId: ID[name],
  typeId: ID.B,
  fileOffset,
  kind: 3,
  code: bytes(code),
  fixups,
});

export const DEBUG_RECORDS = [
  owned("ModuleBegin", "Unit", 0, { id: ID.Unit, parentId: 0, kind: 2 }),
  owned("ModuleBegin", "Unit", 10, { id: ID.Start, kind: 3 }),
  owned("ModuleBegin", "Unit", 20, { id: ID.Dead, kind: 3 }),
  owned("ModuleBegin", "Dead", 30, { id: ID.Inner, kind: 3 }),
  owned("SourceStatement", "Start", 90_000, { statements: [{ fileOffset: 90_000, codeOffset: 4 }] }),
  owned("SourceStatement", "Start", 12, { statements: [{ fileOffset: 12, codeOffset: 0 }] }),
  owned("LocalLabel", "Start", 14, {
    labels: [
      { nameId: ID.first, fileOffset: 14, codeOffset: 2 },
      { nameId: ID.second, fileOffset: 19, codeOffset: 6 },
    ],
  }),
  owned("LocalType", "Start", 50, {
    types: [
      {
        id: ID.A,
        fileOffset: 50,
        objectSize: 4,
        description: bytes("8281"),
        fixups: [{ action: 0, offset: 2, id: ID.B }],
      },
      { id: ID.B, fileOffset: 45, objectSize: 70_000, description: bytes("03"), fixups: [] },
    ],
  }),
  owned("LocalID2", "Start", 60, {
    variables: [
      computed("short", 60, "AA00000001", [{ action: 0, offset: 1, id: ID.gCount }]),
      computed("long", 55, "00".repeat(14), [{ action: 0x1000, offset: 8, id: ID.Start }]),
    ],
  }),
];

/** `Start` is main, `Inner` is forced, `Dead` is a local that nothing uses, and `gCount` is forced data. */
export const debugObject = (debugRecords = DEBUG_RECORDS) =>
  writeRecords([
    record("First", 1, { version: 3 }),
    record("Dictionary", 0, { firstId: ID.Main, names: NAMES }),
    ...codeModule("Start", 0x18),
    ...codeModule("Dead", 0),
    ...codeModule("Inner", 0x80),
    record("Module", 0x89, { id: ID.gCount, segmentOrSize: 4 }),
    ...debugRecords,
    record("Last", 0),
  ]);
