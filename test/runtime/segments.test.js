// Programs of MPW objects compute results across segments, in each of Link's models.
import { beforeEach, describe, expect, test } from "vitest";
import { mpwObject } from "../support/mpw-object.js";
import { compile, linkCleanly, needCompiler } from "./gcc.js";
import { BARE_MACHINE, MACHINES, needEmulator, runOnMacintosh } from "./macintosh.js";

const word = (value) => (value & 0xffff).toString(16).padStart(4, "0");

// An instruction is hexadecimal text, or an opcode whose operand refers to a symbol.
const near = (opcode, to, a5 = false) => ({ opcode, to, size: 2, a5 });
const far = (opcode, to) => ({ opcode, to, size: 4 });
const call = (to) => near("4EBA", to);
const callFar = (to) => far("4EB9", to);
/** D3 holds the running result, since traps keep it. */
const set = (value) => `76${word(value).slice(2)}`;
const add = (value) => `0683 0000 ${word(value)}`;
const DOUBLE = "D683";
const REPORT = "2003 A9FF";
const RETURN = "4E75";
const EXIT = "A9F4";
const UNLOAD_SEG = "A9F1";
const MOVE_UNLOCKED_BLOCKS = "A04C";
const PURGE_BLOCKS = "A04D";
const unload = (routine) => [near("486D", routine, true), UNLOAD_SEG];
const padding = (name, size) => ({ name, size, forced: true });

function routine(name, segment, instructions, more = {}) {
  let bytes = "";
  const references = [];
  for (const instruction of instructions.flat()) {
    const { opcode = instruction, to, size = 0, a5 } = typeof instruction === "string" ? {} : instruction;
    bytes += opcode.replaceAll(" ", "");
    if (to) references.push({ to, at: bytes.length / 2, size, a5 });
    bytes += "00".repeat(size);
  }
  return { name, segment, bytes, references, ...more };
}

const main = (instructions) => routine("Start", "Main", instructions, { main: true });

beforeEach(needEmulator);

