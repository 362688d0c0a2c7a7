/**
 * A precompiled standard file: what including it does to a run that has not yet touched any name in it. Even passing
 * over the text of Types.r takes longer than the rest of a small job, so the build records the effect once.
 */
import type { IdRange } from "../types/type-table.js";

/** An offset in one of the recording's files. */
export type Spot = readonly [file: number, offset: number];

export interface RecordedName {
  readonly spelling: string;
  readonly macro?: readonly [...Spot, end: number];
  readonly enumValue?: number;
}

export interface RecordedType {
  readonly code: string;
  readonly ids?: IdRange;
  readonly declaredAt: Spot;
  readonly fieldsAt: Spot;
  /** How many of the recording's `lateNames` had been set. */
  readonly lateNamesSet: number;
}

export interface Recording {
  /** The file and those that it includes. Their text is here so that the offsets cannot go out of date. */
  readonly files: readonly { readonly name: string; readonly text: string }[];
  /** Every name that was read, in lower case, with a blank on each side. */
  readonly words: string;
  /** Each change, in order, to a name that an earlier type uses. 'SIZE', say, has `reserved` before it is a macro. */
  readonly lateNames: readonly RecordedName[];
  /** The other macros and constants, by their names in lower case. */
  readonly names: Readonly<Record<string, RecordedName>>;
  readonly types: readonly RecordedType[];
}

/** From the package's root. */
export function recordingPath(fileName: string): string {
  return `dist/includes/${fileName}.json`;
}
