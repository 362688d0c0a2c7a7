/** The Rez command. */
import { requireFile } from "../../host/require-file.js";
import { type FileWrite, type OutputFile, STALE_DATE } from "../../host/writable-host.js";
import { type MacFile, NEW_REZ_FILE } from "../../mac/mac-file.js";
import { MAP_READ_ONLY, type ResourceFork } from "../../mac/resource.js";
import { readResourceFork, writeResourceFork } from "../../mac/resource-fork.js";
import { parseCodeArgument } from "../../rez/arguments.js";
import { compileRez } from "../../rez/compile.js";
import type { RezInput } from "../../rez/source/file-finder.js";
import { NO_BYTES } from "../../support/bytes.js";
import { hasErrors, ioError, usageError } from "../../support/diagnostics.js";
import { hostPath } from "../../support/paths.js";
import { VERSION } from "../../support/version.js";
import type { Command, Context } from "../command.js";
import { depfileText } from "../depfile.js";
import { defaultRezSettings, REZ_OPTIONS, type RezSettings } from "../rez-options.js";
import { saveOutput } from "../save-output.js";
import { sourcesNamed } from "../source-options.js";

/** A file named by `--copy` or `--data`. It is added to `filesRead`. */
function readNamedFile(name: string, { host }: Context, filesRead: string[]): MacFile {
  const found = requireFile(host, hostPath(name));
  filesRead.push(...found.hostFiles);
  return found.file;
}

function gatherInputs({ copies, inputs }: RezSettings, context: Context, filesRead: string[]): (RezInput | string)[] {
  const copied = copies.map((name) => {
    const { resources } = readResourceFork(readNamedFile(name, context, filesRead).resourceFork, name);
    return { name, resources };
  });
  const names = inputs.length === 0 && copies.length === 0 ? ["-"] : inputs;
  return [...copied, ...sourcesNamed(names, context)];
}

function forkToAppendTo({ existing }: OutputFile, path: string, container: string | undefined): ResourceFork {
  if (container === "raw" && existing?.resourceFork.length === 0 && existing.dataFork.length > 0) {
    throw ioError("this file is not a resource fork, so appending to its data would destroy it", { file: path });
  }
  const fork = readResourceFork(existing?.resourceFork ?? NO_BYTES, path);
  if (fork.attributes & MAP_READ_ONLY)
    throw ioError("its resource map is read-only, so nothing can be appended", { file: path });
  return fork;
}

/** A compiled input may be replaced, as when forks are merged into the first of them. */
function refuseToReplaceSource(path: string, filesRead: readonly string[], { host }: Context): void {
  if (filesRead.some((input) => host.isSameFile(input, path)) && !host.findMacFile(path)?.compiled) {
    throw ioError("this file is an input too, so it is not overwritten", { file: path });
  }
}

/** Compiles and writes. Returns whether that succeeded. */
function build(settings: RezSettings, codes: Partial<MacFile["finderInfo"]>, path: string, context: Context): boolean {
  const { host, terminal } = context;
  const container = settings.useDataFork ? "raw" : settings.container;
  const replacesData = container === "raw" && !settings.append;
  const output = host.openOutput(path, {
    container,
    replacesData,
    appends: settings.append,
    resolveAlias: settings.resolveOutputAlias,
  });
  const oldFork = settings.append ? forkToAppendTo(output, path, container) : undefined;
  const filesRead: string[] = [];
  if (settings.progress) terminal.writeError(`forksmith Rez ${VERSION}\n`);
  const result = compileRez(gatherInputs(settings, context, filesRead), host, {
    ...settings,
    appendTo: oldFork?.resources,
  });
  terminal.writeError(result.printed);
  context.report(result.diagnostics);
  if (hasErrors(result.diagnostics)) return false;

  const old = output.existing ?? NEW_REZ_FILE;
  const attributes = (oldFork?.attributes ?? 0) | (settings.readOnly ? MAP_READ_ONLY : 0);
  const layout = oldFork ? { replacing: old.resourceFork } : { alignment: settings.alignment };
  const file: MacFile = {
    ...old,
    dataFork:
      settings.dataFile === undefined ? old.dataFork : readNamedFile(settings.dataFile, context, filesRead).dataFork,
    resourceFork: writeResourceFork({ attributes, resources: result.resources }, path, {
      ...layout,
      repeatHeader: container === "raw",
    }),
    finderInfo: { ...old.finderInfo, ...codes },
    modified: settings.keepDate ? old.modified : undefined,
  };
  filesRead.unshift(...result.filesRead);
  if (replacesData) refuseToReplaceSource(path, filesRead, context);
  if (settings.depfile !== undefined) refuseToReplaceSource(hostPath(settings.depfile), filesRead, context);
  const outputs = [output, ...settings.carbonCopies.map((name) => host.openOutput(hostPath(name), { copy: true }))];
  saveOutput(context, outputs, file, depfileWrites(settings, path, filesRead));
  return true;
}

function depfileWrites({ depfile }: RezSettings, output: string, filesRead: readonly string[]): FileWrite[] {
  if (depfile === undefined) return [];
  const inputs = [...new Set(filesRead)].filter((path) => path !== output);
  return [{ path: hostPath(depfile), bytes: new TextEncoder().encode(depfileText(output, inputs)) }];
}

function run(settings: RezSettings, context: Context): undefined {
  const { host } = context;
  if (settings.useDataFork && settings.container !== undefined && settings.container !== "raw") {
    throw usageError(`-useDF and --container ${settings.container} contradict each other`);
  }
  const codes = {
    ...(settings.type !== undefined && { type: parseCodeArgument("-t", settings.type, host) }),
    ...(settings.creator !== undefined && { creator: parseCodeArgument("-c", settings.creator, host) }),
  };
  const path = hostPath(settings.output ?? "Rez.out");
  let succeeded = false;
  try {
    succeeded = build(settings, codes, path, context);
  } finally {
    // The date makes a build tool try again.
    if (!succeeded && host.kindOf(path) === "file")
      host.setModifiedDate(path, STALE_DATE, { resolveAlias: settings.resolveOutputAlias });
  }
}

export const command: Command<RezSettings> = {
  name: "Rez",
  usage: "[option...] [source...]",
  options: REZ_OPTIONS,
  operand: ({ inputs }, name) => inputs.push(name),
  defaults: defaultRezSettings,
  run,
};
