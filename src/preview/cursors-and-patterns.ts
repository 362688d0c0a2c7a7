/** Cursors and patterns. The colour ones of both start alike, with the offsets of a pixel map and its pixels. */
import type { ByteReader } from "../support/bytes.js";
import type { PreviewContext, Renderer } from "./context.js";
import { Canvas, colorAt, type Picture } from "./graphics/canvas.js";
import { BLACK, type Color, paletteOf, readColorTable } from "./graphics/colors.js";
import { type Point, readPoint, rectAt } from "./graphics/geometry.js";
import {
  BASE_ADDRESS_SIZE,
  drawRaster,
  pixelAt,
  type Raster,
  readFixedRaster,
  readPixelMap,
  readRaster,
} from "./graphics/raster.js";
import { listFigures, sizeFacts, withParts } from "./icons.js";
import type { Figure } from "./model.js";

const CURSOR_SIZE = 16;
const PATTERN_SIZE = 8;
const TILED_SIZE = 64;
/** Fields that have meaning only in memory, between the offsets and the one-bit image. */
const EXPANSION_FIELDS_SIZE = 10;
const FULL_COLOR_PATTERN = 1;

interface ColorHeader {
  readonly kind: number;
  readonly mapOffset: number;
  readonly pixelsOffset: number;
}

function readColorHeader(reader: ByteReader): ColorHeader {
  const header = { kind: reader.u16(), mapOffset: reader.u32(), pixelsOffset: reader.u32() };
  reader.skip(EXPANSION_FIELDS_SIZE);
  return header;
}

function readColorImage(reader: ByteReader, header: ColorHeader): { raster: Raster; palette: readonly Color[] } {
  const pixelMap = readPixelMap(reader.seek(header.mapOffset + BASE_ADDRESS_SIZE));
  const raster = readRaster(reader.seek(header.pixelsOffset), pixelMap);
  return { raster, palette: paletteOf(readColorTable(reader.seek(pixelMap.tableOffset))) };
}

interface Cursor {
  readonly image: Raster;
  readonly mask: Raster;
  readonly hotSpot: Point;
}

function readCursor(reader: ByteReader): Cursor {
  const image = readFixedRaster(reader, CURSOR_SIZE, CURSOR_SIZE);
  return { image, mask: readFixedRaster(reader, CURSOR_SIZE, CURSOR_SIZE), hotSpot: readPoint(reader) };
}

/** Outside the mask, black inverts the screen. It is drawn black, as it looks on a white one. */
function drawCursor(image: Picture, mask: Raster, context: PreviewContext): Picture {
  const canvas = new Canvas(mask.bounds, context.budget);
  return canvas.fillRect(rectAt(0, 0, image.width, image.height), (x, y) => {
    const color = colorAt(image, x, y);
    return pixelAt(mask, x, y) || color === BLACK ? color : undefined;
  });
}

function drawPlainCursor({ image, mask }: Cursor, context: PreviewContext): Picture {
  return drawCursor(drawRaster(image, context.budget), mask, context);
}

const hotSpotFact = ({ hotSpot }: Cursor) => ["Hot spot", `{${hotSpot.y}, ${hotSpot.x}}`] as const;

const renderCursor: Renderer = (reader, context) => {
  const cursor = readCursor(reader);
  const main = { caption: "Cursor", picture: drawPlainCursor(cursor, context) };
  const figures = withParts(main, { Image: cursor.image, Mask: cursor.mask }, context);
  return { figures, facts: [hotSpotFact(cursor)] };
};

const renderColorCursor: Renderer = (reader, context) => {
  const header = readColorHeader(reader);
  const cursor = readCursor(reader);
  const { raster, palette } = readColorImage(reader, header);
  const picture = drawCursor(drawRaster(raster, context.budget, { palette }), cursor.mask, context);
  return {
    figures: withParts({ caption: "Cursor", picture }, { "Black and white": cursor.image, Mask: cursor.mask }, context),
    facts: [...sizeFacts(picture, raster.depth), hotSpotFact(cursor)],
  };
};

export const renderAnimatedCursor: Renderer = (reader, context) => {
  const [count, _currentFrame] = [reader.u16(), reader.u16()];
  // Each ID stands in the upper half of what becomes a handle in memory.
  const ids = Array.from({ length: count }, () => reader.i32() >> 16);
  const figures = ids.flatMap((id) => {
    const cursor = context.required("CURS", id, readCursor);
    return cursor ? { caption: `${id}`, picture: drawPlainCursor(cursor, context) } : [];
  });
  return { figures };
};

function withTiling(picture: Picture, context: PreviewContext): Figure[] {
  const { width, height } = picture;
  const canvas = new Canvas(rectAt(0, 0, Math.max(TILED_SIZE, width), Math.max(TILED_SIZE, height)), context.budget);
  canvas.fillRect(canvas.bounds, (x, y) => colorAt(picture, x % width, y % height));
  return [
    { caption: "Pattern", picture },
    { caption: "Repeated", picture: canvas, secondary: true },
  ];
}

const renderPattern: Renderer = (reader, context) => ({
  figures: withTiling(drawRaster(readFixedRaster(reader, PATTERN_SIZE, PATTERN_SIZE), context.budget), context),
});

const renderColorPattern: Renderer = (reader, context, resource) => {
  const header = readColorHeader(reader);
  if (header.kind !== FULL_COLOR_PATTERN) {
    context.notes.add("the pattern has no colour pixels of its own, so its black-and-white form is shown");
    return renderPattern(reader, context, resource);
  }
  const { raster, palette } = readColorImage(reader, header);
  const picture = drawRaster(raster, context.budget, { palette });
  return { figures: withTiling(picture, context), facts: sizeFacts(picture, raster.depth) };
};

export const CURSOR_AND_PATTERN_RENDERERS: Readonly<Record<string, Renderer>> = {
  CURS: renderCursor,
  crsr: renderColorCursor,
  "PAT ": renderPattern,
  "PAT#": (reader, context) => ({ figures: listFigures(reader, reader.u16(), PATTERN_SIZE, context) }),
  ppat: renderColorPattern,
};
