/** Works out how the file at a path is stored: beside it, inside it, or as a plain file. Content decides. */
import { decodeAppleDouble, isAppleDouble } from "../containers/apple-single.js";
import { holdsOneFile } from "../containers/hfs-image.js";
import { type ContainerName, isSingleFile, type SingleFileContainer } from "../containers/names.js";
import { isStoredAsText, textToDataFork } from "../containers/rdump-text.js";
import { CODECS, recogniseContainer, withTrueDates } from "../containers/single-file.js";
import type { TimeZone } from "../mac/dates.js";
import { isBlankFinderInfo } from "../mac/finder-info.js";
import type { ReadOptions } from "../mac/host.js";
import { EMPTY_MAC_FILE, type MacFile } from "../mac/mac-file.js";
import { isEmptyFork } from "../mac/resource-fork.js";
import { NO_BYTES } from "../support/bytes.js";
import { diagnosticOf } from "../support/diagnostics.js";
import { MAX_INPUT_SIZE, tooLargeError } from "../support/limits.js";
import { type FileStatus, type FileSystem, followLinks } from "./file-system.js";
import {
  type NamedSidecar,
  namedAppleDouble,
  namedRdump,
  placesFor,
  readSidecar,
  type Sidecar,
  sidecarPaths,
} from "./sidecars.js";

/** Stands for a data fork past the size limit, so that a huge file can still have its icon changed. Known by identity. */
export const UNREAD_DATA: Uint8Array = Uint8Array.of(1);
/** Enough for any container to be recognised. */
const START_LENGTH = 1 << 18;

type Purpose = ReadOptions["purpose"];

/** The host file that holds the data fork, or the whole container. */
interface MainFile {
  readonly path: string;
  /** Undefined if nothing is there. */
  readonly status?: FileStatus;
  readonly bytes?: Uint8Array;
}

export interface StoredFile {
  /** Undefined only for a named sidecar that belongs to no data file. */
  readonly main?: MainFile;
  /** Undefined for a plain file, and for one that does not exist. */
  readonly container?: ContainerName;
  /** Also present beside a single-file container, if it holds no resources. */
  readonly sidecar?: Sidecar;
  /** Set if the path was that of the sidecar. */
  readonly named?: NamedSidecar;
}

function readMain(files: FileSystem, path: string, purpose: Purpose): MainFile {
  const status = files.status(path);
  if (!status || status.kind === "folder") return { path, status };
  if (status.size <= MAX_INPUT_SIZE) return { path, status, bytes: files.read(path) };
  const start = purpose === "resources" || purpose === "info" ? files.read(path, START_LENGTH) : undefined;
  const container = start && recogniseContainer(start);
  const isPlainData = container === undefined || (container === "hfs" && purpose === "info");
  if (!start || isAppleDouble(start) || !isPlainData) throw tooLargeError(path);
  return { path, status, bytes: UNREAD_DATA };
}

/** A damaged fork counts, so that its fault is reported rather than passed over. */
function holdsResources({ file }: Sidecar): boolean {
  try {
    return !isEmptyFork(file.resourceFork, "");
  } catch (error) {
    return diagnosticOf(error).severity === "error";
  }
}

/** macOS and the emulators leave empty sidecars everywhere, and those must not hide a real fork. */
function findSidecar(files: FileSystem, path: string): Sidecar | undefined {
  const empty: Sidecar[] = [];
  for (const candidate of new Set([path, followLinks(files, path)])) {
    for (const place of placesFor(files, candidate)) {
      const sidecar = readSidecar(files, place);
      if (sidecar && holdsResources(sidecar)) return sidecar;
      if (sidecar) empty.push(sidecar);
    }
  }
  return empty.find(({ file }) => !isBlankFinderInfo(file.finderInfo)) ?? empty[0];
}

/** The pair that `named` is part of, whether or not either file exists yet. */
export function storedAsNamed(files: FileSystem, named: NamedSidecar, purpose: Purpose): StoredFile {
  const sidecar = readSidecar(files, named.place);
  const main = named.dataPath === undefined ? undefined : readMain(files, named.dataPath, purpose);
  return { main, container: sidecar?.container, sidecar, named };
}

