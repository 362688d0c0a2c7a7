import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { encodeAppleDouble } from "../../src/containers/apple-single.js";
import { encodeMacFile } from "../../src/containers/single-file.js";
import { createMemoryHost } from "../../src/host/memory-host.js";
import { createNodeHost } from "../../src/host/node-host.js";
import { EMPTY_MAC_FILE } from "../../src/mac/mac-file.js";
import { MAX_INPUT_SIZE } from "../../src/support/limits.js";
import { ROOT, scratchFolder } from "../support/command.js";
import { aliasSidecar, bytesOf, essence, SAMPLE, save, textOf } from "../support/mac-files.js";

const SIDECAR = encodeAppleDouble(SAMPLE, "sidecar");
const diskHost = (cwd) => createNodeHost({ cwd, environment: {}, packageRoot: ROOT });

test.each(["a/b/._F", "a/b/%F", "a/b/.AppleDouble/F", "a/__MACOSX/b/._F"])(
  "%s is found by either name, and updated",
  (sidecar) => {
    const host = createMemoryHost({ "a/b/F": SAMPLE.dataFork, [sidecar]: SIDECAR });
    for (const name of ["a/b/F", sidecar]) expect(essence(host.readMacFile(name))).toEqual(essence(SAMPLE));
    const before = host.listFolder("a/b");
    save(host, "a/b/F", { finderInfo: { ...SAMPLE.finderInfo, type: "TEXT" } });
    expect(host.readMacFile(sidecar).finderInfo.type).toBe("TEXT");
    expect(host.listFolder("a/b")).toEqual(before);
  },
);

test("empty sidecars hide neither a later one nor a container", () => {
  const blank = encodeAppleDouble(EMPTY_MAC_FILE, "blank");
  const files = { "._A": blank, "%A": SIDECAR, "._B": blank, ".rsrc/B": "", B: encodeMacFile(SAMPLE, "macbinary") };
  const host = createMemoryHost(files);
  for (const name of "AB") expect(host.readMacFile(name).resourceFork).toEqual(SAMPLE.resourceFork);
});

test("a damaged sidecar is reported under its own name", () => {
  expect(() => createMemoryHost({ F: "", "._F": SIDECAR.subarray(0, 90) }).readMacFile("F")).toThrow(/^\._F: entry 2/);
});

test("text beside an .rdump file is stored as UTF-8 with line feeds", () => {
  const host = createMemoryHost();
  const file = { ...SAMPLE, dataFork: bytesOf("caf\x8e\r"), finderInfo: { ...SAMPLE.finderInfo, type: "TEXT" } };
  save(host, "F.rdump", file);
  expect(Buffer.from(host.readFile("F")).toString()).toBe("café\n");
  expect(host.readMacFile("F.rdump").dataFork).toEqual(file.dataFork);
});

test("compiled inputs are told from sources by content", () => {
  const source = bytesOf("data 'TEXT' (1) {};");
  const host = createMemoryHost({
    "text.rsrc": source,
    "._text.rsrc": SIDECAR,
    "empty.r": "",
    "fork.r": SAMPLE.resourceFork,
    "wrapped.r": encodeMacFile(SAMPLE, "binhex"),
    pair: "",
    "._pair": SIDECAR,
  });
  const find = (name) => host.findMacFile(name, { purpose: "source" });
  expect(["text.rsrc", "empty.r"].map((name) => find(name).compiled)).toEqual([false, false]);
  expect(["fork.r", "wrapped.r", "pair"].map((name) => find(name).compiled)).toEqual([true, true, true]);
  expect(find("text.rsrc").file.dataFork.buffer).toBe(source.buffer);
  expect(find("pair").hostFiles).toEqual(["pair", "._pair"]);
  expect(find("absent")).toBeUndefined();
});

test("the memory host has the standard include files", () => {
  const host = createMemoryHost();
  expect(Buffer.from(host.readFile(`${host.packageRoot}/includes/Types.r`))).toEqual(
    fs.readFileSync(`${ROOT}/includes/Types.r`),
  );
});

test("SOURCE_DATE_EPOCH fixes the clock, and must be a number", () => {
  const now = (value) => createMemoryHost({}, { environment: { SOURCE_DATE_EPOCH: value } }).now();
  expect(now("86400")).toEqual(new Date("1970-01-02Z"));
  expect(() => now("today")).toThrow("SOURCE_DATE_EPOCH must be");
});

