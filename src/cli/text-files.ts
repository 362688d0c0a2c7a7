/** The plain files that BuildStrings, SetVersion, strgen and view read and write. */
import { missingFileError } from "../host/require-file.js";
import type { WritableHost } from "../host/writable-host.js";
import type { Host } from "../mac/host.js";
import type { SourceFile } from "../mac/source-text.js";
import { usageError } from "../support/diagnostics.js";
import { hostPath } from "../support/paths.js";

export function readSourceFile(host: Host, path: string): SourceFile {
  const file = hostPath(path);
  const bytes = host.readFile(file);
  if (bytes === undefined) throw missingFileError(host, file);
  return { file, bytes };
}

export function refuseToOverwrite(host: WritableHost, input: string, output: string): void {
  if (!host.isSameFile(hostPath(input), hostPath(output))) return;
  throw usageError(`the output would replace the input, '${input}'`);
}
