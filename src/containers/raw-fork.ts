/** A plain file whose bytes are a resource fork, as Mac OS X's .rsrc and .dfont files are. */
import { EMPTY_MAC_FILE } from "../mac/mac-file.js";
import {
  HEADER_FIELDS_SIZE,
  HEADER_SIZE,
  MAP_HEADER_SIZE,
  TYPE_COUNT_SIZE,
  writeResourceFork,
} from "../mac/resource-fork.js";
import { ByteReader } from "../support/bytes.js";
import { inputError, plural } from "../support/diagnostics.js";
import type { Codec } from "./container.js";

export const rawFork: Codec = {
  /** There is no magic number, so the header has to make sense. */
  recognises(bytes) {
    if (bytes.length < HEADER_FIELDS_SIZE) return false;
    const header = new ByteReader(bytes, "", "the resource fork");
    const [dataStart, mapStart, dataLength, mapLength] = [header.u32(), header.u32(), header.u32(), header.u32()];
    const [dataEnd, mapEnd] = [dataStart + dataLength, mapStart + mapLength];
    if (mapLength < MAP_HEADER_SIZE + TYPE_COUNT_SIZE) return false;
    // The usual layout is evidence enough, so that a fork that was cut short is reported as that.
    if (dataStart === HEADER_SIZE && mapStart === dataEnd) return true;
    const areApart = dataEnd <= mapStart || mapEnd <= dataStart;
    return areApart && Math.min(dataStart, mapStart) >= HEADER_FIELDS_SIZE && Math.max(dataEnd, mapEnd) <= bytes.length;
  },

  decode: (bytes) => ({ ...EMPTY_MAC_FILE, resourceFork: bytes }),

  encode({ dataFork, resourceFork }, path) {
    if (dataFork.length > 0) {
      const loss = `a raw fork has no room for the data fork of ${plural(dataFork.length, "byte")}`;
      throw inputError(`${loss}; choose another container`, { file: path });
    }
    // An empty file would not be known for a fork.
    return resourceFork.length > 0 ? resourceFork : writeResourceFork({ attributes: 0, resources: [] }, path);
  },
};
