/** What the commands that look at or change whole Macintosh files share. */
import type { FoundFile, Host, ReadOptions } from "../mac/host.js";
import { diagnosticOf, ioError, type ToolError, usageError } from "../support/diagnostics.js";
import { hostPath } from "../support/paths.js";
import type { Context } from "./command.js";
import type { Option } from "./options.js";

export const noResolveOption: Option<{ resolveAlias: boolean }> = {
  names: ["-noResolve"],
  help: "if the file is a Finder alias, take the alias itself",
  apply(settings) {
    settings.resolveAlias = false;
  },
};

export function addPath(settings: { readonly paths: string[] }, argument: string): void {
  settings.paths.push(hostPath(argument));
}

export function missingFileError(host: Host, file: string): ToolError {
  return ioError(host.listFolder(file) ? "this is a folder, not a file" : "there is no such file", { file });
}

export function requireFile(host: Host, path: string, options: ReadOptions): FoundFile {
  const found = host.findMacFile(path, options);
  if (!found) throw missingFileError(host, path);
  return found;
}

/** A failure with one file is reported, and does not stop the others. */
export function forEachFile(paths: readonly string[], report: Context["report"], action: (path: string) => void): void {
  if (paths.length === 0) throw usageError("name at least one file");
  for (const path of paths) {
    try {
      action(path);
    } catch (error) {
      report([diagnosticOf(error)]);
    }
  }
}
