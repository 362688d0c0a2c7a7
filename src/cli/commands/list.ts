/** `forksmith list FILE`. */

import { requireFile } from "../../host/require-file.js";
import { formatListing, listFile } from "../../inspect/listing.js";
import { SCRIPTS, type ScriptName } from "../../mac/scripts.js";
import { usageError } from "../../support/diagnostics.js";
import type { Command } from "../command.js";
import { scriptOption } from "../common-options.js";
import { addPath, noResolveOption } from "../each-file.js";

interface Settings {
  readonly paths: string[];
  json: boolean;
  script: ScriptName;
  resolveAlias: boolean;
}

export const command: Command<Settings> = {
  name: "list",
  usage: "FILE [option...]",
  options: [
    {
      names: ["--json"],
      help: "print JSON in place of the table",
      apply(settings) {
        settings.json = true;
      },
    },
    scriptOption,
    noResolveOption,
  ],
  defaults: () => ({ paths: [], json: false, script: "Roman", resolveAlias: true }),
  operand: addPath,
  run({ paths, json, script, resolveAlias }, { host, terminal }) {
    if (paths.length !== 1) throw usageError("name one file");
    const { file, container } = requireFile(host, paths[0], { resolveAlias, purpose: "resources" });
    const listing = listFile(file, paths[0], container, SCRIPTS[script]);
    terminal.writeOutput(json ? `${JSON.stringify(listing, undefined, 2)}\n` : formatListing(listing));
    return undefined;
  },
};
