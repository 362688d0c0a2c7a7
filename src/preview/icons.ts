/** Icons: the black-and-white ones, the 4- and 8-bit families that borrow their masks, and 'cicn'. */
import type { ByteReader } from "../support/bytes.js";
import type { PreviewContext, Renderer } from "./context.js";
import type { Picture } from "./graphics/canvas.js";
import { paletteOf, readColorTable, systemPalette } from "./graphics/colors.js";
import { describeSize } from "./graphics/geometry.js";
import {
  BASE_ADDRESS_SIZE,
  drawRaster,
  type Raster,
  readBitMap,
  readFixedRaster,
  readPixelMap,
  readRaster,
} from "./graphics/raster.js";
import type { Figure, Rendering } from "./model.js";

export const LARGE_ICON_SIZE = 32;
export const SMALL_ICON_SIZE = 16;
const HANDLE_SIZE = 4;
const MAX_LIST_LENGTH = 1024;

interface Family {
  readonly width: number;
  readonly height: number;
  /** The types of the one-bit icon with the mask, and of the two colour icons. */
  readonly types: readonly [masked: string, fourBit: string, eightBit: string];
}

const FAMILIES: readonly Family[] = [
  { width: 32, height: 32, types: ["ICN#", "icl4", "icl8"] },
  { width: 16, height: 16, types: ["ics#", "ics4", "ics8"] },
  { width: 16, height: 12, types: ["icm#", "icm4", "icm8"] },
  { width: 32, height: 32, types: ["KCN#", "kcl4", "kcl8"] },
  { width: 16, height: 16, types: ["kcs#", "kcs4", "kcs8"] },
];

/** A picture, followed by the one-bit images that go with it. */
export function withParts(main: Figure, parts: Record<string, Raster | undefined>, context: PreviewContext): Figure[] {
  const explanations = Object.entries(parts).flatMap(([caption, raster]) =>
    raster ? { caption, picture: drawRaster(raster, context.budget), secondary: true } : [],
  );
  return [main, ...explanations];
}

export function sizeFacts({ width, height }: Picture, depth: number): NonNullable<Rendering["facts"]> {
  return [["Pixels", `${describeSize(width, height)}, ${depth}-bit`]];
}

/** One figure for each square one-bit image of a list, numbered from 1 as the Toolbox numbers them. */
export function listFigures(reader: ByteReader, count: number, size: number, context: PreviewContext): Figure[] {
  if (count > MAX_LIST_LENGTH) reader.fail(`a list of ${count} images is past the limit of ${MAX_LIST_LENGTH}`);
  return Array.from({ length: count }, (_, index) => ({
    caption: `${index + 1}`,
    picture: drawRaster(readFixedRaster(reader, size, size), context.budget),
  }));
}

function readMaskedIcon(reader: ByteReader, { width, height }: Family): { image: Raster; mask?: Raster } {
  const image = readFixedRaster(reader, width, height);
  return { image, mask: reader.remaining > 0 ? readFixedRaster(reader, width, height) : undefined };
}

function maskedIconRenderer(family: Family): Renderer {
  return (reader, context) => {
    const { image, mask } = readMaskedIcon(reader, family);
    const picture = drawRaster(image, context.budget, { mask });
    const parts = mask ? { Image: image, Mask: mask } : {};
    return { figures: withParts({ caption: "Icon", picture }, parts, context), facts: sizeFacts(picture, 1) };
  };
}

function familyMemberRenderer(family: Family, depth: 4 | 8): Renderer {
  return (reader, context, { id }) => {
    const image = readFixedRaster(reader, family.width, family.height, depth);
    const mask = context.optional(family.types[0], id, (other) => readMaskedIcon(other, family).mask);
    const picture = drawRaster(image, context.budget, { palette: systemPalette(depth), mask });
    const figures = withParts({ caption: "Icon", picture }, { Mask: mask }, context);
    return { figures, facts: sizeFacts(picture, depth) };
  };
}

function readColorIcon(reader: ByteReader, context: PreviewContext) {
  const [pixelMap, maskMap, oneBitMap] = [readPixelMap, readBitMap, readBitMap].map((readLayout) => {
    reader.skip(BASE_ADDRESS_SIZE);
    return readLayout(reader);
  });
  reader.skip(HANDLE_SIZE);
  const [mask, oneBit] = [maskMap, oneBitMap].map((map) => (map.rowBytes > 0 ? readRaster(reader, map) : undefined));
  const palette = paletteOf(readColorTable(reader));
  const picture = drawRaster(readRaster(reader, pixelMap), context.budget, { palette, mask });
  return { picture, mask, oneBit, depth: pixelMap.depth };
}

const renderColorIcon: Renderer = (reader, context) => {
  const { picture, mask, oneBit, depth } = readColorIcon(reader, context);
  const figures = withParts({ caption: "Icon", picture }, { "Black and white": oneBit, Mask: mask }, context);
  return { figures, facts: sizeFacts(picture, depth) };
};

function drawPlainIcon(reader: ByteReader, size: number, context: PreviewContext): Picture {
  return drawRaster(readFixedRaster(reader, size, size), context.budget);
}

const renderPlainIcon: Renderer = (reader, context) => {
  const picture = drawPlainIcon(reader, LARGE_ICON_SIZE, context);
  return { figures: [{ caption: "Icon", picture }], facts: sizeFacts(picture, 1) };
};

const renderSmallIcons: Renderer = (reader, context) => {
  const count = Math.ceil(reader.remaining / ((SMALL_ICON_SIZE * SMALL_ICON_SIZE) / 8));
  return { figures: listFigures(reader, count, SMALL_ICON_SIZE, context) };
};

/** The icon that a dialog or a menu shows for an ID: a 'cicn' if there is one, or else the plain type. */
export function findIcon(id: number, context: PreviewContext, plainType: "ICON" | "SICN"): Picture | undefined {
  const size = plainType === "ICON" ? LARGE_ICON_SIZE : SMALL_ICON_SIZE;
  return (
    context.optional("cicn", id, (reader) => readColorIcon(reader, context).picture) ??
    context.required(plainType, id, (reader) => drawPlainIcon(reader, size, context))
  );
}

export const ICON_RENDERERS: Readonly<Record<string, Renderer>> = {
  ICON: renderPlainIcon,
  SICN: renderSmallIcons,
  cicn: renderColorIcon,
  ...Object.fromEntries(
    FAMILIES.flatMap((family) => [
      [family.types[0], maskedIconRenderer(family)],
      [family.types[1], familyMemberRenderer(family, 4)],
      [family.types[2], familyMemberRenderer(family, 8)],
    ]),
  ),
};
