/** Runs a command as this process. The build wraps each command with this, one bundle each. */
import { createNodeHost } from "../host/node-host.js";
import { type Command, runCommand } from "./command.js";
import { processTerminal } from "./process-terminal.js";

const PROGRAM_ERROR_STATUS = 3;

export function runAsProcess<Settings>(
  command: Command<Settings>,
  args: readonly string[],
  packageRoot: string,
): number {
  try {
    const host = createNodeHost({ cwd: process.cwd(), environment: process.env, packageRoot });
    return runCommand(command, args, { host, terminal: processTerminal });
  } catch (error) {
    if (process.env.FORKSMITH_DEBUG) throw error;
    processTerminal.writeError(
      `${command.name}: internal error: ${String(error)}\n` +
        "This is a bug in forksmith. Set FORKSMITH_DEBUG=1 to see where it happened.\n",
    );
    return PROGRAM_ERROR_STATUS;
  }
}