test("a symbolic link finds the sidecar of its target", () => {
  const cwd = scratchFolder({ "real/F": SAMPLE.dataFork, "real/._F": SIDECAR });
  fs.symlinkSync("real/F", path.join(cwd, "link"));
  expect(essence(diskHost(cwd).readMacFile("link"))).toEqual(essence(SAMPLE));
});

test("a file past the size limit is refused, but its resources can be read and changed", () => {
  const cwd = scratchFolder({ Movie: "" });
  fs.truncateSync(path.join(cwd, "Movie"), MAX_INPUT_SIZE + 1);
  const host = diskHost(cwd);
  const refusal = "the file is larger than the limit of 256 MiB";
  expect(() => host.readFile("Movie")).toThrow(`Movie: ${refusal}`);
  expect(() => host.readMacFile("Movie")).toThrow(`Movie: ${refusal}`);
  const { existing } = save(host, "Movie", { resourceFork: SAMPLE.resourceFork });
  expect(host.readMacFile("Movie", { purpose: "resources" }).resourceFork).toEqual(SAMPLE.resourceFork);
  expect(fs.statSync(path.join(cwd, "Movie")).size).toBe(MAX_INPUT_SIZE + 1);
  for (const copy of ["Copy", "Copy.bin"]) expect(() => save(host, copy, existing, { copy: true })).toThrow(refusal);
});

describe("aliases", () => {
  const alias = (name, record) => ({ [name]: "", [name.replace(/[^/]*$/, "._$&")]: aliasSidecar(record) });
  const TARGET = { "lib/Target": "target" };

  test.each([
    ["its relative route", { fullPath: "HD:Work:lib:Target", up: 2, down: 2 }],
    ["its POSIX path", { fullPath: "HD:Elsewhere", posixPath: "lib/Target" }],
    ["the tail of its full path", { fullPath: "HD:Work:lib:Target" }],
  ])("a file is found by %s", (_, record) => {
    const host = createMemoryHost({ ...TARGET, ...alias("src/A", record) });
    expect(textOf(host.readFile("src/A"))).toBe("target");
    expect(textOf(host.readMacFile("src/A").dataFork)).toBe("target");
    expect(host.findMacFile("src/A").hostFiles).toEqual(["src/A", "src/._A", expect.stringMatching(/lib\/Target$/)]);
  });

  test("a folder in a path is followed, even when the last part is not", () => {
    const host = createMemoryHost({ ...TARGET, ...alias("Dir", { fullPath: "HD:lib:", up: 1, down: 1 }) });
    expect(host.listFolder("Dir")).toEqual(["Target"]);
    expect(textOf(host.readFile("Dir/Target"))).toBe("target");
    expect(textOf(host.readMacFile("Dir/Target", { resolveAlias: false }).dataFork)).toBe("target");
    host.commit([{ path: "Dir/New", bytes: bytesOf("new") }]);
    expect(textOf(host.readFile("lib/New"))).toBe("new");
  });

  test("a write goes to the target, or without resolving to the alias", () => {
    const host = createMemoryHost({ ...TARGET, ...alias("A", { fullPath: "HD:lib:Target", up: 1, down: 2 }) });
    save(host, "A", { resourceFork: SAMPLE.resourceFork });
    expect(host.readMacFile("lib/Target").resourceFork).toEqual(SAMPLE.resourceFork);
    expect(textOf(host.openOutput("A", { resolveAlias: false }).existing.resourceFork)).toContain("alis");
  });

  test("a write does not guess at the target", () => {
    const host = createMemoryHost({ ...TARGET, ...alias("A", { fullPath: "HD:lib:Target" }) });
    expect(() => host.openOutput("A")).toThrow("A: cannot find the target of this alias, which was 'HD:lib:Target'");
  });

  test("without the Finder's flag it is an ordinary file", () => {
    const host = createMemoryHost({ ...TARGET, ...alias("A", { fullPath: "HD:lib:Target", flags: "\0\0" }) });
    expect(host.findMacFile("A").path).toBe("A");
  });

  test("a circle and a bookmark are refused", () => {
    const circle = { ...alias("A", { fullPath: "HD:B" }), ...alias("B", { fullPath: "HD:A" }) };
    const host = createMemoryHost({ ...circle, New: "book\0\0\0\0mark\0\0\0\0" });
    expect(() => host.readMacFile("A")).toThrow("in a circle");
    expect(() => host.readMacFile("New")).toThrow("New: this alias is a macOS bookmark");
  });
});
