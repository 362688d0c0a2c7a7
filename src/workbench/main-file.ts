/** Reads the file to show, and tells whether it is Rez source or compiled resources. */
import { macNameOfFound } from "../containers/file-names.js";
import { requireFile } from "../host/require-file.js";
import type { FoundFile, Host } from "../mac/host.js";
import type { ResourceFork } from "../mac/resource.js";
import { readResourceFork } from "../mac/resource-fork.js";
import { declaredEncoding } from "../mac/source-text.js";
import { inputError } from "../support/diagnostics.js";
import { hasSourceName } from "./project.js";

export interface MainFile extends FoundFile {
  /** Its name on a Macintosh. */
  readonly name: string;
  /** Undefined for a source. */
  readonly fork?: ResourceFork;
}

const looksLikeText = (bytes: Uint8Array): boolean =>
  !bytes.includes(0) || declaredEncoding(bytes, "auto") !== undefined;

export function readMainFile(host: Host, path: string): MainFile {
  const found = requireFile(host, path);
  const { dataFork, resourceFork } = found.file;
  const name = macNameOfFound(found);
  // A source from a Macintosh has resources too: its editor keeps the window's place in them.
  if (hasSourceName(name) && dataFork.length > 0) return { ...found, name };
  const fork = readResourceFork(resourceFork, path);
  if (found.compiled || fork.resources.length > 0) return { ...found, name, fork };
  if (looksLikeText(dataFork)) return { ...found, name };
  throw inputError("the file has no resources and is not Rez source; was its resource fork left behind?", {
    file: path,
  });
}
