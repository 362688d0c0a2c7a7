/** What the commands that look at or change whole Macintosh files share. */

import type { WritableHost } from "../host/writable-host.js";
import { diagnosticOf, inputError, usageError } from "../support/diagnostics.js";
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

/** The `-P` of SetFile and GetFileInfo. */
export const noFollowOption: Option<{ followLinks: boolean }> = {
  names: ["-P"],
  help: "do not follow a symbolic link",
  apply(settings) {
    settings.followLinks = false;
  },
};

export function refuseSymbolicLink(host: WritableHost, file: string): void {
  if (!host.isSymbolicLink(file)) return;
  throw inputError("this is a symbolic link, whose own Finder info is out of reach; without -P its target is taken", {
    file,
  });
}

export function addPath(settings: { readonly paths: string[] }, argument: string): void {
  settings.paths.push(hostPath(argument));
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
