/** The Link command: reads the objects, links them, and writes the output and its listings together. */
import type { FileWrite, WritableHost } from "../../host/writable-host.js";
import { link } from "../../link/link.js";
import { DEFAULT_LINK_OPTIONS } from "../../link/options.js";
import { makeOutputFile } from "../../link/output-file.js";
import { EMPTY_MAC_FILE } from "../../mac/mac-file.js";
import { usageError } from "../../support/diagnostics.js";
import { hostPath, joinPath } from "../../support/paths.js";
import type { Command } from "../command.js";
import { LINK_OPTIONS, type LinkSettings } from "../link/link-options.js";
import { readObjectFile } from "../link/object-files.js";
import { saveOutput } from "../save-output.js";

const SYM_TYPE = "MPSY";

function outputPath(name: string, host: WritableHost): string {
  const path = hostPath(name);
  const isFolder = /[/\\]$/.test(path) || host.kindOf(path) === "folder";
  return isFolder ? joinPath(path, DEFAULT_LINK_OPTIONS.outputName) : path;
}

/** A listing takes the place of whatever has its name. */
function checkListingPath(option: string, name: string | undefined, settings: LinkSettings, host: WritableHost): void {
  if (name === undefined) return;
  const path = hostPath(name);
  const isSame = (other: string): boolean =>
    host.absolutePath(other) === host.absolutePath(path) || host.isSameFile(other, path);
  const clash = [settings.outputName, ...settings.inputs.map((input) => hostPath(input))].find(isSame);
  if (clash !== undefined)
    throw usageError(`${option} would write its listing over '${clash}'; give it a file of its own`);
}

function textWrites(path: string | undefined, text: string | undefined): FileWrite[] {
  return path === undefined ? [] : [{ path: hostPath(path), bytes: new TextEncoder().encode(text) }];
}

function symWrites(dataFork: Uint8Array | undefined, settings: LinkSettings, host: WritableHost): FileWrite[] {
  if (!dataFork) return [];
  const finderInfo = { ...EMPTY_MAC_FILE.finderInfo, type: SYM_TYPE, creator: settings.symCreator };
  const target = host.openOutput(`${settings.outputName}.SYM`, { container: settings.container });
  return target.plan({ ...EMPTY_MAC_FILE, dataFork, finderInfo });
}

export const command: Command<LinkSettings> = {
  name: "Link",
  usage: "[option...] objectFile...",
  statuses: { io: 2 },
  options: LINK_OPTIONS,
  defaults: () => ({ ...DEFAULT_LINK_OPTIONS, inputs: [], remarks: [], symCreator: "sade" }),
  operand: (settings, name) => void settings.inputs.push(name),

  run(settings, context) {
    const { host } = context;
    if (settings.inputs.length === 0) throw usageError("no object files were given");
    if (settings.warnings) context.report(settings.remarks);
    const options = { ...settings, outputName: outputPath(settings.outputName, host), modified: host.now() };
    checkListingPath("-x", settings.crossReferencePath, options, host);
    checkListingPath("-uf", settings.unreferencedPath, options, host);
    const inputs = settings.inputs.map((name) => readObjectFile(host, name));
    const { output, diagnostics } = link(inputs, options);
    context.report(diagnostics);
    if (!output) return undefined;

    const target = host.openOutput(options.outputName, { container: settings.container });
    saveOutput(context, target, makeOutputFile(output.resources, options, target.existing), [
      ...textWrites(settings.crossReferencePath, output.crossReference),
      ...textWrites(settings.unreferencedPath, output.unreferenced),
      ...symWrites(output.symFile, options, host),
    ]);
    if (output.map !== undefined) context.terminal.writeOutput(output.map);
    return undefined;
  },
};
