/** Builds the host that tools and commands see on top of a file system. */
import { isSingleFile } from "../containers/names.js";
import type { FoundFile, ReadOptions } from "../mac/host.js";
import { usageError } from "../support/diagnostics.js";
import { followAliases, followFolders, followPlainPath, refuseBookmark } from "./aliases.js";
import { commitWrites } from "./commit.js";
import type { FileSystem } from "./file-system.js";
import { openOutput } from "./output.js";
import { decodeStored, hostDateOf, hostFilesOf, isPresent } from "./stored-file.js";
import type { WritableHost } from "./writable-host.js";

export type Environment = Readonly<Record<string, string | undefined>>;

export interface HostSettings {
  readonly environment: Environment;
  readonly packageRoot: string;
}

export function readClock({ SOURCE_DATE_EPOCH: seconds }: Environment): Date {
  if (!seconds) return new Date();
  if (/^-?\d{1,12}$/.test(seconds)) return new Date(Number(seconds) * 1000);
  throw usageError(`SOURCE_DATE_EPOCH must be a whole number of seconds, not '${seconds}'`);
}

/** A host's date differs between checkouts, so one after `SOURCE_DATE_EPOCH` goes into no file's bytes. */
export function reproducibleDate(date: Date, environment: Environment): Date {
  return environment.SOURCE_DATE_EPOCH && date > readClock(environment) ? readClock(environment) : date;
}

function findMacFile(files: FileSystem, givenPath: string, options: ReadOptions = {}): FoundFile | undefined {
  const { path, stored, aliasFiles } = followAliases(files, givenPath, options);
  if (!isPresent(stored, options.purpose)) return undefined;
  const file = decodeStored(stored);
  const { container, named } = stored;
  return {
    file: { ...file, modified: file.modified ?? hostDateOf(files, stored) },
    path: stored.main?.path ?? path,
    container,
    compiled:
      isSingleFile(container) || named !== undefined || (file.resourceFork.length > 0 && file.dataFork.length === 0),
    datedByHost: file.modified === undefined,
    hostFiles: [...aliasFiles, ...hostFilesOf(stored)],
  };
}

function readFile(files: FileSystem, givenPath: string): Uint8Array | undefined {
  const path = followPlainPath(files, givenPath);
  if ((files.status(path)?.kind ?? "folder") === "folder") return undefined;
  const bytes = files.read(path);
  refuseBookmark(bytes, path);
  return bytes;
}

export function createHost(files: FileSystem, { environment, packageRoot }: HostSettings): WritableHost {
  const now = (): Date => readClock(environment);
  const statusOf = (path: string) => files.status(followFolders(files, path).path);
  const reproducible = (date: Date): Date => reproducibleDate(date, environment);
  return {
    environment,
    packageRoot,
    now,
    readFile: (path) => readFile(files, path),
    readMacFile: (path, options) => findMacFile(files, path, options)?.file,
    findMacFile: (path, options) => findMacFile(files, path, options),
    listFolder(givenPath) {
      const path = followPlainPath(files, givenPath);
      return files.status(path)?.kind === "folder" ? files.list(path) : undefined;
    },
    absolutePath: (path) => files.absolute(path),
    kindOf(path) {
      const kind = statusOf(path)?.kind;
      return kind === "stream" ? "file" : kind;
    },
    isSameFile(a, b) {
      const identity = statusOf(a)?.identity;
      return identity !== undefined && identity === statusOf(b)?.identity;
    },
    modifiedDate: (path) => statusOf(path)?.modified,
    setModifiedDate(givenPath, date, { resolveAlias = true } = {}) {
      const path = resolveAlias ? followPlainPath(files, givenPath, true) : followFolders(files, givenPath, true).path;
      if (files.status(path)?.kind === "file") files.setModified(path, date);
    },
    openOutput: (path, options = {}) =>
      openOutput({ files, preference: environment.FORKSMITH_CONTAINER, now, reproducible }, path, options),
    commit(writes) {
      commitWrites(
        files,
        writes.map((write) => ({ ...write, path: followFolders(files, write.path, true).path })),
      );
    },
  };
}
