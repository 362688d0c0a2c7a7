/** Puts linked resources into a Macintosh file, in place of the code that it had. */
import { EMPTY_MAC_FILE, type MacFile } from "../mac/mac-file.js";
import type { Resource } from "../mac/resource.js";
import { readResourceFork, writeResourceFork } from "../mac/resource-fork.js";
import type { LinkOptions } from "./options.js";
import { CODE_TYPE } from "./resources.js";

export function makeOutputFile(linked: readonly Resource[], options: LinkOptions, existing = EMPTY_MAC_FILE): MacFile {
  const { standAlone, outputName, type, creator, modified } = options;
  const isReplaced = (resource: Resource): boolean =>
    standAlone ? resource.type === standAlone.type && resource.id === standAlone.id : resource.type === CODE_TYPE;
  const old = readResourceFork(existing.resourceFork, outputName);
  const resources = [...old.resources.filter((resource) => !isReplaced(resource)), ...linked];
  const layout = { repeatHeader: true, replacing: existing.resourceFork };
  return {
    ...existing,
    resourceFork: writeResourceFork({ attributes: old.attributes, resources }, outputName, layout),
    finderInfo: { ...existing.finderInfo, type, creator },
    modified,
  };
}
