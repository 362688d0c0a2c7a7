// C programs must give the same results on the emulated 68000 as on the host.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { beforeEach, describe, expect, test } from "vitest";
import { scratchFolder } from "../support/command.js";
import { needProgram } from "../support/programs.js";
import { archive, compile, INCLUDES, linkCleanly, needCompiler, outputOf, PROGRAMS } from "./gcc.js";
import { MACHINES, needEmulator } from "./macintosh.js";

const program = (name) => fs.readFileSync(path.join(PROGRAMS, name), "utf8");

function outputOnHost(sources) {
  const cwd = scratchFolder(sources);
  execFileSync("gcc", ["-I", PROGRAMS, "-I", INCLUDES, ...Object.keys(sources), "-o", "program"], { cwd });
  return execFileSync(path.join(cwd, "program"), { encoding: "utf8" }).trimEnd().split("\n");
}

beforeEach((context) => {
  needCompiler(context);
  needEmulator(context);
  needProgram(context, "gcc");
});

describe.each(["-O0", "-O2", "-Os"])("at %s", (level) => {
  async function check(name, flags = []) {
    const output = linkCleanly([await compile(name, program(name), [level, "-Wall", "-Werror", ...flags])]);
    expect(outputOf(output)).toEqual(outputOnHost({ [name]: program(name) }));
    return output;
  }

  test.each(["language.c", "arithmetic.c", "memory.c", "constructors.c"])("%s", (name) => check(name));

  test("more than 64 KB of code, and of data", async () => {
    const [table, code] = (await check("large.c")).resources;
    const constants = 80000;
    const initialData = 40000;
    expect(code.data.length).toBeGreaterThan(0x10000 + constants + initialData);
    expect(Buffer.from(table.data).readUInt32BE(4)).toBeGreaterThan(2 * 0x10000);
  });

  test("an archive gives only the members that are needed, in any order", async () => {
    const constructed = (name) => `__attribute__((constructor)) static void start(void) { report("${name}", 1); }`;
    const sources = {
      "leaf.c": "int base = 40; int leaf(int x) { return base + x; }",
      "a-branch-with-a-long-name.c": `#include "report.h"\nint leaf(int); int branch(int x) { return 3 * leaf(x); }
        ${constructed("branch")}`,
      "main.c": '#include "report.h"\nint branch(int); int main(void) { report("result", branch(2)); return 0; }',
    };
    const objects = [];
    for (const [name, source] of Object.entries(sources)) objects.push(await compile(name, source, [level]));
    const unused = await compile("unused.c", `#include "report.h"\nint unused; ${constructed("unused")}`, [level]);
    const main = objects.pop();
    expect(outputOf(linkCleanly([archive("lib.a", [unused, ...objects]), main]))).toEqual(outputOnHost(sources));
  });
});

test.each([
  ["one section for all code", ["-fno-function-sections", "-fno-data-sections"]],
  ["common symbols and debug information", ["-fcommon", "-g"]],
  ["the built-in functions of a hosted compiler", ["-fhosted"]],
])("language.c with %s", async (_, flags) => {
  const output = linkCleanly([await compile("language.c", program("language.c"), ["-O2", ...flags])]);
  expect(outputOf(output)).toEqual(outputOnHost({ "language.c": program("language.c") }));
});

test.each([{ model: "far" }, { codeAlignment: 16, dataAlignment: 1 }, { codeAlignment: 1, branchIslands: "on" }])(
  "language.c linked with %o",
  async (options) => {
    const output = linkCleanly([await compile("language.c", program("language.c"))], options);
    expect(outputOf(output)).toEqual(outputOnHost({ "language.c": program("language.c") }));
  },
);

test.each(["-O2", "-Os"])("floating point gives the host's bits at %s", async (level) => {
  const output = linkCleanly([await compile("floating.c", program("floating.c"), [level])]);
  expect(outputOf(output, MACHINES.slice(0, 1))).toEqual(outputOnHost({ "floating.c": program("floating.c") }));
});

test("floating point rounds as the host's hardware does, on random numbers", () => {
  expect(outputOnHost({ "random.c": program("floating-on-host.c") })).toEqual(["0 mismatches"]);
});
