// The command lines of real builds, which use several tools and containers together.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { forksmith, ROOT, scratchFolder } from "../support/command.js";
import { snapshot } from "../support/mac-files.js";

const OBJECT = fs.readFileSync(path.join(ROOT, "test/conformance/link/basic-default-entry-name/in/a.o"));
const SOURCE = `data 'TEXT' (128) { "hello" };`;

test("Link and then Rez with copies work on every run, and give the same bytes from a clean start", async () => {
  const cwd = scratchFolder({ "a.o": OBJECT, "a.r": SOURCE });
  const run = async (line) => {
    const result = await forksmith(cwd, line.split(" "), { env: { SOURCE_DATE_EPOCH: "1000000000" } });
    expect(result, line).toMatchObject({ status: 0, stderr: "" });
    return result.stdout;
  };
  const build = async () => {
    await run("Link a.o -c Demo -o Hello.bin");
    await run("Rez a.r -a -o Hello.bin --cc Hello.dsk --cc Hello.APPL --cc %Hello.ad");
    return snapshot(cwd);
  };
  const statements = async (name) => (await run(`DeRez ${name}`)).split("\n\n").sort();
  const first = await build();
  const expected = await statements("Hello.bin");
  expect(expected.join()).toMatch(/'CODE' \(0.*'TEXT' \(128/s);
  for (const name of Object.keys(first).filter((name) => name.includes("Hello"))) fs.rmSync(path.join(cwd, name));
  expect(await build()).toEqual(first);
  await build();
  for (const name of ["Hello.bin", "Hello.dsk", "Hello.APPL", "Hello.ad"]) {
    expect(await statements(name)).toEqual(expected);
    expect(await run(`GetFileInfo -t -c ${name}`)).toBe('"APPL"\n"Demo"\n');
    expect(fs.statSync(path.join(cwd, name)).mtime.getFullYear()).toBeGreaterThan(2020);
  }
});

test("Rez appends to a file on a disk image", async () => {
  const cwd = scratchFolder({ "a.r": SOURCE, "b.r": SOURCE.replace("128", "129") });
  for (const source of ["a.r", "b.r"]) await forksmith(cwd, ["Rez", "-a", source, "-o", "App.dsk"]);
  expect((await forksmith(cwd, ["list", "App.dsk"])).stdout).toMatch(/^App.dsk: hfs, .*2 resources/);
});

test("-useDF replaces a plain file, but does not append to one", async () => {
  const cwd = scratchFolder({ "a.r": SOURCE, out: "precious" });
  expect((await forksmith(cwd, ["Rez", "-useDF", "-a", "a.r", "-o", "out"])).status).not.toBe(0);
  expect(snapshot(cwd).out).toBe("precious");
  expect((await forksmith(cwd, ["Rez", "-useDF", "a.r", "-o", "out"])).status).toBe(0);
  expect(snapshot(cwd)).toEqual({ "a.r": SOURCE, out: expect.stringContaining("hello") });
});

test.each([
  ["App", "appledouble", ["._App", "App"]],
  ["App", "basilisk", ["._App", "App"]],
  ["App.bin", "appledouble", ["App.bin"]],
])("after rm %s, the hidden %s sidecar is no part of the next build", async (name, container, files) => {
  const cwd = scratchFolder({ "a.r": SOURCE, "b.r": SOURCE.replace("128", "129") });
  await forksmith(cwd, ["Rez", "a.r", "-t", "OLD!", "-o", name, "--container", container]);
  fs.rmSync(path.join(cwd, name));
  expect((await forksmith(cwd, ["Rez", "b.r", "-o", name])).status).toBe(0);
  const listing = JSON.parse((await forksmith(cwd, ["list", "--json", name])).stdout);
  expect(listing).toMatchObject({ type: "APPL", resources: [{ id: 129 }] });
  expect(Object.keys(snapshot(cwd))).toEqual([...files, "a.r", "b.r"]);
});

test.each([
  ["%App", ["Rez", "-a", "b.r", "-o", "App"]],
  ["App.rdump", ["Rez", "-a", "b.r", "-o", "App"]],
  ["._App", ["Rez", "-a", "b.r", "-o", "._App"]],
  ["._App", ["Rez", "-a", "b.r", "-o", "App"]],
  ["._App", ["SetVersion", "App", "-v"]],
])("%s alone keeps its resources through %j", async (sidecar, command) => {
  const cwd = scratchFolder({ "a.r": SOURCE, "b.r": SOURCE.replace("128", "129") });
  await forksmith(cwd, ["Rez", "a.r", "-o", sidecar]);
  fs.rmSync(path.join(cwd, "App"));
  expect((await forksmith(cwd, command)).status).toBe(0);
  expect((await forksmith(cwd, ["list", "App"])).stdout).toContain("2 resources");
});

test.each([
  ["BuildStrings", "-id", "1", "-in", "input", "-out"],
  ["view", "input", "-o"],
  ["strgen", "input"],
])("%s does not write over its input under another name", async (...command) => {
  const cwd = scratchFolder({ input: 'k\n"v"\n' });
  fs.symlinkSync("input", path.join(cwd, "link"));
  for (const output of [path.join(cwd, "input"), "link"]) {
    const { stderr } = await forksmith(cwd, [...command, output, ...(command[0] === "strgen" ? ["name"] : [])]);
    expect(stderr).toContain("would replace the input");
  }
  expect(snapshot(cwd).input).toBe('k\n"v"\n');
});

test.each([
  ["BuildStrings", "-id", "1", "-in", "folder", "-out", "out"],
  ["SetVersion", "folder"],
  ["extract", "folder", "out"],
  ["view", "folder", "-o", "out"],
])("%s says that a folder is no file", async (...command) => {
  const { stderr } = await forksmith(scratchFolder({ "folder/file": "" }), command);
  expect(stderr).toBe("folder: error: this is a folder, not a file\n");
});
