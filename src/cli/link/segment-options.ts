/** The options that rename and merge segments and set their attributes. */
import type { SegmentOption } from "../../link/options.js";
import { CHANGED_ATTRIBUTE, RESOURCE_ATTRIBUTES } from "../../mac/resource.js";
import { usageError } from "../../support/diagnostics.js";
import { chooseWord, type Option, splitAtEquals } from "../options.js";
import { NUMBER, parseMacText, parseNumber, parsePair } from "./values.js";

interface Settings {
  segments: readonly SegmentOption[];
}

const ATTRIBUTES: Readonly<Record<string, number>> = { ...RESOURCE_ATTRIBUTES, changed: CHANGED_ATTRIBUTE };
const STORED_ATTRIBUTES = 0x7c;

function add(settings: Settings, option: SegmentOption): void {
  settings.segments = [...settings.segments, option];
}

function renaming(option: string, from: readonly string[], to: string): SegmentOption {
  if (from.includes(to)) throw usageError(`${option} renames the segment '${to}' to itself`);
  return { kind: "rename", from, to };
}

function parseAttribute(option: string, item: string): number {
  if (NUMBER.test(item)) return parseNumber(option, item);
  return ATTRIBUTES[chooseWord(option, item.replace(/^res/i, ""), Object.keys(ATTRIBUTES))];
}

export const renameSegmentOption: Option<Settings> = {
  names: ["-sn"],
  value: "OLD=NEW",
  help: "put the code of segment OLD in segment NEW",
  apply(settings, value, spelling) {
    const [from, to] = parsePair(spelling, value);
    add(settings, renaming(spelling, [from], to));
  },
};

export const mergeSegmentsOption = (help: string): Option<Settings> => ({
  names: ["-sg"],
  value: "NEW[=OLD,...]",
  help,
  apply(settings, value, spelling) {
    const [to, from] = splitAtEquals(parseMacText(spelling, value));
    if (to === "") throw usageError(`${spelling} needs the name of the new segment`);
    add(settings, from ? renaming(spelling, from.split(","), to) : { kind: "mergeAll", to });
  },
});

export const segmentAttributesOption: Option<Settings> = {
  names: ["-ra"],
  value: "[SEGMENT]=ATTRIBUTE,...",
  help: "set the resource attributes of a segment, or of all that are not yet named",
  apply(settings, value, spelling) {
    const [segment, list] = splitAtEquals(parseMacText(spelling, value));
    if (!list) throw usageError(`${spelling} needs attributes after '=', as in Main=resLocked,resPreload`);
    const bits = list.split(",").reduce((all, item) => all | parseAttribute(spelling, item.trim()), 0);
    add(settings, { kind: "attributes", segment: segment || undefined, attributes: bits & STORED_ATTRIBUTES });
  },
};
