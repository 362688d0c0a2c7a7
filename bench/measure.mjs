// Times whole processes. The commands of one comparison take turns, so that a busy moment falls on all alike.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";

// Node reads the certificates that this names at every start, which would swamp a short run.
const { NODE_EXTRA_CA_CERTS, ...env } = process.env;

export function hasProgram(name) {
  return spawnSync(name, ["--version"]).error === undefined;
}

/** Runs a command in `cwd` with its output in a file, and returns the milliseconds that it took. */
export function runOnce(cwd, [program, ...args], outputName = "stdout.txt") {
  const output = fs.openSync(path.join(cwd, outputName), "w");
  const start = performance.now();
  const { status, stderr, error } = spawnSync(program, args, { cwd, env, stdio: ["ignore", output, "pipe"] });
  const elapsed = performance.now() - start;
  fs.closeSync(output);
  if (status !== 0) throw new Error(`${program} ${args.slice(0, 4).join(" ")} failed: ${error ?? stderr}`);
  return elapsed;
}

/** The median time of each command, after one run to warm the file cache. */
export function medianTimes(cwd, commands, runs) {
  const rounds = Array.from({ length: runs + 1 }, () => commands.map((command) => runOnce(cwd, command))).slice(1);
  return commands.map((_, i) => rounds.map((round) => round[i]).sort((a, b) => a - b)[runs >> 1]);
}

/** Peak resident memory in megabytes, or undefined without GNU time. */
export function peakMemory(cwd, command) {
  if (!hasProgram("time")) return undefined;
  runOnce(cwd, ["time", "--format=%M", "--output=peak.txt", ...command]);
  return (Number(fs.readFileSync(path.join(cwd, "peak.txt"), "utf8")) * 1024) / 1e6;
}
