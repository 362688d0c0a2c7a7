/**
 * Our own bitmap font. Its height and widths are near those of the 12-point system font, so that text fills
 * a dialog much as it would on a Macintosh. Accented letters are put together from a letter and an accent.
 */
import { centred } from "../graphics/geometry.js";
import { ASCII_GLYPHS } from "./ascii-glyphs.js";
import { ACCENT_GLYPHS, SYMBOL_GLYPHS } from "./extended-glyphs.js";
import { type Glyph, moved, readGlyphSheet } from "./glyph-sheet.js";

export const ASCENT = 12;
export const LINE_HEIGHT = 16;
export const MISSING_CHARACTER = "▯";
export const COMMAND_KEY = "⌘";

/** The system font has signs for menus at these control codes. */
const MENU_SIGNS: Readonly<Record<string, string>> = {
  "\x11": COMMAND_KEY,
  "\x12": "✓",
  "\x13": "◆",
  "\x14": "\uf8ff",
};
/** Characters that are drawn as others, where Unicode does not say so. */
const STAND_INS: Readonly<Record<string, string>> = { ...MENU_SIGNS, "\t": " ", ˆ: " \u0302", ˇ: " \u030c" };
/** How much higher an accent stands on a capital. */
const CAPITAL_RISE = 2;

let glyphs: Map<string, Glyph> | undefined;

function withAccent(letter: string, accent: Glyph): Glyph {
  const base = glyphOf(letter === "i" ? "ı" : letter);
  const width = Math.max(base.width, accent.width - 1);
  const rise = letter === letter.toLowerCase() ? 0 : CAPITAL_RISE;
  const raised = accent.dots.map(({ x, y }) => ({ x, y: y < 0 ? y - rise : y }));
  const dots = [...moved(base.dots, centred(base.width, 0, width)), ...moved(raised, centred(accent.width, 0, width))];
  return { width, dots };
}

function ligature(first: Glyph, second: Glyph): Glyph {
  return { width: first.width + second.width, dots: [...first.dots, ...moved(second.dots, first.width)] };
}

function compose(character: string): Glyph {
  if (character < " " && !STAND_INS[character]) return { width: 0, dots: [] };
  const parts = STAND_INS[character] ?? character.normalize("NFKD");
  if (parts === character || parts.length > 2) return glyphOf(MISSING_CHARACTER);
  const [first, second] = parts;
  if (second === undefined) return glyphOf(first);
  return /\p{M}/u.test(second) ? withAccent(first, glyphOf(second)) : ligature(glyphOf(first), glyphOf(second));
}

export function glyphOf(character: string): Glyph {
  glyphs ??= new Map([...ASCII_GLYPHS, ...SYMBOL_GLYPHS, ...ACCENT_GLYPHS].flatMap(readGlyphSheet));
  const glyph = glyphs.get(character) ?? compose(character);
  glyphs.set(character, glyph);
  return glyph;
}

/** Text for showing in other fonts, which lack the menu signs' codes and the private character of the apple. */
export function withUnicodeSigns(text: string): string {
  return Array.from(text, (character) => MENU_SIGNS[character] ?? character)
    .join("")
    .replaceAll("\uf8ff", "🍎");
}
