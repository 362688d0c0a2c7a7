/** The Lib command. */
import { readDeleteList } from "../../librarian/delete-list.js";
import { DEFAULT_LIB_OPTIONS, type LibOptions, makeLibrary } from "../../librarian/lib.js";
import type { Host } from "../../mac/host.js";
import { EMPTY_MAC_FILE } from "../../mac/mac-file.js";
import { ioError } from "../../support/diagnostics.js";
import { hostPath } from "../../support/paths.js";
import type { Command } from "../command.js";
import { containerOption } from "../common-options.js";
import { readMpwOperand } from "../link/object-files.js";
import { mergeSegmentsOption, renameSegmentOption } from "../link/segment-options.js";
import { flag, parseNumber, parsePair, symOption, valued } from "../link/values.js";
import { saveOutput } from "../save-output.js";

interface Settings extends LibOptions {
  readonly inputs: string[];
  deleteLists: readonly string[];
  output: string;
  container?: string;
}

const FINDER_INFO = { ...EMPTY_MAC_FILE.finderInfo, type: "OBJ ", creator: "MPS " };

const splitNames = (text: string): string[] => text.normalize("NFC").split(",");

function namesToDelete(host: Host, path: string): string[] {
  const bytes = host.readFile(hostPath(path));
  if (!bytes) throw ioError("there is no such list of names to delete", { file: path });
  return readDeleteList(bytes, path);
}

export const command: Command<Settings> = {
  name: "Lib",
  usage: "[option...] objectFile...",
  statuses: { io: 2 },
  options: [
    valued("-o", "FILE", "the library (Lib.Out.o)", (output) => ({ output })),
    containerOption,
    renameSegmentOption,
    mergeSegmentsOption("put the code of the OLD segments in segment NEW"),
    valued("-dm", "NAME,...", "delete external modules or entry points", (text, { deleted }) => ({
      deleted: [...deleted, ...splitNames(text)],
    })),
    valued("-df", "FILE", "delete those that FILE names, as from Link's -uf", (path, { deleteLists }) => ({
      deleteLists: [...deleteLists, path],
    })),
    valued("-dn", "NAME,...", "make external modules or entry points local", (text, { madeLocal }) => ({
      madeLocal: [...madeLocal, ...splitNames(text)],
    })),
    valued("-rn", "OLD=NEW,...", "rename external symbols", (text, { renamed }) => ({
      renamed: [...renamed, ...splitNames(text).map((pair) => parsePair("-rn", pair))],
    })),
    flag("-f", { commonData: true }, "merge data modules of one name, as Fortran common regions"),
    symOption("choose the debug records to keep (on)"),
    valued("-ver", "N", "the format version to record", (text) => ({ version: parseNumber("-ver", text) })),
    flag("-d", { duplicateWarnings: false }, "do not warn of duplicate symbols"),
    flag("-w", { warnings: false }, "do not warn at all"),
    flag("-p", { progress: true }, "report a summary"),
    flag("-mf", {}, "no effect: this is about Macintosh memory"),
  ],
  defaults: () => ({ ...DEFAULT_LIB_OPTIONS, inputs: [], deleteLists: [], output: "Lib.Out.o" }),
  operand: (settings, name) => void settings.inputs.push(name),

  run(settings, context) {
    const { host } = context;
    const inputs = settings.inputs.map((name) => readMpwOperand(host, name));
    const deletedIfPresent = settings.deleteLists.flatMap((path) => namesToDelete(host, path));
    const { output, diagnostics } = makeLibrary(inputs, { ...settings, deletedIfPresent });
    context.report(diagnostics);
    if (!output) return undefined;
    const target = host.openOutput(hostPath(settings.output), { container: settings.container });
    saveOutput(context, target, { ...EMPTY_MAC_FILE, dataFork: output, finderInfo: FINDER_INFO });
    return undefined;
  },
};
