/** Rez's options: those of MPW, of macOS and of Retro68, and our own. */
import { containerOption } from "./common-options.js";
import { chooseWord, type Option } from "./options.js";
import { defaultSourceSettings, flag, SOURCE_OPTIONS, type SourceSettings, searchOption } from "./source-options.js";

export interface RezSettings extends SourceSettings {
  inputs: string[];
  resourceFolders: string[];
  copies: string[];
  carbonCopies: string[];
  output?: string;
  type?: string;
  creator?: string;
  dataFile?: string;
  depfile?: string;
  container?: string;
  alignment?: number;
  append?: boolean;
  overrideProtection?: boolean;
  readOnly?: boolean;
  keepDate?: boolean;
  useDataFork?: boolean;
  resolveOutputAlias?: boolean;
  resolveIncludedAliases?: boolean;
}

export function defaultRezSettings(): RezSettings {
  return { ...defaultSourceSettings(), inputs: [], resourceFolders: [], copies: [], carbonCopies: [] };
}

type TextKey = "output" | "type" | "creator" | "dataFile" | "depfile";

function single(names: readonly string[], value: string, key: TextKey, help: string): Option<RezSettings> {
  return {
    names,
    value,
    once: true,
    help,
    apply(settings, text) {
      settings[key] = text;
    },
  };
}

const ALIGNMENTS = { word: 2, longword: 4 };

export const REZ_OPTIONS: readonly Option<RezSettings>[] = [
  single(["-o", "--output"], "FILE", "output", "the output; Rez.out by default"),
  single(["-t[ype]", "--type"], "CODE", "type", "the output's type; APPL for a new file"),
  single(["-c[reator]", "--creator"], "CODE", "creator", "the output's creator; ???? for a new file"),
  flag(["-a[ppend]", "--append"], "append", "add to the output's resources, not replace them"),
  flag(["-ov"], "overrideProtection", "with -a, replace protected resources too"),
  flag(["-ro"], "readOnly", "mark the resource map read-only"),
  flag(["-m[odification]"], "keepDate", "keep the output's modification date"),
  {
    names: ["-align"],
    value: "word|longword",
    once: true,
    help: "start each resource at a multiple of 2 or 4 bytes",
    apply(settings, word, spelling) {
      settings.alignment = ALIGNMENTS[chooseWord(spelling, word, ["word", "longword"])];
    },
  },
  { ...flag(["-useDF"], "useDataFork", "write the resource fork as a plain file"), once: false },
  containerOption,
  ...SOURCE_OPTIONS,
  searchOption,
  {
    names: ["-noResolve"],
    optionalWords: ["output", "include"],
    help: "take a Finder alias itself, as the output or in 'include'",
    apply(settings, word) {
      if (word !== "include") settings.resolveOutputAlias = false;
      if (word !== "output") settings.resolveIncludedAliases = false;
    },
  },
  {
    names: ["--copy"],
    value: "FILE",
    help: "start with this file's resources",
    apply: ({ copies }, name) => copies.push(name),
  },
  single(["--data"], "FILE", "dataFile", "take the output's data fork from this file"),
  {
    names: ["--cc"],
    value: "FILE",
    help: "write a copy too, in the container that its name implies",
    apply: ({ carbonCopies }, name) => carbonCopies.push(name),
  },
  single(["--depfile"], "FILE", "depfile", "list every file read, for make or Ninja"),
];
