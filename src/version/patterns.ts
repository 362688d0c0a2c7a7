/** The values of `-version`, `-fmt`, `-prefix` and `-suffix`. */
import { usageError } from "../support/diagnostics.js";
import { type MpstChange, type NumberChange, STAGES, type VersChange } from "./change.js";
import type { MpstFormat, Padding } from "./mpst.js";

const KEEP = "%";
/** Option-J, and the Greek letter that looks the same. */
const DELTAS = "\u2206\u0394";
const INCREMENTS = `${DELTAS}+`;

const VERS_FIELD = `(\\d+|[${KEEP}${INCREMENTS}])`;
const VERS_PATTERN = `^${VERS_FIELD}\\.${VERS_FIELD}(?:\\.${VERS_FIELD})?(?:([dab${KEEP}${INCREMENTS}])${VERS_FIELD})?$`;
/** Beside another plus sign, as in `C++.1`, a plus could as well be part of the prefix or suffix. */
const MPST_FIELD = `(\\d+|[${KEEP}${DELTAS}]|(?<!\\+)\\+(?!\\+))`;
const MPST_PATTERN = `^([^.]*?)${MPST_FIELD}\\.${MPST_FIELD}(.*)$`;

const FIELD_HELP = "each field may also be % to keep it, or ∆ or + to increment it";
const MAX_WIDTH = 10;

function numberChange(field: string): NumberChange | undefined {
  if (field === KEEP) return undefined;
  return INCREMENTS.includes(field) ? "increment" : BigInt(field);
}

function stageChange(field: string): VersChange["stage"] {
  if (field === KEEP) return undefined;
  return STAGES.find(({ letter }) => letter === field)?.name ?? "increment";
}

/** Refuses a prefix or suffix that could be read back as part of the number. */
export function checkAffix(kind: "prefix" | "suffix", text: string): string {
  const [edge, verb] = kind === "prefix" ? [text.slice(-1), "end"] : [text.slice(0, 1), "begin"];
  if (/[./]/.test(text)) throw usageError(`the ${kind} '${text}' may not contain a period or a slash`);
  if (new RegExp(`[\\d \\t${KEEP}${DELTAS}]`).test(edge)) {
    throw usageError(`the ${kind} '${text}' may not ${verb} with a digit, a blank, % or ∆`);
  }
  return text;
}

export function parseMpstPattern(pattern: string): MpstChange {
  const match = new RegExp(MPST_PATTERN, "s").exec(pattern);
  if (!match) throw usageError(`-version takes a version like 1.2 or x1.2B3, not '${pattern}'; ${FIELD_HELP}`);
  const [, prefix, version, revision, suffix] = match;
  if (suffix.startsWith(".")) throw usageError(`'MPST' has only two numbers, so '${pattern}' needs -t vers`);
  return {
    prefix: checkAffix("prefix", prefix) || undefined,
    version: numberChange(version),
    revision: numberChange(revision),
    suffix: checkAffix("suffix", suffix) || undefined,
  };
}

/** With no bug fix it is 0, and with no stage it is the release. */
export function parseVersPattern(pattern: string): VersChange {
  const match = new RegExp(VERS_PATTERN).exec(pattern);
  if (!match) {
    throw usageError(
      `for 'vers', -version takes a version like 1.2, 1.2.3 or 1.2.3b4, not '${pattern}'; ${FIELD_HELP}`,
    );
  }
  const [, version, revision, bugFix = "0", stage = "", nonRelease = "0"] = match;
  return {
    version: numberChange(version),
    revision: numberChange(revision),
    bugFix: numberChange(bugFix),
    stage: stageChange(stage),
    nonRelease: numberChange(nonRelease),
  };
}

export function parseFormat(format: string): MpstFormat {
  const refuse = (): never => {
    throw usageError(
      `-fmt takes widths from 1 to ${MAX_WIDTH}, each with Z for zeros or D for spaces, as in 1Z.3D, not '${format}'`,
    );
  };
  const padding = (field: string | undefined): Padding | undefined => {
    if (field === undefined) return undefined;
    const width = Number.parseInt(field, 10);
    return width >= 1 && width <= MAX_WIDTH ? { width, fill: /Z/i.test(field) ? "0" : " " } : refuse();
  };
  const [, version, revision] = /^(\d+[DZ])?(?:\.(\d+[DZ]))?$/i.exec(format) ?? refuse();
  return { version: padding(version), revision: padding(revision) };
}
