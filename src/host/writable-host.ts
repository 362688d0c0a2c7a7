/** What commands may do beyond reading. They plan all their writes first, and then commit them together. */
import type { ContainerName } from "../containers/names.js";
import type { Host, ReadOptions } from "../mac/host.js";
import type { MacFile } from "../mac/mac-file.js";

/** A file that holds more of a Macintosh file than its data. Without `bytes` it is removed. */
export interface SidecarWrite {
  readonly path: string;
  readonly bytes?: Uint8Array;
}

/** What macOS keeps in the file itself. */
export interface NativeParts {
  readonly resourceFork: Uint8Array;
  readonly finderInfo: Uint8Array;
  readonly created?: Date;
}

/** The host's date zero, which marks an output as out of date. GNU make takes the Macintosh's, 1904, for the future. */
export const STALE_DATE = new Date(0);

export interface FileWrite {
  readonly path: string;
  readonly bytes: Uint8Array;
  /** The modification date to leave on the file, if not the present. */
  readonly modified?: Date;
  readonly executable?: boolean;
  /** Create missing folders above the file. */
  readonly makeFolders?: boolean;
  /** The file has these bytes already, and needs only its date. */
  readonly keepsContents?: boolean;
  /** They change together with the file: it is never seen with an old one that is due to change. */
  readonly sidecars?: readonly SidecarWrite[];
  readonly native?: NativeParts;
}

export interface OutputOptions extends ReadOptions {
  /** The value of `--container`. */
  readonly container?: string;
  /** The output is a copy of another file: it replaces what is there, and its name counts before all but `container`. */
  readonly copy?: boolean;
  /** The caller never makes a new file, so a hidden sidecar without its data file counts, and is no leftover. */
  readonly updatesOnly?: boolean;
  /** The user asked to add to what is there, so such a sidecar counts too. */
  readonly appends?: boolean;
  /** A raw fork may take the place of a plain file's data. Otherwise that is refused. */
  readonly replacesData?: boolean;
  /** The name to record inside a container. If left out, it stays as it is, or else comes from the path. */
  readonly name?: string;
}

/** A Macintosh file that is about to be created or updated. */
export interface OutputFile {
  readonly container: ContainerName;
  /** What is there now, with its dates. Undefined for a copy. */
  readonly existing: MacFile | undefined;
  /** The writes that store `file`. It is dated `file.modified`, or now if that is not set. */
  plan(file: MacFile): FileWrite[];
  /** Says where the fork went, if that may surprise the user. */
  readonly notice?: string;
}

export interface WritableHost extends Host {
  kindOf(path: string): "file" | "folder" | undefined;
  /** From the root, with `/` between the parts. */
  absolutePath(path: string): string;
  /** Whether two paths, which may go through symbolic links, lead to one existing file that is no pipe or device. */
  isSameFile(a: string, b: string): boolean;
  isSymbolicLink(path: string): boolean;
  modifiedDate(path: string): Date | undefined;
  /** Changes only the host's own date on an existing file. */
  setModifiedDate(path: string, date: Date, options?: ReadOptions): void;
  /** Chooses the container, and reads what is there. It writes nothing. */
  openOutput(path: string, options?: OutputOptions): OutputFile;
  /** Writes every file in full under a temporary name, and only then renames them all. Throws an I/O error. */
  commit(writes: readonly FileWrite[]): void;
}
