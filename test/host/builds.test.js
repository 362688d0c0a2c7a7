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
