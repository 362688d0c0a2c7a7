import { describe, expect, test } from "vitest";
import { colorAt } from "../../src/preview/graphics/canvas.js";
import { systemPalette } from "../../src/preview/graphics/colors.js";
import { BLUE, COLOR_CURSOR, COLOR_ICON, COLOR_PATTERN, DIRECT_PIXELS, PACKED_PIXELS, RED, REGION } from "./samples.js";
import { art, colorTable, pascal, pictureOf, pictVersionTwo, preview, repeat, resource, words } from "./support.js";

const firstRow = (picture, count) => Array.from({ length: count }, (_, x) => colorAt(picture, x, 0));

describe("icons", () => {
  const masked = resource("ICN#", 1, repeat(128, 0xaa), repeat(128, 0xf0));

  test("an 'ICON' is opaque, with the high bit on the left", () => {
    expect(art(pictureOf(resource("ICON", 1, 0xc1, repeat(127, 0))), 0, 0, 10, 2)).toEqual([
      "##.....#..",
      "..........",
    ]);
  });

  test("an 'ICN#' is shown through its mask, and then in its two parts", () => {
    const rows = preview(masked).figures.map(({ picture }) => art(picture, 0, 0, 8, 1)[0]);
    expect(rows).toEqual(["#.#.    ", "#.#.#.#.", "####...."]);
  });

  test("an empty or absent mask hides nothing", () => {
    for (const mask of [[], repeat(32, 0)]) {
      expect(art(pictureOf(resource("ics#", 1, repeat(32, 0xaa), mask)), 0, 0, 4, 1)).toEqual(["#.#."]);
    }
  });

  test("a family's colour icons take the mask of the same ID", () => {
    const icon = resource("icl4", 1, repeat(512, 0x36));
    expect(firstRow(pictureOf(icon, masked), 5)).toEqual([0xdd0806, 0x0000d4, 0xdd0806, 0x0000d4, undefined]);
    expect(firstRow(pictureOf(icon, { ...masked, id: 2 }), 5)[4]).toBe(0xdd0806);
  });

  test("the 8-bit palette has the cube, the four ramps, and black last", () => {
    const indices = [0, 5, 35, 210, 214, 215, 225, 235, 245, 254, 255];
    expect(firstRow(pictureOf(resource("ics8", 1, indices, repeat(245, 0))), 11)).toEqual([
      0xffffff, 0xffff00, 0xff0000, 0x0000ff, 0x000033, 0xee0000, 0x00ee00, 0x0000ee, 0xeeeeee, 0x111111, 0,
    ]);
    expect(new Set(systemPalette(8)).size).toBe(256);
  });

  test("a 'cicn' looks its colours up by value", () => {
    expect(firstRow(pictureOf(COLOR_ICON), 4)).toEqual([RED, BLUE, RED, undefined]);
  });

  test("a 'SICN' gives each of its icons", () => {
    const { figures } = preview(resource("SICN", 1, repeat(32, 0xff), repeat(32, 0)));
    expect(figures.map(({ picture }) => art(picture, 0, 15, 2, 1)[0])).toEqual(["##", ".."]);
  });
});

describe("cursors, patterns and colours", () => {
  test("a cursor keeps the pixels that invert the screen", () => {
    const { figures, facts } = preview(resource("CURS", 1, repeat(32, 0xa0), repeat(32, 0xc0), words(2, 7)));
    expect(art(figures[0].picture, 0, 0, 4, 1)).toEqual(["#.# "]);
    expect(facts).toEqual([["Hot spot", "{2, 7}"]]);
  });

  test("a colour cursor", () => {
    expect(firstRow(pictureOf(COLOR_CURSOR), 10)).toEqual([RED, BLUE, ...repeat(6, RED), 0, undefined]);
  });

  test("a colour pattern is shown alone and repeated", () => {
    const [tile, tiled] = preview(COLOR_PATTERN).figures.map(({ picture }) => picture);
    expect([tile.width, tiled.width]).toEqual([8, 64]);
    expect(firstRow(tiled, 64)).toEqual(repeat(32, RED, BLUE));
  });

  test("a window's colours are labelled by part", () => {
    expect(preview(resource("wctb", 1, colorTable([2, RED], [40, BLUE]))).swatches).toEqual([
      { label: "Text", color: RED },
      { label: "Part 40", color: BLUE },
    ]);
  });
});

describe("'PICT'", () => {
  test("version 1, with a bitmap that is stretched into a frame away from zero", () => {
    const bits = [0x90, ...words(2, 0, 0, 1, 2, 0, 0, 1, 2, 10, 20, 11, 24, 0, 0x8000)];
    expect(art(pictureOf(resource("PICT", 1, words(0, 10, 20, 11, 24, 0x1101), bits, 0xff)))).toEqual(["##.."]);
  });

  test("packed and direct pixels", () => {
    expect(firstRow(pictureOf(pictVersionTwo(1, [8, 1], PACKED_PIXELS)), 8)).toEqual([...repeat(6, RED), BLUE, RED]);
    expect(firstRow(pictureOf(pictVersionTwo(1, [2, 1], DIRECT_PIXELS)), 2)).toEqual([RED, BLUE]);
  });

  test.each([
    ["a framed rectangle", [words(0x30, 0, 0, 3, 4)], ["####", "#..#", "####"]],
    ["a region", [[...words(0x81), ...REGION]], ["#...", "##..", "...."]],
    ["a line", [words(0x20, 0, 0, 1, 3)], ["##..", "..##", "...."]],
    ["a clipped shape", [words(0x01, 10, 1, 1, 2, 3), words(0x31, 0, 0, 3, 4)], ["....", ".##.", "...."]],
    ["a moved origin", [words(0x0c, 2, 1), words(0x31, 1, 2, 2, 3)], ["#...", "....", "...."]],
    [
      "the same shape after a comment",
      [words(0x32, 0, 0, 1, 2), words(0xa1, 7, 2, 0), words(0x3b)],
      ["##..", "....", "...."],
    ],
  ])("%s", (_, operations, expected) => {
    expect(art(pictureOf(pictVersionTwo(1, [4, 3], ...operations)))).toEqual(expected);
  });

  test("says what it does not draw faithfully", () => {
    const { notes } = preview(
      pictVersionTwo(1, [9, 9], words(0x61, 0, 0, 9, 9, 0, 90), [...words(0x28, 8, 0), ...pascal("A")]),
    );
    expect(notes).toEqual(["in 'PICT' (1), arcs are left out", "in 'PICT' (1), text is shown in one font and size"]);
  });
});
