/** The shims command: launchers that let a makefile call the tools by their original names. */
import type { FileWrite } from "../../host/writable-host.js";
import { ioError, usageError } from "../../support/diagnostics.js";
import { hostPath, joinPath } from "../../support/paths.js";
import type { ToolName } from "../catalog.js";
import type { Command, Context } from "../command.js";

const ORIGINALS: readonly ToolName[] = [
  "Rez",
  "DeRez",
  "RezDet",
  "BuildStrings",
  "SetVersion",
  "Link",
  "Lib",
  "DumpObj",
  "SetFile",
  "GetFileInfo",
  "strgen",
];

/** Tells our launchers, which may be replaced, from other programs, which may not. */
const SIGNATURE = "Written by forksmith shims.";

function shellLauncher(words: readonly string[]): string {
  const quoted = words.map((word) => `'${word.replaceAll("'", "'\\''")}'`);
  return `#!/bin/sh\n# ${SIGNATURE}\nexec ${quoted.join(" ")} "$@"\n`;
}

function batchLauncher(words: readonly string[]): string {
  const quoted = words.map((word) => `"${word.replaceAll("%", "%%")}"`);
  return `@rem ${SIGNATURE}\r\n@${quoted.join(" ")} %*\r\n`;
}

function run({ folders }: { folders: string[] }, { host }: Context): undefined {
  if (folders.length !== 1) throw usageError("name one folder for the launchers");
  const launcher = (name: string, text: string): FileWrite => {
    const path = joinPath(hostPath(folders[0]), name);
    const old = host.readFile(path);
    if (old && !new TextDecoder().decode(old).includes(SIGNATURE)) {
      throw ioError("this is another program, so it is left alone and no launcher is written", { file: path });
    }
    return { path, bytes: new TextEncoder().encode(text), executable: true, makeFolders: true };
  };
  const writes = ORIGINALS.flatMap((tool) => {
    const words = [process.execPath, joinPath(host.packageRoot, "bin/forksmith.js"), tool];
    // Windows gets both kinds, since its makefiles often run under a POSIX shell.
    const batchFiles = process.platform === "win32" ? [launcher(`${tool}.cmd`, batchLauncher(words))] : [];
    return [launcher(tool, shellLauncher(words)), ...batchFiles];
  });
  host.commit(writes);
}

export const command: Command<{ folders: string[] }> = {
  name: "shims",
  usage: "folder",
  options: [],
  operand: ({ folders }, folder) => folders.push(folder),
  defaults: () => ({ folders: [] }),
  run,
};
