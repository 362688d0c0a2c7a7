/** Link's option table. */
import type { LinkOptions } from "../../link/options.js";
import { type Diagnostic, usageError, warning } from "../../support/diagnostics.js";
import { containerOption } from "../common-options.js";
import { chooseWord, type Option, splitAtEquals } from "../options.js";
import { mergeSegmentsOption, renameSegmentOption, segmentAttributesOption } from "./segment-options.js";
import { flag, parseCode, parseKeywords, parseNumber, parsePair, symOption, valued } from "./values.js";

export interface LinkSettings extends LinkOptions {
  readonly inputs: string[];
  /** Warnings about the command line itself. */
  readonly remarks: Diagnostic[];
  container?: string;
  symCreator: string;
  crossReferencePath?: string;
  unreferencedPath?: string;
}

type LinkOption = Option<LinkSettings>;

const RESOURCE_IDS = { least: -0x8000, greatest: 0xffff };

function parseStandAlone(text: string): Partial<LinkSettings> {
  const [type, number = "0"] = splitAtEquals(text);
  const id = parseNumber("-rt", number);
  if (type === "") throw usageError("-rt needs a resource type, as in XCMD=128");
  if (id < RESOURCE_IDS.least || id > RESOURCE_IDS.greatest) throw usageError(`-rt needs a 16-bit ID, not ${number}`);
  return { standAlone: { type: parseCode("-rt", type), id: (id << 16) >> 16 } };
}

function parseOptimisation(text: string): Partial<LinkSettings> {
  const words = parseKeywords("-opt", text, ["on", "off", "nobypass", "names", "info"]);
  if (words.lastIndexOf("off") > words.lastIndexOf("on")) return { objectPascal: "off" };
  return {
    objectPascal: { bypass: !words.includes("nobypass"), names: words.includes("names"), info: words.includes("info") },
  };
}

function parseMessages(text: string): Partial<LinkSettings> {
  const effects = {
    dup: { duplicateWarnings: true },
    nodup: { duplicateWarnings: false },
    multiple: { everyUndefinedReference: true },
    nomultiple: { everyUndefinedReference: false },
    warn: { warnings: true },
    nowarn: { warnings: false },
  };
  const words = parseKeywords("-msg", text, Object.keys(effects) as (keyof typeof effects)[]);
  return Object.assign({}, ...words.map((word) => effects[word]));
}

function obsolete(names: string[], value?: string): LinkOption {
  return {
    names,
    value,
    help: "obsolete: draws a warning",
    apply(settings, text, spelling) {
      if (value) parseNumber(spelling, text);
      settings.remarks.push(warning(`${spelling} is obsolete, and has no effect`));
    },
  };
}

const OUTPUT_OPTIONS: LinkOption[] = [
  valued("-o", "FILE|FOLDER", "the output (Link.Out)", (outputName) => ({ outputName })),
  containerOption,
  valued("-t", "TYPE", "the output's type (APPL)", (text) => ({ type: parseCode("-t", text) })),
  valued("-c", "CREATOR", "the output's creator (????)", (text) => ({ creator: parseCode("-c", text) })),
  valued("-rt", "TYPE[=ID]", "make one stand-alone code resource", parseStandAlone),
  flag("-da", { deskAccessoryNames: true }, "start resource names with a zero byte, as for a desk accessory"),
  flag("-rn", { resourceNames: false }, "give the resources no names"),
  segmentAttributesOption,
];

const SYMBOL_OPTIONS: LinkOption[] = [
  valued("-m", "NAME", "the main entry", (name) => ({ mainEntry: name.normalize("NFC") })),
  valued("-ma", "NAME=ALIAS", "let an undefined name stand for a defined one", (text, { aliases }) => ({
    aliases: [...aliases, parsePair("-ma", text)],
  })),
  flag("-f", { commonData: true }, "merge data modules of one name, as Fortran common regions"),
  valued("-opt", "on|off[,nobypass][,names][,info]", "optimise Object Pascal method tables (on)", parseOptimisation),
];

const LAYOUT_OPTIONS: LinkOption[] = [
  renameSegmentOption,
  mergeSegmentsOption("put the code of the OLD segments, or all code, in segment NEW"),
  valued("-srtsg", "SEGMENT|all", "put modules with jump-table entries first", (name, { sortedSegments }) => ({
    sortedSegments: [...sortedSegments, name.normalize("NFC")],
  })),
  valued("-ac", "N", "align code modules to N bytes (2)", (text) => ({ codeAlignment: parseNumber("-ac", text) })),
  valued("-ad", "N", "align data modules to N bytes (2)", (text) => ({ dataAlignment: parseNumber("-ad", text) })),
  valued("-model", "near|far", "allow 32-bit addresses in code (near)", (word) => ({
    model: chooseWord("-model", word, ["near", "far"] as const),
  })),
  valued("-br", "on|020|off", "add branch islands to segments over 32 KB (off)", (word) => ({
    branchIslands: chooseWord("-br", word, ["on", "020", "off"] as const),
  })),
  flag("-wrap", { wrap: true }, "put jump-table entries that do not fit above A5 below it"),
];

const LISTING_OPTIONS: LinkOption[] = [
  flag("-map", { readableMap: true }, "print a map for people to read"),
  flag("-l", { locationMap: true }, "print a map for programs to read"),
  flag("-la", { locationMap: true, listAnonymous: true }, "the same, with anonymous symbols"),
  flag("-lf", { locationMap: true, listDefiningRecords: true }, "the same, with where each symbol is defined"),
  valued("-x", "FILE", "write a cross-reference", (path) => ({ crossReference: true, crossReferencePath: path })),
  valued("-uf", "FILE", "list the stripped modules", (path) => ({ listUnreferenced: true, unreferencedPath: path })),
  symOption("write OUTPUT.SYM for a source debugger (off)"),
  valued("-csym", "CREATOR", "the .SYM file's creator (sade)", (text) => ({ symCreator: parseCode("-csym", text) })),
  valued("-pg", "SIZE", "the .SYM file's page size (4096)", (text) => ({ symPageSize: parseNumber("-pg", text) })),
];

const MESSAGE_OPTIONS: LinkOption[] = [
  valued("-msg", "[no]dup,[no]multiple,[no]warn", "choose the messages (nodup,nomultiple,warn)", parseMessages),
  flag("-d", { duplicateWarnings: false }, "do not warn of duplicate symbols"),
  flag("-w", { warnings: false }, "do not warn at all"),
  flag("-p", { progress: true }, "report a summary"),
];

const OPTIONS_WITHOUT_EFFECT: LinkOption[] = [
  flag("-srt", {}, "no effect: data is always sorted"),
  { names: ["-mf", "-nomf", "-mfMax"], help: "no effect: these are about Macintosh memory", apply() {} },
  flag("-newerdeps", {}, "no effect: this is for ILink"),
  {
    names: ["-state"],
    value: "WORD",
    help: "no effect: this is for ILink",
    apply: (_, text) => void parseKeywords("-state", text, ["use", "nouse", "rewrite", "norewrite"]),
  },
  obsolete(["-b", "-bf"]),
  obsolete(["-bs", "-ss"], "N"),
];

export const LINK_OPTIONS: readonly LinkOption[] = [
  ...OUTPUT_OPTIONS,
  ...SYMBOL_OPTIONS,
  ...LAYOUT_OPTIONS,
  ...LISTING_OPTIONS,
  ...MESSAGE_OPTIONS,
  ...OPTIONS_WITHOUT_EFFECT,
];
