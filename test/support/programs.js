import { spawnSync } from "node:child_process";

/** Whether a system program can be started. With arguments, it must also succeed with them. */
export function hasProgram(name, probeArguments) {
  if (probeArguments) return spawnSync(name, probeArguments).status === 0;
  return spawnSync("sh", ["-c", 'command -v "$0"', name]).status === 0;
}

/** Skips the running test when a system program is missing. Under CI the test fails instead. */
export function needProgram(testContext, name, probeArguments) {
  if (hasProgram(name, probeArguments)) return;
  const reason = `needs ${[name, ...(probeArguments ?? [])].join(" ")}`;
  if (process.env.CI) throw new Error(`this test ${reason}`);
  testContext.skip(reason);
}
