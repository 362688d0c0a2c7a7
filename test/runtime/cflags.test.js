import { execFileSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { runCommand } from "../../src/cli/command.js";
import { command } from "../../src/cli/commands/cflags.js";
import { pathAsOneWord } from "../../src/cli/path-as-one-word.js";
import { createNodeHost } from "../../src/host/node-host.js";
import { ROOT, scratchFolder } from "../support/command.js";
import { needProgram } from "../support/programs.js";
import { needCompiler } from "./gcc.js";

test.each([
  ["/opt/é/include", "/home/a b", "/opt/é/include"],
  ["/My Work/app/node_modules/include", "/My Work/app/src", "./../node_modules/include"],
  ["/My Work/include", "/", "/My?Work/include"],
  ["C:/Program Files (x86)/include", "D:/", "C:/Program?Files??x86?/include"],
])("%s, seen from %s, is %s", (folder, currentFolder, word) => {
  expect(pathAsOneWord(folder, currentFolder)).toBe(word);
});

test.for(["project", "Bob's $tools (new)/project"])(
  "the header is found from %s, by a shell and by make",
  (project, context) => {
    needCompiler(context);
    needProgram(context, "make");
    const root = scratchFolder({
      [`${project}/main.c`]: "#include <Toolbox.h>\n",
      [`${project}/Makefile`]: "by-make.o:\n\tm68k-linux-gnu-gcc $(shell cat flags) -c main.c -o $@\n",
    });
    const [cwd, packageRoot] = [path.join(root, project), path.join(root, "Bob's $tools (new)", "forksmith")];
    fs.cpSync(path.join(ROOT, "runtime"), path.join(packageRoot, "runtime"), { recursive: true });
    runCommand(command, [], {
      host: createNodeHost({ cwd, environment: {}, packageRoot }),
      terminal: { writeOutput: (flags) => fs.writeFileSync(path.join(cwd, "flags"), flags) },
    });
    execFileSync("sh", ["-c", "m68k-linux-gnu-gcc $(cat flags) -c main.c && make"], { cwd });
    expect(fs.readdirSync(cwd)).toEqual(expect.arrayContaining(["main.o", "by-make.o"]));
  },
);
