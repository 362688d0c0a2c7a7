/** The limit on what is read into memory. */
import { ioError, type ToolError } from "./diagnostics.js";

/** For a file, standard input, and what a compressed file expands to. */
export const MAX_INPUT_SIZE = 256 << 20;
export const MAX_INPUT_SIZE_TEXT = "256 MiB";

export function tooLargeError(file: string): ToolError {
  return ioError(`the file is larger than the limit of ${MAX_INPUT_SIZE_TEXT}`, { file });
}
