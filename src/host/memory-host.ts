/** A host with no disk, for the library and the page. The standard include files are in it from the start. */
import { STANDARD_INCLUDES } from "../generated/includes.js";
import { folderOf } from "../support/paths.js";
import { type Environment, readClock } from "./clock.js";
import { createHost } from "./create-host.js";
import { createMemoryFileSystem } from "./memory-file-system.js";
import type { WritableHost } from "./writable-host.js";

export interface MemoryHostOptions {
  readonly environment?: Environment;
  /** The folder that holds `includes/`. */
  readonly packageRoot?: string;
}

/** `contents` maps paths to bytes, or to text that is stored as UTF-8. Folders come into being as needed. */
export function createMemoryHost(
  contents: Readonly<Record<string, Uint8Array | string>> = {},
  { environment = {}, packageRoot = "/.forksmith" }: MemoryHostOptions = {},
): WritableHost {
  const files = createMemoryFileSystem(() => readClock(environment));
  const add = (path: string, content: Uint8Array | string): void => {
    files.makeFolder(folderOf(path));
    files.create(path, typeof content === "string" ? new TextEncoder().encode(content) : content, {});
  };
  for (const [name, text] of Object.entries(STANDARD_INCLUDES)) add(`${packageRoot}/includes/${name}`, text);
  for (const [path, content] of Object.entries(contents)) add(path, content);
  return createHost(files, { environment, packageRoot });
}