/** Archivers unpack the file NAME as NAME and NAME.rsrc. */
function withUnpackedData(files: FileSystem, named: NamedSidecar): NamedSidecar {
  const dataPath = named.place.forkPath.replace(/\.rsrc$/, "");
  const isPair = !named.dataPath && dataPath !== named.place.forkPath && files.status(dataPath)?.kind === "file";
  return isPair ? { ...named, dataPath } : named;
}

function containerInside(
  { path, bytes }: MainFile,
  hasSidecar: boolean,
  purpose: Purpose,
): SingleFileContainer | undefined {
  const container = bytes && recogniseContainer(bytes);
  // A raw fork has no Finder info, and a full volume stands for no one file, so both can be the data of a file.
  if (container === "raw" && purpose === "info") return undefined;
  if (container === "hfs" && bytes && (hasSidecar || purpose === "info") && !holdsOneFile(bytes, path))
    return undefined;
  return container;
}

export function findStored(files: FileSystem, path: string, purpose?: Purpose): StoredFile {
  const main = readMain(files, path, purpose);
  const { status, bytes = NO_BYTES } = main;
  if (status?.kind === "folder" && purpose !== "info") return { main };
  if (status?.kind === "stream")
    return { main, container: isAppleDouble(bytes) ? "appledouble" : recogniseContainer(bytes) };
  if (isAppleDouble(bytes)) return storedAsNamed(files, withUnpackedData(files, namedAppleDouble(path)), purpose);
  if (purpose === "source" && bytes.length > 0 && !recogniseContainer(bytes)) return { main };

  const sidecar = findSidecar(files, path);
  if (sidecar && holdsResources(sidecar)) return { main, container: sidecar.container, sidecar };
  const inside = containerInside(main, sidecar !== undefined, purpose);
  if (inside) return { main, container: inside, sidecar };
  const hasOwnInfo = sidecar && !isBlankFinderInfo(sidecar.file.finderInfo);
  const rdump = status?.kind === "file" && !hasOwnInfo && namedRdump(path);
  return rdump ? storedAsNamed(files, rdump, purpose) : { main, container: sidecar?.container, sidecar };
}

/** A folder counts only for the purpose `info`. */
export function isPresent({ main, sidecar }: StoredFile, purpose?: Purpose): boolean {
  return sidecar !== undefined || main?.bytes !== undefined || (purpose === "info" && main?.status !== undefined);
}

function decode({ main, container, sidecar }: StoredFile): MacFile {
  const { path = "", bytes = NO_BYTES } = main ?? {};
  if (isSingleFile(container)) {
    const file = CODECS[container].decode(bytes, path);
    return container === "raw" && sidecar ? { ...file, finderInfo: sidecar.file.finderInfo } : file;
  }
  if (!sidecar) return container ? decodeAppleDouble(bytes, path) : { ...EMPTY_MAC_FILE, dataFork: bytes };
  const isText = container === "rdump" && isStoredAsText(sidecar.file.finderInfo.type) && bytes !== UNREAD_DATA;
  return { ...sidecar.file, dataFork: isText ? textToDataFork(bytes) : bytes, modified: undefined };
}

/** A file is decoded to see whether it is an alias, and then wanted again. */
const decoded = new WeakMap<StoredFile, MacFile>();

/** The file, with only the dates that a single-file container records. Throws an input error if it is damaged. */
export function decodeStored(stored: StoredFile, zone: TimeZone): MacFile {
  const file = decoded.get(stored) ?? decode(stored);
  decoded.set(stored, file);
  return isSingleFile(stored.container) ? withTrueDates(file, stored.container, zone) : file;
}

export function hostFilesOf({ main, sidecar }: StoredFile): string[] {
  return [...(main?.status ? [main.path] : []), ...(sidecar ? sidecarPaths(sidecar) : [])];
}

/** The host's date on the data file or, without one, on the sidecar. */
export function hostDateOf(files: FileSystem, stored: StoredFile): Date | undefined {
  const [first] = hostFilesOf(stored);
  return stored.main?.status?.modified ?? (first === undefined ? undefined : files.status(first)?.modified);
}
