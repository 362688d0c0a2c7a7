/** The file system through Node's calls, with its errors put in plain words. */
import {
  accessSync,
  closeSync,
  constants,
  fchmodSync,
  fchownSync,
  fstatSync,
  lstatSync,
  mkdirSync,
  openSync,
  readdirSync,
  readlinkSync,
  readSync,
  renameSync,
  rmdirSync,
  type Stats,
  statSync,
  truncateSync,
  unlinkSync,
  utimesSync,
  writeFileSync,
} from "node:fs";
import { resolve, sep } from "node:path";
import { ByteWriter } from "../support/bytes.js";
import { ioError } from "../support/diagnostics.js";
import { MAX_INPUT_SIZE, tooLargeError } from "../support/limits.js";
import type { CreateOptions, FileStatus, FileSystem } from "./file-system.js";

const REASONS: Readonly<Record<string, string>> = {
  EACCES: "permission is denied",
  EBUSY: "another program is using it",
  EDQUOT: "the disk quota is used up",
  EFBIG: "it would be larger than the system allows",
  EISDIR: "it is a folder",
  ELOOP: "the symbolic links run in a circle",
  ENAMETOOLONG: "the name is too long",
  ENOENT: "its folder does not exist",
  ENOSPC: "the disk is full",
  ENOTDIR: "a part of the path is not a folder",
  EPERM: "the system does not permit it",
  EROFS: "the disk is read-only",
};
const NOTHING_THERE = ["ENOTDIR", "ENAMETOOLONG", "ERR_INVALID_ARG_VALUE"];
/** These lead to whatever the shell opened, which may be an ordinary file. */
const OPEN_STREAM = /^\/dev\/(std(in|out|err)$|fd\/)/;
const STOP_SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;
const READ_SIZE = 1 << 16;
const [READ_AND_WRITE, EXECUTE, ALL_PERMISSIONS] = [0o666, 0o111, 0o777];

export const codeOf = (error: unknown): string | undefined => (error as NodeJS.ErrnoException).code;

/** Turns a system error into an I/O error that names the file as the user gave it. */
export function attempt<Result>(verb: "read" | "write", file: string, call: () => Result): Result {
  try {
    return call();
  } catch (error) {
    const code = codeOf(error);
    if (code === undefined) throw error;
    throw ioError(`cannot ${verb} the file: ${REASONS[code] ?? `the system reports ${code}`}`, { file });
  }
}

function unlessMissing<Result>(call: () => Result): Result | undefined {
  try {
    return call();
  } catch (error) {
    if (NOTHING_THERE.includes(codeOf(error) ?? "")) return undefined;
    throw error;
  }
}

function withOpenFile<Result>(descriptor: number, use: (descriptor: number) => Result): Result {
  try {
    return use(descriptor);
  } finally {
    closeSync(descriptor);
  }
}

/** A stream has no size, so the limit is checked as the bytes come. */
function readAll(descriptor: number, path: string, length = Number.POSITIVE_INFINITY): Uint8Array {
  const expected = Math.min(fstatSync(descriptor).size, length);
  if (expected > MAX_INPUT_SIZE) throw tooLargeError(path);
  const out = new ByteWriter(expected + 1);
  for (let count = 1; count > 0 && out.length < length; out.length += count) {
    if (out.length > MAX_INPUT_SIZE) throw tooLargeError(path);
    const buffer = out.length < out.buffer.length ? out.buffer : out.reserve(READ_SIZE);
    const room = Math.min(buffer.length, length, MAX_INPUT_SIZE + 1) - out.length;
    count = readSync(descriptor, buffer, out.length, room, null);
  }
  return out.finish();
}

function takePermissions(descriptor: number, { mode, uid, gid }: Stats, executable: boolean | undefined): void {
  try {
    const kept = mode & (executable === undefined ? ALL_PERMISSIONS : READ_AND_WRITE);
    fchmodSync(descriptor, executable ? kept | EXECUTE : kept);
    fchownSync(descriptor, uid, gid);
  } catch {
    // Only the superuser may give a file away, and some volumes have no permissions at all.
  }
}

function setModified(path: string, date: Date | undefined): void {
  try {
    // Node takes a negative number for "now", but takes a Date before 1970 as it is.
    utimesSync(path, new Date(), date ?? new Date());
  } catch (error) {
    if (date || codeOf(error) !== "EPERM") throw error;
    // Only its owner may give a file a date, but cutting it to its own length makes it new as well.
    truncateSync(path, statSync(path).size);
  }
}

/** A signal that has a listener does not end the process. */
function uninterrupted(action: () => void): void {
  const ignore = (): void => {};
  for (const signal of STOP_SIGNALS) process.on(signal, ignore);
  try {
    action();
  } finally {
    for (const signal of STOP_SIGNALS) process.off(signal, ignore);
  }
}

/** Not tidied, since `..` after a symbolic link is for the system to work out. */
export function fullPath(cwd: string, path: string): string {
  return sep === "/" ? (path.startsWith("/") ? path : `${cwd}/${path}`) : resolve(cwd, path);
}

export function createNodeFileSystem(cwd: string): FileSystem {
  const full = (path: string): string => fullPath(cwd, path);
  const stat = (path: string, call = statSync): Stats | undefined =>
    attempt("read", path, () => unlessMissing(() => call(full(path), { throwIfNoEntry: false })));

  function status(path: string): FileStatus | undefined {
    const stats = stat(path);
    if (!stats) return undefined;
    const kind = stats.isDirectory() ? "folder" : stats.isFile() && !OPEN_STREAM.test(path) ? "file" : "stream";
    return {
      kind,
      identity: `${stats.dev}:${stats.ino}`,
      size: stats.size,
      modified: stats.mtime,
      created: stats.birthtime,
    };
  }

  function create(path: string, bytes: Uint8Array, { like, executable }: CreateOptions): void {
    withOpenFile(openSync(full(path), "wx", executable ? ALL_PERMISSIONS : READ_AND_WRITE), (descriptor) => {
      if (like !== undefined) takePermissions(descriptor, statSync(full(like)), executable);
      writeFileSync(descriptor, bytes);
    });
  }

  const write = (path: string, call: () => void): void => attempt("write", path, call);
  return {
    status,
    read: (path, length) =>
      attempt("read", path, () => withOpenFile(openSync(full(path), "r"), (file) => readAll(file, path, length))),
    list: (folder) => attempt("read", folder, () => readdirSync(full(folder))),
    linkTarget: (path) =>
      stat(path, lstatSync)?.isSymbolicLink() ? attempt("read", path, () => readlinkSync(full(path))) : undefined,
    absolute: (path) => resolve(cwd, path).replaceAll(sep, "/"),
    checkWritable: (path) => write(path, () => accessSync(full(path), constants.W_OK)),
    create: (path, bytes, options) => write(path, () => create(path, bytes, options)),
    overwrite: (path, bytes) => write(path, () => writeFileSync(full(path), bytes)),
    rename: (from, to) => write(to, () => renameSync(full(from), full(to))),
    remove: (path) => write(path, () => (stat(path, lstatSync)?.isDirectory() ? rmdirSync : unlinkSync)(full(path))),
    makeFolder: (path) => write(path, () => mkdirSync(full(path), { recursive: true })),
    setModified: (path, date) => write(path, () => setModified(full(path), date)),
    uninterrupted,
  };
}
