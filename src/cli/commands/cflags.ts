/** The cflags command: prints what GCC needs to be told to make code for the Macintosh. */
import { joinPath } from "../../support/paths.js";
import type { Command } from "../command.js";
import { pathAsOneWord } from "../path-as-one-word.js";

/** docs/gcc.md gives the reason for each. */
const FLAGS = [
  "-m68000",
  "-fno-store-merging",
  "-fno-tree-vectorize",
  "-fno-expensive-optimizations",
  "-ffreestanding",
  "-fno-pic",
  "-ffixed-a5",
  "-ffunction-sections",
  "-fdata-sections",
  "-fno-exceptions",
  "-fno-asynchronous-unwind-tables",
  "-fno-stack-protector",
  "-fno-delete-null-pointer-checks",
  "-fexec-charset=MACINTOSH",
  "-Wno-multichar",
];

export const command: Command<object> = {
  name: "cflags",
  usage: "",
  options: [],
  defaults: () => ({}),

  run(_settings, { host, terminal }) {
    const folder = pathAsOneWord(
      host.absolutePath(joinPath(host.packageRoot, "runtime/include")),
      host.absolutePath("."),
    );
    // A pattern is expanded only if it is a word of its own.
    const include = folder.includes("?") ? `-I ${folder}` : `-I${folder}`;
    terminal.writeOutput(`${FLAGS.join(" ")} ${include}\n`);
    return undefined;
  },
};
