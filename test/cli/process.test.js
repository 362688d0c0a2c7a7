// The built command as a process: its start, its streams and its end.
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import path from "node:path";
import { setTimeout } from "node:timers/promises";
import { expect, test } from "vitest";
import { CATALOG } from "../../src/cli/catalog.js";
import { BIN, forksmith, ROOT, scratchFolder } from "../support/command.js";

const run = (...args) => spawnSync(process.execPath, [BIN, ...args], { encoding: "utf8" });

test("--version is the package's", () => {
  const { version } = JSON.parse(fs.readFileSync(path.join(ROOT, "package.json"), "utf8"));
  expect(run("--version").stdout).toBe(`forksmith ${version}\n`);
});

test("--help lists exactly the commands that exist", () => {
  const listed = Array.from(
    run("--help").stdout.matchAll(/^ {2}(\w+) {2}/gm),
    ([, name]) => `${name.toLowerCase()}.ts`,
  );
  expect(listed.sort()).toEqual(fs.readdirSync(path.join(ROOT, "src/cli/commands")).sort());
});

test.each(Object.keys(CATALOG))("%s has --help, in any letter case", (tool) => {
  expect(run(tool.toUpperCase(), "--help")).toMatchObject({
    status: 0,
    stdout: expect.stringContaining(`Usage: forksmith ${tool}`),
  });
});

test("a misspelt tool gets a suggestion", () => {
  expect(run("derz")).toMatchObject({ status: 1, stderr: expect.stringContaining("did you mean 'DeRez'?") });
});

/** DeRez, printing several megabytes into a pipe. */
async function startLargeOutput() {
  const cwd = scratchFolder({ blob: Buffer.alloc(1 << 20), "in.r": `read 'BLOB' (1) "blob";` });
  await forksmith(cwd, ["Rez", "in.r", "-o", "out"]);
  const child = spawn(process.execPath, [BIN, "DeRez", "out"], { cwd });
  const errors = [];
  child.stderr.on("data", (chunk) => errors.push(chunk));
  const ended = once(child, "close").then(([status]) => ({ status, stderr: errors.join("") }));
  return { child, ended, whole: (await forksmith(cwd, ["DeRez", "out"])).stdout };
}

test("a closed pipe ends the output quietly", async () => {
  const { child, ended } = await startLargeOutput();
  await once(child.stdout, "data");
  child.stdout.destroy();
  expect(await ended).toEqual({ status: 0, stderr: "" });
});

test("a slow reader gets all of a large output", async () => {
  const { child, ended, whole } = await startLargeOutput();
  await once(child.stdout, "readable");
  await setTimeout(100);
  const text = Buffer.concat(await child.stdout.toArray()).toString();
  expect([text.length, text === whole, await ended]).toEqual([whole.length, true, { status: 0, stderr: "" }]);
});

test.skipIf(!fs.existsSync("/dev/full"))("a full disk under standard output is an error", () => {
  const full = fs.openSync("/dev/full", "w");
  const { status, stderr } = spawnSync(process.execPath, [BIN, "cflags"], {
    stdio: ["ignore", full, "pipe"],
    encoding: "utf8",
  });
  fs.closeSync(full);
  expect([status, stderr]).toEqual([3, "cflags: error: cannot write the output (ENOSPC)\n"]);
});
