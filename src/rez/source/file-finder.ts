/** Where each kind of file name is looked for, and a record of every file read. */
import type { Host } from "../../mac/host.js";
import type { Resource } from "../../mac/resource.js";
import { readResourceFork } from "../../mac/resource-fork.js";
import type { SourceEncoding } from "../../mac/source-text.js";
import { diagnosticOf, ioError } from "../../support/diagnostics.js";
import { baseName, folderOf, hostPath, joinPath } from "../../support/paths.js";
import { didYouMean } from "../../support/suggest.js";
import { FatalFault, Fault, type Position } from "../fault.js";
import { CaseFolder } from "./any-case.js";
import type { SourceFile } from "./source-file.js";
import type { SourceMap } from "./source-map.js";

export interface SearchOptions {
  /** For `#include` and input files: `-i`. */
  readonly includeFolders?: readonly string[];
  /** For `include` and `$$Resource`: `-s`. */
  readonly resourceFolders?: readonly string[];
  /** Folders that hold frameworks: `-F`. */
  readonly frameworkFolders?: readonly string[];
  /** The root of a macOS SDK: `-isysroot`. */
  readonly sdkRoot?: string;
  /** Whether `include` follows a Finder alias. True if left out. */
  readonly resolveIncludedAliases?: boolean;
}

/** Source text, whose own encoding overrides the option, or resources that were compiled before. */
export type RezInput =
  | { readonly name: string; readonly bytes: Uint8Array; readonly encoding?: SourceEncoding }
  | { readonly name: string; readonly resources: readonly Resource[] };

const CURRENT_FOLDER = "";

/** MPW's variables ignore letter case. */
export function environmentVariable({ environment }: Host, name: string): string | undefined {
  if (Object.hasOwn(environment, name)) return environment[name];
  const spelling = Object.keys(environment).find((candidate) => candidate.toLowerCase() === name.toLowerCase());
  return spelling === undefined ? undefined : environment[spelling];
}

function foldersFromEnvironment(host: Host): string[] {
  // The colon of a Windows drive separates nothing.
  const retro68 = host.environment.REZ_INCLUDE_PATH?.match(/(?:[A-Za-z]:(?=[/\\]))?[^:;]+/g) ?? [];
  const mpw = environmentVariable(host, "RIncludes")?.split(",") ?? [];
  return [...mpw, ...retro68].filter((folder) => folder !== "");
}

/** The `Frameworks` folder of each framework that `path` lies in, innermost first. */
function enclosingFrameworkFolders(path: string): string[] {
  const ends = Array.from(path.matchAll(/\.framework[/\\]/g), (match) => match.index + match[0].length);
  return ends.reverse().map((end) => `${path.slice(0, end)}Frameworks`);
}

function describeSearch(folders: readonly string[], standard: string): string {
  const describe = (folder: string): string =>
    folder === CURRENT_FOLDER ? "the current folder" : folder === standard ? "the standard files" : folder;
  return `looked in ${[...new Set(folders)].map(describe).join(", ")}`;
}

export class FileFinder {
  readonly filesRead = new Set<string>();
  private readonly includeFolders: readonly string[];
  private readonly standardFolder: string;
  private readonly caseFolder: CaseFolder;
  private readonly sources = new Map<string, SourceFile>();

  constructor(
    private readonly host: Host,
    private readonly options: SearchOptions,
    private readonly sourceMap: SourceMap,
    private readonly makeSource: (path: string, bytes: Uint8Array) => SourceFile,
  ) {
    this.includeFolders = [...(options.includeFolders ?? []), ...foldersFromEnvironment(host)].map(hostPath);
    this.standardFolder = joinPath(host.packageRoot, "includes");
    this.caseFolder = new CaseFolder(host);
  }

  /** A file named on the command line. Its content tells whether it is source. */
  input(name: string): RezInput {
    const folders = [CURRENT_FOLDER, ...this.includeFolders, this.standardFolder];
    const found = this.search(folders, name, (path) => this.host.findMacFile(path, { purpose: "source" }));
    if (!found) throw ioError(this.notFound(name, folders));
    for (const path of found.hostFiles) this.filesRead.add(path);
    const { file, path } = found;
    return found.compiled
      ? { name: path, resources: readResourceFork(file.resourceFork, path).resources }
      : { name: path, bytes: file.dataFork };
  }

  /** The file of an `#include`. */
  source(name: string, position: Position): SourceFile {
    const includer = this.sourceMap.fileOf(position).path;
    const folders = [folderOf(includer), ...this.includeFolders, CURRENT_FOLDER];
    // Where case matters, a dialogs.r may include "Dialogs.r" and not mean itself.
    const read = (path: string): SourceFile | undefined =>
      path === includer && baseName(path) !== baseName(hostPath(name)) ? undefined : this.readSource(path);
    const file = this.reporting(
      (message) => new FatalFault(message, position, "io"),
      () => this.search(folders, name, read) ?? this.frameworkHeader(name, includer) ?? this.standardSource(name),
    );
    if (!file) throw new FatalFault(this.notFound(name, [...folders, this.standardFolder]), position, "io");
    return file;
  }

