import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { BIN, forksmith, ROOT, scratchFolder } from "../support/command.js";
import { needProgram } from "../support/programs.js";

const read = (folder, name) => fs.readFileSync(path.join(folder, name), "utf8");

/** Runs make, and returns the names of the outputs that it built. */
function make(cwd, ...args) {
  const log = execFileSync("make", args, { cwd, encoding: "utf8", stdio: "pipe" });
  return Array.from(log.matchAll(/-o (\S+)/g), ([, output]) => path.basename(output));
}

function touch(folder, name) {
  const now = new Date();
  fs.utimesSync(path.join(folder, name), now, now);
}

test("make rebuilds just the outputs of the plug-in example that include a changed file", async (context) => {
  needProgram(context, "make");
  const folder = scratchFolder();
  fs.cpSync(path.join(ROOT, "examples/plugin"), folder, {
    recursive: true,
    filter: (file) => path.basename(file) !== "build",
  });
  const rez = `REZ="${process.execPath}" "${BIN}" rez`;
  expect(make(folder, rez)).toEqual(["Ripple.rsrc", "Localized.rsrc"]);
  expect(make(folder, rez)).toEqual([]);
  touch(folder, "sdk/PluginTypes.r");
  expect(make(folder, rez)).toEqual(["Ripple.rsrc"]);
  expect(make(folder, rez)).toEqual([]);
  touch(folder, "src/Names.h");
  expect(make(folder, rez)).toEqual(["Ripple.rsrc", "Localized.rsrc"]);

  const { stdout } = await forksmith(folder, [
    "DeRez",
    "-useDF",
    "build/Ripple.plugin/Contents/Resources/Ripple.rsrc",
    "sdk/PluginTypes.r",
  ]);
  expect(stdout).toMatch(/Flags \{\s+0x5\s+\},.*EntryIntel \{\s+"RippleMain".*EntryArm/s);
});

test("the dependency file lists files of every kind, with make's special characters escaped", async (context) => {
  const folder = scratchFolder({
    "in.r": `#include "a b#$.r"\nread 'DATA' (1) "blob"; data 'DATA' (2) { $$Read("more") }; include "lib.rsrc";`,
    "a b#$.r": "",
    blob: "",
    more: "",
    code: "",
  });
  await forksmith(folder, ["Rez", "-o", "lib.rsrc"], { stdin: "data 'LIB ' (1) { };" });
  const { status } = await forksmith(folder, ["Rez", "in.r", "--data", "code", "-o", "out", "--depfile", "out.d"]);
  expect(status).toBe(0);
  expect(read(folder, "out.d").split("\n\n")[0]).toBe(
    "out: \\\n  in.r \\\n  a\\ b\\#$$.r \\\n  blob \\\n  more \\\n  lib.rsrc \\\n  code",
  );

  needProgram(context, "make");
  fs.writeFileSync(path.join(folder, "Makefile"), "out:\n\t@echo -o out\ninclude out.d\n");
  expect(make(folder)).toEqual([]);
  fs.rmSync(path.join(folder, "a b#$.r"));
  expect(make(folder)).toEqual(["out"]);
});

test("make tries again after an error, although the old output is still there", (context) => {
  needProgram(context, "make");
  const rule = `out: in.r\n\t"${process.execPath}" "${BIN}" rez in.r -d ID=$(ID) -o out\n`;
  const folder = scratchFolder({ "in.r": "data 'TEST' (ID) { };", Makefile: rule });
  expect(make(folder, "ID=1")).toEqual(["out"]);
  expect(() => make(folder, "--always-make", "ID=oops")).toThrow("'oops' is not defined");
  expect(make(folder, "ID=2")).toEqual(["out"]);
});

test("a launcher passes its arguments and status through", async (context) => {
  needProgram(context, "sh");
  const folder = scratchFolder({ "a b.r": "data 'TEST' (1) { };" });
  for (const attempt of ["new", "again"])
    expect((await forksmith(folder, ["shims", "it's/bin"])).status, attempt).toBe(0);
  const launch = (tool, ...args) =>
    execFileSync(path.join(folder, "it's/bin", tool), args, { cwd: folder, encoding: "utf8", stdio: "pipe" });
  launch("Rez", "a b.r", "-o", "out");
  expect(launch("DeRez", "out")).toBe("data 'TEST' (1) {\n};\n\n");
  expect(() => launch("Rez", "absent.r")).toThrow(expect.objectContaining({ status: 3 }));
});

test("shims replaces no other program", async () => {
  const folder = scratchFolder({ "bin/Link": "someone else's" });
  const { status, stderr } = await forksmith(folder, ["shims", "bin"]);
  expect([status, fs.readdirSync(path.join(folder, "bin")), read(folder, "bin/Link")]).toEqual([
    3,
    ["Link"],
    "someone else's",
  ]);
  expect(stderr).toContain("bin/Link");
});

test.each(["-useDF -o ./in.r", "-useDF -o part.r", "--depfile in.r"])(
  "a source is not overwritten by %s",
  async (options) => {
    const sources = { "in.r": '#include "part.r"\n', "part.r": "data 'TEST' (1) { };\n" };
    const folder = scratchFolder(sources);
    const { status, stderr } = await forksmith(folder, ["Rez", "in.r", ...options.split(" ")]);
    expect([status, stderr]).toEqual([3, expect.stringContaining("is an input too")]);
    expect({ "in.r": read(folder, "in.r"), "part.r": read(folder, "part.r") }).toEqual(sources);
  },
);

test("a compiled input may be the output", async () => {
  const folder = scratchFolder({ "in.r": "data 'TEST' (1) { };\n" });
  await forksmith(folder, ["Rez", "in.r", "-useDF", "-o", "all.rsrc"]);
  expect((await forksmith(folder, ["Rez", "all.rsrc", "in.r", "-useDF", "-o", "all.rsrc"])).status).toBe(0);
});

test("DeRez tells a folder from a missing file", async () => {
  expect((await forksmith(scratchFolder(), ["DeRez", "."])).stderr).toContain("this is a folder");
});

test.each(["Asia/Tokyo", "America/New_York"])("SOURCE_DATE_EPOCH gives the same $$Time in %s", (TZ) => {
  const cwd = scratchFolder({ "in.r": "data 'TEXT' (1) { $$Time };" });
  execFileSync(process.execPath, [BIN, "rez", "in.r", "-useDF", "-o", "out"], {
    cwd,
    env: { TZ, SOURCE_DATE_EPOCH: "946684800" },
  });
  expect(read(cwd, "out")).toContain("12:00:00 AM");
});
