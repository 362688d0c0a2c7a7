/** `forksmith convert IN OUT`. */
import { macNameOfFound } from "../../containers/file-names.js";
import { describeLoss, partsLost } from "../../containers/losses.js";
import { type ContainerName, isSingleFile } from "../../containers/names.js";
import { losesLineFeeds } from "../../containers/rdump-text.js";
import { reproducibleFile } from "../../host/clock.js";
import { requireFile } from "../../host/require-file.js";
import type { OutputFile, WritableHost } from "../../host/writable-host.js";
import type { MacFile } from "../../mac/mac-file.js";
import { NO_BYTES } from "../../support/bytes.js";
import { inputError, usageError, warning } from "../../support/diagnostics.js";
import type { Command } from "../command.js";
import { containerOption } from "../common-options.js";
import { addPath } from "../each-file.js";
import { saveOutput } from "../save-output.js";

interface Settings {
  readonly paths: string[];
  container?: string;
}

/** Half the containers have no creation date, and a warning each time would hide the ones that matter. */
function lossesWorthTelling(file: MacFile, container: ContainerName): string[] {
  const lost = partsLost({ ...file, created: undefined }, container);
  return container === "rdump" && losesLineFeeds(file) ? [...lost, "line feeds of a text, which become returns"] : lost;
}

/** An output that is named as a sidecar has a data file too, and that may be the input. */
function wouldChange(input: string, output: OutputFile, file: MacFile, host: WritableHost): boolean {
  if (isSingleFile(output.container)) return false;
  return output.plan(file).some(({ path, keepsContents }) => !keepsContents && host.isSameFile(path, input));
}

export const command: Command<Settings> = {
  name: "convert",
  usage: "IN OUT [option...]",
  options: [containerOption],
  defaults: () => ({ paths: [] }),
  operand: addPath,
  run({ paths, container }, context) {
    if (paths.length !== 2) throw usageError("give the file to read and the file to write");
    const { host, report } = context;
    const [from, to] = paths;
    const found = requireFile(host, from, { resolveAlias: false });
    const output = host.openOutput(to, { container, copy: true, name: macNameOfFound(found), resolveAlias: false });
    const file = reproducibleFile(found, host.environment);

    const isInPlace = host.isSameFile(found.path, to);
    if (!isInPlace && wouldChange(found.path, output, file, host)) {
      throw inputError(`its data file would replace ${found.path}; choose another name or folder`, { file: to });
    }

    const lost = lossesWorthTelling(file, output.container);
    if (lost.length > 0) {
      const loss = describeLoss(lost, output.container);
      if (isInPlace) throw inputError(`${loss}, so the only copy is not replaced`, { file: to });
      report([warning(loss, { file: to })]);
    }
    saveOutput(context, output, lost.includes("data fork") ? { ...file, dataFork: NO_BYTES } : file);
    return undefined;
  },
};
