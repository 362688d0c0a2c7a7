/** The letters by which SetFile and GetFileInfo name Finder flags: a capital for one that is set. */
import { EXTENDED_FLAGS_OFFSET, FINDER_FLAGS, readFinderInfo, writeFinderInfo } from "../mac/finder-info.js";
import type { FinderInfo } from "../mac/mac-file.js";
import { ByteReader, ByteWriter } from "../support/bytes.js";
import { usageError } from "../support/diagnostics.js";

const FLAGS_OFFSET = 8;
const BUSY = 0x8000;

interface Flag {
  /** Of the two bytes that hold it, in the Finder info. */
  readonly offset: number;
  readonly mask: number;
}

const flag = (mask: number): Flag => ({ offset: FLAGS_OFFSET, mask });

/** In the order in which GetFileInfo prints them. */
const LETTERS: Readonly<Record<string, Flag>> = {
  a: flag(FINDER_FLAGS.alias),
  v: flag(FINDER_FLAGS.invisible),
  b: flag(FINDER_FLAGS.bundle),
  s: flag(FINDER_FLAGS.nameLocked),
  t: flag(FINDER_FLAGS.stationery),
  c: flag(FINDER_FLAGS.customIcon),
  // The lock belongs to the file system, not to the Finder info, so it has no bit.
  l: flag(0),
  i: flag(FINDER_FLAGS.inited),
  n: flag(FINDER_FLAGS.noInits),
  m: flag(FINDER_FLAGS.shared),
  e: flag(FINDER_FLAGS.hiddenExtension),
  d: flag(FINDER_FLAGS.onDesktop),
  z: { offset: EXTENDED_FLAGS_OFFSET, mask: BUSY },
};

/** Throws a usage error for a letter that names no flag. */
function flagOf(letter: string): Flag {
  const found = LETTERS[letter.toLowerCase()];
  if (!found)
    throw usageError(`'${letter}' is not an attribute; the letters are ${Object.keys(LETTERS).sort().join("")}`);
  return found;
}

const wordAt = (info: Uint8Array, offset: number): number =>
  new ByteReader(info, "", "the Finder info").seek(offset).u16();

export function checkLetters(letters: string): string {
  for (const letter of letters) flagOf(letter);
  return letters;
}

export function hasAttribute(info: FinderInfo, letter: string): boolean {
  const { offset, mask } = flagOf(letter);
  return (wordAt(writeFinderInfo(info), offset) & mask) !== 0;
}

export function attributeLetters(info: FinderInfo): string {
  return Object.keys(LETTERS)
    .map((letter) => (hasAttribute(info, letter) ? letter.toUpperCase() : letter))
    .join("");
}

/** Flags that `letters` do not name stay as they are. */
export function withAttributes(info: FinderInfo, letters: string): FinderInfo {
  const out = new ByteWriter().bytes(writeFinderInfo(info));
  for (const letter of letters) {
    const { offset, mask } = flagOf(letter);
    const word = wordAt(out.buffer, offset);
    out.setU16(offset, letter === letter.toUpperCase() ? word | mask : word & ~mask);
  }
  return readFinderInfo(out.finish());
}
