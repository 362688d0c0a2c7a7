import { crc16 } from "../../../src/containers/crc.js";
import { caseInput } from "../../support/mac-files.js";
import { containerTarget } from "../container-target.js";

/** Most changes to the header would otherwise get no further than its checksum. */
function repairChecksum(bytes) {
  if (bytes.length < 128 || bytes[122] === 0) return bytes;
  const repaired = Buffer.from(bytes);
  repaired.writeUInt16BE(crc16(bytes.subarray(0, 124)), 124);
  return repaired;
}

const seeds = () => [
  caseInput("macbinary-1", "Sample.bin"),
  caseInput("macbinary-2", "Sample.bin"),
  caseInput("macbinary-3", "Sample"),
];

export const target = containerTarget("macbinary", seeds, repairChecksum);
