/** The places beside a data file where the rest of a Macintosh file may be, and how each is read and written. */
import { decodeAppleDouble, encodeAppleDouble, isAppleDouble } from "../containers/apple-single.js";
import type { SidecarContainer } from "../containers/names.js";
import { decodeRdump, encodeRdump } from "../containers/rdump.js";
import { readFinderInfo, TYPE_AND_CREATOR_SIZE, writeFinderInfo } from "../mac/finder-info.js";
import { EMPTY_MAC_FILE, type MacFile } from "../mac/mac-file.js";
import { equalBytes, NO_BYTES } from "../support/bytes.js";
import { baseName, folderOf } from "../support/paths.js";
import { type FileSystem, readIfFile } from "./file-system.js";
import type { SidecarWrite } from "./writable-host.js";

export interface SidecarPlace {
  readonly container: SidecarContainer;
  /** The file that holds the fork. For `native`, the data file itself. */
  readonly forkPath: string;
  /** The file that holds the Finder info, if that is another. */
  readonly infoPath?: string;
}

export interface Sidecar extends SidecarPlace {
  /** All but the data fork. */
  readonly file: MacFile;
  /** The contents of the files at `forkPath` and `infoPath`, where they exist. */
  readonly forkBytes?: Uint8Array;
  readonly infoBytes?: Uint8Array;
}

const RDUMP_EXTENSION = /(?<=[^/\\])\.rdump$/i;

const beside = (path: string, prefix: string): string => folderOf(path) + prefix + baseName(path);
const appleDoubleAt = (forkPath: string): SidecarPlace => ({ container: "appledouble", forkPath });

/** Where a new sidecar of this kind goes. */
export function usualPlace(container: SidecarContainer, path: string): SidecarPlace {
  switch (container) {
    case "native":
      return { container, forkPath: path };
    case "appledouble":
      return appleDoubleAt(beside(path, "._"));
    case "basilisk":
      return { container, forkPath: beside(path, ".rsrc/"), infoPath: beside(path, ".finf/") };
    case "rdump":
      return { container, forkPath: `${path}.rdump`, infoPath: `${path}.idump` };
  }
}

/** In the order in which they are tried. */
export function* placesFor(files: FileSystem, path: string): Generator<SidecarPlace> {
  if (files.native) yield usualPlace("native", path);
  yield usualPlace("appledouble", path);
  yield appleDoubleAt(beside(path, "%"));
  yield appleDoubleAt(beside(path, ".AppleDouble/"));
  yield usualPlace("basilisk", path);
  yield usualPlace("rdump", path);
  // The Finder's zip files keep sidecars in a tree of their own, at the top of wherever they were unpacked.
  const names = beside(files.absolute(path), "._").split("/");
  for (let depth = names.length - 1; depth > 0; depth--) {
    yield appleDoubleAt(names.toSpliced(depth, 0, "__MACOSX").join("/"));
  }
}

/** A sidecar that the user has named, and the data file that goes with it, if its name tells. */
export interface NamedSidecar {
  readonly place: SidecarPlace;
  readonly dataPath?: string;
}

export const hasAppleDoubleName = (path: string): boolean => /^(\._|%)./s.test(baseName(path));

export function namedAppleDouble(path: string): NamedSidecar {
  const [folder, name, place] = [folderOf(path), baseName(path), appleDoubleAt(path)];
  if (hasAppleDoubleName(path)) {
    return { place, dataPath: folder.replace(/(?<=^|[/\\])__MACOSX[/\\]/, "") + name.replace(/^(\._|%)/, "") };
  }
  const netatalkParent = folder.replace(/(?<=^|[/\\])\.AppleDouble[/\\]$/, "");
  return netatalkParent === folder ? { place } : { place, dataPath: netatalkParent + name };
}

export function namedRdump(path: string): NamedSidecar | undefined {
  const dataPath = path.replace(RDUMP_EXTENSION, "");
  return dataPath === path ? undefined : { place: { ...usualPlace("rdump", dataPath), forkPath: path }, dataPath };
}

function readNative(files: FileSystem, place: SidecarPlace): Sidecar | undefined {
  const status = files.status(place.forkPath);
  if (!status) return undefined;
  const resourceFork = files.native?.readFork(place.forkPath) ?? NO_BYTES;
  const info = files.native?.readFinderInfo(place.forkPath);
  if (resourceFork.length === 0 && !info) return undefined;
  const finderInfo = readFinderInfo(info ?? NO_BYTES);
  return { ...place, file: { ...EMPTY_MAC_FILE, resourceFork, finderInfo, created: status.created } };
}

export function readSidecar(files: FileSystem, place: SidecarPlace): Sidecar | undefined {
  const { container, forkPath, infoPath } = place;
  if (container === "native") return readNative(files, place);
  const forkBytes = readIfFile(files, forkPath);
  if (infoPath === undefined) {
    if (!forkBytes || !isAppleDouble(forkBytes)) return undefined;
    return { ...place, forkBytes, file: decodeAppleDouble(forkBytes, forkPath) };
  }
  const infoBytes = readIfFile(files, infoPath);
  if (!forkBytes && !infoBytes) return undefined;
  const resourceFork = forkBytes && container === "rdump" ? decodeRdump(forkBytes, forkPath) : (forkBytes ?? NO_BYTES);
  const file = { ...EMPTY_MAC_FILE, resourceFork, finderInfo: readFinderInfo(infoBytes ?? NO_BYTES) };
  return { ...place, forkBytes, infoBytes, file };
}

/** The host files that a sidecar consists of. */
export function sidecarPaths({ forkPath, forkBytes, infoPath, infoBytes }: Sidecar): string[] {
  return [...(forkBytes ? [forkPath] : []), ...(infoBytes && infoPath ? [infoPath] : [])];
}

function encodeFork({ container, forkPath }: SidecarPlace, file: MacFile, previous: Sidecar | undefined): Uint8Array {
  if (container === "appledouble") return encodeAppleDouble(file, forkPath, previous?.forkBytes);
  // Text that still says the same is left as its author laid it out.
  if (previous?.forkBytes && equalBytes(previous.file.resourceFork, file.resourceFork)) return previous.forkBytes;
  return container === "rdump" ? encodeRdump(file.resourceFork, forkPath) : file.resourceFork;
}

/** The writes that put `file` in `place`, where `previous` is now. Files that would not change are left out. */
export function planSidecar(place: SidecarPlace, file: MacFile, previous: Sidecar | undefined): SidecarWrite[] {
  const unlessSame = (path: string | undefined, bytes: Uint8Array, old: Uint8Array | undefined): SidecarWrite[] =>
    path === undefined || (old && equalBytes(old, bytes)) ? [] : [{ path, bytes }];
  const info = writeFinderInfo(file.finderInfo).subarray(
    0,
    place.container === "rdump" ? TYPE_AND_CREATOR_SIZE : undefined,
  );
  return [
    ...unlessSame(place.infoPath, info, previous?.infoBytes),
    ...unlessSame(place.forkPath, encodeFork(place, file, previous), previous?.forkBytes),
  ];
}
