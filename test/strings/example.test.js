import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { readResourceFork } from "../../src/mac/resource-fork.js";
import { ROOT, scratchFolder } from "../support/command.js";

test("the example builds a header, and a fork in each language's encoding", () => {
  const folder = scratchFolder();
  execFileSync(process.execPath, [path.join("examples", "strings", "build.mjs"), folder], { cwd: ROOT });
  const read = (name) => fs.readFileSync(path.join(folder, name));
  const textOf = (name, encoding) => {
    const { resources } = readResourceFork(read(name), name);
    expect(resources).toMatchObject([{ type: "STR#", id: 128 }]);
    return new TextDecoder(encoding).decode(resources[0].data);
  };
  expect(read("Messages.h").toString()).toMatch(/#define kShowDetails +4 .*#define MaxValidMessage 5\n/s);
  expect(textOf("English.rsrc", "macintosh")).toContain("\x0dShow Details…");
  expect(textOf("Japanese.rsrc", "shift_jis")).toContain("\x0c詳細を表示…");
});
