/** Resource forks and containers as functions. They throw a `ToolError` for what is damaged or does not fit. */
import type { SingleFileContainer } from "../containers/names.js";
import { decodeMacFile, encodeMacFile } from "../containers/single-file.js";
import { EMPTY_MAC_FILE, type FinderInfo, type MacFile } from "../mac/mac-file.js";
import type { Resource } from "../mac/resource.js";
import { readResourceFork, writeResourceFork } from "../mac/resource-fork.js";

/** The resources of a fork, in the order of its map. `name` is what errors call it. */
export function readResources(fork: Uint8Array, name = "<input>"): readonly Resource[] {
  return readResourceFork(fork, name).resources;
}

/** A fork that holds the resources, laid out as Rez does. */
export function writeResources(resources: readonly Resource[]): Uint8Array {
  return writeResourceFork({ attributes: 0, resources }, "<output>");
}

/** The file that a container holds, told by its content. Bytes that are no container are a data fork. */
export function readMacFile(bytes: Uint8Array, name = "<input>"): MacFile {
  return decodeMacFile(bytes, name);
}

/** A container that holds the file. Parts that are left out are empty, and dates the present. */
export function writeMacFile(
  file: Partial<Omit<MacFile, "finderInfo">> & { readonly finderInfo?: Partial<FinderInfo> },
  container: SingleFileContainer,
): Uint8Array {
  const finderInfo = { ...EMPTY_MAC_FILE.finderInfo, ...file.finderInfo };
  return encodeMacFile({ ...EMPTY_MAC_FILE, ...file, finderInfo }, container);
}
