/** All that a tool may ask of the world outside it. `src/host/` implements it, on disk and in memory. */
import type { MacFile } from "./mac-file.js";

export interface ReadOptions {
  /** Follow a Finder alias in the last part of the path. True if left out. */
  readonly resolveAlias?: boolean;
  /**
   * What the caller wants, if not the whole file.
   * - `source`: a file with data that is no container comes back as just that data, with no search for its fork.
   * - `resources`: a data fork past the size limit is left unread, and is no error.
   * - `info`: the same; also a folder counts, and a raw fork or a disk image of many files is plain data.
   */
  readonly purpose?: "source" | "resources" | "info";
}

/** A file, and what was learnt in finding it. */
export interface FoundFile {
  readonly file: MacFile;
  /** Where the file is, after any aliases. For a sidecar, that is its data file. */
  readonly path: string;
  /** A name that `--container` takes. Undefined for a plain file. */
  readonly container: string | undefined;
  /** Whether it is resources rather than text: a container, a raw fork, or a resource fork with no data. */
  readonly compiled: boolean;
  /** Whether `file.modified` is the host's date, since the container records none. */
  readonly datedByHost: boolean;
  /** Every host file that was read, aliases and sidecars included. */
  readonly hostFiles: readonly string[];
}

/** Paths are in the host's form. A read gives undefined for a missing file, and throws a `ToolError` for other faults. */
export interface Host {
  /** A plain file's bytes. Aliases are followed, but no container is opened. */
  readFile(path: string): Uint8Array | undefined;
  /** A file with both forks, from whatever container holds it. A plain file has only a data fork. */
  readMacFile(path: string, options?: ReadOptions): MacFile | undefined;
  /** The same as `readMacFile`, with more to say. */
  findMacFile(path: string, options?: ReadOptions): FoundFile | undefined;
  /** The names in a folder; "" is the current one. */
  listFolder(path: string): readonly string[] | undefined;
  readonly environment: Readonly<Record<string, string | undefined>>;
  /** The clock, or the time that `SOURCE_DATE_EPOCH` fixes. */
  now(): Date;
  /** The folder of the package's own files, such as `includes/`. */
  readonly packageRoot: string;
}
