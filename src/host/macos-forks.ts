/** The real fork and Finder info on macOS. Node has no call for extended attributes, so `xattr` is run for those. */
import { hex } from "../support/bytes.js";
import { ioError } from "../support/diagnostics.js";
import { type FileSystem, type NativeForks, readIfFile } from "./file-system.js";

export interface ProgramResult {
  readonly status: number | null;
  readonly stdout: string;
  readonly stderr: string;
}

/** Runs a program with no shell. */
export type RunProgram = (program: string, args: readonly string[]) => ProgramResult;

const XATTR = "/usr/bin/xattr";
const FINDER_INFO = "com.apple.FinderInfo";

const forkOf = (path: string): string => `${path}/..namedfork/rsrc`;

export function createMacosForks(files: FileSystem, run: RunProgram): NativeForks {
  function mustRun(file: string, program: string, args: readonly string[]): void {
    const { status, stderr } = run(program, args);
    if (status !== 0) throw ioError(`cannot write the file: ${stderr.trim() || `${program} failed`}`, { file });
  }

  function readFinderInfo(path: string): Uint8Array | undefined {
    const { status, stdout, stderr } = run(XATTR, ["-px", FINDER_INFO, files.absolute(path)]);
    if (status === 0) return Uint8Array.from(stdout.match(/[\da-f]{2}/gi) ?? [], (pair) => Number.parseInt(pair, 16));
    if (/No such xattr|Attribute not found|not supported/i.test(stderr)) return undefined;
    throw ioError(`cannot read the Finder info: ${stderr.trim() || `${XATTR} failed`}`, { file: path });
  }

  const readFork = (path: string): Uint8Array | undefined =>
    files.status(path)?.kind === "file" ? readIfFile(files, forkOf(path)) : undefined;

  return {
    readFork,
    readFinderInfo,
    copy: (from, to) => mustRun(from, "/bin/cp", ["-p", files.absolute(from), files.absolute(to)]),
    write(path, { resourceFork, finderInfo, created }) {
      // Removing the old fork first does not rely on the system to cut it short.
      if (readFork(path)?.length) mustRun(path, XATTR, ["-d", "com.apple.ResourceFork", files.absolute(path)]);
      if (resourceFork.length > 0) files.overwrite(forkOf(path), resourceFork);
      const digits = Array.from(finderInfo, (byte) => hex(byte, 2)).join("");
      mustRun(path, XATTR, ["-wx", FINDER_INFO, digits, files.absolute(path)]);
      // A modification date earlier than the creation date takes that back with it.
      if (created) files.setModified(path, created);
    },
  };
}
