// Builds resources byte by byte, so that the previews are tested apart from the compiler.
import { unzlibSync } from "fflate";
import { encodeMacRoman } from "../../src/mac/mac-roman.js";
import { ResourceIndex } from "../../src/preview/context.js";
import { colorAt } from "../../src/preview/graphics/canvas.js";
import { previewResource } from "../../src/preview/preview.js";

export const bytes = (...parts) =>
  Uint8Array.from(parts.flatMap((part) => (part.length === undefined ? part : [...part])));
export const words = (...values) => values.flatMap((value) => [(value >> 8) & 0xff, value & 0xff]);
export const longs = (...values) => values.flatMap((value) => words(value >> 16, value));
export const repeat = (count, ...values) => Array.from({ length: count }, () => values).flat();
export const pascal = (text) => [text.length, ...encodeMacRoman(text)];

export const resource = (type, id, ...parts) => ({ type, id, name: "", attributes: 0, data: bytes(...parts) });

/** The preview of the first resource, in a file that has them all. */
export const preview = (...resources) => previewResource(resources[0], new ResourceIndex(resources));
export const pictureOf = (...resources) => preview(...resources).figures[0].picture;

/** Part of a picture as rows of text: `#` black, `.` white, a space for transparent, and `+` for other colours. */
export function art(picture, left = 0, top = 0, width = picture.width, height = picture.height) {
  const sign = (color) => (color === undefined ? " " : color === 0 ? "#" : color === 0xffffff ? "." : "+");
  return Array.from({ length: height }, (_, y) =>
    Array.from({ length: width }, (_, x) => sign(colorAt(picture, left + x, top + y))).join(""),
  );
}

/** A PixMap record without its base address. */
export const pixelMap = ({ rowBytes, width, height, depth, table = 0, packType = 0, components = 1 }) => [
  ...words(0x8000 | rowBytes, 0, 0, height, width, 0, packType),
  ...longs(0, 72 << 16, 72 << 16),
  ...words(0, depth, components, depth),
  ...longs(0, table, 0),
];

/** Takes [value, 0xRRGGBB] pairs. */
export const colorTable = (...entries) => [
  ...words(0, 0, 0, entries.length - 1),
  ...entries.flatMap(([value, color]) => words(value, ...[16, 8, 0].map((shift) => ((color >> shift) & 0xff) * 0x101))),
];

export function item(kind, rect, content = "") {
  const data = typeof content === "string" ? pascal(content) : [2, ...words(content)];
  return [...longs(0), ...words(...rect), kind, ...data, ...repeat((data.length + 1) % 2, 0)];
}

export const itemList = (id, ...items) => resource("DITL", id, words(items.length - 1), ...items);

export const dialog = (id, rect, kind, title = "") =>
  resource("DLOG", id, words(...rect, kind, 0x100, 0x100, 0, 0, id), pascal(title));

/** Items are [text, icon, key, mark, face]. */
export const menu = (id, title, flags, ...items) =>
  resource(
    "MENU",
    id,
    words(id, 0, 0, 0, 0),
    longs(flags),
    pascal(title),
    ...items.map(([text, icon = 0, key = 0, mark = 0, face = 0]) => [...pascal(text), icon, key, mark, face]),
    0,
  );

export const pictVersionTwo = (id, [width, height], ...operations) =>
  resource(
    "PICT",
    id,
    words(0, 0, 0, height, width, 0x11, 0x2ff, 0xc00, -1, ...repeat(11, 0)),
    ...operations.map((operation) => [...operation, ...repeat(operation.length % 2, 0)]),
    words(0xff),
  );

/** Reads the one kind of PNG that we write. */
export function decodePng(file) {
  const png = Buffer.from(file);
  const [width, height] = [png.readUInt32BE(16), png.readUInt32BE(20)];
  const start = png.indexOf("IDAT");
  const rows = unzlibSync(png.subarray(start + 4, start + 4 + png.readUInt32BE(start - 4)));
  return { width, height, pixels: rows.filter((_, at) => at % (4 * width + 1) !== 0) };
}
