/**
 * Follows Finder aliases. A Macintosh finds the target by volume and file number, which mean nothing here, so the
 * paths in the record are tried instead.
 */
import { type AliasRecord, isBookmark, readAlias } from "../mac/alias-record.js";
import type { ReadOptions } from "../mac/host.js";
import { inputError, ioError } from "../support/diagnostics.js";
import { baseName, folderOf } from "../support/paths.js";
import { type FileSystem, parentOf } from "./file-system.js";
import { decodeStored, findStored, hostFilesOf, type StoredFile } from "./stored-file.js";

const MAX_ALIASES = 16;
/** Deeper paths are not searched, which bounds the work that one record can ask for. */
const MAX_LEVELS = 32;

export interface FollowOptions extends ReadOptions {
  /** Do not guess at the target, since a wrong guess would be overwritten. */
  readonly forWriting?: boolean;
}

export interface Destination {
  readonly path: string;
  readonly stored: StoredFile;
  /** The host files of the aliases that led here. */
  readonly aliasFiles: readonly string[];
}

/** A Macintosh name is one part of a path, whatever characters it has. */
function hostRoute(names: readonly string[]): string | undefined {
  const isSafe = names.every((name) => name !== "." && name !== ".." && !name.includes("\\"));
  return isSafe && names.length > 0 ? names.map((name) => name.replaceAll("/", ":")).join("/") : undefined;
}

function* routes(files: FileSystem, aliasPath: string, record: AliasRecord, mayGuess: boolean): Generator<string> {
  const { names, levelsUp, levelsDown, posixPath } = record;
  const from = (up: number, down: number): string[] => {
    const route = hostRoute(names.slice(-down));
    return route === undefined ? [] : [folderOf(aliasPath) + "../".repeat(up) + route];
  };
  if (levelsUp > 0 && levelsDown > 0 && levelsDown <= names.length) yield* from(levelsUp - 1, levelsDown);
  if (posixPath !== undefined) yield posixPath;
  if (!mayGuess) return;
  const ancestors = files.absolute(aliasPath).split("/").length - 1;
  for (let down = Math.min(names.length, MAX_LEVELS); down > 0; down--) {
    for (let up = 0; up < ancestors; up++) yield* from(up, down);
  }
}

export function refuseBookmark(bytes: Uint8Array, file: string): void {
  if (!isBookmark(bytes)) return;
  throw inputError("this alias is a macOS bookmark, which is not supported; name its target instead", { file });
}

function aliasRecordOf(stored: StoredFile, path: string): AliasRecord | undefined {
  if (stored.main?.bytes) refuseBookmark(stored.main.bytes, path);
  // A disk image may hold many files, and an alias on it would lead nowhere outside it.
  if (stored.container === undefined || stored.container === "hfs") return undefined;
  return readAlias(decodeStored(stored, "utc"), path);
}

function findTarget(files: FileSystem, aliasPath: string, record: AliasRecord, options: FollowOptions): string {
  const self = files.absolute(aliasPath);
  for (const route of routes(files, aliasPath, record, !options.forWriting)) {
    if (files.absolute(route) !== self && files.status(route)) return route;
  }
  throw ioError(`cannot find the target of this alias, which was '${record.names.join(":")}'`, { file: aliasPath });
}

function followLastPart(files: FileSystem, start: string, options: FollowOptions): Destination {
  const aliasFiles: string[] = [];
  let path = start;
  for (let count = 0; count <= MAX_ALIASES; count++) {
    // A folder's sidecar is named after it, which `.` and a final separator hide.
    if (/^\.{0,2}$/.test(baseName(path)) && files.status(path)) path = files.absolute(path);
    const stored = findStored(files, path, options.purpose);
    const record = options.resolveAlias === false ? undefined : aliasRecordOf(stored, path);
    if (!record) return { path, stored, aliasFiles };
    aliasFiles.push(...hostFilesOf(stored));
    path = findTarget(files, path, record, options);
  }
  throw ioError(`more than ${MAX_ALIASES} aliases lead one to another, perhaps in a circle`, { file: start });
}

/** The path with each alias among its folders replaced by its target. */
export function followFolders(files: FileSystem, path: string, forWriting = false): Omit<Destination, "stored"> {
  const aliasFiles: string[] = [];
  let current = path;
  for (let count = 0; count <= MAX_ALIASES && !files.status(current); count++) {
    let ancestor = parentOf(current);
    while (ancestor !== "" && !files.status(ancestor)) ancestor = parentOf(ancestor);
    if (ancestor === "" || files.status(ancestor)?.kind !== "file") break;
    const target = followLastPart(files, ancestor, { forWriting, purpose: "resources" });
    if (target.aliasFiles.length === 0) break;
    aliasFiles.push(...target.aliasFiles);
    current = target.path + current.slice(ancestor.length);
  }
  return { path: current, aliasFiles };
}

/** Where the path leads, and what is stored there, which may be nothing. */
export function followAliases(files: FileSystem, path: string, options: FollowOptions): Destination {
  const folders = followFolders(files, path, options.forWriting);
  const last = followLastPart(files, folders.path, options);
  return { ...last, aliasFiles: [...folders.aliasFiles, ...last.aliasFiles] };
}

/** For a file that is wanted as plain bytes or as a folder. Only an empty file can be an alias there. */
export function followPlainPath(files: FileSystem, path: string, forWriting = false): string {
  const status = files.status(path);
  if (status && (status.kind !== "file" || status.size > 0)) return path;
  const inFolders = status ? path : followFolders(files, path, forWriting).path;
  if (files.status(inFolders)?.size !== 0) return inFolders;
  return followLastPart(files, inFolders, { forWriting, purpose: "resources" }).path;
}
