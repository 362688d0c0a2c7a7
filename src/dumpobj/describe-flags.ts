/** A record's flags, in hexadecimal and in words. */
import { DEBUG_FLAGS, TYPE_FLAGS } from "../object/mpw/debug-records.js";
import {
  COMPUTED_FLAGS,
  CONTENTS_FLAGS,
  DATA_FLAG,
  DICTIONARY_FLAGS,
  FIRST_FLAGS,
  type ObjectRecord,
  REFERENCE_FLAGS,
  type RecordType,
  SYMBOL_FLAGS,
} from "../object/mpw/records.js";
import { hex } from "../support/bytes.js";

type FlagNames = Readonly<Record<string, number>>;

/** For the records that belong to a code module or to a data module. */
const MODULE_PART_FLAGS: Partial<Record<RecordType, FlagNames>> = {
  Module: SYMBOL_FLAGS,
  EntryPoint: SYMBOL_FLAGS,
  Size: {},
  Contents: CONTENTS_FLAGS,
  Reference: REFERENCE_FLAGS,
  ComputedReference: COMPUTED_FLAGS,
};

const OTHER_FLAGS: Partial<Record<RecordType, FlagNames>> = {
  First: FIRST_FLAGS,
  Last: {},
  Comment: {},
  Dictionary: DICTIONARY_FLAGS,
  LocalType: TYPE_FLAGS,
};

export const isModulePart = ({ type }: ObjectRecord): boolean => type in MODULE_PART_FLAGS;

export function describeFlags(record: ObjectRecord): string {
  const { type, flags } = record;
  const known: FlagNames = MODULE_PART_FLAGS[type] ?? OTHER_FLAGS[type] ?? DEBUG_FLAGS;
  const words = Object.keys(known).filter((word) => flags & known[word]);
  if (isModulePart(record)) words.unshift(flags & DATA_FLAG ? "data" : "code");
  return `Flags=$${hex(flags, 2)}${words.length > 0 ? `(${words.join(" ")})` : ""}`;
}
