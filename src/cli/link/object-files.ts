/** Reads the object files that a command line names. They may be plain, or in any container. */
import type { ObjectInput } from "../../link/read-inputs.js";
import type { Host } from "../../mac/host.js";
import { isMpwObject } from "../../object/mpw/read-records.js";
import { ioError, usageError } from "../../support/diagnostics.js";
import { hostPath } from "../../support/paths.js";

export function readObjectFile(host: Host, name: string): ObjectInput {
  const file = host.readMacFile(hostPath(name));
  if (!file) throw ioError("there is no such file", { file: name });
  return { name, bytes: file.dataFork };
}

/** For Lib and DumpObj, naming anything but an MPW object file is a usage error. */
export function readMpwOperand(host: Host, name: string): ObjectInput {
  const file = host.readMacFile(hostPath(name));
  if (!file) throw usageError(`there is no file '${name}'`);
  if (!isMpwObject(file.dataFork)) throw usageError(`'${name}' is not an MPW object file`);
  return { name, bytes: file.dataFork };
}
