// In a shared folder, a user may write a file but not set its date. The system's refusal is simulated.
import fs from "node:fs";
import path from "node:path";
import { expect, test, vi } from "vitest";
import { forksmith, scratchFolder } from "../support/command.js";

vi.mock("node:fs", async (importOriginal) => {
  const real = await importOriginal();
  const utimesSync = (file, ...dates) => {
    if (path.basename(file) === "Theirs") throw Object.assign(new Error("not permitted"), { code: "EPERM" });
    real.utimesSync(file, ...dates);
  };
  return { ...real, utimesSync };
});

test("another user's file keeps its date under SetFile, and is made new by Rez", async () => {
  const cwd = scratchFolder({ Theirs: "data", "a.r": `data 'TEXT' (128) { "hello" };` });
  const file = path.join(cwd, "Theirs");
  fs.utimesSync(file, 1000, 1000);
  expect(await forksmith(cwd, ["SetFile", "-t", "TEXT", "Theirs"])).toMatchObject({ status: 0, stderr: "" });
  expect(fs.statSync(file).mtimeMs).toBe(1_000_000);
  expect(await forksmith(cwd, ["Rez", "a.r", "-o", "Theirs"])).toMatchObject({ status: 0, stderr: "" });
  expect(fs.statSync(file).mtime.getFullYear()).toBeGreaterThan(2020);
  expect(fs.readFileSync(file, "utf8")).toBe("data");
});
