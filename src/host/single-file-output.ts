/** An output that is one host file. */

import { macNameOf } from "../containers/file-names.js";
import { checkReplaceable, hfsImage, holdsOneFile } from "../containers/hfs-image.js";
import { isSingleFile, type SingleFileContainer } from "../containers/names.js";
import { rawFork } from "../containers/raw-fork.js";
import { encodeMacFile, recordedName } from "../containers/single-file.js";
import { sameDate, timeZoneOf } from "../mac/dates.js";
import type { MacFile } from "../mac/mac-file.js";
import { NO_BYTES } from "../support/bytes.js";
import { tooLargeError } from "../support/limits.js";
import type { Situation } from "./choose-container.js";
import { readClock, reproducibleDate } from "./clock.js";
import { type HostContext, readExisting, removeOldSidecar } from "./output-context.js";
import { hostDateOf, type StoredFile, UNREAD_DATA } from "./stored-file.js";
import type { FileWrite, OutputFile } from "./writable-host.js";

/** What counts as the old file, given that the output is a disk image or a raw fork. */
function storedAsSeenBy(container: SingleFileContainer, stored: StoredFile): StoredFile {
  const { main } = stored;
  if (!main?.bytes || stored.named) return stored;
  if (container === "raw" && rawFork.recognises(main.bytes)) return { ...stored, container };
  const isEmptyDisk = container === "hfs" && !stored.container && main.bytes.length > 0;
  const isBareVolume = stored.container === "hfs" && !holdsOneFile(main.bytes, main.path);
  return isEmptyDisk || isBareVolume ? {} : stored;
}

export function openSingleFile(context: HostContext, situation: Situation, container: SingleFileContainer): OutputFile {
  const { path, stored, options } = situation;
  const { files, environment } = context;
  const old = storedAsSeenBy(container, stored);
  const found = readExisting(context, old, options);
  const dropsData = container === "raw" && options.replacesData && !isSingleFile(stored.container);
  const existing = found && dropsData ? { ...found, dataFork: NO_BYTES } : found;
  const hostDate = hostDateOf(files, stored);
  const oldBytes = stored.named ? undefined : stored.main?.bytes;
  const wantedName = options.name ?? existing?.name ?? macNameOf(path, container);
  const name = recordedName(wantedName, container);

  const isVolume = oldBytes !== undefined && hfsImage.recognises(oldBytes);
  const mayBeDisk = isVolume || (container === "hfs" && !isSingleFile(stored.container));
  if (oldBytes && mayBeDisk) checkReplaceable(oldBytes, path, name);
  const keepsExtras = container === "hfs" ? mayBeDisk : stored.container === container && !options.copy;

  function plan(file: MacFile): FileWrite[] {
    if (file.dataFork === UNREAD_DATA) throw tooLargeError(path);
    const keepsDate = existing !== undefined && sameDate(file.modified, existing.modified);
    const modified =
      file.modified && sameDate(file.modified, hostDate) ? reproducibleDate(file.modified, environment) : file.modified;
    const dated = { ...file, modified, created: file.created ?? existing?.created };
    const previous = keepsExtras ? oldBytes : undefined;
    const bytes = encodeMacFile(dated, container, {
      name,
      now: readClock(environment),
      zone: timeZoneOf(environment),
      path,
      previous,
    });
    const sidecars = removeOldSidecar(old);
    return [{ path, bytes, sidecars, modified: keepsDate ? hostDate : options.copy ? undefined : file.modified }];
  }
  const notice = name === wantedName ? undefined : `inside ${path} the file is called '${name}', to fit a Macintosh`;
  return { container, existing, plan, notice };
}
