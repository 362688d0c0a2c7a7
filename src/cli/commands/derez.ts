/** The DeRez command. */

import type { Host } from "../../mac/host.js";
import type { Resource } from "../../mac/resource.js";
import { readResourceFork } from "../../mac/resource-fork.js";
import { parseSelectionArgument } from "../../rez/arguments.js";
import { progressLine } from "../../rez/compile.js";
import { Decompiler } from "../../rez/decompile.js";
import { selects } from "../../rez/statements/selection.js";
import { ByteWriter } from "../../support/bytes.js";
import { hasErrors, inputError, usageError } from "../../support/diagnostics.js";
import { hostPath } from "../../support/paths.js";
import type { Command, Context } from "../command.js";
import type { Option } from "../options.js";
import { defaultSourceSettings, flag, SOURCE_OPTIONS, type SourceSettings, sourcesNamed } from "../source-options.js";

interface Settings extends SourceSettings {
  files: string[];
  only: string[];
  skip: string[];
  stringWidth?: number;
  unescaped?: boolean;
  compatible?: boolean;
  useDataFork?: boolean;
  keepAlias?: boolean;
  standardTypes?: boolean;
  lossless?: boolean;
}

const [NARROWEST, WIDEST] = [2, 120];
const OUTPUT_CHUNK = 1 << 18;

const OPTIONS: readonly Option<Settings>[] = [
  {
    names: ["-o[nly]"],
    value: "TYPE[(WHICH)]",
    help: 'print only these resources; WHICH is ID, FIRST:LAST or "NAME"',
    apply: ({ only }, selection) => only.push(selection),
  },
  {
    names: ["-s[kip]"],
    value: "TYPE[(WHICH)]",
    help: "leave these resources out",
    apply: ({ skip }, selection) => skip.push(selection),
  },
  flag(["--standard-types"], "standardTypes", "decode with the standard include files, and print the #include lines"),
  flag(["--lossless"], "lossless", "print as 'data' whatever would not compile to the same bytes"),
  {
    names: ["-m[axstringsize]"],
    value: "N",
    once: true,
    help: `break strings after N bytes, ${NARROWEST} to ${WIDEST}; 40 by default`,
    apply(settings, value, spelling) {
      settings.stringWidth = /^\d+$/.test(value) ? Number(value) : 0;
      if (settings.stringWidth < NARROWEST || settings.stringWidth > WIDEST) {
        throw usageError(`${spelling} takes a number from ${NARROWEST} to ${WIDEST}, not '${value}'`);
      }
    },
  },
  flag(["-e[scape]"], "unescaped", "print bytes that have no named escape as they are"),
  flag(["-c[ompatible]"], "compatible", "put ';' between array elements, for the earliest Rez"),
  { ...flag(["-useDF"], "useDataFork", "read the resource fork from the plain file"), once: false },
  flag(["-noResolve"], "keepAlias", "read a Finder alias itself"),
  ...SOURCE_OPTIONS,
];

function readResources(path: string, { useDataFork, keepAlias }: Settings, host: Context["host"]): readonly Resource[] {
  const fork = useDataFork
    ? host.readFile(path)
    : host.readMacFile(path, { resolveAlias: !keepAlias, purpose: "resources" })?.resourceFork;
  if (!fork)
    throw inputError(host.kindOf(path) === "folder" ? "this is a folder" : "there is no such file", { file: path });
  if (fork.length === 0) throw inputError("this file has no resource fork", { file: path });
  return readResourceFork(fork, path).resources;
}

/** Here, unlike in Rez's statements, names match in any letter case. */
function resourceFilter({ only, skip }: Settings, host: Host): (resource: Resource) => boolean {
  if (only.length > 0 && skip.length > 0) throw usageError("-only and -skip cannot be used together");
  if (only.length + skip.length === 0) return () => true;
  const wantsMatches = only.length > 0;
  const selections = [...only, ...skip]
    .map((argument) => parseSelectionArgument(wantsMatches ? "-only" : "-skip", argument, host))
    .map((selection) => ({ ...selection, name: selection.name?.toLowerCase() }));
  return (resource) => {
    const folded = { ...resource, name: resource.name.toLowerCase() };
    return selections.some((selection) => selects(selection, folded)) === wantsMatches;
  };
}

function print(
  decompiler: Decompiler,
  resources: readonly Resource[],
  settings: Settings,
  { terminal }: Context,
): void {
  const pending = new ByteWriter(OUTPUT_CHUNK);
  for (const resource of resources) {
    if (settings.progress) terminal.writeError(progressLine(resource));
    pending.bytes(decompiler.statement(resource));
    // The #include lines come first, but are known only at the end.
    if (pending.length >= OUTPUT_CHUNK && !settings.standardTypes) {
      terminal.writeOutput(pending.finish());
      pending.length = 0;
    }
  }
  terminal.writeOutput(decompiler.includeLines());
  terminal.writeOutput(pending.finish());
}

function run(settings: Settings, context: Context): undefined {
  const { host, terminal } = context;
  const [file, ...sourceNames] = settings.files;
  if (file === undefined) throw usageError("name the file whose resources are to be printed");
  const isWanted = resourceFilter(settings, host);
  const resources = readResources(hostPath(file), settings, host).filter(isWanted);
  const decompiler = new Decompiler(sourcesNamed(sourceNames, context), host, settings);
  terminal.writeError(decompiler.printed);
  if (!hasErrors(decompiler.diagnostics)) print(decompiler, resources, settings, context);
  context.report(decompiler.diagnostics);
}

export const command: Command<Settings> = {
  name: "DeRez",
  usage: "[option...] file [source...]",
  options: OPTIONS,
  operand: ({ files }, name) => files.push(name),
  defaults: () => ({ ...defaultSourceSettings(), files: [], only: [], skip: [] }),
  run,
};
