import fs from "node:fs";
import path from "node:path";
import { describe, expect, test } from "vitest";
import { encodeAppleDouble } from "../../src/containers/apple-single.js";
import { decodeMacFile, encodeMacFile } from "../../src/containers/single-file.js";
import { formatDate, parseDate } from "../../src/inspect/date-text.js";
import { forksmith, scratchFolder } from "../support/command.js";
import { bytesOf, essence, forkOf, resource, SAMPLE, snapshot } from "../support/mac-files.js";

function folder(files, env) {
  const cwd = scratchFolder(files);
  const run = (...args) => forksmith(cwd, args, { env });
  const succeed = async (...args) => {
    const { status, stdout, stderr } = await run(...args);
    expect({ status, stderr }).toEqual({ status: 0, stderr: "" });
    return stdout;
  };
  return { cwd, run, succeed, decode: (name) => decodeMacFile(fs.readFileSync(path.join(cwd, name)), name) };
}

const PAIR = { App: SAMPLE.dataFork, "._App": encodeAppleDouble(SAMPLE, "sidecar") };
const MACBINARY = { "App.bin": encodeMacFile(SAMPLE, "macbinary", { name: "My App" }) };

describe("SetFile and GetFileInfo", () => {
  test.each(["App", "Copy.bin", "Copy.as", "Copy.dsk"])("set and show everything in %s", async (name) => {
    const { succeed, decode } = folder(PAIR);
    await succeed("convert", "App", name);
    await succeed("SetFile", "-t", "INIT", "-c", "©Me ", "-a", "bCZ", "-d", "1/24/84", "-m", "5/13/1991 1:02 PM", name);
    expect(await succeed("GetFileInfo", name)).toBe(
      `file: "${name}"\ntype: "INIT"\ncreator: "©Me "\nattributes: avbstClinmedZ\n` +
        "created: 01/24/1984 00:00:00\nmodified: 05/13/1991 13:02:00\n",
    );
    await succeed("SetFile", "-a", "B", name);
    expect(await succeed("GetFileInfo", "-aB", "-av", "-m", name)).toBe("1\n0\n05/13/1991 13:02:00\n");
    await succeed("convert", name, "Result.as");
    expect(essence(decode("Result.as"))).toEqual({ ...essence(SAMPLE), type: "INIT", creator: "©Me ", flags: 0x2400 });
  });

  test("a plain file, a raw fork and a folder stay as they are, and gain a sidecar", async () => {
    const files = { "plain.bin": "text", "raw.rsrc": SAMPLE.resourceFork, "dir/x": "" };
    const { cwd, succeed } = folder(files);
    const before = snapshot(cwd);
    await succeed("SetFile", "-a", "C", "plain.bin", "raw.rsrc", "dir/");
    expect(await succeed("GetFileInfo", "-aC", "plain.bin", "raw.rsrc", "dir")).toBe("1\n1\n1\n");
    expect(snapshot(cwd)).toMatchObject(before);
    expect(await succeed("list", "raw.rsrc")).toContain("2 resources");
    expect(await succeed("GetFileInfo", "dir")).toMatch(/^directory: "dir"\nattributes: /);
  });

  test("a date alone needs no sidecar", async () => {
    const { cwd, succeed } = folder({ a: "text" });
    await succeed("SetFile", "-m", "1950-06-01", "a");
    expect(fs.readdirSync(cwd)).toEqual(["a"]);
    expect(await succeed("GetFileInfo", "-m", "-t", "a")).toBe('06/01/1950 00:00:00\n"\\0\\0\\0\\0"\n');
  });

  test.each([
    [["App"], 1, "say what to set"],
    [["-t", "TXT", "App"], 1, "four Mac OS Roman characters"],
    [["-a", "Q", "App"], 1, "'Q' is not an attribute"],
    [["-a", "L", "App"], 1, "the lock"],
    [["-m", "24/1/84", "App"], 1, "the month comes before the day"],
    [["-m", "1/1/2041", "App"], 1, "outside the Macintosh's dates"],
    [["-t", "TEXT", "absent"], 2, "no such file"],
    [["-t", "TEXT", "."], 2, "a folder has no type"],
    [["-d", ".", "App.hqx"], 2, "a BinHex file has no room for the creation date"],
    [["-a", "B", "Dump"], 2, "an .rdump file has no room for the Finder flags"],
  ])("SetFile %j is refused", async (args, status, message) => {
    const { cwd, run } = folder({ ...PAIR, "App.hqx": encodeMacFile(SAMPLE, "binhex"), "Dump.idump": "TEXTttxt" });
    const before = snapshot(cwd);
    expect(await run("SetFile", ...args)).toMatchObject({ status, stderr: expect.stringContaining(message) });
    expect(snapshot(cwd)).toEqual(before);
  });

  test.each([
    ["12/31/39 12:00 AM", "12/31/2039 00:00:00"],
    ["1/1/40 12:30:15pm", "01/01/1940 12:30:15"],
    ["2001-03-24T23:59", "03/24/2001 23:59:00"],
  ])("the date %s", (text, expected) => {
    expect(formatDate(parseDate(text, "-m"))).toBe(expected);
  });
});

