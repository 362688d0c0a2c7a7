/** Reads the object files that a command line names. They may be plain, or in any container. */
import { decodeMacFile } from "../../containers/single-file.js";
import type { WritableHost } from "../../host/writable-host.js";
import { isElfInput } from "../../link/elf/load-program.js";
import type { ObjectInput } from "../../link/read-inputs.js";
import { isMpwObject } from "../../object/mpw/read-records.js";
import { inputError, ioError, usageError } from "../../support/diagnostics.js";
import { hostPath } from "../../support/paths.js";

const SOURCE_NAME = /\.(c|cc|cpp|cxx|s)$/i;

const isObject = (input: ObjectInput): boolean => isMpwObject(input.bytes) || isElfInput(input);

function readOperand(host: WritableHost, name: string): ObjectInput | undefined {
  const bytes = host.readFile(hostPath(name));
  if (!bytes) return undefined;
  // Searching an object for a container is slow, and might find BinHex text among its data.
  return { name, bytes: isObject({ name, bytes }) ? bytes : decodeMacFile(bytes, name).dataFork };
}

function whyMissing(host: WritableHost, name: string): string {
  return host.kindOf(hostPath(name)) === "folder" ? "this is a folder; name the files in it" : "there is no such file";
}

function whyNoObject({ name, bytes }: ObjectInput): string {
  if (bytes.length === 0) return "its data fork is empty";
  if (SOURCE_NAME.test(name)) return "compile it first: m68k-linux-gnu-gcc $(forksmith cflags) -c";
  return "Link reads MPW objects and libraries, and 68K ELF objects and archives";
}

export function readObjectFile(host: WritableHost, name: string): ObjectInput {
  const input = readOperand(host, name);
  if (!input) throw ioError(whyMissing(host, name), { file: name });
  if (!isObject(input)) throw inputError(`this is not an object file; ${whyNoObject(input)}`, { file: name });
  return input;
}

/** For Lib and DumpObj, naming anything but an MPW object file is a usage error. */
export function readMpwOperand(host: WritableHost, name: string): ObjectInput {
  const input = readOperand(host, name);
  if (!input) throw usageError(`'${name}': ${whyMissing(host, name)}`);
  if (isMpwObject(input.bytes)) return input;
  const advice = isElfInput(input) ? "; for ELF files, use m68k-linux-gnu-ar and m68k-linux-gnu-objdump" : "";
  throw usageError(`'${name}' is not an MPW object file${advice}`);
}
