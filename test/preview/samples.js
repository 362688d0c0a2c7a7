// One small, sound resource of each kind that has a preview. They refer to each other, as in a real file.
import {
  colorTable,
  dialog,
  item,
  itemList,
  longs,
  menu,
  pascal,
  pictVersionTwo,
  pixelMap,
  repeat,
  resource,
  words,
} from "./support.js";

export const [RED, BLUE] = [0xff0000, 0x0000ff];
const TWO_COLORS = colorTable([1, RED], [2, BLUE]);

/** 4 by 1: red, blue, red, and one pixel outside the mask. */
export const COLOR_ICON = resource(
  "cicn",
  128,
  longs(0),
  pixelMap({ rowBytes: 2, width: 4, height: 1, depth: 2 }),
  repeat(2, ...longs(0), ...words(2, 0, 0, 1, 4)),
  longs(0),
  words(0xe000, 0xa000),
  TWO_COLORS,
  words(0b0110_0110 << 8),
);

/** The left half is inside the mask. Each row has red, blue, and then an unlisted value, which is black. */
export const COLOR_CURSOR = resource(
  "crsr",
  128,
  words(0x8001),
  longs(96, 146),
  repeat(10, 0),
  repeat(32, 0),
  repeat(16, 0xff, 0),
  words(3, 5),
  longs(0, 0),
  longs(0),
  pixelMap({ rowBytes: 4, width: 16, height: 16, depth: 2, table: 210 }),
  repeat(16, 0x65, 0x55, 0xd5, 0x55),
  TWO_COLORS,
);

/** Stripes of red and blue. */
export const COLOR_PATTERN = resource(
  "ppat",
  128,
  words(1),
  longs(28, 78),
  repeat(18, 0),
  longs(0),
  pixelMap({ rowBytes: 2, width: 8, height: 8, depth: 2, table: 94 }),
  repeat(16, 0x66),
  TWO_COLORS,
);

/** 8 by 1, packed: six red pixels, then blue and red. */
export const PACKED_PIXELS = [
  ...words(0x98),
  ...pixelMap({ rowBytes: 8, width: 8, height: 1, depth: 8 }),
  ...TWO_COLORS,
  ...words(0, 0, 1, 8, 0, 0, 1, 8, 0),
  5,
  0xfb,
  1,
  1,
  2,
  1,
];

/** 2 by 1, in planes: red, blue. */
export const DIRECT_PIXELS = [
  ...words(0x9a),
  ...longs(0xff),
  ...pixelMap({ rowBytes: 8, width: 2, height: 1, depth: 32, packType: 4, components: 3 }),
  ...words(0, 0, 1, 2, 0, 0, 1, 2, 0),
  7,
  5,
  0xff,
  0,
  0,
  0,
  0,
  0xff,
];

/** An L: 2 by 2 without its upper right pixel. */
export const REGION = words(36, 0, 0, 2, 2, 0, 0, 1, 0x7fff, 1, 1, 2, 0x7fff, 2, 0, 2, 0x7fff, 0x7fff);

export const control = (id, kind, value, maximum, minimum, title = "") =>
  resource("CNTL", id, words(0, 0, 16, 100, value, 0x100, maximum, minimum, kind, 0, 0), pascal(title));

export const SAMPLES = [
  COLOR_ICON,
  COLOR_CURSOR,
  COLOR_PATTERN,
  resource("ICON", 257, repeat(128, 0xaa)),
  resource("ICN#", 128, repeat(128, 0xaa), repeat(128, 0xf0)),
  resource("ics#", 128, repeat(64, 0x3c)),
  resource("ics4", 128, repeat(128, 0x12)),
  resource("icm8", 128, repeat(192, 0x23)),
  resource("SICN", 258, repeat(64, 0x81)),
  resource("CURS", 128, repeat(64, 0x0f), words(1, 1)),
  resource("acur", 128, words(1, 0, 128, 0)),
  resource("PAT ", 128, repeat(8, 0x88)),
  resource("PAT#", 128, words(2), repeat(16, 0x88)),
  resource("clut", 128, TWO_COLORS),
  resource("dctb", 128, colorTable([0, 0xcccccc])),
  resource("pltt", 128, words(1), repeat(14, 0), words(0xffff, 0, 0), repeat(10, 0)),
  resource("STR ", 128, pascal("Héllo")),
  resource("STR#", 128, words(2), pascal("one"), pascal("two")),
  resource("TEXT", 128, [65, 13, 66]),
  resource("vers", 1, [0x12, 0x34, 0x60, 5], words(0), pascal("12.3.4b5"), pascal("long")),
  resource("CODE", 0, longs(40, 16, 8, 32), words(0, 0x3f3c, 1, 0xa9f0)),
  resource("CODE", 1, words(0, 1, 0x4e75)),
  resource("WIND", 128, words(0, 0, 40, 120, 8, 0x100, 0x100, 0, 0), pascal("Title")),
  resource("ALRT", 128, words(0, 0, 60, 120, 128, 0x5555)),
  dialog(128, [0, 0, 60, 120], 16, "Title"),
  itemList(
    128,
    ...[0, 4, 5, 6, 8, 16].map((kind) => item(kind, [4, 4, 24, 80], "Some words")),
    ...[7, 32, 64].map((kind) => item(kind, [30, 4, 50, 100], 128)),
  ),
  control(128, 16, 5, 10, 0),
  control(129, 1008, 0, 30, 128, "Pop"),
  menu(128, "File", -5, ["Open", 1, 0x4f, 0x12, 0x1f], ["-"], ["More", 0, 0x1b, 129], ["Small", 2, 0x1e]),
  resource("MBAR", 128, words(1, 128)),
  pictVersionTwo(
    128,
    [8, 8],
    PACKED_PIXELS,
    DIRECT_PIXELS,
    [...words(0x81), ...REGION],
    words(0x50, 0, 0, 8, 8),
    words(0x20, 0, 0, 3, 7),
    words(0x71, 22, 0, 0, 8, 8, 0, 0, 8, 0, 8, 8),
  ),
];