  /** The file of `read` or `$$Read`. */
  dataFork(name: string, position: Position): Uint8Array {
    return this.namedByStatement(name, position, [CURRENT_FOLDER], (path) => this.readFile(path));
  }

  /** The file of `include` or `$$Resource`. */
  resources(name: string, position: Position): readonly Resource[] {
    return this.namedByStatement(name, position, (this.options.resourceFolders ?? []).map(hostPath), (path) => {
      const found = this.host.findMacFile(path, { resolveAlias: this.options.resolveIncludedAliases });
      if (!found) return undefined;
      for (const hostFile of found.hostFiles) this.filesRead.add(hostFile);
      if (found.file.resourceFork.length === 0) throw new Fault(`${path} has no resource fork`, position);
      return readResourceFork(found.file.resourceFork, path).resources;
    });
  }

  isStandard(path: string): boolean {
    return folderOf(path) === `${this.standardFolder}/`;
  }

  /** The paths of the standard include files, in a fixed order. */
  standardFiles(): string[] {
    const names = this.caseFolder.list(this.standardFolder).filter((name) => name.endsWith(".r"));
    return names.sort().map((name) => joinPath(this.standardFolder, name));
  }

  /** The name of a standard file that declares a type, for a hint. */
  standardFileDeclaring(type: string): string | undefined {
    const declares = (path: string): boolean =>
      new TextDecoder().decode(this.host.readFile(path)).includes(`\ntype '${type}'`);
    const path = this.standardFiles().find(declares);
    return path && baseName(path);
  }

  private namedByStatement<Found>(
    name: string,
    position: Position,
    otherFolders: readonly string[],
    read: (path: string) => Found | undefined,
  ): Found {
    const folders = [folderOf(this.sourceMap.fileOf(position).path), ...otherFolders];
    const found = this.reporting(
      (message) => new Fault(message, position),
      () => this.search(folders, name, read),
    );
    if (found === undefined) throw new Fault(this.notFound(name, folders), position);
    return found;
  }

  /** Gives a file's own errors the place in the source that named it. */
  private reporting<Result>(makeFault: (message: string) => Fault, work: () => Result): Result {
    try {
      return work();
    } catch (error) {
      const { place, message } = diagnosticOf(error);
      throw makeFault(place ? `${place.file}${place.line ? `:${place.line}` : ""}: ${message}` : message);
    }
  }

  private search<Found>(
    folders: readonly string[],
    name: string,
    read: (path: string) => Found | undefined,
  ): Found | undefined {
    if (name === "" || name.includes("\0")) return undefined;
    const relativePath = hostPath(name);
    for (const folder of new Set(folders)) {
      const exactPath = joinPath(folder, relativePath);
      const exact = read(exactPath);
      if (exact !== undefined) return exact;
      const otherPath = this.caseFolder.spelling(folder, relativePath);
      const other = otherPath === undefined || otherPath === exactPath ? undefined : read(otherPath);
      if (other !== undefined) return other;
    }
    return undefined;
  }

  private frameworkHeader(name: string, includer: string): SourceFile | undefined {
    const [, framework, header] = /^([^/]+)\/(.+)$/.exec(name) ?? [];
    if (framework === undefined) return undefined;
    const { frameworkFolders = [], sdkRoot } = this.options;
    const folders = [
      ...frameworkFolders.map(hostPath),
      joinPath(hostPath(sdkRoot || "/"), "System/Library/Frameworks"),
      ...enclosingFrameworkFolders(includer),
    ];
    return this.search(folders, `${framework}.framework/Headers/${header}`, (path) => this.readSource(path));
  }

  /** `<Carbon/Carbon.r>` needs no SDK. */
  private standardSource(name: string): SourceFile | undefined {
    return this.search([this.standardFolder], name.replace(/^\w+\//, ""), (path) => this.readSource(path));
  }

  private readSource(path: string): SourceFile | undefined {
    const known = this.sources.get(path);
    if (known) return known;
    const bytes = this.readFile(path);
    const file = bytes && this.makeSource(path, bytes);
    if (file) this.sources.set(path, file);
    return file;
  }

  private readFile(path: string): Uint8Array | undefined {
    const bytes = this.host.readFile(path);
    if (bytes) this.filesRead.add(path);
    return bytes;
  }

  private notFound(name: string, folders: readonly string[]): string {
    const neighbours = folders.flatMap((folder) => this.caseFolder.list(folder));
    return `cannot find '${name}' (${describeSearch(folders, this.standardFolder)})${didYouMean(name, neighbours)}`;
  }
}
