import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { fileURLToPath } from "node:url";
import { onTestFinished } from "vitest";
import { runCommand } from "../../src/cli/command.js";
import { createNodeHost } from "../../src/host/node-host.js";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const BIN = path.join(ROOT, "bin", "forksmith.js");

/** A new folder that holds `files` (name to contents), removed when the test ends. */
export function scratchFolder(files = {}) {
  const folder = fs.mkdtempSync(path.join(os.tmpdir(), "forksmith-"));
  onTestFinished(() => fs.rmSync(folder, { recursive: true, force: true }));
  for (const [name, contents] of Object.entries(files)) {
    fs.mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    fs.writeFileSync(path.join(folder, name), contents);
  }
  return folder;
}

/** Runs `forksmith TOOL ARGS…` from its source, in this process, with `cwd` as the current folder. */
export async function forksmith(cwd, [tool, ...args], { stdin = "", env = {} } = {}) {
  const { command } = await import(`../../src/cli/commands/${tool.toLowerCase()}.ts`);
  const [stdout, stderr] = [[], []];
  const status = runCommand(command, args, {
    host: createNodeHost({ cwd, environment: env, packageRoot: ROOT }),
    terminal: {
      interactive: false,
      readInput: () => Buffer.from(stdin),
      writeOutput: (output) => stdout.push(Buffer.from(output)),
      writeError: (text) => stderr.push(text),
    },
  });
  const output = Buffer.concat(stdout);
  return { status, stdout: output.toString(), stdoutBytes: output, stderr: stderr.join("") };
}
