/** `forksmith extract FILE DIR`. */

import { requireFile } from "../../host/require-file.js";
import { readResourceFork } from "../../mac/resource-fork.js";
import type { ScriptName } from "../../mac/scripts.js";
import { extractResources } from "../../preview/extract.js";
import { inputError, ioError, usageError } from "../../support/diagnostics.js";
import { joinPath } from "../../support/paths.js";
import type { Command } from "../command.js";
import { scriptOption } from "../common-options.js";
import { addPath } from "../each-file.js";

interface Settings {
  readonly paths: string[];
  script: ScriptName;
}

export const command: Command<Settings> = {
  name: "extract",
  usage: "FILE DIR [option...]",
  options: [scriptOption],
  defaults: () => ({ paths: [], script: "Roman" }),
  operand: addPath,
  run({ paths, script }, { host, report }) {
    if (paths.length !== 2) throw usageError("give the file to read and the folder to write into");
    const [file, folder] = paths;
    const macFile = requireFile(host, file, { purpose: "resources" }).file;
    if (host.kindOf(folder) === "file") throw ioError("this is a file, not a folder to write into", { file: folder });
    const { resources } = readResourceFork(macFile.resourceFork, file);
    if (resources.length === 0) throw inputError("the file has no resources", { file });

    const { files, diagnostics } = extractResources(resources, { file, script });
    report(diagnostics);
    host.commit(files.map(({ name, bytes }) => ({ path: joinPath(folder, name), bytes, makeFolders: true })));
    return undefined;
  },
};
