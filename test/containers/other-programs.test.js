// Programs that we did not write read what we write, and we read what they write.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { decodeMacFile, encodeMacFile } from "../../src/containers/single-file.js";
import { forksmith, scratchFolder } from "../support/command.js";
import { bytesOf, entriesOf, essence, SAMPLE, textOf } from "../support/mac-files.js";
import { needProgram } from "../support/programs.js";

const BLANK_FLOPPY = new Uint8Array(800 * 1024);
const encode = (container, file = SAMPLE, name = "Hello") => encodeMacFile(file, container, { name });

function workshop(context, program, files) {
  needProgram(context, program);
  const cwd = scratchFolder(files);
  // hfsutils remembers the mounted volume in the home folder.
  const env = { PATH: process.env.PATH, HOME: cwd, TZ: "UTC" };
  return {
    cwd,
    run: (name, ...args) => execFileSync(name, args, { cwd, env, encoding: "latin1", stdio: "pipe" }),
    read: (name) => fs.readFileSync(path.join(cwd, name)),
  };
}

/** Takes a MacBinary file apart without the product's reader. */
function macBinaryEssence(bytes) {
  const [dataLength, forkLength] = [bytes.readUInt32BE(83), bytes.readUInt32BE(87)];
  const text = (start, length) => bytes.toString("latin1", start, start + length);
  const fork = text(128 + Math.ceil(dataLength / 128) * 128, forkLength);
  return {
    data: text(128, dataLength),
    fork,
    type: text(65, 4),
    creator: text(69, 4),
    flags: (bytes[73] << 8) | bytes[101],
  };
}

test.for([0, 790_000, 40_000_000])("hfsutils reads a disk image whose data fork has %i bytes", (size, context) => {
  const file = { ...SAMPLE, dataFork: Buffer.alloc(size, "0123456") };
  const image = encode("hfs", file);
  expect(image.length).toBeLessThan(size + 820_000);
  const { run, read } = workshop(context, "hmount", { "a.dsk": image });
  expect(run("hmount", "a.dsk")).toContain('Volume name is "Hello"');
  expect(run("hls", "-l")).toMatch(new RegExp(`^f +APPL/Demo +${SAMPLE.resourceFork.length} +${size} .* Hello\n$`));
  run("hcopy", "-m", ":Hello", "out.bin");
  const { data, ...rest } = macBinaryEssence(read("out.bin"));
  expect(data === textOf(file.dataFork)).toBe(true);
  expect({ ...rest, data: "" }).toEqual(essence({ ...file, dataFork: [] }));
});

test("hfsutils can fill our disk image without harming the file on it", (context) => {
  const name = "A name of thirty-one characters";
  const { run, read } = workshop(context, "hmount", { "a.dsk": encode("hfs", SAMPLE, name), filler: "x".repeat(9000) });
  run("hmount", "a.dsk");
  for (let count = 0; count < 60; count++) run("hcopy", "-r", "filler", `:Filler ${count}`);
  expect(run("hls", "-1").trim().split("\n")).toHaveLength(61);
  run("hcopy", "-m", `:${name}`, "out.bin");
  expect(macBinaryEssence(read("out.bin"))).toEqual(essence(SAMPLE));
});

test.for([
  ["macbinary", "-m"],
  ["binhex", "-b"],
])("hfsutils reads our %s, and we read its disk image and its copy", ([container, mode], context) => {
  const { run, read } = workshop(context, "hformat", { "a.dsk": BLANK_FLOPPY, in: encode(container) });
  run("hformat", "a.dsk");
  run("hcopy", mode, "in", ":");
  run("hcopy", "-m", ":Hello", "out.bin");
  run("hcopy", mode, ":Hello", "back");
  expect(macBinaryEssence(read("out.bin"))).toEqual(essence(SAMPLE));
  for (const name of ["a.dsk", "back"]) expect(essence(decodeMacFile(read(name), name))).toEqual(essence(SAMPLE));
});

