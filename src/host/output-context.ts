/** What both kinds of output, single files and pairs, need. */

import { timeZoneOf } from "../mac/dates.js";
import type { MacFile } from "../mac/mac-file.js";
import type { Environment } from "./clock.js";
import type { FileSystem } from "./file-system.js";
import { sidecarPaths } from "./sidecars.js";
import { decodeStored, hostDateOf, isPresent, type StoredFile } from "./stored-file.js";
import type { OutputOptions, SidecarWrite } from "./writable-host.js";

export interface HostContext {
  readonly files: FileSystem;
  readonly environment: Environment;
}

export function readExisting(
  { files, environment }: HostContext,
  stored: StoredFile,
  options: OutputOptions,
): MacFile | undefined {
  if (options.copy || !isPresent(stored, options.purpose)) return undefined;
  const file = decodeStored(stored, timeZoneOf(environment));
  return { ...file, modified: file.modified ?? hostDateOf(files, stored) };
}

/** When a file moves to another container, its old sidecar would otherwise be read in preference to the new one. */
export function removeOldSidecar({ container, sidecar, named }: StoredFile): SidecarWrite[] {
  const heldTheFile = sidecar && sidecar.container === container && !named;
  return heldTheFile ? sidecarPaths(sidecar).map((path) => ({ path })) : [];
}
