/** The SetVersion command. Every edit is worked out before any file is written, and each file keeps its date. */

import { missingFileError, requireFile } from "../../host/require-file.js";
import type { FileWrite, WritableHost } from "../../host/writable-host.js";
import type { FoundFile } from "../../mac/host.js";
import type { MacFile } from "../../mac/mac-file.js";
import { equalBytes } from "../../support/bytes.js";
import { usageError } from "../../support/diagnostics.js";
import { hostPath } from "../../support/paths.js";
import { VERSION } from "../../support/version.js";
import { type SetVersionResult, setVersion, type VersionSource } from "../../version/set-version.js";
import type { Command, Context } from "../command.js";
import { OPTIONS, type Settings } from "../setversion-options.js";
import { changesNumber, optionWarnings, requestFrom } from "../setversion-request.js";
import { readSourceFile } from "../text-files.js";

/** In the order of the display. */
const SOURCE_KINDS = [
  { language: "pascal", title: "psource" },
  { language: "c", title: "csource" },
  { language: "rez", title: "Rez source" },
] as const;

/** A Macintosh text file can be both the target and a source, which is then its data fork. */
function readSources(host: WritableHost, settings: Settings, target: FoundFile): VersionSource[] {
  const sources: VersionSource[] = [];
  for (const { language } of SOURCE_KINDS) {
    const givenPath = settings.sources[language];
    if (givenPath === undefined) continue;
    const { path } = requireFile(host, hostPath(givenPath), { purpose: "source" });
    // Under two spellings, a file's second edit would undo its first.
    const known = [{ file: target.path, bytes: target.file.dataFork }, ...sources];
    const source = known.find(({ file }) => host.isSameFile(file, path)) ?? readSourceFile(host, path);
    sources.push({ ...source, language });
  }
  return sources;
}

/** On macOS, a plain write would lose the source's resource fork and Finder info. */
function planSource(host: WritableHost, path: string, bytes: Uint8Array): FileWrite[] {
  const found = host.findMacFile(path);
  if (found?.container === "native") return host.openOutput(path).plan({ ...found.file, dataFork: bytes });
  return [{ path, bytes, modified: host.modifiedDate(path) }];
}

function changedSources(sources: readonly VersionSource[], result: SetVersionResult): Map<string, Uint8Array> {
  const edited = new Map(result.sources);
  for (const { file, bytes } of sources) if (equalBytes(bytes, edited.get(file) ?? bytes)) edited.delete(file);
  return edited;
}

/** A query opens nothing for writing, so it works on whatever can be read. */
function planTarget(host: WritableHost, path: string, resolveAlias: boolean, forks: Partial<MacFile>): FileWrite[] {
  if (!forks.dataFork && !forks.resourceFork) return [];
  const { existing, plan } = host.openOutput(path, { resolveAlias, updatesOnly: true });
  if (!existing) throw missingFileError(host, path);
  const { dataFork = existing.dataFork, resourceFork = existing.resourceFork } = forks;
  return plan({ ...existing, dataFork, resourceFork });
}

function display(settings: Settings, result: SetVersionResult, { terminal }: Context): void {
  const updated = SOURCE_KINDS.filter(({ language }) => language in settings.sources);
  // Scripts that parse this line know the original's choice of a space or a tab.
  const separator = changesNumber(settings) || updated.length > 0 || settings.progress ? " " : "\t";
  const remarks = updated.map(({ title }) => `  (${title} updated)`).join("");
  const line = `${settings.file}${separator}Version ${result.summary}${remarks}\n`;
  const isQuery = result.resourceFork === undefined;
  if (settings.progress) terminal.writeError(`SetVersion (forksmith ${VERSION})\n${line}`);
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
    const { identifier, resolveAlias } = settings;
    const path = hostPath(settings.file);
    const target = requireFile(host, path, { resolveAlias, purpose: "resources" });
    const sources = readSources(host, settings, target);
    const result = setVersion(target.file.resourceFork, { ...request, file: target.path, sources, identifier });
    const edited = changedSources(sources, result);
    host.commit([
      ...[...edited].flatMap(([file, bytes]) => (file === target.path ? [] : planSource(host, file, bytes))),
      ...planTarget(host, path, resolveAlias, { dataFork: edited.get(target.path), resourceFork: result.resourceFork }),
    ]);
    report(result.diagnostics);
    display(settings, result, context);
    return undefined;
  },
};