describe("convert", () => {
  test("carries the file and its name from container to container", async () => {
    const { succeed, decode } = folder(MACBINARY);
    const chain = ["App.bin", "b.hqx", "c.dsk", "d.as"];
    for (const [index, name] of chain.slice(1).entries()) await succeed("convert", chain[index], name);
    expect(essence(decode("d.as"))).toEqual(essence(SAMPLE));
    expect(decode("d.as").name).toBe("My App");
  });

  test("warns of what a container drops, and will not drop it from the only copy", async () => {
    const { run, decode } = folder(MACBINARY);
    const loss = expect.stringContaining("a raw fork has no room for the data fork");
    expect(await run("convert", "App.bin", "App.rsrc")).toMatchObject({ status: 0, stderr: loss });
    expect(essence(decode("App.rsrc")).fork).toBe(essence(SAMPLE).fork);
    expect(await run("convert", "App.bin", "./App.bin", "--container", "raw")).toMatchObject({
      status: 2,
      stderr: loss,
    });
    expect(await run("convert", "App.bin", "._App.bin")).toMatchObject({
      status: 2,
      stderr: expect.stringContaining("would replace"),
    });
    expect(essence(decode("App.bin"))).toEqual(essence(SAMPLE));
  });

  test("in place, removes the old sidecar", async () => {
    const { cwd, succeed } = folder(PAIR);
    await succeed("convert", "App", "App", "--container", "basilisk");
    expect(Object.keys(snapshot(cwd))).toEqual([".finf/App", ".rsrc/App", "App"]);
  });

  test("does not let the name inside a container choose a path", async () => {
    const { cwd, succeed } = folder({ "in/evil": encodeMacFile(SAMPLE, "applesingle", { name: "../escaped" }) });
    await succeed("convert", "in/evil", "in/out");
    expect(Object.keys(snapshot(cwd))).toEqual(["in/._out", "in/evil", "in/out"]);
  });

  test("under SOURCE_DATE_EPOCH, does not record the date of the checkout", async () => {
    const { succeed, decode } = folder(PAIR, { SOURCE_DATE_EPOCH: "1000000000" });
    await succeed("convert", "App", "Out.bin");
    expect(decode("Out.bin")).toMatchObject({ name: "App", created: new Date(1e12), modified: new Date(1e12) });
  });
});

describe("list", () => {
  test("prints a table", async () => {
    expect(await folder(MACBINARY).succeed("list", "App.bin")).toBe(
      "App.bin: macbinary, type 'APPL', creator 'Demo', 2 resources\n" +
        "Type     ID  Size  Attributes  Name\n" +
        `'STR '  128     3  purgeable   "Café"\n` +
        "'CODE'    0     4\n",
    );
  });

  test("prints JSON, with names in a script", async () => {
    const fork = forkOf(resource("STR ", 1, "ab", { name: "Ç†" }));
    expect(fork.subarray(-2)).toEqual(bytesOf("\x82\xa0"));
    expect(JSON.parse(await folder({ fork }).succeed("list", "fork", "--json", "-script", "Japanese"))).toEqual({
      file: "fork",
      container: "raw",
      type: null,
      creator: null,
      finderFlags: 0,
      resources: [{ type: "STR ", id: 1, name: "あ", attributes: 0, size: 2 }],
    });
  });
});

test("-P takes a file as usual, and leaves the target of a symbolic link alone", async () => {
  const { cwd, run, succeed } = folder(MACBINARY);
  fs.symlinkSync("App.bin", path.join(cwd, "link"));
  await succeed("SetFile", "-P", "-t", "ONE!", "App.bin");
  const refusal = { status: 2, stderr: expect.stringContaining("symbolic link") };
  expect(await run("SetFile", "-P", "-t", "TWO!", "link")).toMatchObject(refusal);
  expect(await run("GetFileInfo", "-P", "link")).toMatchObject(refusal);
  expect(await succeed("GetFileInfo", "-P", "-t", "App.bin")).toBe('"ONE!"\n');
});

test("convert tells when a text's line feeds would not come back, and keeps the only copy", async () => {
  const text = { ...SAMPLE, dataFork: bytesOf("a\nb\r"), finderInfo: { ...SAMPLE.finderInfo, type: "TEXT", flags: 0 } };
  const { run } = folder({ Text: encodeMacFile(text, "macbinary") });
  const stderr = expect.stringContaining("line feeds");
  expect(await run("convert", "Text", "Copy.rdump")).toMatchObject({ status: 0, stderr });
  expect(await run("convert", "Text", "Text", "--container", "rdump")).toMatchObject({ status: 2, stderr });
});
