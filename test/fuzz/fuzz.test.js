// A short run of every fuzz target. `npm run fuzz` is the long one, which also watches time and memory.
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { crashOf, mutatedInput } from "./mutate.js";

const INPUTS_PER_TARGET = 1000;
const names = fs.readdirSync(new URL("targets", import.meta.url)).map((file) => path.basename(file, ".js"));

test.each(names)("%s refuses damaged input without crashing", async (name) => {
  const { target } = await import(`./targets/${name}.js`);
  const seeds = await target.seeds();
  expect(seeds.length).toBeGreaterThan(0);
  for (let number = 0; number < INPUTS_PER_TARGET; number++) {
    expect(crashOf(target, mutatedInput(seeds, number)), `input ${number}`).toBeUndefined();
  }
});
