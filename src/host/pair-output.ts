/** An output that is a plain data file, with the rest beside it or kept by the file system. */

import { macNameOf } from "../containers/file-names.js";
import { checkReplaceable, hfsImage, holdsOneFile } from "../containers/hfs-image.js";
import { isSingleFile, type SidecarContainer } from "../containers/names.js";
import { dataForkToText, isStoredAsText } from "../containers/rdump-text.js";
import { sameDate } from "../mac/dates.js";
import { isBlankFinderInfo, writeFinderInfo } from "../mac/finder-info.js";
import type { MacFile } from "../mac/mac-file.js";
import { equalBytes, NO_BYTES } from "../support/bytes.js";
import { inputError } from "../support/diagnostics.js";
import { tooLargeError } from "../support/limits.js";
import { namesSidecar, type Situation } from "./choose-container.js";
import { readClock, reproducibleDate } from "./clock.js";
import { type FileSystem, followLinks } from "./file-system.js";
import { type HostContext, readExisting, removeOldSidecar } from "./output-context.js";
import { namedAppleDouble, namedRdump, planSidecar, type Sidecar, type SidecarPlace, usualPlace } from "./sidecars.js";
import { type StoredFile, storedAsNamed, UNREAD_DATA } from "./stored-file.js";
import type { FileWrite, OutputFile } from "./writable-host.js";

/** The path may be that of the sidecar rather than of the data file. */
function storedAsPair(files: FileSystem, situation: Situation, container: SidecarContainer): StoredFile {
  const { path, stored, options } = situation;
  if (stored.named?.place.container === container) return stored;
  const asAppleDouble = container === "appledouble" && namesSidecar(situation) ? namedAppleDouble(path) : undefined;
  const named = container === "rdump" ? namedRdump(path) : asAppleDouble;
  if (named) return storedAsNamed(files, named, options.purpose ?? "resources");
  if (stored.named) {
    throw inputError("this is a sidecar; to change its container, name the file it belongs to", { file: path });
  }
  // A volume of many files can still be the data fork of a file.
  const { main } = stored;
  if (!main?.bytes || !hfsImage.recognises(main.bytes)) return stored;
  if (options.copy) checkReplaceable(main.bytes, path, options.name ?? macNameOf(path, "hfs"));
  return stored.container === "hfs" && !holdsOneFile(main.bytes, path) ? { main } : stored;
}

/** An output as it was found, and where its sidecar is to go. */
interface Pair {
  readonly situation: Situation;
  readonly stored: StoredFile;
  readonly existing: MacFile | undefined;
  readonly place: SidecarPlace;
  /** What is in that place now. */
  readonly previous: Sidecar | undefined;
}

/** The bytes of the data file. They are the very ones that were read, if they need not change. */
function dataFileBytes({ stored, existing, place }: Pair, file: MacFile): Uint8Array {
  const old = stored.main?.bytes;
  const isUntouched = existing && !isSingleFile(stored.container) && equalBytes(existing.dataFork, file.dataFork);
  if (place.container === "rdump" && old && isUntouched) return old;
  const asText = place.container === "rdump" && isStoredAsText(file.finderInfo.type);
  const bytes = asText ? dataForkToText(file.dataFork) : file.dataFork;
  return old && equalBytes(old, bytes) ? old : bytes;
}

function planDataFile(pair: Pair, file: MacFile): FileWrite {
  const { situation, stored, place } = pair;
  const { main } = stored;
  const isFolder = main?.status?.kind === "folder";
  if (file.dataFork.length > 0 && (!main || isFolder)) {
    throw inputError("this sidecar has no data file to hold the data fork", { file: situation.path });
  }
  const bytes = dataFileBytes(pair, file);
  // Only a new file is rid of its real fork.
  const shedsNativeFork = stored.container === "native" && place.container !== "native";
  const keepsContents = isFolder || (bytes === main?.bytes && !shedsNativeFork);
  if (file.dataFork === UNREAD_DATA && (situation.options.copy || !keepsContents)) throw tooLargeError(situation.path);
  return { path: main?.path ?? situation.path, bytes, modified: file.modified, keepsContents };
}

/** A creation date costs an AppleDouble file the shape that macOS likes, so it gets one only when that is the point. */
function creationDate({ existing, previous }: Pair, file: MacFile): Date | undefined {
  const isBeingSet = existing !== undefined && !sameDate(file.created, existing.created);
  return isBeingSet || previous?.file.created ? (file.created ?? previous?.file.created) : undefined;
}

function planPair({ environment }: HostContext, pair: Pair, file: MacFile): FileWrite[] {
  const { situation, stored, place, previous } = pair;
  const { resourceFork, finderInfo, modified } = file;
  const data = planDataFile(pair, file);
  const created = creationDate(pair, file);
  const staysPlain = !stored.container && situation.options.purpose === "info";
  if (staysPlain && isBlankFinderInfo(finderInfo) && !created) return [data];

  const removals = previous ? [] : removeOldSidecar(stored);
  if (place.container === "native") {
    const native = { resourceFork, finderInfo: writeFinderInfo(finderInfo), created: file.created };
    return [{ ...data, native, sidecars: removals }];
  }
  const dated = { ...file, created, modified: reproducibleDate(modified ?? readClock(environment), environment) };
  const sidecars = [...planSidecar(place, dated, previous), ...removals];
  if (!stored.main) return [{ ...data, bytes: sidecars[0]?.bytes ?? NO_BYTES, keepsContents: sidecars.length === 0 }];
  // make compares the date of the file that it was told of.
  const dateOnSidecar = stored.named ? [{ path: situation.path, bytes: NO_BYTES, modified, keepsContents: true }] : [];
  return [{ ...data, sidecars }, ...dateOnSidecar];
}

export function openPair(context: HostContext, situation: Situation, container: SidecarContainer): OutputFile {
  const { files } = context;
  const stored = storedAsPair(files, situation, container);
  const existing = readExisting(context, stored, situation.options);
  const previous = stored.sidecar?.container === container ? stored.sidecar : undefined;
  const place = stored.named?.place ?? previous ?? usualPlace(container, followLinks(files, situation.path));
  const pair = { situation, stored, existing, place, previous };
  return { container, existing, plan: (file) => planPair(context, pair, file) };
}
