import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { forksmith, scratchFolder } from "../support/command.js";
import { caller } from "../support/link.js";
import { mpwObject } from "../support/mpw-object.js";

const OBJECTS = {
  "good.o": mpwObject([caller("Start", [], { main: true })]),
  "bad.o": mpwObject([caller("Start", ["Gone"], { main: true })]),
};

const snapshot = (folder) =>
  fs.readdirSync(folder).map((name) => [name, fs.readFileSync(path.join(folder, name), "hex")]);

test("a failed link leaves every old output whole", async () => {
  const folder = scratchFolder(OBJECTS);
  const outputs = ["-o", "App", "-sym", "on", "-x", "refs.txt", "-uf", "unused.txt"];
  expect((await forksmith(folder, ["Link", "good.o", ...outputs])).status).toBe(0);
  const before = snapshot(folder);
  expect((await forksmith(folder, ["Link", "bad.o", ...outputs])).status).toBe(2);
  expect((await forksmith(folder, ["Link", "good.o", ...outputs, "-t", "NEWT", "-x", "absent/refs.txt"])).status).toBe(
    2,
  );
  expect(snapshot(folder)).toEqual(before);
});

test("-o may name a folder that exists", async () => {
  const folder = scratchFolder({ ...OBJECTS, "out/other": "" });
  expect((await forksmith(folder, ["Link", "good.o", "-o", "out"])).status).toBe(0);
  expect(fs.existsSync(path.join(folder, "out", "Link.Out"))).toBe(true);
});

test("an object may come in a container", async () => {
  const folder = scratchFolder(OBJECTS);
  expect((await forksmith(folder, ["Lib", "good.o", "-o", "lib.hqx"])).status).toBe(0);
  expect(fs.readFileSync(path.join(folder, "lib.hqx"), "latin1")).toContain("BinHex");
  expect((await forksmith(folder, ["Link", "lib.hqx", "-l"])).stdout).toContain("Start\t\tMain");
});

test.each([
  [["-sn", "A=A"], 1, "itself"],
  [["-sn", "A"], 1, "two names"],
  [["-ra", "Main"], 1, "attributes"],
  [["-rt", "XCMD=70000"], 1, "16-bit"],
  [["-ac", "many"], 1, "number"],
  [["-ad", "0"], 2, "power of two"],
  [["-pg", "32768"], 1, "-pg"],
  [["-t", "日本"], 1, "Mac OS Roman"],
  [["-state", "lost"], 1, "lost"],
  [["-msg", "dups"], 1, "did you mean 'dup'"],
  [["-x", "./good.o"], 1, "-x would write its listing over 'good.o'"],
  [["-uf", "App", "-o", "App"], 1, "-uf would write its listing over 'App'"],
  [["-bs", "8", "-bf"], 0, "-bf is obsolete"],
])("%j gives status %i", async (options, status, words) => {
  const result = await forksmith(scratchFolder(OBJECTS), ["Link", "good.o", ...options]);
  expect(result).toMatchObject({ status, stderr: expect.stringContaining(words) });
});

test.each([
  ["main.c", "main.c: error: this is not an object file; compile it first"],
  ["empty.o", "empty.o: error: this is not an object file; its data fork is empty"],
  ["objects/notes", "notes: error: this is not an object file; Link reads MPW objects"],
  ["objects", "objects: error: this is a folder"],
  ["absent.o", "absent.o: error: there is no such file"],
])("%s is no input", async (name, message) => {
  const folder = scratchFolder({ "main.c": "int main;", "empty.o": "", "objects/notes": "text" });
  expect(await forksmith(folder, ["Link", name])).toMatchObject({
    status: 2,
    stderr: expect.stringContaining(message),
  });
  expect(await forksmith(folder, ["Lib", name])).toMatchObject({ status: 1, stderr: expect.stringContaining(name) });
});
