// A Macintosh records dates in local time. Each command is a process here, since a process has one time zone.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { BIN, scratchFolder } from "../support/command.js";
import { snapshot } from "../support/mac-files.js";

const MACBINARY_MODIFIED = 95;
const NOON = Date.UTC(1991, 4, 13, 12);
const HOUR = 3_600_000;

const commandIn = (cwd, env) => (line) =>
  execFileSync(process.execPath, [BIN, ...line.split(" ")], { cwd, env, encoding: "utf8" });

test("MacBinary and HFS record the local clock, and AppleSingle and the host the moment", () => {
  const cwd = scratchFolder({ App: "data" });
  const inTokyo = commandIn(cwd, { TZ: "Asia/Tokyo" });
  const inNewYork = commandIn(cwd, { TZ: "America/New_York" });
  inTokyo("SetFile -m 1991-05-13T12:00 App");
  expect(fs.statSync(path.join(cwd, "App")).mtimeMs).toBe(NOON - 9 * HOUR);
  for (const names of ["App App.bin", "App.bin App.dsk", "App.dsk App.as"]) inTokyo(`convert ${names}`);
  const recorded = fs.readFileSync(path.join(cwd, "App.bin")).readUInt32BE(MACBINARY_MODIFIED);
  expect(Date.UTC(1904, 0, 1) + recorded * 1000).toBe(NOON);
  inNewYork("SetFile -t TEXT App.bin App.dsk");
  expect(inNewYork("GetFileInfo -m App.bin App.dsk App.as")).toBe(
    "05/13/1991 12:00:00\n05/13/1991 12:00:00\n05/12/1991 23:00:00\n",
  );
});

test("SOURCE_DATE_EPOCH gives the same bytes in every zone", () => {
  const build = (TZ) => {
    const cwd = scratchFolder({ App: "data" });
    const lines = [
      "convert App App.bin",
      "SetFile -d 1/24/84 App.bin",
      "convert App.bin App.as",
      "convert App.as App.dsk",
    ];
    for (const line of lines) commandIn(cwd, { TZ, SOURCE_DATE_EPOCH: "1000000000" })(line);
    return snapshot(cwd);
  };
  expect(build("Asia/Tokyo")).toEqual(build("America/New_York"));
});
