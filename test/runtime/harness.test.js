// The harness must catch what a real machine would, or the other tests here prove nothing.
import { beforeEach, expect, test } from "vitest";
import { BARE_MACHINE, MACHINES, needEmulator, runOnMacintosh } from "./macintosh.js";

const [PLUS, CACHED] = MACHINES;
const bytes = (hex) => Buffer.from(hex.replaceAll(" ", ""), "hex");

function run(code, machine) {
  const table = bytes("00000028 00000000 00000008 00000020 0000 3F3C 0001 A9F0");
  const resources = [
    { type: "CODE", id: 0, attributes: 0x20, data: table },
    { type: "CODE", id: 1, attributes: 0x14, data: bytes(`0000 0001 ${code}`) },
  ];
  return runOnMacintosh(resources, machine);
}

beforeEach(needEmulator);

test("it starts a program and takes its output", () => {
  // MOVEQ #42,D0; _Debugger; _ExitToShell
  expect(run("702A A9FF A9F4", PLUS)).toMatchObject({ ending: "exited", output: [42] });
});

test("its 68000 lacks the 68020's instructions", () => {
  const longMultiply = "4C01 0800 4E75";
  expect(run(longMultiply, PLUS).ending).toMatch(/^exception 4/);
  expect(run(longMultiply, { ...PLUS, cpu: "68020" }).ending).toBe("returned");
});

test("its 68000 cannot read a word at an odd address", () => {
  // MOVE.W 1(A5),D0; RTS
  expect(run("302D 0001 4E75", PLUS).ending).toMatch(/^address error/);
});

test("changed code must be flushed from a cache, by a trap that the machine has", () => {
  // LEA last(PC),A0; MOVE.W #$4E75,(A0); (a NOP or _CacheFlush); BRA.W last; last: ILLEGAL
  const patchAndRun = (middle) => `41FA 000C 30BC 4E75 ${middle} 6000 0002 4AFC`;
  expect(run(patchAndRun("4E71"), CACHED).ending).toMatch(/cache was not flushed/);
  expect(run(patchAndRun("A0BD"), CACHED).ending).toBe("returned");
  expect(run(patchAndRun("A0BD"), PLUS).ending).toBe("unimplemented trap A0BD");
});

test("the bare machine lacks _StripAddress", () => {
  expect(run("A055 4E75", PLUS).ending).toBe("returned");
  expect(run("A055 4E75", BARE_MACHINE).ending).toBe("unimplemented trap A055");
});
