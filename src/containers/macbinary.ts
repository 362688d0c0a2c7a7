/** MacBinary I, II and III: a header, then a secondary header, both forks and a comment, each in 128-byte blocks. */
import { recordedDate, toMacSeconds } from "../mac/dates.js";
import { FINDER_INFO_SIZE, readFinderInfo, writeFinderInfo } from "../mac/finder-info.js";
import { decodeMacRoman, encodeMacRoman } from "../mac/mac-roman.js";
import { ByteReader, ByteWriter, NO_BYTES, roundUp } from "../support/bytes.js";
import type { Codec, CompleteFile } from "./container.js";
import { crc16 } from "./crc.js";

const BLOCK_SIZE = 128;
const LONGEST_NAME = 63;
/** Offsets in the header. */
const AT = {
  name: 1,
  dataLength: 83,
  resourceLength: 87,
  created: 91,
  modified: 95,
  commentLength: 99,
  lowFlags: 101,
  signature: 102,
  secondaryLength: 120,
  writerVersion: 122,
  readerVersion: 123,
  crc: 124,
  padding: 126,
};
const ALWAYS_ZERO = [0, 74, 82];
const VERSION_BYTE = { 2: 129, 3: 130 };
/** 'mBIN'. */
const SIGNATURE = 0x6d42494e;

type Version = 1 | 2 | 3;

/** The Finder info is scattered over the header, and each version added some of it. */
const FINDER_INFO_PIECES = [
  { inInfo: 0, inHeader: 65, length: 9, since: 1 }, // Type, creator and the high byte of the flags
  { inInfo: 9, inHeader: AT.lowFlags, length: 1, since: 2 },
  { inInfo: 10, inHeader: 75, length: 6, since: 1 }, // Icon position and folder
  { inInfo: 24, inHeader: 106, length: 2, since: 3 }, // Script code and extended flags
] as const;

const isZero = (bytes: Uint8Array): boolean => bytes.every((byte) => byte === 0);

function versionOf(bytes: Uint8Array): Version | "damaged" | undefined {
  if (bytes.length < BLOCK_SIZE || ALWAYS_ZERO.some((at) => bytes[at] !== 0)) return undefined;
  if (bytes[AT.name] < 1 || bytes[AT.name] > LONGEST_NAME) return undefined;
  const header = new ByteReader(bytes, "", "the MacBinary header");
  if (header.seek(AT.crc).u16() === crc16(bytes.subarray(0, AT.crc))) {
    return header.seek(AT.signature).u32() === SIGNATURE ? 3 : 2;
  }
  if (Object.values(VERSION_BYTE).includes(bytes[AT.writerVersion])) return "damaged";
  const [dataLength, resourceLength] = [header.seek(AT.dataLength).u32(), header.u32()];
  const forksLength = resourceLength > 0 ? roundUp(dataLength, BLOCK_SIZE) + resourceLength : dataLength;
  return isZero(bytes.subarray(AT.lowFlags, AT.padding)) && BLOCK_SIZE + forksLength <= bytes.length ? 1 : undefined;
}

function readParts(bytes: Uint8Array, path: string) {
  const file: ByteReader = new ByteReader(bytes, path, "the MacBinary file");
  const version = versionOf(bytes);
  if (typeof version !== "number") file.fail("the checksum of the MacBinary header is wrong", AT.crc);
  let next = BLOCK_SIZE;
  const take = (length: number, what: string): Uint8Array => {
    const part = length === 0 ? NO_BYTES : file.part(next, length, what).source;
    next += roundUp(length, BLOCK_SIZE);
    return part;
  };
  return {
    version,
    secondaryHeader: take(file.seek(AT.secondaryLength).u16(), "the secondary header"),
    dataFork: take(file.seek(AT.dataLength).u32(), "the data fork"),
    resourceFork: take(file.seek(AT.resourceLength).u32(), "the resource fork"),
    comment: version === 1 ? NO_BYTES : take(file.seek(AT.commentLength).u16(), "the comment"),
  };
}

/** Fills in the header over the old one, in the oldest version from `oldVersion` on that holds the Finder info. */
function fillHeader(header: ByteWriter, file: CompleteFile, oldVersion: Version): void {
  const info = writeFinderInfo(file.finderInfo);
  let version = oldVersion;
  for (const { inInfo, inHeader, length, since } of FINDER_INFO_PIECES) {
    const piece = info.subarray(inInfo, inInfo + length);
    if (since > version && !isZero(piece)) version = since;
    if (since <= version) header.buffer.set(piece, inHeader);
  }
  header.buffer.set(
    new ByteWriter()
      .pascalString(encodeMacRoman(file.name))
      .align(LONGEST_NAME + 1)
      .finish(),
    AT.name,
  );
  header.setU32(AT.dataLength, file.dataFork.length).setU32(AT.resourceLength, file.resourceFork.length);
  header.setU32(AT.created, toMacSeconds(file.created)).setU32(AT.modified, toMacSeconds(file.modified));
  if (version === 1) return;
  if (oldVersion === 1) header.setU16(AT.commentLength, 0);
  if (version === 3) header.setU32(AT.signature, SIGNATURE);
  header.buffer[AT.writerVersion] = VERSION_BYTE[version];
  header.buffer[AT.readerVersion] = VERSION_BYTE[2];
  header.setU16(AT.crc, crc16(header.buffer.subarray(0, AT.crc)));
}

export const macBinary: Codec = {
  longestName: LONGEST_NAME,
  hasLocalDates: true,
  recognises: (bytes) => versionOf(bytes) !== undefined,

  decode(bytes, path) {
    const { version, dataFork, resourceFork } = readParts(bytes, path);
    const info = new Uint8Array(FINDER_INFO_SIZE);
    for (const { inInfo, inHeader, length, since } of FINDER_INFO_PIECES) {
      if (since <= version) info.set(bytes.subarray(inHeader, inHeader + length), inInfo);
    }
    const header = new ByteReader(bytes, path, "the MacBinary header");
    return {
      dataFork,
      resourceFork,
      finderInfo: readFinderInfo(info),
      name: decodeMacRoman(header.seek(AT.name).pascalString()),
      created: recordedDate(header.seek(AT.created).u32()),
      modified: recordedDate(header.seek(AT.modified).u32()),
    };
  },

  encode(file, path, previous) {
    const old = previous && readParts(previous, path);
    const out = new ByteWriter().bytes(previous?.subarray(0, BLOCK_SIZE) ?? new Uint8Array(BLOCK_SIZE));
    fillHeader(out, file, old?.version ?? 2);
    for (const part of [old?.secondaryHeader, file.dataFork, file.resourceFork, old?.comment]) {
      out.bytes(part ?? NO_BYTES).align(BLOCK_SIZE);
    }
    return out.finish();
  },
};
