/** Builds the host that tools and commands see on top of a file system. */
import { isSingleFile } from "../containers/names.js";
import { timeZoneOf } from "../mac/dates.js";
import type { FoundFile, ReadOptions } from "../mac/host.js";
import { followAliases, followFolders, followPlainPath, refuseBookmark } from "./aliases.js";
import { type Environment, readClock } from "./clock.js";
import { commitWrites } from "./commit.js";
import type { FileSystem } from "./file-system.js";
import { openOutput } from "./output.js";
import type { HostContext } from "./output-context.js";
import { decodeStored, hostDateOf, hostFilesOf, isPresent } from "./stored-file.js";
import type { WritableHost } from "./writable-host.js";

export interface HostSettings {
  readonly environment: Environment;
  readonly packageRoot: string;
}

function findMacFile(
  { files, environment }: HostContext,
  givenPath: string,
  options: ReadOptions = {},
): FoundFile | undefined {
  const { path, stored, aliasFiles } = followAliases(files, givenPath, options);
  if (!isPresent(stored, options.purpose)) return undefined;
  const file = decodeStored(stored, timeZoneOf(environment));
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
  const context = { files, environment };
  const statusOf = (path: string) => files.status(followFolders(files, path).path);
  return {
    environment,
    packageRoot,
    now: () => readClock(environment),
    readFile: (path) => readFile(files, path),
    readMacFile: (path, options) => findMacFile(context, path, options)?.file,
    findMacFile: (path, options) => findMacFile(context, path, options),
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
      const status = statusOf(a);
      return status?.kind === "file" && status.identity === statusOf(b)?.identity;
    },
    isSymbolicLink: (path) => files.linkTarget(path) !== undefined,
    modifiedDate: (path) => statusOf(path)?.modified,
    setModifiedDate(givenPath, date, { resolveAlias = true } = {}) {
      const path = resolveAlias ? followPlainPath(files, givenPath, true) : followFolders(files, givenPath, true).path;
      if (files.status(path)?.kind === "file") files.setModified(path, date);
    },
    openOutput: (path, options = {}) => openOutput(context, path, options),
    commit(writes) {
      commitWrites(
        files,
        writes.map((write) => ({ ...write, path: followFolders(files, write.path, true).path })),
      );
    },
  };
}
