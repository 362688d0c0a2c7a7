/** The plain files that BuildStrings, SetVersion and strgen read and write. */
import type { Host } from "../mac/host.js";
import type { SourceFile } from "../mac/source-text.js";
import { ioError, usageError } from "../support/diagnostics.js";
import { hostPath } from "../support/paths.js";

/** The host's form of a path, without a leading `./`, so that the usual spellings of one file compare equal. */
export function plainPath(path: string): string {
  return hostPath(path).replace(/^(\.[/\\]+)+(?=.)/, "");
}

export function readSourceFile(host: Host, path: string): SourceFile {
  const file = plainPath(path);
  const bytes = host.readFile(file);
  if (bytes === undefined) throw ioError("cannot find the file", { file });
  return { file, bytes };
}

export function refuseToOverwrite(input: string, output: string): void {
  if (plainPath(input) === plainPath(output)) throw usageError(`the output would replace the input, '${input}'`);
}
