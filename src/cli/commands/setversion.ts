/** The SetVersion command. Every edit is worked out before any file is written, and each file keeps its date. */
import type { FileWrite, OutputFile, WritableHost } from "../../host/writable-host.js";
import type { ReadOptions } from "../../mac/host.js";
import type { MacFile } from "../../mac/mac-file.js";
import { equalBytes } from "../../support/bytes.js";
import { ioError, usageError } from "../../support/diagnostics.js";
import { joinPath } from "../../support/paths.js";
import { type SetVersionResult, setVersion, type VersionSource } from "../../version/set-version.js";
import type { Command, Context } from "../command.js";
import { OPTIONS, type Settings } from "../setversion-options.js";
import { changesNumber, optionWarnings, requestFrom } from "../setversion-request.js";
import { plainPath, readSourceFile } from "../text-files.js";

/** In the order of the display. */
const SOURCE_KINDS = [
  { language: "pascal", title: "psource" },
  { language: "c", title: "csource" },
  { language: "rez", title: "Rez source" },
] as const;

interface Target {
  /** Where it is, after any aliases. */
  readonly path: string;
  readonly output: OutputFile;
  readonly old: MacFile;
}

function locate(host: WritableHost, path: string, options: ReadOptions): string {
  return plainPath(host.findMacFile(plainPath(path), options)?.path ?? path);
}

function openTarget(host: WritableHost, givenPath: string, resolveAlias: boolean): Target {
  const output = host.openOutput(plainPath(givenPath), { resolveAlias });
  if (output.existing === undefined) throw ioError("cannot find the file", { file: givenPath });
  return { path: locate(host, givenPath, { resolveAlias, purpose: "resources" }), output, old: output.existing };
}

/** A Macintosh text file can be both the target and a source, which is then its data fork. */
function readSources(host: WritableHost, settings: Settings, target: Target): VersionSource[] {
  return SOURCE_KINDS.flatMap(({ language }) => {
    const givenPath = settings.sources[language];
    if (givenPath === undefined) return [];
    const file = locate(host, givenPath, { purpose: "source" });
    return [{ language, file, bytes: file === target.path ? target.old.dataFork : readSourceFile(host, file).bytes }];
  });
}

/** On macOS, a plain write would lose the source's resource fork and Finder info. */
function planSource(host: WritableHost, path: string, bytes: Uint8Array): FileWrite[] {
  const found = host.findMacFile(path);
  if (found?.container === "native") return host.openOutput(path).plan({ ...found.file, dataFork: bytes });
  return [{ path, bytes, modified: host.modifiedDate(path) }];
}

function planWrites(
  host: WritableHost,
  { path, old, output }: Target,
  sources: readonly VersionSource[],
  result: SetVersionResult,
): FileWrite[] {
  const edited = new Map(result.sources);
  for (const { file, bytes } of sources) if (equalBytes(bytes, edited.get(file) ?? bytes)) edited.delete(file);
  const dataFork = edited.get(path);
  edited.delete(path);
  const writes = [...edited].flatMap(([file, bytes]) => planSource(host, file, bytes));
  if (dataFork === undefined && result.resourceFork === undefined) return writes;
  const resourceFork = result.resourceFork ?? old.resourceFork;
  return [...writes, ...output.plan({ ...old, dataFork: dataFork ?? old.dataFork, resourceFork })];
}

function ownVersion(host: WritableHost): string {
  const manifest = new TextDecoder().decode(readSourceFile(host, joinPath(host.packageRoot, "package.json")).bytes);
  return (JSON.parse(manifest) as { version: string }).version;
}

function display(settings: Settings, result: SetVersionResult, { host, terminal }: Context): void {
  const updated = SOURCE_KINDS.filter(({ language }) => language in settings.sources);
  // Scripts that parse this line know the original's choice of a space or a tab.
  const separator = changesNumber(settings) || updated.length > 0 || settings.progress ? " " : "\t";
  const remarks = updated.map(({ title }) => `  (${title} updated)`).join("");
  const line = `${settings.file}${separator}Version ${result.summary}${remarks}\n`;
  const isQuery = result.resourceFork === undefined;
  if (settings.progress) terminal.writeError(`SetVersion (forksmith ${ownVersion(host)})\n${line}`);
  if (settings.display || (isQuery && !settings.progress)) terminal.writeOutput(line);
}

export const command: Command<Settings> = {
  name: "SetVersion",
  usage: "FILE [option...]",
  statuses: { input: 1, io: 1 },
  options: OPTIONS,
  defaults: () => ({
    type: "MPST",
    change: {},
    sources: {},
    display: false,
    progress: false,
    resolveAlias: true,
    given: new Map(),
  }),
  operand(settings, argument) {
    if (settings.file !== undefined) throw usageError(`give one file, not both '${settings.file}' and '${argument}'`);
    settings.file = argument;
  },

  run(settings, context) {
    const { host, report } = context;
    if (!settings.file) throw usageError("name the file whose version you want");
    const request = requestFrom(settings);
    report(optionWarnings(settings));
    const target = openTarget(host, settings.file, settings.resolveAlias);
    const sources = readSources(host, settings, target);
    const { identifier } = settings;
    const result = setVersion(target.old.resourceFork, { ...request, file: target.path, sources, identifier });
    host.commit(planWrites(host, target, sources, result));
    report(result.diagnostics);
    display(settings, result, context);
    return undefined;
  },
};
