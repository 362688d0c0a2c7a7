/** `forksmith SetFile OPTION… FILE…`, with the options of the macOS tool. */
import { describeLoss, partsLost } from "../../containers/losses.js";
import { missingFileError } from "../../host/require-file.js";
import type { OutputFile } from "../../host/writable-host.js";
import { checkLetters, withAttributes } from "../../inspect/attribute-letters.js";
import { parseDate } from "../../inspect/date-text.js";
import { fromClockReading, timeZoneOf } from "../../mac/dates.js";
import { isBlankFinderInfo } from "../../mac/finder-info.js";
import { CODE_LENGTH, NO_CODE } from "../../mac/four-char-code.js";
import type { Host } from "../../mac/host.js";
import type { MacFile } from "../../mac/mac-file.js";
import { isMacRoman } from "../../mac/mac-roman.js";
import { inputError, usageError } from "../../support/diagnostics.js";
import type { Command } from "../command.js";
import { containerOption } from "../common-options.js";
import { addPath, forEachFile, noFollowOption, refuseSymbolicLink } from "../each-file.js";
import type { Option } from "../options.js";
import { saveOutput } from "../save-output.js";

interface Changes {
  type?: string;
  creator?: string;
  letters?: string;
  created?: Date | "now";
  modified?: Date | "now";
}

interface Settings {
  readonly paths: string[];
  readonly changes: Changes;
  followLinks: boolean;
  container?: string;
}

function codeOption(name: string, field: "type" | "creator"): Option<Settings> {
  return {
    names: [name],
    value: "CODE",
    help: `set the ${field}: four characters, or "" for none`,
    apply({ changes }, value) {
      const code = value.normalize("NFC") || NO_CODE;
      if (code.length !== CODE_LENGTH || !isMacRoman(code)) {
        throw usageError(`${name} takes four Mac OS Roman characters, counting spaces, not '${value}'`);
      }
      changes[field] = code;
    },
  };
}

function dateOption(name: string, field: "created" | "modified", title: string): Option<Settings> {
  return {
    names: [name],
    value: "DATE",
    help: `set the ${title} date: "mm/dd/yyyy [hh:mm[:ss] [AM|PM]]", or . for now`,
    apply({ changes }, value) {
      changes[field] = value === "." ? "now" : parseDate(value, name);
    },
  };
}

const attributesOption: Option<Settings> = {
  names: ["-a"],
  value: "LETTERS",
  help: "set (capital) or clear Finder flags: B bundle, C custom icon, V invisible, ADEIMNSTZ",
  apply({ changes }, value) {
    if (value.includes("L"))
      throw usageError("the lock (L) is not kept in the Finder info; use the host's permissions");
    changes.letters = (changes.letters ?? "") + checkLetters(value);
  },
};

function applyChanges(file: MacFile, changes: Changes, host: Host): MacFile {
  const { type = file.finderInfo.type, creator = file.finderInfo.creator, letters = "" } = changes;
  const date = (field: "created" | "modified"): Date | undefined => {
    const wanted = changes[field];
    if (wanted === undefined) return file[field];
    return wanted === "now" ? host.now() : fromClockReading(wanted, timeZoneOf(host.environment));
  };
  const finderInfo = withAttributes({ ...file.finderInfo, type, creator }, letters);
  return { ...file, finderInfo, created: date("created"), modified: date("modified") };
}

function checkRoom(file: MacFile, { container }: OutputFile, path: string): void {
  const lost = partsLost(file, container);
  if (lost.length === 0) return;
  throw inputError(`${describeLoss(lost, container)}; --container moves the file to another kind`, { file: path });
}

export const command: Command<Settings> = {
  name: "SetFile",
  usage: "option... FILE...",
  caseSensitive: true,
  statuses: { io: 2 },
  options: [
    codeOption("-t", "type"),
    codeOption("-c", "creator"),
    attributesOption,
    dateOption("-d", "created", "creation"),
    dateOption("-m", "modified", "modification"),
    noFollowOption,
    containerOption,
  ],
  defaults: () => ({ paths: [], changes: {}, followLinks: true }),
  operand: addPath,
  run({ paths, changes, followLinks, container }, context) {
    const { host, report } = context;
    if (Object.keys(changes).length === 0) throw usageError("say what to set, with -t, -c, -a, -d or -m");
    let hasToldOfSidecar = false;
    forEachFile(paths, report, (path) => {
      if (!followLinks) refuseSymbolicLink(host, path);
      const output = host.openOutput(path, { container, purpose: "info", resolveAlias: false, updatesOnly: true });
      if (!output.existing) throw missingFileError(host, path);
      if (host.kindOf(path) === "folder" && (changes.type ?? changes.creator) !== undefined) {
        throw inputError("a folder has no type or creator", { file: path });
      }
      const file = applyChanges(output.existing, changes, host);
      checkRoom(file, output, path);
      const notice = hasToldOfSidecar || isBlankFinderInfo(file.finderInfo) ? undefined : output.notice;
      saveOutput(context, { ...output, notice }, file);
      hasToldOfSidecar ||= notice !== undefined;
    });
    return undefined;
  },
};
