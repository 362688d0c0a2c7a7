// Compiles and links test programs as a user would.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect } from "vitest";
import { link } from "../../src/link/link.js";
import { formatDiagnostic } from "../../src/support/format-diagnostic.js";
import { forksmith, ROOT, scratchFolder } from "../support/command.js";
import { needProgram } from "../support/programs.js";
import { MACHINES, runOnMacintosh } from "./macintosh.js";

export const PROGRAMS = path.join(ROOT, "test", "runtime", "programs");
export const INCLUDES = path.join(ROOT, "runtime", "include");

export function needCompiler(testContext) {
  needProgram(testContext, "m68k-linux-gnu-gcc");
}

function runTool(tool, args, files, output) {
  const cwd = scratchFolder(files);
  execFileSync(`m68k-linux-gnu-${tool}`, args, { cwd, stdio: "pipe" });
  return { name: output, bytes: fs.readFileSync(path.join(cwd, output)) };
}

/** Compiles C, C++ or assembly language, going by `name`, into an input for Link. `flags` follow those of cflags. */
export async function compile(name, source, flags = ["-O2"]) {
  const cflags = (await forksmith(ROOT, ["cflags"])).stdout.trim().split(" ").slice(0, -1);
  const includes = ["-I", INCLUDES, "-I", PROGRAMS];
  const args = [...cflags.filter((flag) => flag !== "-I"), ...includes, ...flags, "-c", name];
  return runTool("gcc", args, { [name]: source }, name.replace(/\.\w+$/, ".o"));
}

export function archive(name, members, modifiers = "rc") {
  const files = Object.fromEntries(members.map((member) => [member.name, member.bytes]));
  return runTool("ar", [modifiers, name, ...Object.keys(files)], files, name);
}

/** The link's output, and its diagnostics as text. */
export function tryLink(inputs, options) {
  const { output, diagnostics } = link(inputs, options);
  return { output, messages: diagnostics.map((diagnostic) => formatDiagnostic(diagnostic)).join("") };
}

export function linkCleanly(inputs, options) {
  const { output, messages } = tryLink(inputs, options);
  expect(messages).toBe("");
  return output;
}

/** What the program reports, which must be the same on every machine. */
export function outputOf({ resources }, machines = MACHINES) {
  const [first, ...others] = machines.map((machine) => runOnMacintosh(resources, machine));
  expect(first.ending).toBe("exited");
  for (const other of others) expect(other).toEqual(first);
  return first.output;
}
