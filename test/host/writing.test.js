import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { saveOutput } from "../../src/cli/save-output.js";
import { decodeMacFile, encodeMacFile } from "../../src/containers/single-file.js";
import { createMemoryHost } from "../../src/host/memory-host.js";
import { createNodeHost } from "../../src/host/node-host.js";
import { MAC_EPOCH } from "../../src/mac/dates.js";
import { NO_BYTES } from "../../src/support/bytes.js";
import { ROOT, scratchFolder } from "../support/command.js";
import { bytesOf, essence, SAMPLE, save, snapshot, textOf } from "../support/mac-files.js";
import { needProgram } from "../support/programs.js";

const FORK_ONLY = { ...SAMPLE, dataFork: NO_BYTES };
const MACBINARY = encodeMacFile(SAMPLE, "macbinary");

function onDisk(files, environment = {}) {
  const cwd = scratchFolder(files);
  return { cwd, host: createNodeHost({ cwd, environment, packageRoot: ROOT }), at: (name) => path.join(cwd, name) };
}

describe("the container of an output", () => {
  test.each([
    ["App", {}, undefined, {}, "appledouble"],
    ["App.BIN", {}, undefined, {}, "macbinary"],
    ["App.hqx", {}, undefined, {}, "binhex"],
    ["App.as", {}, undefined, {}, "applesingle"],
    ["App.dsk", {}, undefined, {}, "hfs"],
    ["App.rdump", {}, undefined, {}, "rdump"],
    ["App.rsrc", {}, undefined, {}, "raw"],
    ["App.rsrc", { "App.rsrc": "text" }, undefined, {}, "appledouble"],
    ["App.bin", {}, "basilisk", {}, "basilisk"],
    ["App.bin", {}, "basilisk", { copy: true }, "macbinary"],
    ["App.APPL", {}, "basilisk", { copy: true }, "basilisk"],
    ["%App", {}, "basilisk", {}, "appledouble"],
    ["App.hqx", { "App.hqx": MACBINARY }, "basilisk", {}, "macbinary"],
    ["App.hqx", { "App.hqx": MACBINARY }, "basilisk", { container: "applesingle" }, "applesingle"],
    ["data.bin", { "data.bin": "text" }, "binhex", { purpose: "info" }, "appledouble"],
  ])("%s (case %#)", (name, files, FORKSMITH_CONTAINER, options, expected) => {
    const host = createMemoryHost(files, { environment: { FORKSMITH_CONTAINER } });
    expect(host.openOutput(name, options).container).toBe(expected);
  });

  test("must be known, and possible on this host", () => {
    const open = (FORKSMITH_CONTAINER) =>
      createMemoryHost({}, { environment: { FORKSMITH_CONTAINER } }).openOutput("F");
    expect(() => open("macbinry")).toThrow("did you mean 'macbinary'?");
    expect(() => open("native")).toThrow("only macOS");
  });
});

test.each([
  ["%App.ad", ["%App.ad", "App.ad"]],
  ["._App", ["._App", "App"]],
  ["App.rdump", ["App", "App.idump", "App.rdump"]],
])("%s names a sidecar, on every run", (name, files) => {
  const { cwd, host } = onDisk();
  for (const copy of [false, false, true]) {
    save(host, name, SAMPLE, { copy });
    expect(Object.keys(snapshot(cwd))).toEqual(files);
    expect(host.readMacFile(name)).toMatchObject({ dataFork: SAMPLE.dataFork, resourceFork: SAMPLE.resourceFork });
  }
});

test("a raw fork on request replaces a plain file or a pair, and nothing else is left", () => {
  const { cwd, host } = onDisk({ Plain: "text" });
  save(host, "Pair", SAMPLE);
  for (const name of ["Plain", "Pair"])
    save(host, name, { resourceFork: SAMPLE.resourceFork }, { container: "raw", replacesData: true });
  expect(snapshot(cwd)).toEqual({ Plain: textOf(SAMPLE.resourceFork), Pair: textOf(SAMPLE.resourceFork) });
});

test("otherwise a raw fork does not replace data", () => {
  const host = createMemoryHost({ Photo: "pixels" }, { environment: { FORKSMITH_CONTAINER: "raw" } });
  expect(() => save(host, "Photo", { resourceFork: SAMPLE.resourceFork })).toThrow("no room for the data fork");
});