describe.each([...MACHINES, BARE_MACHINE, { ...MACHINES[1], cacheTrap: "HWPriv" }])("on %j", (machine) => {
  function run(modules, options, cpu = machine.cpu) {
    const { resources } = linkCleanly([{ name: "test.o", bytes: mpwObject(modules) }], options);
    return runOnMacintosh(resources, { ...machine, cpu });
  }

  test("near segments call each other, and come back after they are unloaded and moved", () => {
    const result = run([
      main([set(1), call("Twice"), REPORT, unload("Twice"), MOVE_UNLOCKED_BLOCKS, call("Twice"), REPORT, EXIT]),
      routine("Twice", "A", [DOUBLE, call("Local"), call("AddTen"), RETURN]),
      routine("Local", "A", [add(100), RETURN]),
      routine("AddTen", "B", [add(10), RETURN]),
    ]);
    expect(result).toMatchObject({ ending: "exited", output: [112, 334] });
  });

  describe("-model far", () => {
    const [STORE, ADD_FROM] = ["23C3", "D6B9"];
    // The paddings give the relocation lists steps of all three sizes.
    const segments = [
      routine("Work", "A", [callFar("Middle"), far(ADD_FROM, "saved"), callFar("Other"), RETURN]),
      { ...padding("Small", 1000), segment: "A" },
      routine("Middle", "A", [DOUBLE, callFar("Distant"), RETURN]),
      { ...padding("Large", 70000), segment: "A" },
      routine("Distant", "A", [far(ADD_FROM, "saved"), callFar("Near"), RETURN]),
      routine("Near", "A", [add(1), RETURN]),
      routine("Other", "B", [add(1000), RETURN]),
      { name: "saved", data: true, size: 40000 },
    ];
    const work = [set(5), callFar("Work"), REPORT];
    const runFar = (instructions) =>
      run([main([set(7), far(STORE, "saved"), ...instructions]), ...segments], { model: "far" });
    const RESULT = 2 * 5 + 7 + 1 + 7 + 1000;

    test.each([
      ["left in place", []],
      ["moved", [MOVE_UNLOCKED_BLOCKS]],
      ["purged", [PURGE_BLOCKS]],
      ["purged while resource loading is off", [PURGE_BLOCKS, "4267 A99B"]],
      ["unloaded again", unload("Work")],
    ])("a segment works after it is unloaded and %s", (_, between) => {
      const result = runFar([...work, unload("Work"), between, ...work, unload("Other"), between, ...work, EXIT]);
      expect(result).toEqual({ ending: "exited", output: [RESULT, RESULT, RESULT], calls: [], patchesLeft: 0 });
    });

    test("a loaded segment does not move", () => {
      expect(runFar([...work, MOVE_UNLOCKED_BLOCKS, PURGE_BLOCKS, ...work, EXIT]).output).toEqual([RESULT, RESULT]);
    });

    test("loading a segment keeps the registers that may hold arguments", () => {
      const fill = "7001 7202 7404 307C 0008 327C 0010";
      const sum = "2600 D681 D682 D688 D689";
      const modules = [main([fill, callFar("Sum"), REPORT, EXIT]), routine("Sum", "A", [sum, RETURN])];
      expect(run(modules, { model: "far" }).output).toEqual([31]);
    });

    test("the patches are out during _Launch, and after the main entry returns", () => {
      const [SAVE_D3, RESTORE_D3, LAUNCH] = ["2F03", "261F", "A9F2"];
      const modules = [
        main([SAVE_D3, LAUNCH, set(1), callFar("Twice"), REPORT, RESTORE_D3, RETURN]),
        routine("Twice", "A", [DOUBLE, RETURN]),
      ];
      expect(run(modules, { model: "far" })).toEqual({
        ending: "returned",
        output: [2],
        calls: [["Launch", 0]],
        patchesLeft: 0,
      });
    });

    test("a jump table in two parts", () => {
      const names = Array.from({ length: 4200 }, (_, i) => `F${i}`);
      const result = run(
        [
          main([
            set(0),
            call("F0"),
            callFar("F4199"),
            unload("F0"),
            MOVE_UNLOCKED_BLOCKS,
            callFar("F4198"),
            REPORT,
            EXIT,
          ]),
          routine("Keep", "Main", names.map(callFar), { forced: true }),
          ...names.map((name, i) => routine(name, "A", [add(i + 1), RETURN])),
        ],
        { model: "far" },
      );
      expect(result).toMatchObject({ ending: "exited", output: [1 + 4200 + 4199] });
    });
  });

  test.each([
    ["on", "68000"],
    ["020", "68020"],
  ])("-br %s carries calls both ways across 100 KB", (branchIslands, cpu) => {
    const modules = [
      main([set(3), call("Last"), REPORT, EXIT]),
      routine("First", "Main", [DOUBLE, RETURN]),
      ...["P1", "P2", "P3", "P4", "P5"].map((name) => padding(name, 20000)),
      routine("Last", "Main", [add(4), call("First"), add(1), RETURN]),
    ];
    expect(run(modules, { branchIslands }, cpu)).toMatchObject({ ending: "exited", output: [15] });
  });

  test("-wrap puts entries below A5, where they load and unload like the others", async (context) => {
    // Entries below A5 are part of the initial data, and the start-up code that we have for that comes with C.
    needCompiler(context);
    const starter = await compile("main.c", "void Start(void); int main(void) { Start(); }");
    const names = (segment) => Array.from({ length: 1500 }, (_, i) => `${segment}${i}`);
    const segmentOf = (segment, base) =>
      names(segment).map((name, i) => routine(name, segment, [add(base + i), RETURN]));
    const callEnds = ["A", "B", "C"].flatMap((segment) => [call(`${segment}0`), call(`${segment}1499`)]);
    const unloadAll = ["A0", "B0", "C0"].flatMap(unload);
    const bytes = mpwObject([
      routine("Start", "Main", [set(0), callEnds, REPORT, unloadAll, MOVE_UNLOCKED_BLOCKS, callEnds, REPORT, EXIT]),
      routine("Keep", "Main", ["A", "B", "C"].flatMap(names).map(call), { forced: true }),
      ...segmentOf("A", 1),
      ...segmentOf("B", 2000),
      ...segmentOf("C", 4000),
    ]);
    const { resources, map } = linkCleanly([starter, { name: "test.o", bytes }], { wrap: true, readableMap: true });
    expect(map).toContain("JT=-$");
    const sum = 2 * (1 + 2000 + 4000) + 3 * 1499;
    expect(runOnMacintosh(resources, machine)).toMatchObject({ ending: "exited", output: [sum, 2 * sum] });
  });
});
