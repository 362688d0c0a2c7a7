/** The last step of every command that writes a Macintosh file. */
import type { FileWrite, OutputFile } from "../host/writable-host.js";
import type { MacFile } from "../mac/mac-file.js";
import type { Context } from "./command.js";

/** Stores `file` in each of `outputs`, together with any `otherWrites`, and tells a person where the fork went. */
export function saveOutput(
  context: Context,
  outputs: OutputFile | readonly OutputFile[],
  file: MacFile,
  otherWrites: readonly FileWrite[] = [],
): void {
  const all = [outputs].flat();
  context.host.commit([...all.flatMap((output) => output.plan(file)), ...otherWrites]);
  const message = all.find((output) => output.notice !== undefined)?.notice;
  if (message !== undefined && context.terminal.interactive) context.report([{ severity: "note", message }]);
}
