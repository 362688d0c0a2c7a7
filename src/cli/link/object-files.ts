/** Reads the object files that a command line names. They may be plain, or in any container. */
import type { ObjectInput } from "../../link/read-inputs.js";
import type { Host } from "../../mac/host.js";
import { type Cause, ToolError } from "../../support/diagnostics.js";
import { hostPath } from "../../support/paths.js";

/** @param cause is that of a missing file, on which the tools' exit statuses differ */
export function readObjectFile(host: Host, name: string, cause: Cause): ObjectInput {
  const file = host.readMacFile(hostPath(name));
  if (file) return { name, bytes: file.dataFork };
  throw new ToolError({ severity: "error", cause, message: "there is no such file", place: { file: name } });
}
