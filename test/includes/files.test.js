// What holds for every standard file, whatever it declares.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { ROOT } from "../support/command.js";
import { hexOf, including, rez, STANDARD_FILES, textOf, typesIn } from "./support.js";

const CLEAN = { status: 0, stderr: "" };
const CARBON_FILES = ["ApplicationServices.r", "Carbon.r", "CoreServices.r", "QuickTime.r"];

test.each(STANDARD_FILES)("%s compiles alone and twice, and chooses a target", async (name) => {
  const source = `${including(name, name)}#if TARGET_API_MAC_CARBON\ndata 'carb' (0) { };\n#endif\n`;
  expect(await rez(source)).toMatchObject({ ...CLEAN, data: CARBON_FILES.includes(name) ? [""] : [] });
});

test.each(STANDARD_FILES)("%s can come before all the others", async (name) => {
  expect(await rez(including(name, ...STANDARD_FILES))).toMatchObject(CLEAN);
});

test("the files compile in reverse order", async () => {
  expect(await rez(including(...STANDARD_FILES.toReversed()))).toMatchObject(CLEAN);
});

test("Pict.r replaces the plain 'PICT' of Types.r", async () => {
  const picture = "resource 'PICT' (1) { { 0, 0, 1, 2 }, VersionOne { { } } };";
  const { data } = await rez(including("Types.r", "Pict.r") + picture);
  expect(data).toEqual([hexOf("000D 0000 0000 0001 0002 1101 FF")]);
});

test("the files are ASCII with LF line ends", () => {
  expect(STANDARD_FILES.filter((name) => /[^\n -~]/.test(textOf(name)))).toEqual([]);
});

test("only 'PICT', which has two layouts, is declared twice", () => {
  const types = STANDARD_FILES.flatMap(typesIn);
  expect(types.filter((type, at) => types.indexOf(type) !== at)).toEqual(["'PICT'"]);
});

test("the manual has a row for each file, with the types that it declares", () => {
  const rows = fs.readFileSync(path.join(ROOT, "docs", "includes.md"), "utf8").split("\n");
  for (const name of STANDARD_FILES) {
    const row = rows.find((line) => line.startsWith("|") && line.split("|")[1].includes(`\`${name}\``));
    expect(row, name).toBeDefined();
    for (const type of typesIn(name)) expect(row, name).toContain(type.slice(0, "'TYPE'".length));
  }
});
