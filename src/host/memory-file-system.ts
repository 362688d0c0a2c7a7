/** A file system in memory, whose current folder is its root. */
import { ioError } from "../support/diagnostics.js";
import { type FileSystem, parentOf } from "./file-system.js";

interface Item {
  /** Undefined for a folder. */
  readonly bytes?: Uint8Array;
  readonly modified: Date;
}

/** The path from the root, with no separator at either end. */
function keyOf(path: string): string {
  const names: string[] = [];
  for (const name of path.split(/[/\\]/)) {
    if (name === "..") names.pop();
    else if (name !== "" && name !== ".") names.push(name);
  }
  return names.join("/");
}

export function createMemoryFileSystem(now: () => Date): FileSystem {
  const items = new Map<string, Item>([["", { modified: now() }]]);
  const fail = (verb: string, file: string, reason: string): never => {
    throw ioError(`cannot ${verb} the file: ${reason}`, { file });
  };
  const existing = (verb: string, path: string): Item =>
    items.get(keyOf(path)) ?? fail(verb, path, "it does not exist");

  function put(path: string, item: Item): void {
    const folder = items.get(parentOf(keyOf(path)));
    if (!folder || folder.bytes) fail("write", path, "its folder does not exist");
    items.set(keyOf(path), item);
  }

  function makeFolder(path: string): void {
    if (items.has(keyOf(path))) return;
    makeFolder(parentOf(keyOf(path)));
    put(path, { modified: now() });
  }

  const store = (path: string, bytes: Uint8Array): void => put(path, { bytes, modified: now() });
  return {
    status(path) {
      const item = items.get(keyOf(path));
      return (
        item && {
          kind: item.bytes ? "file" : "folder",
          identity: keyOf(path),
          size: item.bytes?.length ?? 0,
          modified: item.modified,
        }
      );
    },
    read: (path, length) => existing("read", path).bytes?.subarray(0, length) ?? fail("read", path, "it is a folder"),
    list(folder) {
      const inside = [...items.keys()].filter((key) => key !== "" && parentOf(key) === keyOf(folder));
      return inside.map((key) => key.slice(key.lastIndexOf("/") + 1)).sort();
    },
    linkTarget: () => undefined,
    absolute: (path) => `/${keyOf(path)}`,
    checkWritable: (path) => void existing("write", path),
    create: store,
    overwrite: store,
    rename(from, to) {
      put(to, existing("write", from));
      items.delete(keyOf(from));
    },
    remove: (path) => void items.delete(keyOf(path)),
    makeFolder,
    setModified: (path, modified = new Date()) => put(path, { ...existing("write", path), modified }),
    uninterrupted: (action) => action(),
  };
}
