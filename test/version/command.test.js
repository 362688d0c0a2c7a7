import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { createNodeHost } from "../../src/host/node-host.js";
import { FINDER_FLAGS } from "../../src/mac/finder-info.js";
import { EMPTY_MAC_FILE } from "../../src/mac/mac-file.js";
import { readResourceFork } from "../../src/mac/resource-fork.js";
import { BIN, forksmith, ROOT, scratchFolder } from "../support/command.js";
import { needProgram } from "../support/programs.js";
import { forkOf, mpst, vers } from "./fixtures.js";

const C_SOURCE = '#define Version "0.0"    /* c */\n';
const LONG_AGO = new Date("1997-03-04T05:06:08Z");

const hostIn = (cwd) => createNodeHost({ cwd, environment: {}, packageRoot: ROOT });
const contentsOf = (folder) => fs.readdirSync(folder).map((name) => [name, fs.readFileSync(path.join(folder, name))]);

/** A folder with a Macintosh file named Tool, which dates from long ago. */
function toolFolder(resources, { files, container = "appledouble", dataFork = Buffer.from("data") } = {}) {
  const folder = scratchFolder(files);
  const file = { ...EMPTY_MAC_FILE, dataFork, resourceFork: forkOf(...resources), modified: LONG_AGO };
  hostIn(folder).commit(hostIn(folder).openOutput("Tool", { container }).plan(file));
  return folder;
}

const run = (folder, ...args) => forksmith(folder, ["SetVersion", "Tool", ...args]);

