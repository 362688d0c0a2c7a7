/** The few calls on which the host is built. One implementation is Node's, and one is in memory. */
import { ioError } from "../support/diagnostics.js";
import { folderOf, joinPath } from "../support/paths.js";
import type { NativeParts } from "./writable-host.js";

export interface FileStatus {
  /** A stream is a device or a pipe: it can be read only once, and must never be renamed over. */
  readonly kind: "file" | "folder" | "stream";
  /** The same for every path that leads to this file. */
  readonly identity: string;
  readonly size: number;
  readonly modified: Date;
  readonly created?: Date;
}

export interface CreateOptions {
  /** An existing file whose permissions and owner the new one takes. */
  readonly like?: string;
  /** If left out, the file is executable only if `like` is. */
  readonly executable?: boolean;
}

/** Forks and Finder info that the file system itself keeps. */
export interface NativeForks {
  readFork(path: string): Uint8Array | undefined;
  readFinderInfo(path: string): Uint8Array | undefined;
  /** Copies a file with all its attributes. */
  copy(from: string, to: string): void;
  /** Sets the parts of an existing file or folder. */
  write(path: string, parts: NativeParts): void;
}

/** Symbolic links are followed, except by `linkTarget`, `rename` and `remove`. Failures are thrown as I/O errors. */
export interface FileSystem {
  /** Undefined if nothing is there. */
  status(path: string): FileStatus | undefined;
  /** The whole file, or with `length` only its start. */
  read(path: string, length?: number): Uint8Array;
  list(folder: string): string[];
  /** Undefined unless `path` is a symbolic link. */
  linkTarget(path: string): string | undefined;
  /** The path from the root, with `/` between its parts. */
  absolute(path: string): string;
  /** Throws if the user may not change this existing file. */
  checkWritable(path: string): void;
  create(path: string, bytes: Uint8Array, options: CreateOptions): void;
  overwrite(path: string, bytes: Uint8Array): void;
  rename(from: string, to: string): void;
  /** Removes a file or an empty folder. */
  remove(path: string): void;
  makeFolder(path: string): void;
  /** Without a date it is the present, which needs only the right to write. */
  setModified(path: string, date?: Date): void;
  /** Runs a short action to its end, even if the user asks the process to stop meanwhile. */
  uninterrupted(action: () => void): void;
  readonly native?: NativeForks;
}

const MAX_LINKS = 40;

/** Where a symbolic link in the last part of the path leads, whether or not a file is there yet. */
export function followLinks(files: FileSystem, path: string): string {
  let current = path;
  for (let count = 0; count < MAX_LINKS; count++) {
    const target = files.linkTarget(current);
    if (target === undefined) return current;
    current = joinPath(folderOf(current), target);
  }
  throw ioError("the symbolic links run in a circle", { file: path });
}

export function readIfFile(files: FileSystem, path: string): Uint8Array | undefined {
  return files.status(path)?.kind === "file" ? files.read(path) : undefined;
}

/** The folder above, without a final separator. It is "" for the current folder and for the root. */
export function parentOf(path: string): string {
  return withoutFinalSeparator(folderOf(withoutFinalSeparator(path)));
}

function withoutFinalSeparator(path: string): string {
  let end = path.length;
  while (path[end - 1] === "/" || path[end - 1] === "\\") end--;
  return path.slice(0, end);
}
