/** Packs a file for the page. A source is compiled once, to learn which files and variables it reads. */
import { encodeAppleDouble } from "../containers/apple-single.js";
import { encodeMacFile } from "../containers/single-file.js";
import { reproducibleFile } from "../host/clock.js";
import { usualPlace } from "../host/sidecars.js";
import type { Host } from "../mac/host.js";
import { compileRez } from "../rez/compile.js";
import type { SourceOptions } from "../rez/session.js";
import { NO_BYTES } from "../support/bytes.js";
import type { Diagnostic } from "../support/diagnostics.js";
import { joinPath } from "../support/paths.js";
import { type MainFile, readMainFile } from "./main-file.js";
import { checkProjectSize, type Project } from "./project.js";

/** A host that keeps a copy of all that is read through it. The page has the standard includes already. */
function recordingHost(host: Host, files: Map<string, Uint8Array>, environment: Map<string, string>): Host {
  const standardFolders = ["includes/", "dist/includes/"].map((folder) => joinPath(host.packageRoot, folder));
  return {
    ...host,
    environment: new Proxy(host.environment, {
      get(variables, name: string) {
        const value = variables[name];
        if (typeof value === "string") environment.set(name, value);
        return value;
      },
    }),
    readFile(path) {
      const bytes = host.readFile(path);
      if (bytes && !standardFolders.some((folder) => path.startsWith(folder))) files.set(path, bytes);
      return bytes;
    },
    findMacFile(path, options) {
      const found = host.findMacFile(path, options);
      if (found) files.set(usualPlace("appledouble", path).forkPath, encodeAppleDouble(found.file, path));
      if (found && !files.has(path)) files.set(path, NO_BYTES);
      return found;
    },
  };
}

/** AppleSingle holds every part of a file. A source needs only its text. */
function packMainFile(main: MainFile, host: Host): Uint8Array {
  if (!main.fork) return main.file.dataFork;
  return encodeMacFile(reproducibleFile(main, host.environment), "applesingle", { name: main.name, now: host.now() });
}

export interface GatheredProject {
  readonly project: Project;
  /** Paths of the files that went into it. */
  readonly inputs: readonly string[];
  /** What compiling the source gave. */
  readonly diagnostics: readonly Diagnostic[];
}

export function gatherProject(host: Host, path: string, options: SourceOptions): GatheredProject {
  const main = readMainFile(host, path);
  const [files, environment] = [new Map<string, Uint8Array>(), new Map<string, string>()];
  const source = { name: main.path, bytes: main.file.dataFork };
  const { diagnostics, filesRead } = compileRez(
    main.fork ? [] : [source],
    recordingHost(host, files, environment),
    options,
  );
  files.set(main.path, packMainFile(main, host));
  checkProjectSize(
    path,
    Array.from(files.values(), (bytes) => bytes.length),
  );
  const project = {
    main: main.path,
    files: Object.fromEntries(files),
    options,
    environment: Object.fromEntries(environment),
  };
  return { project, inputs: [...main.hostFiles, ...filesRead], diagnostics };
}
