/** The BuildStrings command. */
import type { ScriptName } from "../../mac/scripts.js";
import type { SourceEncoding } from "../../mac/source-text.js";
import { buildStrings, checkOptions } from "../../strings/build-strings.js";
import { usageError } from "../../support/diagnostics.js";
import { hostPath } from "../../support/paths.js";
import type { Command } from "../command.js";
import { encodingOption, scriptOption } from "../common-options.js";
import type { Option } from "../options.js";
import { readSourceFile, refuseToOverwrite } from "../text-files.js";

interface Settings {
  input?: string;
  output?: string;
  base?: string;
  type?: string;
  id?: number;
  header: boolean;
  defines: string[];
  attributes: string[];
  script: ScriptName;
  encoding: SourceEncoding;
}

function textOption(
  key: "input" | "output" | "base" | "type",
  name: string,
  value: string,
  help: string,
): Option<Settings> {
  return {
    names: [name],
    value,
    help,
    apply(settings, text) {
      if (text === "") throw usageError(`${name} needs a value that is not empty`);
      settings[key] = text;
    },
  };
}

const OPTIONS: readonly Option<Settings>[] = [
  textOption("input", "-in", "LIST", "the list of symbols and strings"),
  textOption("output", "-out", "FILE", "the file to write; no extension is added"),
  {
    names: ["-id"],
    value: "ID",
    help: "the ID of the 'STR#' resource",
    apply(settings, value) {
      if (!/^[-+]?\d+$/.test(value)) throw usageError(`-id takes a decimal number, not '${value}'`);
      settings.id = Number(value);
    },
  },
  {
    names: ["-header"],
    help: "write a C header, not Rez source",
    apply(settings) {
      settings.header = true;
    },
  },
  textOption("type", "-type", "KIND", "in a header, define MinValidKIND, MaxValidKIND and KINDRsrcID"),
  {
    names: ["-define"],
    value: "NAME",
    help: "define a name for #ifdef and #ifndef; may be repeated",
    apply: (settings, value) => settings.defines.push(value),
  },
  {
    names: ["-attributes"],
    value: "LIST",
    help: "the resource's attributes, such as locked,preload; may be repeated",
    apply(settings, value) {
      const names = value.split(",").map((name) => name.trim());
      settings.attributes.push(...names.filter(Boolean));
    },
  },
  scriptOption,
  encodingOption,
  textOption("base", "--against", "BASE", "check that the list has the symbols of BASE, in the same order"),
];

function required<Value>(option: string, value: Value | undefined): Value {
  if (value === undefined) throw usageError(`${option} is required`);
  return value;
}

export const command: Command<Settings> = {
  name: "BuildStrings",
  usage: "[option...] -id ID -in LIST -out FILE",
  options: OPTIONS,
  defaults: () => ({ header: false, defines: [], attributes: [], script: "Roman", encoding: "auto" }),

  run(settings, { host, report }) {
    const options = { ...settings, id: required("-id", settings.id) };
    const [input, output, base] = [required("-in", settings.input), required("-out", settings.output), settings.base];
    checkOptions(options);
    refuseToOverwrite(host, input, output);
    if (base !== undefined) refuseToOverwrite(host, base, output);

    const list = readSourceFile(host, input);
    const against = base === undefined ? undefined : readSourceFile(host, base);
    const result = buildStrings(list, { ...options, against });
    report(result.diagnostics);
    if (result.output !== undefined) {
      host.commit([{ path: hostPath(output), bytes: new TextEncoder().encode(result.output) }]);
    }
    return undefined;
  },
};
