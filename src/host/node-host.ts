/** The host on Node's file system. */
import fs from "node:fs";
import { resolve } from "node:path";
import { codeFromNumber, codeToNumber } from "../mac/four-char-code.js";
import { EMPTY_MAC_FILE, type MacFile } from "../mac/mac-file.js";
import { ByteReader, ByteWriter, NO_BYTES } from "../support/bytes.js";
import { ioError } from "../support/diagnostics.js";
import { baseName, folderOf } from "../support/paths.js";
import type { WritableHost } from "./writable-host.js";

export interface NodeHostOptions {
  readonly cwd: string;
  readonly environment: Readonly<Record<string, string | undefined>>;
  readonly packageRoot: string;
}

const sidecarOf = (path: string): string => `${folderOf(path)}._${baseName(path)}`;

function readSidecar(bytes: Uint8Array, path: string): MacFile {
  const reader = new ByteReader(bytes, path, "the AppleDouble file");
  let file = EMPTY_MAC_FILE;
  for (let count = reader.seek(24).u16(); count > 0; count--) {
    const [id, part] = [reader.u32(), reader.part(reader.u32(), reader.u32(), "an entry")];
    if (id === 2) file = { ...file, resourceFork: part.source };
    if (id !== 9) continue;
    const [type, creator] = [codeFromNumber(part.u32()), codeFromNumber(part.u32())];
    file = { ...file, finderInfo: { type, creator, flags: part.u16(), rest: part.bytes(22) } };
  }
  return file;
}

function writeSidecar({ finderInfo, resourceFork }: MacFile): Uint8Array {
  const out = new ByteWriter().u32(0x51607).u32(0x20000).zeros(16).u16(2);
  out.u32(9).u32(50).u32(32).u32(2).u32(82).u32(resourceFork.length);
  out.u32(codeToNumber(finderInfo.type)).u32(codeToNumber(finderInfo.creator)).u16(finderInfo.flags);
  return out.bytes(finderInfo.rest).bytes(resourceFork).finish();
}

function isRawFork(bytes: Uint8Array): boolean {
  if (bytes.length < 46) return false;
  const header = new ByteReader(bytes, "", "");
  const [data, map, dataLength, mapLength] = [header.u32(), header.u32(), header.u32(), header.u32()];
  return data >= 16 && mapLength >= 30 && data + dataLength <= map && map + mapLength <= bytes.length;
}

export function createNodeHost({ cwd, environment, packageRoot }: NodeHostOptions): WritableHost {
  const stat = (path: string) => fs.statSync(resolve(cwd, path), { throwIfNoEntry: false });
  const readFile = (path: string) => (stat(path)?.isFile() ? fs.readFileSync(resolve(cwd, path)) : undefined);
  const readMacFile = (path: string): MacFile | undefined => {
    const [data, sidecar, modified] = [readFile(path), readFile(sidecarOf(path)), stat(path)?.mtime];
    if (sidecar) return { ...readSidecar(sidecar, sidecarOf(path)), dataFork: data ?? NO_BYTES, modified };
    return data && { ...EMPTY_MAC_FILE, [isRawFork(data) ? "resourceFork" : "dataFork"]: data, modified };
  };
  return {
    environment,
    packageRoot,
    readFile,
    readMacFile,
    now: () => new Date(environment.SOURCE_DATE_EPOCH ? Number(environment.SOURCE_DATE_EPOCH) * 1000 : Date.now()),
    listFolder: (path) => (stat(path)?.isDirectory() ? fs.readdirSync(resolve(cwd, path)) : undefined),
    kindOf: (path) => stat(path) && (stat(path)?.isDirectory() ? "folder" : "file"),
    modifiedDate: (path) => stat(path)?.mtime,
    setModifiedDate: (path, date) => fs.utimesSync(resolve(cwd, path), date, date),
    openOutput(path, { container } = {}) {
      const raw = container ? container === "raw" : isRawFork(readFile(path) ?? NO_BYTES);
      return {
        existing: readMacFile(path),
        plan: (file) => [
          { path, bytes: raw ? file.resourceFork : file.dataFork, modified: file.modified },
          ...(raw ? [] : [{ path: sidecarOf(path), bytes: writeSidecar(file), modified: file.modified }]),
        ],
      };
    },
    commit(writes) {
      for (const { path, bytes, modified, executable, makeFolders } of writes) {
        const temporary = `${resolve(cwd, path)}.tmp`;
        try {
          if (makeFolders) fs.mkdirSync(resolve(cwd, folderOf(path)), { recursive: true });
          fs.writeFileSync(temporary, bytes, { mode: executable ? 0o777 : 0o666 });
          if (modified) fs.utimesSync(temporary, modified, modified);
        } catch (error) {
          throw ioError(`cannot write the file (${(error as NodeJS.ErrnoException).code})`, { file: path });
        }
      }
      for (const { path } of writes) fs.renameSync(`${resolve(cwd, path)}.tmp`, resolve(cwd, path));
    },
  };
}
