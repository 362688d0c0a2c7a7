/** Colours, the system's palettes, and the colour tables that resources carry. */
import type { ByteReader } from "../../support/bytes.js";

/** 0xRRGGBB. */
export type Color = number;

export const BLACK: Color = 0x000000;
export const WHITE: Color = 0xffffff;
export const GRAY: Color = 0x888888;

export const rgb = (red: number, green: number, blue: number): Color => (red << 16) | (green << 8) | blue;

const SIXTEEN_COLORS = [
  0xffffff, 0xfcf305, 0xff6402, 0xdd0806, 0xf20884, 0x4600a5, 0x0000d4, 0x02abea, 0x1fb714, 0x006411, 0x562c05,
  0x90713a, 0xc0c0c0, 0x808080, 0x404040, 0x000000,
];
const CUBE_LEVELS = [0xff, 0xcc, 0x99, 0x66, 0x33, 0x00];
const RAMP_LEVELS = [0xee, 0xdd, 0xbb, 0xaa, 0x88, 0x77, 0x55, 0x44, 0x22, 0x11];

/** A cube of six levels, then ramps of red, green, blue and grey between those levels. Black moves to the end. */
function eightBitPalette(): Color[] {
  const cube = CUBE_LEVELS.flatMap((r) => CUBE_LEVELS.flatMap((g) => CUBE_LEVELS.map((b) => rgb(r, g, b))));
  const ramps = [0x010000, 0x000100, 0x000001, 0x010101].flatMap((unit) => RAMP_LEVELS.map((level) => level * unit));
  return [...cube.slice(0, -1), ...ramps, BLACK];
}

export function systemPalette(depth: 1 | 4 | 8): readonly Color[] {
  return depth === 1 ? [WHITE, BLACK] : depth === 4 ? SIXTEEN_COLORS : eightBitPalette();
}

/** Each of the three parts has 16 bits, of which a screen shows the upper eight. */
export function readColor(reader: ByteReader): Color {
  return rgb(reader.u16() >> 8, reader.u16() >> 8, reader.u16() >> 8);
}

export interface ColorEntry {
  /** The pixel value, or the part of a window or control, that has this colour. */
  readonly value: number;
  readonly color: Color;
}

const SEED_SIZE = 4;
/** In a device's table, an entry's value is its position. */
const DEVICE_TABLE = 0x8000;

export function readColorTable(reader: ByteReader): ColorEntry[] {
  reader.skip(SEED_SIZE);
  const isDeviceTable = (reader.u16() & DEVICE_TABLE) !== 0;
  return Array.from({ length: reader.i16() + 1 }, (_, position) => {
    const value = reader.u16();
    return { value: isDeviceTable ? position : value, color: readColor(reader) };
  });
}

/** The colours by pixel value. Values that the table lacks are left as holes. */
export function paletteOf(entries: readonly ColorEntry[]): readonly Color[] {
  const palette: Color[] = [];
  for (const { value, color } of entries) palette[value] ??= color;
  return palette;
}
