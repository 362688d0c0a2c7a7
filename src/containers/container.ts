/** What every container that is a single file offers. */
import type { MacFile } from "../mac/mac-file.js";

/** A file with all that a container may want to record. */
export interface CompleteFile extends MacFile {
  readonly name: string;
  readonly created: Date;
  readonly modified: Date;
}

/** `path` names the file in errors. */
export interface Codec {
  /** Looks at no more than the start of the bytes, and accepts a damaged file of this kind too. */
  recognises(bytes: Uint8Array): boolean;
  /** Throws an input error for a damaged file. */
  decode(bytes: Uint8Array, path: string): MacFile;
  /** `previous` is the file of this kind that is being updated. What `MacFile` does not model is kept from it. */
  encode(file: CompleteFile, path: string, previous?: Uint8Array): Uint8Array;
  /** The most bytes that a recorded name may have. Left out if no name is recorded. */
  readonly longestName?: number;
  /** Its dates are the readings of a clock in local time, which `decode` and `encode` leave as they are. */
  readonly hasLocalDates?: boolean;
}
