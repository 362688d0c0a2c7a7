/** CRC-16/XMODEM, the checksum of MacBinary and BinHex. */

const POLYNOMIAL = 0x1021;
let table: Uint16Array | undefined;

function remainderOf(byte: number): number {
  let crc = byte << 8;
  for (let bit = 0; bit < 8; bit++) crc = crc & 0x8000 ? (crc << 1) ^ POLYNOMIAL : crc << 1;
  return crc;
}

export function crc16(bytes: Uint8Array): number {
  table ??= Uint16Array.from({ length: 256 }, (_, byte) => remainderOf(byte));
  const remainders = table;
  let crc = 0;
  for (let i = 0; i < bytes.length; i++) crc = ((crc << 8) & 0xffff) ^ remainders[(crc >> 8) ^ bytes[i]];
  return crc;
}