test("a disk image that is not understood, or holds another file, is not overwritten", () => {
  const host = createMemoryHost({
    "a.dsk": "ER partitioned",
    "b.dsk": encodeMacFile(SAMPLE, "hfs", { name: "Thesis" }),
  });
  expect(() => host.openOutput("a.dsk")).toThrow("not a plain HFS disk image");
  expect(() => host.openOutput("b.dsk", { copy: true })).toThrow("holds other files ('Thesis')");
});

test("under SOURCE_DATE_EPOCH a second run gives the same bytes, and the host's date is the real one", () => {
  const { cwd, host } = onDisk({}, { SOURCE_DATE_EPOCH: "1000000000" });
  const build = () => {
    for (const name of ["A.bin", "A.as", "A.hqx", "A.dsk", "A"]) save(host, name, SAMPLE);
    save(host, "B.dsk", host.readMacFile("A.bin"), { copy: true });
    return snapshot(cwd);
  };
  expect(build()).toEqual(build());
  expect(host.readMacFile("B.dsk")).toMatchObject({ name: "B", modified: new Date(1e12) });
  expect(host.modifiedDate("A.bin").getFullYear()).toBeGreaterThan(2020);
});

test.each(["App", "App.bin", "App.hqx"])("%s can keep its date through an update, or be dated 1904", (name) => {
  const { host } = onDisk();
  const date = new Date("1999-12-31Z");
  save(host, name, SAMPLE);
  host.setModifiedDate(name, date);
  save(host, name, { ...FORK_ONLY, modified: host.readMacFile(name).modified });
  expect(host.modifiedDate(name)).toEqual(date);
  host.setModifiedDate(name, MAC_EPOCH);
  expect(host.modifiedDate(name)).toEqual(MAC_EPOCH);
  save(host, name, { resourceFork: NO_BYTES });
  expect(host.modifiedDate(name).getFullYear()).toBeGreaterThan(2020);
});

test("permissions are kept, and a symbolic link is written through", () => {
  const { host, at } = onDisk({ "real/Tool": "old" });
  fs.chmodSync(at("real/Tool"), 0o750);
  fs.symlinkSync("real/Tool", at("link"));
  fs.symlinkSync("real/Later", at("dangling"));
  for (const name of ["link", "dangling"]) {
    save(host, name, SAMPLE);
    expect(fs.lstatSync(at(name)).isSymbolicLink()).toBe(true);
  }
  expect(fs.statSync(at("real/Tool")).mode & 0o777).toBe(0o750);
  for (const name of ["real/Tool", "real/Later"]) expect(essence(host.readMacFile(name))).toEqual(essence(SAMPLE));
});

test("a pipe is written into, not replaced, and gets no sidecar", (context) => {
  needProgram(context, "mkfifo");
  const { cwd, host, at } = onDisk();
  execFileSync("mkfifo", [at("pipe")]);
  const reader = fs.openSync(at("pipe"), fs.constants.O_RDONLY | fs.constants.O_NONBLOCK);
  save(host, "pipe", SAMPLE);
  expect(essence(decodeMacFile(fs.readFileSync(reader), "pipe"))).toEqual(essence(SAMPLE));
  fs.closeSync(reader);
  expect(fs.readdirSync(cwd)).toEqual(["pipe"]);
});

test("one write that cannot be done stops them all", () => {
  const { cwd, host } = onDisk({ first: "old", "folder/x": "" });
  const commit = (second) => host.commit(["first", second].map((name) => ({ path: name, bytes: bytesOf("new") })));
  expect(() => commit("absent/second")).toThrow("absent/second: cannot write the file: its folder does not exist");
  expect(() => commit("folder")).toThrow("folder: cannot write the file: it is a folder");
  expect(() => save(host, "absent/App", SAMPLE)).toThrow("absent/App: cannot write");
  expect(snapshot(cwd)).toEqual({ first: "old", "folder/x": "" });
});

test("a person is told once where the fork went, and a build log never", () => {
  const messages = (interactive) => {
    const shown = [];
    const context = { host: createMemoryHost(), terminal: { interactive }, report: (notes) => shown.push(...notes) };
    for (let run = 0; run < 2; run++) saveOutput(context, context.host.openOutput("App"), SAMPLE);
    return shown.map(({ message }) => message);
  };
  expect(messages(true)).toEqual([expect.stringContaining("._App")]);
  expect(messages(false)).toEqual([]);
});

test("a new sidecar is as private as its data file, and no program", () => {
  const { host, at } = onDisk({ Tool: "secret" });
  fs.chmodSync(at("Tool"), 0o700);
  save(host, "Tool", { resourceFork: SAMPLE.resourceFork });
  expect(fs.statSync(at("._Tool")).mode & 0o777).toBe(0o600);
});
