/** An output that is a plain data file, with the rest beside it or kept by the file system. */

import { macNameOf } from "../containers/file-names.js";
import { checkReplaceable, holdsOneFile } from "../containers/hfs-image.js";
import { isSingleFile, type SidecarContainer } from "../containers/names.js";
import { dataForkToText, isStoredAsText } from "../containers/rdump-text.js";
import { sameDate } from "../mac/dates.js";
import { writeFinderInfo } from "../mac/finder-info.js";
import type { MacFile } from "../mac/mac-file.js";
import { equalBytes, NO_BYTES } from "../support/bytes.js";
import { inputError } from "../support/diagnostics.js";
import { tooLargeError } from "../support/limits.js";
import { namesSidecar, type Situation } from "./choose-container.js";
import { type FileSystem, followLinks } from "./file-system.js";
import { type OutputContext, readExisting, removeOldSidecar } from "./output-context.js";
import { namedAppleDouble, namedRdump, planSidecar, type Sidecar, usualPlace } from "./sidecars.js";
import { type StoredFile, storedAsNamed, UNREAD_DATA } from "./stored-file.js";
import type { FileWrite, OutputFile } from "./writable-host.js";

/** The path may be that of the sidecar rather than of the data file. */
function storedAsPair(files: FileSystem, situation: Situation, container: SidecarContainer): StoredFile {
  const { path, stored, options } = situation;
  if (stored.named?.place.container === container) return stored;
  const asAppleDouble = container === "appledouble" && namesSidecar(situation) ? namedAppleDouble(path) : undefined;
  const named = container === "rdump" ? namedRdump(path) : asAppleDouble;
  if (named) return storedAsNamed(files, named, options.purpose ?? "resources");
  if (stored.named)
    throw inputError("this is a sidecar; to change its container, name the file it belongs to", { file: path });
  // A volume of many files can still be the data fork of a file.
  const { main } = stored;
  if (stored.container !== "hfs" || !main?.bytes) return stored;
  if (options.copy) checkReplaceable(main.bytes, path, options.name ?? macNameOf(path, "hfs"));
  return holdsOneFile(main.bytes, path) ? stored : { main };
}

/** The bytes of the data file. They are the very ones that were read, if they need not change. */
function dataFileBytes(file: MacFile, container: SidecarContainer, stored: StoredFile, existing?: MacFile): Uint8Array {
  const old = stored.main?.bytes;
  if (container !== "rdump") return old && equalBytes(old, file.dataFork) ? old : file.dataFork;
  if (old && existing && !isSingleFile(stored.container) && equalBytes(existing.dataFork, file.dataFork)) return old;
  return isStoredAsText(file.finderInfo.type) ? dataForkToText(file.dataFork) : file.dataFork;
}

/** A creation date costs an AppleDouble file the shape that macOS likes, so it gets one only when that is the point. */
function creationDate(file: MacFile, existing: MacFile | undefined, previous: Sidecar | undefined): Date | undefined {
  const isBeingSet = existing !== undefined && !sameDate(file.created, existing.created);
  return isBeingSet || previous?.file.created ? (file.created ?? previous?.file.created) : undefined;
}

export function openPair(context: OutputContext, situation: Situation, container: SidecarContainer): OutputFile {
  const { files } = context;
  const { path, options } = situation;
  const stored = storedAsPair(files, situation, container);
  const { main, named } = stored;
  const existing = readExisting(files, stored, options);
  const previous = stored.sidecar?.container === container ? stored.sidecar : undefined;
  const place = named?.place ?? previous ?? usualPlace(container, followLinks(files, path));
  const isFolder = main?.status?.kind === "folder";

  function plan(file: MacFile): FileWrite[] {
    const { dataFork, resourceFork, modified } = file;
    if (dataFork.length > 0 && (!main || isFolder)) {
      throw inputError("this sidecar has no data file to hold the data fork", { file: path });
    }
    const bytes = dataFileBytes(file, container, stored, existing);
    // Only a new file is rid of its real fork.
    const shedsNativeFork = stored.container === "native" && container !== "native";
    const keepsContents = isFolder || (bytes === main?.bytes && !shedsNativeFork);
    if (dataFork === UNREAD_DATA && (options.copy || !keepsContents)) throw tooLargeError(path);
    const write = { path: main?.path ?? path, bytes, modified, keepsContents };
    const removals = previous ? [] : removeOldSidecar(stored);
    if (container === "native") {
      const native = { resourceFork, finderInfo: writeFinderInfo(file.finderInfo), created: file.created };
      return [{ ...write, native, sidecars: removals }];
    }
    const dates = {
      created: creationDate(file, existing, previous),
      modified: context.reproducible(modified ?? context.now()),
    };
    const sidecars = [...planSidecar(place, { ...file, ...dates }, previous), ...removals];
    if (!main) return [{ ...write, bytes: sidecars[0]?.bytes ?? NO_BYTES, keepsContents: sidecars.length === 0 }];
    // make compares the date of the file that it was told of.
    const dateOnSidecar = named ? [{ path, bytes: NO_BYTES, modified, keepsContents: true }] : [];
    return [{ ...write, sidecars }, ...dateOnSidecar];
  }
  return { container, existing, plan };
}
