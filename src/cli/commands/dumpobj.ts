/** The DumpObj command. */
import { DEFAULT_DUMP_OPTIONS, type DumpOptions, dumpObject } from "../../dumpobj/dumpobj.js";
import type { WritableHost } from "../../host/writable-host.js";
import { ToolError, usageError } from "../../support/diagnostics.js";
import { hostPath } from "../../support/paths.js";
import type { Command } from "../command.js";
import { readMpwOperand } from "../link/object-files.js";
import { flag, parseNumber, symOption, valued } from "../link/values.js";

interface Settings extends DumpOptions {
  input?: string;
}

function parseRange(text: string): Partial<Settings> {
  const numbers = text.split(",").map((part) => parseNumber("-r", part));
  const [first, last = DEFAULT_DUMP_OPTIONS.range.last] = numbers;
  if (numbers.length > 2 || first > last)
    throw usageError(`-r needs one offset, or two in rising order, not '${text}'`);
  return { range: { first, last } };
}

/** The listing only does without a source that cannot be read. */
function readSource(host: WritableHost, name: string): Uint8Array | undefined {
  try {
    return host.kindOf(hostPath(name)) === "file" ? host.readFile(hostPath(name)) : undefined;
  } catch (error) {
    if (error instanceof ToolError) return undefined;
    throw error;
  }
}

export const command: Command<Settings> = {
  name: "DumpObj",
  usage: "[option...] objectFile",
  statuses: { io: 2 },
  options: [
    flag("-n", { view: "dictionary" }, "list only the IDs and their names"),
    flag("-mods", { view: "modules" }, "list only a table of the modules"),
    flag("-mh", { heading: false }, "leave out that table's heading"),
    valued("-m", "NAME", "list only the module with this name or entry point", (name, { modules }) => ({
      modules: [...modules, name.normalize("NFC")],
    })),
    valued("-r", "FIRST[,LAST]", "list only the records that start at these file offsets", parseRange),
    flag("-d", { contents: "none" }, "show only the size and offset of contents"),
    flag("-h", { contents: "assembly" }, "show code as DC directives, without offsets or characters"),
    flag("-i", { symbols: "ids" }, "show symbols as IDs only"),
    flag("-jn", { symbols: "names" }, "show symbols as names only"),
    flag("-l", { offsets: true }, "show each record's offset in the file"),
    symOption("choose the debug records to show (on)"),
    flag("-p", { progress: true }, "report a summary"),
  ],
  defaults: () => ({ ...DEFAULT_DUMP_OPTIONS }),
  operand(settings, name) {
    if (settings.input !== undefined) throw usageError(`give one object file, not '${settings.input}' and '${name}'`);
    settings.input = name;
  },

  run(settings, { host, terminal, report }) {
    if (settings.input === undefined) throw usageError("no object file was given");
    const { name, bytes } = readMpwOperand(host, settings.input);
    const { listing, diagnostics } = dumpObject(bytes, name, { ...settings, readSource: (it) => readSource(host, it) });
    terminal.writeOutput(listing);
    report(diagnostics);
    return undefined;
  },
};
