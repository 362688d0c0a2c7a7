/** Checks SetVersion's options against each other, and turns them into a request. */
import { type Diagnostic, usageError, warning } from "../support/diagnostics.js";
import { parseMpstPattern, parseVersPattern } from "../version/patterns.js";
import type { MpstRequest, VersionRequest, VersRequest } from "../version/update-resources.js";
import type { Settings } from "./setversion-options.js";

const MAX_ID = 32767;
const NUMBER_OPTIONS = ["-v", "-sv", "-r", "-sr", "-b", "-sb", "-x", "-sx"];
const COMPONENT_OPTIONS = [...NUMBER_OPTIONS, "-stage"];
const CHANGING_OPTIONS = [...COMPONENT_OPTIONS, "-version", "-verstring", "-country", "-prefix", "-suffix"];

const kindOf = ({ type }: Settings): VersionRequest["kind"] => (type === "vers" ? "vers" : "MPST");

/** Whether one of the options was given, and is for the chosen kind of resource. */
function hasAny(settings: Settings, options: readonly string[]): boolean {
  const kind = kindOf(settings);
  return options.some((option) => settings.given.has(option) && (settings.given.get(option) ?? kind) === kind);
}

export const changesNumber = (settings: Settings): boolean => hasAny(settings, [...NUMBER_OPTIONS, "-version"]);

function mpstRequest(settings: Settings): MpstRequest {
  const { type, id = 0, format, pattern } = settings;
  if (id > MAX_ID) throw usageError(`-i takes a resource ID up to ${MAX_ID}`);
  const change = pattern === undefined ? { ...settings.change } : parseMpstPattern(pattern);
  for (const affix of ["prefix", "suffix"] as const) {
    if (pattern !== undefined && change[affix] !== undefined && settings.change[affix] !== undefined) {
      throw usageError(`the ${affix} is given twice, in -version and by -${affix}`);
    }
    change[affix] ??= settings.change[affix];
  }
  return { kind: "MPST", type, id, format, change: hasAny(settings, CHANGING_OPTIONS) ? change : undefined };
}

function versRequest(settings: Settings): VersRequest {
  const { id, master, pattern } = settings;
  if (id !== undefined && id !== 1 && id !== 2) throw usageError(`for 'vers', -i takes 1 or 2, not ${id}`);
  const change = { ...settings.change, ...(pattern === undefined ? {} : parseVersPattern(pattern)) };
  const sync = master !== undefined;
  return { kind: "vers", id: master ?? id, sync, change: hasAny(settings, CHANGING_OPTIONS) ? change : undefined };
}

export function requestFrom(settings: Settings): VersionRequest {
  const { given } = settings;
  const component = COMPONENT_OPTIONS.find((option) => given.has(option));
  if (component && given.has("-version")) throw usageError(`-version sets every number, so leave out ${component}`);
  if (given.has("-sync") && given.has("-i")) throw usageError("-sync changes both 'vers' resources, so leave out -i");
  return kindOf(settings) === "vers" ? versRequest(settings) : mpstRequest(settings);
}

/** Warnings about options that are accepted, but are unlikely to do what was meant. */
export function optionWarnings(settings: Settings): Diagnostic[] {
  const { type, given } = settings;
  const warnings = [...given]
    .filter(([, only]) => only !== undefined && only !== kindOf(settings))
    .map(([option, only]) => warning(`${option} has no effect without -t ${only}`));
  if (type !== "MPST" && type !== "vers") {
    warnings.push(
      warning(`the type '${type}' is neither 'MPST' nor 'vers' (case counts), and is treated as 'MPST' is`),
    );
  }
  return warnings;
}
