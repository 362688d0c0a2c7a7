/** `forksmith GetFileInfo [OPTION] FILE…`, with the options and the output of the macOS tool. */

import { requireFile } from "../../host/require-file.js";
import { attributeLetters, checkLetters, hasAttribute } from "../../inspect/attribute-letters.js";
import { formatDate } from "../../inspect/date-text.js";
import { MAC_EPOCH, type TimeZone, timeZoneOf, toClockReading } from "../../mac/dates.js";
import { NO_CODE } from "../../mac/four-char-code.js";
import type { MacFile } from "../../mac/mac-file.js";
import { quoteString } from "../../mac/rez-text.js";
import { usageError } from "../../support/diagnostics.js";
import type { Command } from "../command.js";
import { addPath, forEachFile, noFollowOption, refuseSymbolicLink } from "../each-file.js";
import type { Option } from "../options.js";

type Question = (file: MacFile) => string;

interface Settings {
  readonly paths: string[];
  readonly questions: Question[];
  followLinks: boolean;
}

const showCode = (code: string): string => (code === NO_CODE ? String.raw`"\0\0\0\0"` : quoteString(code));

const FIELDS = {
  type: ({ finderInfo }) => showCode(finderInfo.type),
  creator: ({ finderInfo }) => showCode(finderInfo.creator),
  attributes: ({ finderInfo }) => attributeLetters(finderInfo),
  created: ({ created, modified }) => formatDate(created ?? modified ?? MAC_EPOCH),
  modified: ({ modified }) => formatDate(modified ?? MAC_EPOCH),
} satisfies Record<string, Question>;

function fieldOption(name: string, field: keyof typeof FIELDS, title: string): Option<Settings> {
  return { names: [name], help: `print only the ${title}`, apply: ({ questions }) => questions.push(FIELDS[field]) };
}

const letterOption: Option<Settings> = {
  names: ["-aLETTER"],
  value: "",
  joined: "-a",
  help: "print 1 if that flag is set, and 0 if not",
  apply({ questions }, letter) {
    if (checkLetters(letter).length !== 1) throw usageError("-a takes one letter, as in -aB");
    questions.push(({ finderInfo }) => (hasAttribute(finderInfo, letter) ? "1" : "0"));
  },
};

function withClockReadings(file: MacFile, zone: TimeZone): MacFile {
  const [created, modified] = [file.created, file.modified].map((date) => date && toClockReading(date, zone));
  return { ...file, created, modified };
}

function describe(file: MacFile, path: string, isFolder: boolean): string[] {
  const fields = Object.entries(FIELDS).filter(([name]) => !isFolder || (name !== "type" && name !== "creator"));
  return [
    `${isFolder ? "directory" : "file"}: "${path}"`,
    ...fields.map(([name, answer]) => `${name}: ${answer(file)}`),
  ];
}

export const command: Command<Settings> = {
  name: "GetFileInfo",
  usage: "[option...] FILE...",
  caseSensitive: true,
  statuses: { io: 2 },
  options: [
    fieldOption("-t", "type", "type"),
    fieldOption("-c", "creator", "creator"),
    fieldOption("-a", "attributes", "Finder flags, with a capital for each that is set"),
    letterOption,
    fieldOption("-d", "created", "creation date"),
    fieldOption("-m", "modified", "modification date"),
    noFollowOption,
  ],
  defaults: () => ({ paths: [], questions: [], followLinks: true }),
  operand: addPath,
  run({ paths, questions, followLinks }, { host, terminal, report }) {
    forEachFile(paths, report, (path) => {
      if (!followLinks) refuseSymbolicLink(host, path);
      const found = requireFile(host, path, { purpose: "info", resolveAlias: false });
      const file = withClockReadings(found.file, timeZoneOf(host.environment));
      const answers = questions.map((answer) => answer(file));
      const lines = answers.length > 0 ? answers : describe(file, path, host.kindOf(path) === "folder");
      terminal.writeOutput(`${lines.join("\n")}\n`);
    });
    return undefined;
  },
};
