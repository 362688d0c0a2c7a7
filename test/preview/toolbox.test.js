import { describe, expect, test } from "vitest";
import { decodeMacRoman } from "../../src/mac/mac-roman.js";
import { glyphOf, MISSING_CHARACTER } from "../../src/preview/font/font.js";
import { textWidth, wrapText } from "../../src/preview/font/text.js";
import { colorAt } from "../../src/preview/graphics/canvas.js";
import { COLOR_ICON, control, RED } from "./samples.js";
import {
  art,
  colorTable,
  dialog,
  item,
  itemList,
  menu,
  pascal,
  pictureOf,
  preview,
  repeat,
  resource,
  words,
} from "./support.js";

const PLAIN_BOX = 2;
const MODAL_BORDER = 8;

describe("the font", () => {
  const characters = [...decodeMacRoman(Uint8Array.from({ length: 223 }, (_, index) => index + 33))].filter(
    (character) => character !== "\x7f" && character !== "\u00a0",
  );

  test("has a glyph of its own for every visible character of Mac OS Roman", () => {
    const looks = [...characters, MISSING_CHARACTER].map((character) => JSON.stringify(glyphOf(character)));
    const alike = characters.filter((_, index) => looks.lastIndexOf(looks[index]) !== index);
    // The low quotation mark is a comma to look at.
    expect(alike).toEqual([","]);
    expect(characters.filter((character) => glyphOf(character).dots.length === 0)).toEqual([]);
  });

  test("shows a box for any other character", () => {
    expect(glyphOf("語")).toBe(glyphOf(MISSING_CHARACTER));
  });

  test("wraps at spaces and returns, and inside a word only when it must", () => {
    expect(wrapText("one two three\r\rfour", textWidth("one two"))).toEqual(["one two ", "three", "", "four"]);
    expect(wrapText("aaaaa", textWidth("aa"))).toEqual(["aa", "aa", "a"]);
  });
});

describe("dialogs", () => {
  const box = dialog(1, [100, 100, 140, 200], PLAIN_BOX);
  /** The content of a plain box starts one pixel in. */
  const content = (picture, left, top, ...size) => art(picture, left + 1, top + 1, ...size);

  test("items stand where the list puts them, whatever the window's place", () => {
    const picture = pictureOf(box, itemList(1, item(16, [10, 20, 26, 60], "L")));
    expect([picture.width, picture.height]).toEqual([102, 42]);
    expect(content(picture, 16, 6, 3, 3)).toEqual(["...", ".##", ".#."]);
    expect(content(picture, 21, 20, 7, 3)).toEqual([".##....", ".#####.", "......."]);
  });

  test("text is cut off at the edge of its item", () => {
    const picture = pictureOf(box, itemList(1, item(8, [0, 0, 16, 30], "MM MM MM")));
    expect(content(picture, 0, 0, 30, 16).join("")).toContain("#");
    expect(content(picture, 0, 16, 100, 24).join("")).not.toContain("#");
  });

  test("an icon item prefers a 'cicn', and a 'dctb' colours the background", () => {
    const others = [
      COLOR_ICON,
      resource("ICON", 128, repeat(128, 0xff)),
      resource("dctb", 1, colorTable([0, 0x123456])),
    ];
    const picture = pictureOf(box, itemList(1, item(32, [0, 0, 32, 32], 128)), ...others);
    expect([colorAt(picture, 1, 1), colorAt(picture, 32, 1)]).toEqual([RED, 0x123456]);
  });

  test.each([
    [0x5555, ["#", "."]],
    [0x555d, [".", "#"]],
  ])("an alert with stages %i outlines its default button", (stages, expected) => {
    const buttons = itemList(1, item(4, [10, 10, 30, 50], "A"), item(4, [10, 70, 30, 110], "B"));
    const picture = pictureOf(resource("ALRT", 1, words(0, 0, 40, 120, 1, stages)), buttons);
    expect([30, 90].map((x) => art(picture, x + MODAL_BORDER, 7 + MODAL_BORDER, 1, 1)[0])).toEqual(expected);
  });

  test("a missing or malformed part is a note, and the rest is drawn", () => {
    expect(preview(box).notes).toEqual(["'DITL' (1) is not in this file"]);
    const { figures, notes } = preview(box, itemList(1, item(32, [0, 0, 32, 32], 5)), resource("ICON", 5, 1));
    expect(figures).toHaveLength(1);
    expect(notes).toEqual([expect.stringMatching(/^'ICON' \(5\) is left out: .*cut short/)]);
  });

  test("an item list is shown in its dialog, or else in a box that leaves hidden items out", () => {
    const list = itemList(1, item(4, [0, 0, 20, 50], "OK"), item(4 | 0x80, [0, 16384, 20, 16434], "Hidden"));
    expect([pictureOf(list, box).width, pictureOf(list).width]).toEqual([102, 64]);
    expect(preview(list).tables[0].rows[1]).toEqual([2, "Button, disabled", "{0, 16384, 20, 16434}", "Hidden"]);
  });

  test("a dialog with no title is summed up by its items, longest first", () => {
    const list = itemList(1, item(4, [0, 0, 20, 50], "OK"), item(8, [20, 0, 40, 90], "Save it?"));
    expect(preview(box, list).gist).toBe("Save it?\rOK");
  });

  test("a document window has a close box only if it asks for one", () => {
    const edge = (goAway) =>
      art(pictureOf(resource("WIND", 1, words(0, 0, 50, 200, 4, 0x100, goAway, 0, 0), pascal(""))), 8, 4, 3, 3);
    expect([edge(0x100), edge(0)]).toEqual([
      [".##", ".#.", ".#."],
      ["###", "...", "###"],
    ]);
  });

  test("a scroll bar's thumb follows its value", () => {
    const thumbAt = (value) =>
      art(pictureOf(control(1, 16, value, 10, 0)), 4, 5, 100, 1)[0].indexOf(".".repeat(14), 16);
    expect([thumbAt(0), thumbAt(10)]).toEqual([17, 69]);
  });
});

describe("menus", () => {
  const file = menu(1, "File", 0b1011, ["Open", 0, 0x4f], ["Save"], ["More", 0, 0x1b, 7]);

  test("a disabled item is grey", () => {
    const inks = (index) => new Set(art(pictureOf(file), 12, 20 + 16 * index, 60, 16).join(""));
    expect([inks(0), inks(1)]).toEqual([new Set(".#"), new Set(".+")]);
  });

  test("the table gives keys and submenus", () => {
    expect(preview(file).tables[0].rows).toEqual([
      [1, "Open", "⌘O", ""],
      [2, "Save", "", "disabled"],
      [3, "More", "", "menu 7"],
    ]);
  });

  test("a menu bar shows the menus that it finds", () => {
    const { figures, notes, uses } = preview(resource("MBAR", 1, words(2, 1, 2)), file);
    expect(figures.map(({ caption }) => caption)).toEqual(["Menu bar", "Menu 1"]);
    expect({ notes, uses }).toEqual({ notes: ["'MENU' (2) is not in this file"], uses: [file] });
  });
});
