/** Hands a page to the user's browser. */

import { spawn } from "node:child_process";
import { mkdtempSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { codeOf } from "../host/node-file-system.js";
import { ioError } from "../support/diagnostics.js";
import type { System } from "./command.js";

const OPENERS: Partial<Record<NodeJS.Platform, string>> = { darwin: "open", win32: "explorer.exe" };

/** A path in a new folder that only this user can read. It has to outlast us, since the browser reads it later. */
export function temporaryPagePath({ host }: System): string {
  const parent = host.environment.TMPDIR || tmpdir();
  try {
    return join(mkdtempSync(join(parent, "forksmith-")), "workbench.html");
  } catch (error) {
    throw ioError(`cannot make a temporary folder here (${codeOf(error)}); name a file with -o`, { file: parent });
  }
}

export function openInBrowser(path: string, { host, terminal }: System): void {
  const program = host.environment.BROWSER || (OPENERS[process.platform] ?? "xdg-open");
  const child = spawn(program, [path], { detached: true, stdio: "ignore" });
  // The error event would come only after the process has ended, but a child that did not start has no ID.
  child.on("error", () => {});
  if (child.pid === undefined) terminal.writeError(`view: warning: cannot start ${program}; open the page yourself\n`);
  child.unref();
}
