/** Pixels as the Macintosh stores them, and the records that describe their layout. */
import type { ByteReader } from "../../support/bytes.js";
import { type Budget, Canvas, checkPictureSize, type Picture } from "./canvas.js";
import { BLACK, type Color, systemPalette } from "./colors.js";
import { heightOf, type Rect, readRect, rectAt, widthOf } from "./geometry.js";

export interface RasterLayout {
  readonly bounds: Rect;
  readonly rowBytes: number;
  /** Bits in a pixel. */
  readonly depth: number;
}

export interface Raster extends RasterLayout {
  readonly data: Uint8Array;
}

export interface PixelMap extends RasterLayout {
  readonly packType: number;
  readonly componentCount: number;
  /** Where the colour table is, in the resources that say so. */
  readonly tableOffset: number;
}

export const BASE_ADDRESS_SIZE = 4;
const ROW_BYTES_MASK = 0x3fff;
const INDEXED_DEPTHS = [1, 2, 4, 8];

/** Reads a BitMap record from its row bytes on. */
export function readBitMap(reader: ByteReader): RasterLayout {
  return { rowBytes: reader.u16() & ROW_BYTES_MASK, bounds: readRect(reader), depth: 1 };
}

/** Reads a PixMap record from its row bytes on. */
export function readPixelMap(reader: ByteReader): PixelMap {
  const { rowBytes, bounds } = readBitMap(reader);
  const [_version, packType, _packSize] = [reader.u16(), reader.u16(), reader.u32()];
  const [_horizontalResolution, _verticalResolution, _pixelType] = [reader.u32(), reader.u32(), reader.u16()];
  const [depth, componentCount, _componentSize] = [reader.u16(), reader.u16(), reader.u16()];
  const [_planeBytes, tableOffset, _reserved] = [reader.u32(), reader.u32(), reader.u32()];
  return { rowBytes, bounds, depth, packType, componentCount, tableOffset };
}

/** Fails unless the layout has one of the depths and room for its pixels. */
export function checkLayout(reader: ByteReader, layout: RasterLayout, depths = INDEXED_DEPTHS): void {
  const { bounds, rowBytes, depth } = layout;
  checkPictureSize(widthOf(bounds), heightOf(bounds));
  if (!depths.includes(depth)) reader.fail(`pixels cannot have ${depth} bits here`);
  if (rowBytes * 8 < widthOf(bounds) * depth) {
    reader.fail(`rows of ${rowBytes} bytes cannot hold ${widthOf(bounds)} pixels of depth ${depth}`);
  }
}

export function readRaster(reader: ByteReader, layout: RasterLayout): Raster {
  checkLayout(reader, layout);
  return { ...layout, data: reader.bytes(layout.rowBytes * heightOf(layout.bounds)) };
}

/** Reads pixels that have no record, because their resource type fixes the layout. */
export function readFixedRaster(reader: ByteReader, width: number, height: number, depth = 1): Raster {
  return readRaster(reader, { bounds: rectAt(0, 0, width, height), rowBytes: (width * depth) / 8, depth });
}

/** The value of an indexed pixel, counted from the raster's corner. */
export function pixelAt({ data, rowBytes, depth }: Raster, x: number, y: number): number {
  const bit = x * depth;
  return (data[y * rowBytes + (bit >> 3)] >> (8 - depth - (bit & 7))) & ((1 << depth) - 1);
}

export interface RasterStyle {
  /** Black and white if left out. */
  readonly palette?: readonly Color[];
  /** Pixels whose bit is clear here are transparent. An empty mask would hide everything, and counts as none. */
  readonly mask?: Raster;
}

export function drawRaster(raster: Raster, budget: Budget, style: RasterStyle = {}): Picture {
  const palette = style.palette ?? systemPalette(1);
  const mask = style.mask?.data.some((byte) => byte !== 0) ? style.mask : undefined;
  const canvas = new Canvas(rectAt(0, 0, widthOf(raster.bounds), heightOf(raster.bounds)), budget);
  return canvas.fillRect(canvas.bounds, (x, y) =>
    mask && !pixelAt(mask, x, y) ? undefined : (palette[pixelAt(raster, x, y)] ?? BLACK),
  );
}
