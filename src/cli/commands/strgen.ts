/** The strgen command, which takes each of the three argument lists that bc's makefiles have used. */
import type { Host } from "../../mac/host.js";
import { isCIdentifier } from "../../strings/c-text.js";
import { type StrgenOptions, strgen } from "../../strings/strgen.js";
import { diagnosticOf, ToolError, usageError } from "../../support/diagnostics.js";
import { hostPath } from "../../support/paths.js";
import type { Command } from "../command.js";
import { readSourceFile, refuseToOverwrite } from "../text-files.js";

interface Settings {
  literal: boolean;
  operands: string[];
}

const isNonZero = (argument = ""): boolean => Boolean(Number.parseInt(argument, 10));

function commonOptions([label, condition, removeTabs]: readonly string[]): Partial<StrgenOptions> {
  return { label, condition, removeTabs: isNonZero(removeTabs) };
}

/** Reads what follows INPUT and OUTPUT. No C name starts with a digit, and no label has a header's period. */
function optionsFrom([first, ...rest]: readonly string[]): StrgenOptions {
  if (first === undefined) throw usageError("too few arguments: give at least INPUT, OUTPUT and NAME");
  const [second, ...afterSecond] = rest;
  if (/^\d+$/.test(first)) {
    if (second === undefined) throw usageError("too few arguments: NAME must follow EXCLUDE");
    return { ...commonOptions(afterSecond), name: second, sections: isNonZero(first) ? "drop" : "keep" };
  }
  if (second && !isCIdentifier(second)) return { ...commonOptions(afterSecond), name: first, header: second };
  return { ...commonOptions(rest), name: first };
}

/** bc's strgen gives an unreadable input the status of a malformed one. */
function readInput(host: Host, path: string): Uint8Array {
  try {
    return readSourceFile(host, path).bytes;
  } catch (error) {
    throw new ToolError({ ...diagnosticOf(error), cause: "input" });
  }
}

export const command: Command<Settings> = {
  name: "strgen",
  usage: ["EXCLUDE NAME", "NAME HEADER", "NAME"]
    .map((form) => `[--literal] INPUT OUTPUT ${form} [LABEL [DEFINE [REMOVE_TABS]]]`)
    .join("\n       forksmith strgen "),
  statuses: { io: 1, input: 2, usage: 3 },
  optionsFirst: true,
  options: [
    {
      names: ["--literal"],
      help: "write string literals, not a list of values",
      apply(settings) {
        settings.literal = true;
      },
    },
  ],
  defaults: () => ({ literal: false, operands: [] }),
  operand: (settings, argument) => settings.operands.push(argument),

  run({ literal, operands: [input, output, ...rest] }, { host, report }) {
    const options = { ...optionsFrom(rest), literal };
    refuseToOverwrite(host, input, output);
    const { source, diagnostics } = strgen({ file: input, bytes: readInput(host, input) }, options);
    report(diagnostics);
    host.commit([{ path: hostPath(output), bytes: source }]);
    return undefined;
  },
};
