import fs from "node:fs";
import path from "node:path";
import { beforeAll, expect, test } from "vitest";
import { buildPage } from "../../scripts/build/page.mjs";
import { runCommand } from "../../src/cli/command.js";
import { command } from "../../src/cli/commands/view.js";
import { createNodeHost } from "../../src/host/node-host.js";
import { OpenFile } from "../../src/workbench/open-file.js";
import { decodeProject } from "../../src/workbench/page-data.js";
import { resource } from "../preview/support.js";
import { forksmith, ROOT, scratchFolder } from "../support/command.js";
import { needProgram } from "../support/programs.js";
import { application } from "./fixtures.js";

beforeAll(buildPage);

function projectIn(folder) {
  const page = fs.readFileSync(path.join(folder, "page.html"), "utf8");
  return decodeProject(/<script id="project" type="application\/json">(.*?)<\/script>/.exec(page)[1]);
}

test("a page carries what its source reads, and nothing else", async () => {
  const folder = scratchFolder({
    "src/main.r": `#include "Types.r"
      #include "ids.r"
      #include "../IDS.R"
      #include "::ids.r"
      include "Old.bin";
      read 'TEXT' (kText) "note.txt";
      resource 'STR ' (kString) { $$Shell("WHO") SUFFIX };`,
    "inc/ids.r": "#define kText 1\n",
    "ids.r": "#define kString 2\n",
    "src/note.txt": "note",
    "src/private.txt": "not for the page",
    "lib/Old.bin": application([resource("OLD ", 3, [4])]).bytes,
  });
  const args = ["view", "src/main.r", "-i", "inc", "-s", "lib", "-d", 'SUFFIX="!"', "-o", "page.html"];
  expect(await forksmith(folder, args, { env: { WHO: "me", SECRET: "x" } })).toMatchObject({ status: 0, stderr: "" });

  const project = projectIn(folder);
  expect(project.environment).toEqual({ WHO: "me" });
  expect(Object.keys(project.files).filter((name) => /private|Types/.test(name))).toEqual([]);
  const opened = new OpenFile(project);
  const { resources, diagnostics } = opened.compile(opened.sourceText());
  expect(diagnostics).toEqual([]);
  expect(resources.map(({ type, id, data }) => [type, id, `${Buffer.from(data)}`])).toEqual([
    ["OLD ", 3, "\x04"],
    ["TEXT", 1, "note"],
    ["STR ", 2, "\x03me!"],
  ]);
});

test("a file whose fork is in a sidecar arrives whole", async () => {
  const folder = scratchFolder({ "a.r": "data 'ABCD' (1) {};", App: "data" });
  await forksmith(folder, ["Rez", "a.r", "-o", "App", "-t", "TEXT", "--container", "appledouble"]);
  await forksmith(folder, ["view", "App", "-o", "page.html"]);
  expect(new OpenFile(projectIn(folder)).summary).toMatchObject({
    isSource: false,
    resources: [{ type: "ABCD" }],
    finderInfo: { type: "TEXT" },
    dataForkLength: 4,
  });
});

test("a source with errors still gets its page", async () => {
  const folder = scratchFolder({ "a.r": "oops" });
  const { status, stderr } = await forksmith(folder, ["view", "a.r", "-o", "page.html"]);
  expect([status, projectIn(folder).main]).toEqual([0, "a.r"]);
  expect(stderr).toMatch(/^a.r:1:1: warning/);
});

test.each([
  [["missing"], 3, /^missing: error: there is no such file/],
  [["plain.dat"], 2, /^plain.dat: error: the file has no resources and is not Rez source/],
  [["a.r", "plain.dat"], 1, /give one file/],
  [["a.r", "-o", "./a.r"], 1, /would replace the input/],
  [["App.bin", "-o", "App.bin"], 1, /would replace the input/],
  [["App", "-o", "._App"], 1, /would replace the input/],
])("view %j fails with status %i", async (args, status, message) => {
  const folder = scratchFolder({
    "a.r": "data 'ABCD' (1) {};",
    "plain.dat": "\x01\0\0",
    "App.bin": application([]).bytes,
  });
  await forksmith(folder, ["Rez", "a.r", "-o", "App", "--container", "appledouble"]);
  expect(await forksmith(folder, ["view", ...args])).toMatchObject({ status, stderr: expect.stringMatching(message) });
});

test("without -o it prints the page's path, and starts the browser only on a terminal", async (context) => {
  needProgram(context, "sh");
  const folder = scratchFolder({ browser: '#!/bin/sh\necho "$1" >> "$0.log"\n' });
  const browser = path.join(folder, "browser");
  fs.chmodSync(browser, 0o755);
  const view = (interactive) => {
    let printed = "";
    const host = createNodeHost({ cwd: folder, environment: { BROWSER: browser, TMPDIR: folder }, packageRoot: ROOT });
    runCommand(command, [], { host, terminal: { interactive, writeOutput: (text) => (printed += text) } });
    return printed;
  };
  expect(fs.readFileSync(view(false).trimEnd(), "utf8")).toMatch(/^<!doctype html>/);
  const opened = view(true);
  await expect.poll(() => fs.readFileSync(`${browser}.log`, "utf8"), { timeout: 30_000 }).toBe(opened);
});

test("the page holds the licences of the libraries in it", () => {
  const page = fs.readFileSync(path.join(ROOT, "dist/workbench.html"), "utf8");
  const notices = /<pre id="licences">(.*?)<\/pre>/s.exec(page)[1];
  for (const part of ["@codemirror/view", "@lezer/common", "style-mod", "Permission is hereby granted"]) {
    expect(notices).toContain(part);
  }
});
