/** The parts of a 'PICT' that carry pixels: plain or run-length packed, indexed or direct. */
import type { ByteReader } from "../../support/bytes.js";
import { type Budget, Canvas, colorAt, type Picture } from "../graphics/canvas.js";
import { type Color, paletteOf, readColorTable, rgb, WHITE } from "../graphics/colors.js";
import { heightOf, offset, type Rect, readRect, rectAt, widthOf } from "../graphics/geometry.js";
import {
  BASE_ADDRESS_SIZE,
  checkLayout,
  drawRaster,
  type PixelMap,
  type RasterLayout,
  readBitMap,
  readPixelMap,
} from "../graphics/raster.js";
import { readRegion } from "./regions.js";

const PIXEL_MAP_FLAG = 0x80;
/** Shorter rows are never packed. */
const SHORTEST_PACKED_ROW = 8;
/** Longer rows have a two-byte packed length. */
const LONGEST_SHORT_ROW = 250;
const NO_OPERATION = 0x80;
const PACK_TYPES = { none: 1, withoutPadding: 2 };
/** The modes that leave the destination alone where the source is white. */
const SEE_THROUGH_MODES = { or: 1, transparent: 36 };

/** PackBits: a signed count, then either that many units or one unit to repeat. */
function unpackRow(packed: ByteReader, row: Uint8Array, unit: number): void {
  for (let filled = 0; packed.remaining > 0 && filled < row.length; ) {
    const count = packed.u8();
    if (count === NO_OPERATION) continue;
    const run = packed.bytes(count < NO_OPERATION ? (count + 1) * unit : unit);
    const length = count < NO_OPERATION ? run.length : (0x101 - count) * unit;
    for (let i = 0; i < length && filled < row.length; i++) row[filled++] = run[i % run.length];
  }
}

function readPackedRows(reader: ByteReader, layout: RasterLayout, rowLength: number, budget: Budget): Uint8Array {
  const size = rowLength * heightOf(layout.bounds);
  if (layout.rowBytes < SHORTEST_PACKED_ROW) return reader.bytes(size);
  budget.spend(size);
  const data = new Uint8Array(size);
  for (let start = 0; start < size; start += rowLength) {
    const length = layout.rowBytes > LONGEST_SHORT_ROW ? reader.u16() : reader.u8();
    const packed = reader.part(reader.skip(length), length, "a packed row");
    unpackRow(packed, data.subarray(start, start + rowLength), layout.depth === 16 ? 2 : 1);
  }
  return data;
}

/** What a pixel opcode has before its placement. It reads the pixels, which come after the placement. */
interface ImageHeader {
  readonly bounds: Rect;
  readPixels(): Picture;
}

export function readIndexedHeader(reader: ByteReader, packed: boolean, budget: Budget): ImageHeader {
  const hasColors = (reader.source[reader.position] & PIXEL_MAP_FLAG) !== 0;
  const layout = hasColors ? readPixelMap(reader) : readBitMap(reader);
  const palette = hasColors ? paletteOf(readColorTable(reader)) : undefined;
  checkLayout(reader, layout);
  const { bounds, rowBytes } = layout;
  return {
    bounds,
    readPixels() {
      const data = packed
        ? readPackedRows(reader, layout, rowBytes, budget)
        : reader.bytes(rowBytes * heightOf(bounds));
      return drawRaster({ ...layout, data }, budget, { palette });
    },
  };
}

function fiveBitColor(pixel: number): Color {
  const part = (shift: number): number => Math.round((((pixel >> shift) & 0x1f) * 0xff) / 0x1f);
  return rgb(part(10), part(5), part(0));
}

function readDirectPixels(reader: ByteReader, map: PixelMap, budget: Budget): Picture {
  const [width, height] = [widthOf(map.bounds), heightOf(map.bounds)];
  const packed = map.packType !== PACK_TYPES.none && map.rowBytes >= SHORTEST_PACKED_ROW;
  const canvas = new Canvas(rectAt(0, 0, width, height), budget);
  const paint = (data: Uint8Array, rowLength: number, red: number, pixelStep: number, partStep: number): Picture =>
    canvas.fillRect(canvas.bounds, (x, y) => {
      const at = y * rowLength + red + x * pixelStep;
      if (map.depth === 16) return fiveBitColor((data[at] << 8) | data[at + 1]);
      return rgb(data[at], data[at + partStep], data[at + 2 * partStep]);
    });
  if (map.depth === 16) {
    const data = packed ? readPackedRows(reader, map, map.rowBytes, budget) : reader.bytes(map.rowBytes * height);
    return paint(data, map.rowBytes, 0, 2, 1);
  }
  if (!packed) return paint(reader.bytes(map.rowBytes * height), map.rowBytes, 1, 4, 1);
  if (map.packType === PACK_TYPES.withoutPadding) return paint(reader.bytes(3 * width * height), 3 * width, 0, 3, 1);
  // Each row holds all its reds, then its greens, then its blues, after an alpha part if there is one.
  const alphaLength = map.componentCount > 3 ? width : 0;
  const rowLength = alphaLength + 3 * width;
  return paint(readPackedRows(reader, map, rowLength, budget), rowLength, alphaLength, 1, width);
}

export function readDirectHeader(reader: ByteReader, budget: Budget): ImageHeader {
  reader.skip(BASE_ADDRESS_SIZE);
  const map = readPixelMap(reader);
  checkLayout(reader, map, [16, 32]);
  return { bounds: map.bounds, readPixels: () => readDirectPixels(reader, map, budget) };
}

/** Reads where an image goes and then its pixels, and copies them there. */
export function copyImage(reader: ByteReader, header: ImageHeader, masked: boolean, canvas: Canvas): void {
  const source = offset(readRect(reader), -header.bounds.left, -header.bounds.top);
  const [target, mode] = [readRect(reader), reader.u16()];
  const mask = masked ? readRegion(reader, canvas.budget) : undefined;
  const image = header.readPixels();
  const seeThrough = Object.values(SEE_THROUGH_MODES).includes(mode);
  const [scaleX, scaleY] = [widthOf(source) / widthOf(target), heightOf(source) / heightOf(target)];
  const ink = (x: number, y: number): Color | undefined => {
    const column = source.left + Math.floor((x - target.left) * scaleX);
    const color = colorAt(image, column, source.top + Math.floor((y - target.top) * scaleY));
    return seeThrough && color === WHITE ? undefined : color;
  };
  canvas.clipped(target, () => (mask ? canvas.fill(mask, ink) : canvas.fillRect(target, ink)));
}
