/** The options that say how Rez source is read. Rez and DeRez share them. */
import type { ScriptName } from "../mac/scripts.js";
import type { SourceEncoding } from "../mac/source-text.js";
import type { RezInput } from "../rez/source/file-finder.js";
import type { Context } from "./command.js";
import { encodingOption, scriptOption } from "./common-options.js";
import { type Option, splitAtEquals } from "./options.js";

export interface SourceSettings {
  macros: { name: string; text?: string }[];
  includeFolders: string[];
  frameworkFolders: string[];
  sdkRoot?: string;
  script: ScriptName;
  encoding: SourceEncoding;
  allowRedeclaration?: boolean;
  progress?: boolean;
}

export function defaultSourceSettings(): SourceSettings {
  return { macros: [], includeFolders: [], frameworkFolders: [], script: "Roman", encoding: "auto" };
}

/** A flag that MPW's tools refuse to be given twice. */
export function flag<Key extends string>(
  names: readonly string[],
  key: Key,
  help: string,
): Option<Partial<Record<Key, boolean>>> {
  return {
    names,
    once: true,
    help,
    apply(settings) {
      settings[key] = true;
    },
  };
}

export const SOURCE_OPTIONS: readonly Option<SourceSettings>[] = [
  {
    names: ["-d[efine]", "--define"],
    joined: "-D",
    value: "NAME[=TEXT]",
    help: "define a macro; without TEXT it is empty, or 1 in the forms -DNAME and --define",
    apply({ macros }, value, spelling) {
      const [name, text] = splitAtEquals(value);
      const isRetro68Form = spelling === `-D${value}` || spelling === "--define";
      macros.push({ name, text: text ?? (isRetro68Form ? "1" : "") });
    },
  },
  { names: ["-u[ndef]"], value: "NAME", help: "undefine a macro", apply: ({ macros }, name) => macros.push({ name }) },
  {
    names: ["-arch"],
    value: "NAME",
    help: "define the macro __NAME__ as 1",
    apply: ({ macros }, name) => macros.push({ name: `__${name}__`, text: "1" }),
  },
  {
    names: ["-i[nclude]", "--include"],
    joined: "-I",
    value: "FOLDER",
    help: "look there for sources; also -IFOLDER",
    apply: ({ includeFolders }, folder) => includeFolders.push(folder),
  },
  {
    names: ["-F"],
    joined: "-F",
    value: "FOLDER",
    help: "look there for the framework of <Framework/File.r>",
    apply: ({ frameworkFolders }, folder) => frameworkFolders.push(folder),
  },
  {
    names: ["-is[ysroot]"],
    value: "FOLDER",
    help: "look for frameworks in this macOS SDK",
    apply(settings, folder) {
      settings.sdkRoot = folder;
    },
  },
  scriptOption,
  encodingOption,
  flag(["-rd"], "allowRedeclaration", "give no warning for a type that is declared again"),
  flag(["-p[rogress]"], "progress", "name each resource on diagnostic output"),
];

export const searchOption: Option<{ resourceFolders: string[] }> = {
  names: ["-s[earch]"],
  value: "FOLDER",
  help: "look there for the files of 'include' and $$Resource",
  apply: ({ resourceFolders }, folder) => resourceFolders.push(folder),
};

/** The sources that the operands name, of which `-` is standard input. */
export function sourcesNamed(names: readonly string[], { terminal }: Context): (RezInput | string)[] {
  return names.map((name) => (name === "-" ? { name: "<standard input>", bytes: terminal.readInput() } : name));
}
