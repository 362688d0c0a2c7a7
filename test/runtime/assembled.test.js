import fs from "node:fs";
import { expect, test } from "vitest";
import { assembleRuntime } from "../../scripts/build/runtime.mjs";
import { needProgram } from "../support/programs.js";

test("the committed runtime is what its source assembles to", (context) => {
  needProgram(context, "m68k-linux-gnu-as");
  const modules = Object.entries(assembleRuntime());
  expect(modules).not.toHaveLength(0);
  for (const [file, text] of modules) {
    expect(fs.readFileSync(file, "utf8"), `${file} is stale: run "npm run assemble"`).toBe(text);
  }
});
