/** The one model of a Macintosh file. Every container converts to and from it, and every tool edits it. */
import { NO_BYTES } from "../support/bytes.js";
import { NO_CODE } from "./four-char-code.js";

export interface FinderInfo {
  /** Four Mac OS Roman characters. */
  readonly type: string;
  readonly creator: string;
  readonly flags: number;
  /** The 22 bytes after the flags: icon position, folder and extended information. */
  readonly rest: Uint8Array;
}

export interface MacFile {
  readonly dataFork: Uint8Array;
  /** Kept as bytes, so that a tool that leaves the resources alone cannot change them. Empty if there is none. */
  readonly resourceFork: Uint8Array;
  readonly finderInfo: FinderInfo;
  /** The name that a container records. */
  readonly name?: string;
  readonly created?: Date;
  readonly modified?: Date;
}

export const EMPTY_MAC_FILE: MacFile = {
  dataFork: NO_BYTES,
  resourceFork: NO_BYTES,
  finderInfo: { type: NO_CODE, creator: NO_CODE, flags: 0, rest: new Uint8Array(22) },
};

/** What Rez starts from when its output does not exist yet. */
export const NEW_REZ_FILE: MacFile = {
  ...EMPTY_MAC_FILE,
  finderInfo: { ...EMPTY_MAC_FILE.finderInfo, type: "APPL", creator: "????" },
};
