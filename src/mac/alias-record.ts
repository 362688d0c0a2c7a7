/** Finder aliases: files whose 'alis' resource says where another file is. */
import { ByteReader } from "../support/bytes.js";
import { FINDER_FLAGS } from "./finder-info.js";
import type { MacFile } from "./mac-file.js";
import { decodeMacRoman } from "./mac-roman.js";
import { findResource } from "./resource.js";
import { readResourceFork } from "./resource-fork.js";

const RECORD_VERSION = 2;
const AT = { version: 6, targetName: 50, levels: 130, items: 150 };
const TAG = { end: -1, fullPath: 2, posixPath: 18, mountPoint: 19 };
const BOOKMARK_SIGNATURE = "book\0\0\0\0mark";

/** The parts of the record that mean something away from the volume it was made on. */
export interface AliasRecord {
  /** The volume, each folder and the target; or just the target, if no path is recorded. */
  readonly names: readonly string[];
  /** From the alias up to the folder that holds both (1 is its own), and from there down. Below 1 if not recorded. */
  readonly levelsUp: number;
  readonly levelsDown: number;
  readonly posixPath?: string;
}

function readRecord(record: ByteReader): AliasRecord {
  const version = record.seek(AT.version).u16();
  if (version !== RECORD_VERSION) record.fail(`alias records of version ${version} are not supported`);
  const targetName = record.seek(AT.targetName).pascalString();
  const [levelsUp, levelsDown] = [record.seek(AT.levels).i16(), record.i16()];
  const items = new Map<number, Uint8Array>();
  for (record.seek(AT.items); record.remaining > 0; ) {
    const tag = record.i16();
    if (tag === TAG.end) break;
    const length = record.u16();
    items.set(tag, record.bytes(length));
    record.skip(length % 2);
  }
  const text = (tag: number): string => new TextDecoder().decode(items.get(tag));
  const posixPath = `/${text(TAG.mountPoint)}/${text(TAG.posixPath)}`.replace(/\/+/g, "/");
  const names = decodeMacRoman(items.get(TAG.fullPath) ?? targetName).split(":");
  return {
    names: names.filter((name) => name !== ""),
    levelsUp,
    levelsDown,
    posixPath: items.has(TAG.posixPath) ? posixPath : undefined,
  };
}

/** Undefined unless the file is an alias: without the Finder's flag, an 'alis' resource is only data. */
export function readAlias(file: MacFile, path: string): AliasRecord | undefined {
  if ((file.finderInfo.flags & FINDER_FLAGS.alias) === 0 || file.dataFork.length > 0) return undefined;
  const { resources } = readResourceFork(file.resourceFork, path);
  const resource = findResource(resources, "alis", 0) ?? resources.find(({ type }) => type === "alis");
  return resource && readRecord(new ByteReader(resource.data, path, "the alias record"));
}

/** Whether a data fork is an alias in the form that later versions of macOS write. */
export function isBookmark(dataFork: Uint8Array): boolean {
  return decodeMacRoman(dataFork.subarray(0, BOOKMARK_SIGNATURE.length)) === BOOKMARK_SIGNATURE;
}
