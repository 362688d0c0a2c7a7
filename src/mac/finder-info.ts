/** The 32 bytes in which the Finder keeps a file's type, creator and flags. */
import { ByteReader, ByteWriter } from "../support/bytes.js";
import { codeFromNumber, codeToNumber } from "./four-char-code.js";
import type { FinderInfo } from "./mac-file.js";

export const FINDER_INFO_SIZE = 32;
/** The first half, which is older than the extended information. */
export const BASIC_INFO_SIZE = 16;
export const TYPE_AND_CREATOR_SIZE = 8;
/** The byte after the script code. */
export const EXTENDED_FLAGS_OFFSET = 25;

export const FINDER_FLAGS = {
  alias: 0x8000,
  invisible: 0x4000,
  bundle: 0x2000,
  nameLocked: 0x1000,
  stationery: 0x0800,
  customIcon: 0x0400,
  inited: 0x0100,
  noInits: 0x0080,
  shared: 0x0040,
  hiddenExtension: 0x0010,
  onDesktop: 0x0001,
} as const;

/** Takes any length: what is missing is zero, and what is over is ignored. */
export function readFinderInfo(bytes: Uint8Array): FinderInfo {
  const whole = new Uint8Array(FINDER_INFO_SIZE);
  whole.set(bytes.subarray(0, FINDER_INFO_SIZE));
  const reader = new ByteReader(whole, "", "the Finder info");
  const [type, creator] = [codeFromNumber(reader.u32()), codeFromNumber(reader.u32())];
  return { type, creator, flags: reader.u16(), rest: reader.bytes(reader.remaining) };
}

export function writeFinderInfo({ type, creator, flags, rest }: FinderInfo): Uint8Array {
  const out = new ByteWriter().u32(codeToNumber(type)).u32(codeToNumber(creator)).u16(flags).bytes(rest);
  return out.align(FINDER_INFO_SIZE).finish().subarray(0, FINDER_INFO_SIZE);
}

export function isBlankFinderInfo(info: FinderInfo): boolean {
  return writeFinderInfo(info).every((byte) => byte === 0);
}
