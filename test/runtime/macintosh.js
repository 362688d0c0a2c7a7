// Runs linked programs under the emulator harness in ./harness, which runtime/README.md describes.
import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { needProgram } from "../support/programs.js";

/** Debian's python3-unicorn is installed for this interpreter, whichever one PATH finds. */
const PYTHON = "/usr/bin/python3";
const HARNESS = fileURLToPath(new URL("harness/main.py", import.meta.url));

/** A Macintosh Plus, and a 68000 that is given 32-bit addressing, a cache to flush, and another load address. */
export const MACHINES = [
  { cpu: "68000", addressing: 24, cacheTrap: null, loadAddress: 0x10000 },
  { cpu: "68000", addressing: 32, cacheTrap: "CacheFlush", loadAddress: 0x2afffa },
];

const STRIP_ADDRESS = 0xa055;

/** It has none of the traps that the runtime can do without. */
export const BARE_MACHINE = { ...MACHINES[0], missingTraps: [STRIP_ADDRESS] };

export function needEmulator(testContext) {
  needProgram(testContext, PYTHON, ["-c", "import unicorn"]);
}

/**
 * Starts the application whose resources are given, or calls `codeResource`. Gives `{ ending, output, calls,
 * patchesLeft }`, where `ending` is "exited", "returned", or a fault.
 */
export function runOnMacintosh(resources, machine, { script = {}, codeResource = null } = {}) {
  const encoded = resources.map((resource) => ({ ...resource, data: Buffer.from(resource.data).toString("hex") }));
  const input = JSON.stringify({ ...machine, resources: encoded, script, codeResource });
  const { status, stdout, stderr } = spawnSync(PYTHON, ["-B", HARNESS], {
    input,
    encoding: "utf8",
    maxBuffer: 1 << 26,
  });
  if (status !== 0) throw new Error(`the harness failed:\n${stderr}`);
  return JSON.parse(stdout);
}
