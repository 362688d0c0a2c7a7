/** What commands may do beyond reading. They plan all their writes first, and then commit them together. */
import type { Host, ReadOptions } from "../mac/host.js";
import type { MacFile } from "../mac/mac-file.js";

export interface FileWrite {
  readonly path: string;
  readonly bytes: Uint8Array;
  /** The modification date to leave on the file, if not the present. */
  readonly modified?: Date;
  readonly executable?: boolean;
  /** Create missing folders above the file. */
  readonly makeFolders?: boolean;
}

export interface OutputOptions extends ReadOptions {
  /** The value of `--container`. */
  readonly container?: string;
}

/** A Macintosh file that is about to be created or updated. */
export interface OutputFile {
  /** What is there now, with its dates. */
  readonly existing: MacFile | undefined;
  /** The writes that store `file`. It is dated `file.modified`, or now if that is not set. */
  plan(file: MacFile): FileWrite[];
  /** Says where the fork went, if that may surprise the user. */
  readonly notice?: string;
}

export interface WritableHost extends Host {
  kindOf(path: string): "file" | "folder" | undefined;
  modifiedDate(path: string): Date | undefined;
  /** Changes only the host's own date on an existing file. */
  setModifiedDate(path: string, date: Date): void;
  /** Chooses the container, and reads what is there. It writes nothing. */
  openOutput(path: string, options?: OutputOptions): OutputFile;
  /** Writes every file in full under a temporary name, and only then renames them all. Throws an I/O error. */
  commit(writes: readonly FileWrite[]): void;
}
