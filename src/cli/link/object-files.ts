/** Reads the object files that a command line names. They may be plain, or in any container. */
import { decodeMacFile } from "../../containers/single-file.js";
import { isElfInput } from "../../link/elf/load-program.js";
import type { ObjectInput } from "../../link/read-inputs.js";
import type { Host } from "../../mac/host.js";
import { isMpwObject } from "../../object/mpw/read-records.js";
import { ioError, usageError } from "../../support/diagnostics.js";
import { hostPath } from "../../support/paths.js";

export function readObjectFile(host: Host, name: string): ObjectInput {
  const bytes = host.readFile(hostPath(name));
  if (!bytes) throw ioError("there is no such file", { file: name });
  // Searching ELF for a container is slow, and might find BinHex text among its data.
  return { name, bytes: isElfInput({ name, bytes }) ? bytes : decodeMacFile(bytes, name).dataFork };
}

/** For Lib and DumpObj, naming anything but an MPW object file is a usage error. */
export function readMpwOperand(host: Host, name: string): ObjectInput {
  const file = host.readMacFile(hostPath(name));
  if (!file) throw usageError(`there is no file '${name}'`);
  const input = { name, bytes: file.dataFork };
  if (isMpwObject(input.bytes)) return input;
  const advice = isElfInput(input) ? "; for ELF files, use m68k-linux-gnu-ar and m68k-linux-gnu-objdump" : "";
  throw usageError(`'${name}' is not an MPW object file${advice}`);
}
