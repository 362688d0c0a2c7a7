/** An HFS disk image as the container of the one file on it. */
import { inputError, plural } from "../support/diagnostics.js";
import type { Codec } from "./container.js";
import { fitName } from "./file-names.js";
import { ID, LONGEST_FILE_NAME, LONGEST_VOLUME_NAME } from "./hfs/layout.js";
import { type CatalogItem, isHfsVolume, Volume } from "./hfs/read-volume.js";
import { writeVolume } from "./hfs/write-volume.js";

/** What the system adds to any disk that it mounts, and makes again when it is missing. */
const SYSTEM_FILES = ["Desktop", "Desktop DB", "Desktop DF", "DesktopPrinters DB", "OpenFolderListDF\r"];
const SYSTEM_FOLDERS = [
  "Desktop Folder",
  "Trash",
  "Temporary Items",
  "TheVolumeSettingsFolder",
  "Network Trash Folder",
];
const NAMES_SHOWN = 3;

/** The files and folders that somebody put on the volume. */
function contentsOf(volume: Volume): CatalogItem[] {
  const items = [...volume.items()];
  const settings = items.find(({ name, parent }) => name === "TheVolumeSettingsFolder" && parent === ID.root)?.id;
  const isSystemItem = ({ isFolder, name, parent }: CatalogItem): boolean =>
    (parent === ID.root || parent === settings) && (isFolder ? SYSTEM_FOLDERS : SYSTEM_FILES).includes(name);
  // Our own volume may hold a file that merely has one of those names.
  const isNamesake = items.length === 1 && !items[0].isFolder && items[0].name === volume.name;
  return isNamesake ? items : items.filter((item) => !isSystemItem(item));
}

function listNames(items: readonly CatalogItem[]): string {
  const names = items.slice(0, NAMES_SHOWN).map(({ name }) => `'${name}'`);
  return names.join(", ") + (items.length > NAMES_SHOWN ? ` and ${items.length - NAMES_SHOWN} more` : "");
}

/** Whether the volume holds exactly one file, and so can stand for it. */
export function holdsOneFile(bytes: Uint8Array, path: string): boolean {
  return contentsOf(new Volume(bytes, path)).filter((item) => !item.isFolder).length === 1;
}

/** Throws unless the image may be replaced by one that holds only `name`: it has nothing else on it, or is all zeros. */
export function checkReplaceable(bytes: Uint8Array, path: string, name: string | undefined): void {
  const refuse = (reason: string): never => {
    throw inputError(`${reason}, so it is not overwritten; remove it first, or choose another name`, { file: path });
  };
  if (isHfsVolume(bytes)) {
    const isOurs = (item: CatalogItem): boolean =>
      !item.isFolder && item.parent === ID.root && item.name.toLowerCase() === name?.toLowerCase();
    const others = contentsOf(new Volume(bytes, path)).filter((item) => !isOurs(item));
    if (others.length > 0) refuse(`this disk image holds other files (${listNames(others)})`);
  } else if (bytes.some((byte) => byte !== 0)) {
    refuse("this is not a plain HFS disk image, and may hold other files");
  }
}

export const hfsImage: Codec = {
  longestName: LONGEST_FILE_NAME,
  hasLocalDates: true,
  recognises: isHfsVolume,

  decode(bytes, path) {
    const volume = new Volume(bytes, path);
    const files = contentsOf(volume).filter((item) => !item.isFolder);
    if (files.length === 1) return volume.file(files[0]);
    const contents = files.length === 0 ? "no file" : `${plural(files.length, "file")} (${listNames(files)})`;
    throw inputError(`this disk image holds ${contents}, and only an image of one file can stand for that file`, {
      file: path,
    });
  },

  encode(file, path, previous) {
    if (previous) checkReplaceable(previous, path, file.name);
    const oldName = previous && isHfsVolume(previous) ? new Volume(previous, path).name : "";
    return writeVolume(file, fitName(oldName || file.name, LONGEST_VOLUME_NAME), previous);
  },
};