/** The version that a run shows, which a later query must find too. */
async function versionAfter(resource, ...args) {
  const folder = toolFolder([resource]);
  const choice = ["-t", resource.type, "-i", `${resource.id}`];
  expect((await run(folder, ...choice, ...args)).status).toBe(0);
  return /^Tool\tVersion (.*?)( {2}\[.*)?\n$/.exec((await run(folder, ...choice)).stdout)[1];
}

test.each([
  ["Version a1b2.3c4", ["-r"], "a1b2.4c4"],
  ["VERSION 1.2.3", ["-r"], "1.3.3"],
  ["Version x  1.  3", ["-v"], "x2.3"],
  ["Version 1.9007199254740992", ["-r"], "1.9007199254740993"],
  ["Version 1.2", ["-sv", "010"], "10.2"],
  ["Version 1.2", ["-suffix", "e\u0301"], "1.2é"],
  ["Version 1.2", ["-version", "+.\u0394"], "2.3"],
  ["Version 1.2", ["-version", "+3.4+"], "+3.4+"],
  ["Version 1.2", ["-version", "x%.+", "-suffix", "y"], "x1.3y"],
])("%s with %j becomes %s", async (stored, args, version) => {
  expect(await versionAfter(mpst(stored), ...args)).toBe(version);
});

test.each([
  ["1.2.3b4", "+.+.+a+", "2.3.4a5"],
  ["1.2.3a4", "%.%.%+%", "1.2.3b4"],
  ["1.2", "%.%\u03945", "1.2"],
  ["01.02.0d007", "%.%.%%%", "1.2d7"],
])("'vers' %s with -version %s becomes %s", async (stored, pattern, version) => {
  expect(await versionAfter(vers(1, stored), "-version", pattern)).toBe(version);
});

test("the long string changes only where the old version stands alone", async () => {
  const folder = toolFolder([vers(1, "1.2", "^ 11.25 1x2 $& 1.2")]);
  await run(folder, "-t", "vers", "-i", "1", "-r");
  const { resources } = readResourceFork(hostIn(folder).readMacFile("Tool").resourceFork, "Tool");
  expect(Buffer.from(resources[0].data).toString("latin1")).toMatch(/\^ 11\.25 1x2 \$& 1\.3$/);
});

test.each([
  [["-t", "vers", "-i", "1", "-sr", "12"], /warning.*revision number 12 does not fit its BCD field.*gets 2\n$/],
  [["-r", "-stage", "beta"], /warning: -stage has no effect without -t vers/],
  [["-t", "Ver", "-i", "7", "-r"], /warning.*'Ver '.*note: 'Ver ' \(7\) was not there/s],
  [["-p"], /^SetVersion \(forksmith \d+\.\d+.*\nTool Version 1\.2\n$/],
])("%j succeeds with a remark", async (args, remark) => {
  const result = await run(toolFolder([mpst("Version 1.2"), vers(1, "1.2")]), ...args);
  expect(result).toMatchObject({ status: 0, stdout: "", stderr: expect.stringMatching(remark) });
});

test.each([
  [["-r", "-csource", "good.h", "-rezsource", "bad.r"], "bad.r"],
  [["-t", "vers", "-r"], '"1.2 GM"'],
  [["-t", "vers", "-i", "1", "-verstring", `^${"x".repeat(253)}`], "256 bytes"],
  [["-suffix", "x".repeat(250)], "255"],
  [["-t", "vers", "-i", "1", "-verstring", "日"], "U+65E5"],
  [["-version", "C++.1"], "C++.1"],
  [["-r", "-prefix", ""], "empty"],
  [["-r", "-fmt", "."], "-fmt"],
  [["-r", "-i", "32768"], "32767"],
  [["-vr"], "-vr"],
])("%j fails and changes no file", async (args, word) => {
  const files = { "good.h": C_SOURCE, "bad.r": "" };
  const folder = toolFolder([mpst("Version 1.2"), vers(1, "1.2"), vers(2, "1.2 GM")], { files });
  const before = contentsOf(folder);
  expect(await run(folder, ...args)).toMatchObject({ status: 1, stderr: expect.stringContaining(word) });
  expect(contentsOf(folder)).toEqual(before);
});

test("one file may be two sources, or the target itself", async () => {
  const source = `${C_SOURCE}resource 'MPST' (0) {\n"Version 0.0" /* c */\n};\n`;
  const folder = toolFolder([mpst("Version 1.2")], { files: { both: source }, dataFork: Buffer.from(C_SOURCE) });
  await run(folder, "-r", "-csource", "both", "-rezsource", "./both");
  await run(folder, "-r", "-csource", "Tool");
  expect(fs.readFileSync(path.join(folder, "both"), "utf8")).toBe(source.replaceAll("0.0", "1.3"));
  expect(fs.readFileSync(path.join(folder, "Tool"), "utf8")).toContain('"1.4"');
  expect((await run(folder)).stdout).toBe("Tool\tVersion 1.4\n");
});

/** Makes a Finder alias to a file in the same folder. */
function addAlias(folder, name, target) {
  const [versionAt, nameAt, levelsAt] = [6, 50, 130];
  const data = Buffer.alloc(150);
  data.writeUInt16BE(2, versionAt);
  data.set([target.length, ...Buffer.from(target)], nameAt);
  data.set([0, 1, 0, 1], levelsAt);
  const resourceFork = forkOf({ type: "alis", id: 0, name: "", attributes: 0, data });
  const finderInfo = { ...EMPTY_MAC_FILE.finderInfo, flags: FINDER_FLAGS.alias };
  const output = hostIn(folder).openOutput(name, { container: "appledouble" });
  hostIn(folder).commit(output.plan({ ...EMPTY_MAC_FILE, resourceFork, finderInfo }));
}

test("aliases lead to the file and the source, unless -noResolve stops at the file's", async () => {
  const folder = toolFolder([mpst("Version 1.2")], { files: { "v.h": C_SOURCE } });
  addAlias(folder, "Alias", "Tool");
  addAlias(folder, "Source", "v.h");
  const throughAlias = async (...args) => (await forksmith(folder, ["SetVersion", "Alias", "-d", ...args])).stdout;
  expect(await throughAlias("-r", "-csource", "Source")).toContain("Version 1.3");
  expect(await throughAlias("-r", "-noResolve")).toBe("Alias Version 0.1\n");
  expect((await run(folder)).stdout).toBe("Tool\tVersion 1.3\n");
  expect(fs.readFileSync(path.join(folder, "v.h"), "utf8")).toContain('"1.3"');
});

test.each(["appledouble", "applesingle", "macbinary", "binhex", "raw", "hfs", "rdump"])(
  "a file in %s is updated there, and keeps its dates",
  async (container) => {
    const folder = toolFolder([mpst("Version 1.2")], {
      container,
      dataFork: Buffer.alloc(container === "raw" ? 0 : 9),
    });
    const hostDate = new Date("2001-01-01T00:00:00Z");
    fs.utimesSync(path.join(folder, "Tool"), hostDate, hostDate);
    const [names, before] = [fs.readdirSync(folder), hostIn(folder).readMacFile("Tool")];
    expect(await run(folder, "-r")).toMatchObject({ status: 0, stderr: "" });
    expect((await run(folder)).stdout).toBe("Tool\tVersion 1.3\n");
    expect(fs.readdirSync(folder)).toEqual(names);
    expect(fs.statSync(path.join(folder, "Tool")).mtime).toEqual(hostDate);
    expect(hostIn(folder).readMacFile("Tool")).toEqual({ ...before, resourceFork: expect.anything() });
  },
);

test("one source under two names gets both edits", async () => {
  const text = `${C_SOURCE}resource 'MPST' (0) {\n"Version 0.0"   /* r */\n};\n`;
  const folder = toolFolder([mpst("Version 1.2")], { files: { "both.r": text } });
  await run(folder, "-r", "-csource", "both.r", "-rezsource", path.join(folder, "both.r"));
  expect(fs.readFileSync(path.join(folder, "both.r"), "utf8")).toBe(text.replaceAll("0.0", "1.3"));
});

test("a pipe can be asked for its version, but not changed", (context) => {
  needProgram(context, "sh");
  const cwd = toolFolder([mpst("Version 1.2")], { container: "macbinary" });
  const piped = (...args) =>
    spawnSync("sh", ["-c", 'cat Tool | "$@"', "sh", process.execPath, BIN, "SetVersion", "/dev/stdin", ...args], {
      cwd,
      encoding: "utf8",
    });
  expect(piped().stdout).toBe("/dev/stdin\tVersion 1.2\n");
  expect(piped("-r")).toMatchObject({ status: 1, stderr: expect.stringContaining("cannot be changed in place") });
});

test("a pair keeps its date to the last digit", async () => {
  const folder = toolFolder([mpst("Version 1.2")]);
  const tool = path.join(folder, "Tool");
  fs.utimesSync(tool, 1e9, 1e9 + 0.123456);
  const before = fs.statSync(tool, { bigint: true }).mtimeNs;
  expect((await run(folder, "-r")).status).toBe(0);
  expect(fs.statSync(tool, { bigint: true }).mtimeNs).toBe(before);
});

test("three numbers without -t vers get a hint", async () => {
  const result = await run(toolFolder([mpst("Version 1.2")]), "-version", "1.2.3");
  expect(result).toMatchObject({ status: 1, stderr: expect.stringContaining("needs -t vers") });
});
