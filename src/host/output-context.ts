import type { MacFile } from "../mac/mac-file.js";
import type { FileSystem } from "./file-system.js";
import { sidecarPaths } from "./sidecars.js";
import { decodeStored, hostDateOf, isPresent, type StoredFile } from "./stored-file.js";
import type { OutputOptions, SidecarWrite } from "./writable-host.js";

export interface OutputContext {
  readonly files: FileSystem;
  /** The value of `FORKSMITH_CONTAINER`. */
  readonly preference: string | undefined;
  now(): Date;
  /** A date taken from the host, as it may go into a file's bytes. */
  reproducible(date: Date): Date;
}

export function readExisting(files: FileSystem, stored: StoredFile, options: OutputOptions): MacFile | undefined {
  if (options.copy || !isPresent(stored, options.purpose)) return undefined;
  const file = decodeStored(stored);
  return { ...file, modified: file.modified ?? hostDateOf(files, stored) };
}

/** When a file moves to another container, its old sidecar would otherwise be read in preference to the new one. */
export function removeOldSidecar({ container, sidecar, named }: StoredFile): SidecarWrite[] {
  const heldTheFile = sidecar && sidecar.container === container && !named;
  return heldTheFile ? sidecarPaths(sidecar).map((path) => ({ path })) : [];
}
