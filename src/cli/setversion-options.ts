/** SetVersion's option table. */
import { CODE_LENGTH } from "../mac/four-char-code.js";
import { encodeMacRoman } from "../mac/mac-roman.js";
import { usageError } from "../support/diagnostics.js";
import type { MpstChange, VersChange } from "../version/change.js";
import type { MpstFormat } from "../version/mpst.js";
import { checkAffix, parseFormat } from "../version/patterns.js";
import { REGION_NAMES, REGIONS } from "../version/regions.js";
import type { Language } from "../version/source-tokens.js";
import type { VersionRequest } from "../version/update-resources.js";
import { chooseWord, type Option } from "./options.js";

export interface Settings {
  file?: string;
  type: string;
  id?: number;
  change: MpstChange & VersChange;
  /** The value of `-version`, which is read once the type is known. */
  pattern?: string;
  format?: MpstFormat;
  master?: 1 | 2;
  sources: Partial<Record<Language, string>>;
  identifier?: string;
  display: boolean;
  progress: boolean;
  resolveAlias: boolean;
  /** The options that were given, each with the one kind of resource that it is for, if any. */
  given: Map<string, VersionRequest["kind"] | undefined>;
}

interface Row {
  readonly names: readonly string[];
  readonly value?: string;
  readonly only?: VersionRequest["kind"];
  readonly help: string;
  set(settings: Settings, value: string, spelling: string): unknown;
}

const STAGE_WORDS = ["dev", "development", "alpha", "beta", "rel", "release"] as const;

function wholeNumber(spelling: string, value: string): bigint {
  if (!/^\d+$/.test(value)) throw usageError(`${spelling} takes a decimal number that is not negative, not '${value}'`);
  return BigInt(value);
}

/** The text with its accents composed. A character that Mac OS Roman lacks is refused. */
function storable(text: string): string {
  encodeMacRoman(text);
  return text.normalize("NFC");
}

function resourceType(value: string): string {
  const type = storable(value);
  if (type.length > CODE_LENGTH) throw usageError(`-t takes MPST or vers; '${type}' has over four characters`);
  return type.padEnd(CODE_LENGTH);
}

function stageNamed(value: string): VersChange["stage"] {
  const word = chooseWord("-stage", value, STAGE_WORDS);
  return word === "dev" ? "development" : word === "rel" ? "release" : word;
}

function identifierNamed(value: string): string {
  if (!/^\w+$/.test(value)) throw usageError(`-verid takes an identifier, not '${value}'`);
  return value;
}

function numberRows(
  letter: string,
  component: "version" | "revision" | "bugFix" | "nonRelease",
  title: string,
  only?: "vers",
): Row[] {
  return [
    {
      names: [`-${letter}`],
      only,
      help: `add 1 to the ${title} number`,
      set: ({ change }) => (change[component] = "increment"),
    },
    {
      names: [`-s${letter}`],
      value: "N",
      only,
      help: `set the ${title} number`,
      set: ({ change }, value, spelling) => (change[component] = wholeNumber(spelling, value)),
    },
  ];
}

const affixRow = (kind: "prefix" | "suffix", where: string): Row => ({
  names: [`-${kind}`],
  value: "TEXT",
  only: "MPST",
  help: `text ${where} the numbers; a period removes it`,
  set: ({ change }, value) => (change[kind] = value === "." ? "" : storable(checkAffix(kind, value))),
});

const sourceRow = (language: Language, title: string, names: readonly string[]): Row => ({
  names,
  value: "FILE",
  help: `copy the version into a ${title} source`,
  set: ({ sources }, value) => (sources[language] = value),
});

const ROWS: readonly Row[] = [
  {
    names: ["-t"],
    value: "TYPE",
    help: "the resource type: MPST (the default) or vers",
    set: (settings, value) => (settings.type = resourceType(value)),
  },
  {
    names: ["-i"],
    value: "ID",
    help: "the resource ID; by default 0 for MPST, and both 1 and 2 for vers",
    set: (settings, value) => (settings.id = Number(wholeNumber("-i", value))),
  },
  ...numberRows("v", "version", "version"),
  ...numberRows("r", "revision", "revision"),
  ...numberRows("b", "bugFix", "bug fix", "vers"),
  ...numberRows("x", "nonRelease", "non-release", "vers"),
  {
    names: ["-stage"],
    value: "STAGE",
    only: "vers",
    help: "dev, alpha, beta or rel",
    set: ({ change }, value) => (change.stage = stageNamed(value)),
  },
  {
    names: ["-version"],
    value: "PATTERN",
    help: "every number at once, as in 1.2b3; % keeps a field, and ∆ or + adds 1",
    set: (settings, value) => (settings.pattern = value.normalize("NFC")),
  },
  {
    names: ["-verstring"],
    value: "TEXT",
    only: "vers",
    help: "the long string, in which ^ stands for the short one",
    set: ({ change }, value) => (change.longString = storable(value)),
  },
  {
    names: ["-country"],
    value: "NAME",
    only: "vers",
    help: "the region, such as US, France or Japan",
    set: ({ change }, value) => (change.region = REGIONS[chooseWord("-country", value, REGION_NAMES)]),
  },
  {
    names: ["-sync"],
    value: "1|2",
    only: "vers",
    help: "change this resource, and copy its version to the other",
    set: (settings, value) => (settings.master = chooseWord("-sync", value, ["1", "2"]) === "1" ? 1 : 2),
  },
  affixRow("prefix", "before"),
  affixRow("suffix", "after"),
  {
    names: ["-fmt"],
    value: "nF.mF",
    only: "MPST",
    help: "the numbers' widths; F is Z for zeros or D for spaces",
    set: (settings, value) => (settings.format = parseFormat(value)),
  },
  sourceRow("c", "C", ["-csource"]),
  sourceRow("pascal", "Pascal", ["-psource", "-source"]),
  sourceRow("rez", "Rez", ["-rezsource"]),
  {
    names: ["-verid"],
    value: "NAME",
    help: "the constant in C and Pascal sources; Version by default",
    set: (settings, value) => (settings.identifier = identifierNamed(value)),
  },
  { names: ["-d"], help: "print the resulting version", set: (settings) => (settings.display = true) },
  {
    names: ["-p"],
    help: "print this tool's version and the file's on diagnostic output",
    set: (settings) => (settings.progress = true),
  },
  {
    names: ["-noResolve"],
    help: "if FILE is a Finder alias, work on the alias itself",
    set: (settings) => (settings.resolveAlias = false),
  },
];

export const OPTIONS: readonly Option<Settings>[] = ROWS.map((row) => ({
  names: row.names,
  value: row.value,
  help: row.only ? `${row.only}: ${row.help}` : row.help,
  apply(settings, value, spelling) {
    if (row.value && value === "") throw usageError(`${spelling} needs a value that is not empty`);
    settings.given.set(row.names[0], row.only);
    row.set(settings, value, spelling);
  },
}));
