/** BinHex 4: a header and both forks, each with a checksum, run-length encoded and then written as text. */
import { readFinderInfo, writeFinderInfo } from "../mac/finder-info.js";
import { decodeMacRoman, encodeMacRoman } from "../mac/mac-roman.js";
import { ByteReader, ByteWriter, concatBytes } from "../support/bytes.js";
import { inputError } from "../support/diagnostics.js";
import { MAX_INPUT_SIZE, MAX_INPUT_SIZE_TEXT } from "../support/limits.js";
import { isBinHexText, readBinHexText, writeBinHexText } from "./binhex-text.js";
import type { Codec } from "./container.js";
import { crc16 } from "./crc.js";

const RUN_MARKER = 0x90;
const SHORTEST_RUN = 4;
const LONGEST_RUN = 255;
const CRC_SIZE = 2;
/** Type, creator and flags. */
const FINDER_FIELDS_SIZE = 10;
/** A zero, the Finder's fields and the lengths of the forks. */
const HEADER_SIZE_AFTER_NAME = 1 + FINDER_FIELDS_SIZE + 8;

/** Expands runs only as far as it is asked to, so that the header's lengths bound the work. */
class RunReader {
  private position = 0;
  private last = 0;
  private repeats = 0;

  constructor(
    private readonly packed: Uint8Array,
    private readonly file: string,
  ) {}

  take(length: number, what: string): Uint8Array {
    const bytes = new Uint8Array(length);
    for (let filled = 0; filled < length; ) {
      if (this.repeats === 0) {
        this.readCode(what);
      } else {
        bytes[filled++] = this.last;
        this.repeats--;
      }
    }
    return bytes;
  }

  /** Reads the checksum that follows `bytes`, and gives them back if it is right. */
  check(bytes: Uint8Array, what: string): Uint8Array {
    const [high, low] = this.take(CRC_SIZE, what);
    if (((high << 8) | low) === crc16(bytes)) return bytes;
    throw inputError(`the BinHex checksum of ${what} is wrong`, { file: this.file });
  }

  private readCode(what: string): void {
    const byte = this.next(what);
    const count = byte === RUN_MARKER ? this.next(what) : 0;
    if (count === 0) this.last = byte;
    this.repeats = count === 0 ? 1 : count - 1;
  }

  private next(what: string): number {
    if (this.position < this.packed.length) return this.packed[this.position++];
    throw inputError(`the BinHex data end in the middle of ${what}`, { file: this.file });
  }
}

function packRuns(bytes: Uint8Array): Uint8Array {
  const out = new ByteWriter(bytes.length);
  for (let at = 0; at < bytes.length; ) {
    const byte = bytes[at];
    let run = 1;
    // Readers disagree about runs of the marker itself, so those are never packed.
    while (byte !== RUN_MARKER && run < LONGEST_RUN && bytes[at + run] === byte) run++;
    out.u8(byte);
    if (byte === RUN_MARKER) out.u8(0);
    if (run >= SHORTEST_RUN) out.u8(RUN_MARKER).u8(run);
    at += run >= SHORTEST_RUN ? run : 1;
  }
  return out.finish();
}

export const binHex: Codec = {
  longestName: 63,
  recognises: isBinHexText,

  decode(bytes, path) {
    const runs = new RunReader(readBinHexText(bytes, path).payload, path);
    const nameLength = runs.take(1, "the header");
    const headerBytes = concatBytes([nameLength, runs.take(nameLength[0] + HEADER_SIZE_AFTER_NAME, "the header")]);
    const header = new ByteReader(runs.check(headerBytes, "the header"), path, "the BinHex header");
    const name = decodeMacRoman(header.pascalString()) || undefined;
    header.skip(1);
    const finderInfo = readFinderInfo(header.bytes(FINDER_FIELDS_SIZE));
    const [dataLength, resourceLength] = [header.u32(), header.u32()];
    if (dataLength + resourceLength > MAX_INPUT_SIZE) {
      const size = `${dataLength + resourceLength} bytes`;
      throw inputError(`the BinHex data would expand to ${size}, past the limit of ${MAX_INPUT_SIZE_TEXT}`, {
        file: path,
      });
    }
    const fork = (length: number, what: string): Uint8Array => runs.check(runs.take(length, what), what);
    const dataFork = fork(dataLength, "the data fork");
    return { name, finderInfo, dataFork, resourceFork: fork(resourceLength, "the resource fork") };
  },

  encode({ name, finderInfo, dataFork, resourceFork }, path, previous) {
    const header = new ByteWriter().pascalString(encodeMacRoman(name)).u8(0);
    header.bytes(writeFinderInfo(finderInfo).subarray(0, FINDER_FIELDS_SIZE));
    header.u32(dataFork.length).u32(resourceFork.length);
    const out = new ByteWriter();
    for (const part of [header.finish(), dataFork, resourceFork]) out.bytes(part).u16(crc16(part));
    return writeBinHexText(packRuns(out.finish()), previous && readBinHexText(previous, path));
  },
};
