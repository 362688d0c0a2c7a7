/** All that a tool may ask of the world outside it. `src/host/` implements it, on disk and in memory. */
import type { MacFile } from "./mac-file.js";

export interface ReadOptions {
  /** Follow a Finder alias in the last part of the path. True if left out. */
  readonly resolveAlias?: boolean;
}

/** Paths are in the host's form. A read gives undefined for a missing file, and throws a `ToolError` for other faults. */
export interface Host {
  /** A plain file's bytes. */
  readFile(path: string): Uint8Array | undefined;
  /** A file with both forks, from whatever container holds it. A plain file has only a data fork. */
  readMacFile(path: string, options?: ReadOptions): MacFile | undefined;
  /** The names in a folder; "" is the current one. */
  listFolder(path: string): readonly string[] | undefined;
  readonly environment: Readonly<Record<string, string | undefined>>;
  /** The clock, or the time that `SOURCE_DATE_EPOCH` fixes. */
  now(): Date;
  /** The folder of the package's own files, such as `includes/`. */
  readonly packageRoot: string;
}
