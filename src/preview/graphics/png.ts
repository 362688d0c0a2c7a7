/** Writes a picture as a PNG file: 8-bit RGBA, with unfiltered rows. */
import { zlibSync } from "fflate";
import { encodeMacRoman } from "../../mac/mac-roman.js";
import { ByteWriter, concatBytes, NO_BYTES } from "../../support/bytes.js";
import { BYTES_PER_PIXEL, type Picture } from "./canvas.js";

const SIGNATURE = [0x89, 0x50, 0x4e, 0x47, 0x0d, 0x0a, 0x1a, 0x0a];
const BIT_DEPTH = 8;
const COLOR_WITH_ALPHA = 6;
/** Compression, filtering and interlacing, all of the standard kind, which is 0. */
const METHOD_FIELDS = 3;
const NO_FILTER = 0;
const CRC_POLYNOMIAL = 0xedb88320;

function crc32(bytes: Uint8Array): number {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = crc & 1 ? (crc >>> 1) ^ CRC_POLYNOMIAL : crc >>> 1;
  }
  return ~crc;
}

function chunk(type: string, data: Uint8Array): Uint8Array {
  const body = concatBytes([encodeMacRoman(type), data]);
  return new ByteWriter().u32(data.length).bytes(body).u32(crc32(body)).finish();
}

export function encodePng({ width, height, pixels }: Picture): Uint8Array {
  const header = new ByteWriter().u32(width).u32(height).u8(BIT_DEPTH).u8(COLOR_WITH_ALPHA).zeros(METHOD_FIELDS);
  const rowLength = width * BYTES_PER_PIXEL;
  const rows = new ByteWriter(pixels.length + height);
  for (let y = 0; y < height; y++) rows.u8(NO_FILTER).bytes(new Uint8Array(pixels.buffer, y * rowLength, rowLength));
  return concatBytes([
    Uint8Array.from(SIGNATURE),
    chunk("IHDR", header.finish()),
    chunk("IDAT", zlibSync(rows.finish())),
    chunk("IEND", NO_BYTES),
  ]);
}
