/** What a link can be asked to do. docs/link.md describes the command-line option behind each field. */
import type { DebugSelection } from "../object/mpw/debug-records.js";

/** These act in order, before the first module is read. */
export type SegmentOption =
  | { readonly kind: "rename"; readonly from: readonly string[]; readonly to: string }
  | { readonly kind: "mergeAll"; readonly to: string }
  /** Without a segment, it sets the attributes of the segments that are yet to be created. */
  | { readonly kind: "attributes"; readonly segment?: string; readonly attributes: number };

export interface ObjectPascalOptions {
  /** Call a method that has one implementation directly. */
  readonly bypass: boolean;
  /** End each dispatch table in a MacsBug name. */
  readonly names: boolean;
  /** Report what was done, as notes. */
  readonly info: boolean;
}

export interface LinkOptions {
  /** Names the output in listings and messages. */
  outputName: string;
  type: string;
  creator: string;
  /** Make this one resource instead of an application. */
  standAlone?: { readonly type: string; readonly id: number };
  model: "near" | "far";
  branchIslands: "off" | "on" | "020";
  /** Put the jump-table entries that do not fit above A5 below it. */
  wrap: boolean;
  codeAlignment: number;
  dataAlignment: number;
  mainEntry?: string;
  aliases: readonly (readonly [string, string])[];
  /** Merge data modules of one name, as Fortran's common regions. */
  commonData: boolean;
  segments: readonly SegmentOption[];
  /** In these segments, or in "all", modules with jump-table entries come first. */
  sortedSegments: readonly string[];
  resourceNames: boolean;
  /** Start each resource name with a zero byte. */
  deskAccessoryNames: boolean;
  objectPascal: ObjectPascalOptions | "off";
  /** Make a .SYM file from these debug records. */
  debug?: DebugSelection;
  symPageSize: number;
  /** The date of the linked file, which the .SYM file records. */
  modified?: Date;
  /** The map of `-map`, which overrides `locationMap`. */
  readableMap: boolean;
  /** The map of `-l`. */
  locationMap: boolean;
  listAnonymous: boolean;
  listDefiningRecords: boolean;
  crossReference: boolean;
  listUnreferenced: boolean;
  warnings: boolean;
  duplicateWarnings: boolean;
  /** Report an undefined name for each record that refers to it. */
  everyUndefinedReference: boolean;
  /** Report a summary, as notes. */
  progress: boolean;
}

export const DEFAULT_LINK_OPTIONS: Readonly<LinkOptions> = {
  outputName: "Link.Out",
  type: "APPL",
  creator: "????",
  model: "near",
  branchIslands: "off",
  wrap: false,
  codeAlignment: 2,
  dataAlignment: 2,
  aliases: [],
  commonData: false,
  segments: [],
  sortedSegments: [],
  resourceNames: true,
  deskAccessoryNames: false,
  objectPascal: { bypass: true, names: false, info: false },
  symPageSize: 4096,
  readableMap: false,
  locationMap: false,
  listAnonymous: false,
  listDefiningRecords: false,
  crossReference: false,
  listUnreferenced: false,
  warnings: true,
  duplicateWarnings: false,
  everyUndefinedReference: false,
  progress: false,
};
