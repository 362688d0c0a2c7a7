/** `forksmith RezDet FILE…`. */

import { requireFile } from "../../host/require-file.js";
import { type Detail, rezDet } from "../../inspect/rezdet.js";
import { type Diagnostic, usageError } from "../../support/diagnostics.js";
import { type Command, statusOf } from "../command.js";
import { addPath, forEachFile, noResolveOption } from "../each-file.js";
import type { Option } from "../options.js";

interface Settings {
  readonly paths: string[];
  detail?: Detail | "quiet";
  resolveAlias: boolean;
}

function detailOption(name: string, detail: Detail | "quiet", help: string): Option<Settings> {
  return {
    names: [name],
    help,
    apply(settings) {
      if ((settings.detail ?? detail) !== detail)
        throw usageError(`-${settings.detail} and -${detail} cannot go together`);
      settings.detail = detail;
    },
  };
}

export const command: Command<Settings> = {
  name: "RezDet",
  usage: "[option...] FILE...",
  options: [
    detailOption("-q[uiet]", "quiet", "print nothing; only the exit status tells"),
    detailOption("-l[ist]", "list", "list the resources, with their sizes"),
    detailOption("-s[how]", "show", "show the resources by type, with their offsets"),
    detailOption("-d[ump]", "dump", "also show the header, the map, the names and the data items"),
    detailOption("-r[awdump]", "rawdump", "also show the data in hexadecimal"),
    { names: ["-b[ig]"], help: "has no effect: the original used it to save memory", apply() {} },
    noResolveOption,
  ],
  defaults: () => ({ paths: [], resolveAlias: true }),
  operand: addPath,
  run({ paths, detail, resolveAlias }, { host, terminal, report }) {
    const isQuiet = detail === "quiet";
    const unshown: Diagnostic[] = [];
    const take = isQuiet ? (diagnostics: readonly Diagnostic[]) => unshown.push(...diagnostics) : report;
    forEachFile(paths, take, (path) => {
      const { file } = requireFile(host, path, { resolveAlias, purpose: "resources" });
      const result = rezDet(file.resourceFork, path, isQuiet ? "verdict" : detail);
      if (!isQuiet) terminal.writeOutput(result.report);
      take(result.diagnostics);
    });
    return isQuiet ? statusOf(unshown) : undefined;
  },
};
