/** Reads a file that the user has named, and says what is there if that is no file. */
import type { FoundFile, Host, ReadOptions } from "../mac/host.js";
import { ioError, type ToolError } from "../support/diagnostics.js";

export function missingFileError(host: Host, file: string): ToolError {
  const isFolder = file !== "" && host.listFolder(file) !== undefined;
  return ioError(isFolder ? "this is a folder, not a file" : "there is no such file", { file });
}

export function requireFile(host: Host, path: string, options?: ReadOptions): FoundFile {
  const found = host.findMacFile(path, options);
  if (!found) throw missingFileError(host, path);
  return found;
}