test("we read a file that lies in many pieces", (context) => {
  const big = Buffer.alloc(300_000, "abcdefg");
  const { run, read } = workshop(context, "hformat", { "a.dsk": BLANK_FLOPPY, small: Buffer.alloc(39_000), big });
  run("hformat", "a.dsk");
  for (let count = 0; count < 20; count++) run("hcopy", "-r", "small", `:${count % 2 ? "odd" : "even"}${count}`);
  run("hdel", ":odd*");
  run("hcopy", "-r", "big", ":big");
  run("hdel", ":even*");
  expect(big.equals(decodeMacFile(read("a.dsk"), "a.dsk").dataFork)).toBe(true);
});

test("a volume with other files is never overwritten, but the Finder's own do not count", async (context) => {
  const { cwd, run, read } = workshop(context, "hmount", {
    "a.dsk": encode("hfs"),
    "in.bin": encode("macbinary"),
    x: "x",
  });
  run("hmount", "a.dsk");
  run("hcopy", "-r", "x", ":Desktop");
  run("hmkdir", ":Trash");
  expect(await forksmith(cwd, ["convert", "in.bin", "a.dsk"])).toMatchObject({ status: 0, stderr: "" });

  run("hmount", "a.dsk");
  run("hcopy", "-r", "x", ":Thesis");
  const before = read("a.dsk");
  for (const container of ["hfs", "raw", "macbinary", "appledouble"]) {
    const result = await forksmith(cwd, ["convert", "in.bin", "a.dsk", "--container", container]);
    expect(result).toMatchObject({ status: 2, stderr: expect.stringContaining("holds other files ('Thesis')") });
  }
  expect((await forksmith(cwd, ["list", "a.dsk"])).stderr).toContain("holds 2 files ('Hello', 'Thesis')");
  expect((await forksmith(cwd, ["SetFile", "-t", "dImg", "a.dsk"])).status).toBe(0);
  expect((await forksmith(cwd, ["GetFileInfo", "-t", "a.dsk"])).stdout).toBe('"dImg"\n');
  for (const container of ["raw", "appledouble"]) {
    expect((await forksmith(cwd, ["convert", "in.bin", "a.dsk", "--container", container])).status).toBe(2);
  }
  expect(read("a.dsk").equals(before)).toBe(true);
});

test("a newly formatted volume keeps its name and size", async (context) => {
  const { cwd, run, read } = workshop(context, "hformat", {
    "a.dsk": new Uint8Array(1440 * 1024),
    in: encode("binhex"),
  });
  run("hformat", "-l", "Work", "a.dsk");
  expect((await forksmith(cwd, ["convert", "in", "a.dsk"])).status).toBe(0);
  expect(run("hmount", "a.dsk")).toContain('"Work"');
  expect(run("hls")).toBe("Hello\n");
  expect(read("a.dsk").length).toBe(1440 * 1024);
});

test.for([
  ["binhex", "hexbin", ["-3", "in"]],
  ["macbinary", "sh", ["-c", "macsave -3 < in"]],
])("macutils reads our %s", ([container, program, args], context) => {
  const { run, read } = workshop(context, "hexbin", { in: encode(container) });
  run(program, ...args);
  expect(textOf(read("Hello.data"))).toBe(textOf(SAMPLE.dataFork));
  expect(textOf(read("Hello.rsrc"))).toBe(textOf(SAMPLE.resourceFork));
  expect(read("Hello.info").toString("latin1", 65, 73)).toBe("APPLDemo");
});

test.for(["macbinary", "binhex", "applesingle"])(
  "unar reads our %s, and we read what it unpacks",
  async (container, context) => {
    const { cwd, run, read } = workshop(context, "unar", { "in.archive": encode(container) });
    run("unar", "-q", "-D", "-k", "visible", "in.archive");
    const entries = entriesOf(read("Hello.rsrc"));
    expect(textOf(read("Hello"))).toBe(textOf(SAMPLE.dataFork));
    expect(bytesOf(entries[2].text)).toEqual(SAMPLE.resourceFork);
    expect(entries[9].text.slice(0, 8)).toBe("APPLDemo");
    await forksmith(cwd, ["convert", "Hello.rsrc", "again.bin"]);
    expect(macBinaryEssence(read("again.bin"))).toMatchObject({ ...essence(SAMPLE), flags: expect.any(Number) });
  },
);
