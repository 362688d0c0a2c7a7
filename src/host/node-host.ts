/** The host on Node's file system. */
import { createRequire } from "node:module";
import type { Environment } from "./clock.js";
import { createHost } from "./create-host.js";
import { createMacosForks, type ProgramResult } from "./macos-forks.js";
import { createNodeFileSystem } from "./node-file-system.js";
import type { WritableHost } from "./writable-host.js";

export interface NodeHostOptions {
  /** The folder from which relative paths start. */
  readonly cwd: string;
  readonly environment: Environment;
  readonly packageRoot: string;
}

/** Loading `node:child_process` costs start-up time, so it waits until a program is run. */
function runProgram(program: string, args: readonly string[]): ProgramResult {
  const { spawnSync }: typeof import("node:child_process") = createRequire(process.execPath)("node:child_process");
  const { status, stdout, stderr, error } = spawnSync(program, args, { encoding: "utf8" });
  return error ? { status: null, stdout: "", stderr: error.message } : { status, stdout, stderr };
}

export function createNodeHost({ cwd, environment, packageRoot }: NodeHostOptions): WritableHost {
  const files = createNodeFileSystem(cwd);
  const native = process.platform === "darwin" ? createMacosForks(files, runProgram) : undefined;
  return createHost({ ...files, native }, { environment, packageRoot });
}
