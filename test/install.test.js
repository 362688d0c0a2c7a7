// Installs the package as users do, outside the checkout, and tries each of its parts.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { publint } from "publint";
import { expect, test } from "vitest";
import { CATALOG } from "../src/cli/catalog.js";
import { ROOT, scratchFolder } from "./support/command.js";
import { mpwObject } from "./support/mpw-object.js";
import { needProgram } from "./support/programs.js";

const INSTALL_TIMEOUT = 600_000;
const { version } = JSON.parse(fs.readFileSync(path.join(ROOT, "package.json"), "utf8"));
const [, API_EXAMPLE] = /```js\n(.*?)```/s.exec(fs.readFileSync(path.join(ROOT, "docs/api.md"), "utf8"));

const run = (cwd, program, ...args) => execFileSync(program, args, { cwd, encoding: "utf8", stdio: "pipe" });

/** A repository of the working tree's sources. Packing builds, which must not disturb the checkout's own dist/. */
function cleanRepository() {
  const folder = scratchFolder();
  const files = run(ROOT, "git", "ls-files", "-z", "--cached", "--others", "--exclude-standard").split("\0");
  for (const file of files.filter((name) => name !== "" && !name.startsWith("test/"))) {
    if (fs.existsSync(path.join(ROOT, file))) fs.cpSync(path.join(ROOT, file), path.join(folder, file));
  }
  run(folder, "git", "init", "--quiet");
  run(folder, "git", "add", "--all");
  run(
    folder,
    "git",
    "-c",
    "user.name=test",
    "-c",
    "user.email=test@example.com",
    "commit",
    "--quiet",
    "--message=test",
  );
  return folder;
}

function installAndTry(specifier) {
  const folder = scratchFolder({
    "package.json": '{ "private": true, "type": "module" }',
    "in.r": `#include "Types.r"\nresource 'STR ' (1) { "Hi" };`,
    "go.o": mpwObject([{ name: "Go", segment: "Main", bytes: Uint8Array.of(0x4e, 0x75) }]),
    "example.js": API_EXAMPLE,
    "typed.ts":
      'import { rez } from "forksmith";\nconst id: number | undefined = rez("").output?.[0].id;\n// @ts-expect-error\nrez(id);',
  });
  run(folder, "npm", "install", "--prefer-offline", "--no-audit", specifier);
  const forksmith = (...args) => run(folder, path.join(folder, "node_modules/.bin/forksmith"), ...args);

  expect(fs.readdirSync(path.join(folder, "node_modules/.bin"))).toEqual(["forksmith"]);
  expect(forksmith("--version")).toBe(`forksmith ${version}\n`);
  for (const tool of Object.keys(CATALOG)) expect(forksmith(tool, "--help")).toContain(`Usage: forksmith ${tool}`);
  forksmith("link", "go.o", "-m", "Go", "-model", "far", "-o", "App.bin");
  forksmith("rez", "in.r", "-a", "-o", "App.bin");
  expect(forksmith("list", "App.bin")).toMatch(/32-bit bootstrap.*STR /s);
  forksmith("view", "App.bin", "-o", "page.html");
  expect(fs.readFileSync(path.join(folder, "page.html"), "utf8")).toContain("<script");
  expect(fs.readdirSync(/-(?:I|isystem) ?(\S+)/.exec(forksmith("cflags"))[1]).join()).toContain(".h");
  expect(Number(run(folder, process.execPath, "example.js"))).toBeGreaterThan(0);
  const compiler = path.join(ROOT, "node_modules/typescript/bin/tsc");
  run(folder, process.execPath, compiler, "--noEmit", "--strict", "--module", "nodenext", "typed.ts");
}

function needGitCheckout(context) {
  needProgram(context, "npm");
  needProgram(context, "git", ["-C", ROOT, "rev-parse"]);
}

test("the packed tarball installs, and publint finds nothing in it", { timeout: INSTALL_TIMEOUT }, async (context) => {
  needGitCheckout(context);
  const repository = cleanRepository();
  fs.symlinkSync(path.join(ROOT, "node_modules"), path.join(repository, "node_modules"), "junction");
  run(repository, "npm", "pack");
  const tarball = path.join(repository, `forksmith-${version}.tgz`);
  const { messages } = await publint({
    pack: { tarball: Uint8Array.from(fs.readFileSync(tarball)).buffer },
    strict: true,
  });
  expect(messages).toEqual([]);
  installAndTry(tarball);
});

test("a git URL installs", { timeout: INSTALL_TIMEOUT }, (context) => {
  needGitCheckout(context);
  installAndTry(`git+file://${cleanRepository()}`);
});
