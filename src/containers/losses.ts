/** Tells which parts of a file a container would drop. */
import { EXTENDED_FLAGS_OFFSET, writeFinderInfo } from "../mac/finder-info.js";
import { NO_CODE } from "../mac/four-char-code.js";
import type { MacFile } from "../mac/mac-file.js";
import { CONTAINER_FACTS, type ContainerName, type FilePart } from "./names.js";

export function partsLost({ dataFork, finderInfo, created }: MacFile, container: ContainerName): FilePart[] {
  const has: Record<FilePart, boolean> = {
    "data fork": dataFork.length > 0,
    "type and creator": finderInfo.type !== NO_CODE || finderInfo.creator !== NO_CODE,
    "Finder flags": finderInfo.flags !== 0,
    "extended Finder flags": writeFinderInfo(finderInfo)[EXTENDED_FLAGS_OFFSET] !== 0,
    "creation date": created !== undefined,
  };
  return CONTAINER_FACTS[container].lacks.filter((part) => has[part]);
}

/** "a raw fork has no room for the data fork or the Finder flags". */
export function describeLoss(parts: readonly string[], container: ContainerName): string {
  return `${CONTAINER_FACTS[container].title} has no room for the ${parts.join(" or the ")}`;
}
