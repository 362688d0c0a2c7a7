/** Measures, wraps and draws text in our bitmap font, with QuickDraw's styles. */
import type { Canvas } from "../graphics/canvas.js";
import { BLACK, type Color } from "../graphics/colors.js";
import { centred, type Point, type Rect, rectAt, widthOf } from "../graphics/geometry.js";
import { ASCENT, glyphOf, LINE_HEIGHT } from "./font.js";
import { type Glyph, moved } from "./glyph-sheet.js";

const FACES = { bold: 1, italic: 2, underline: 4, outline: 8, shadow: 16, condense: 32, extend: 64 };

/** What placing one dot of a glyph costs, in pixels. */
const DOT_COST = 12;

export interface TextStyle {
  /** Black if left out. */
  readonly color?: Color;
  /** A sum of `FACES`. */
  readonly face?: number;
}

/** The dots around a glyph, and not its own. A shadow thickens them below and to the right. */
function hollow({ width, dots }: Glyph, thickness: number): Glyph {
  const inside = new Set(dots.map(({ x, y }) => `${x},${y}`));
  const steps = Array.from({ length: thickness + 2 }, (_, index) => index - 1);
  const around = steps.flatMap((dx) => steps.flatMap((dy) => moved(dots, dx, dy)));
  const rim = new Map(around.map((dot) => [`${dot.x},${dot.y}`, dot]));
  return { width: width + thickness, dots: [...rim].flatMap(([key, dot]) => (inside.has(key) ? [] : dot)) };
}

function applyFace(plain: Glyph, face: number): Glyph {
  let { width, dots } = plain;
  if (face & FACES.bold) [width, dots] = [width + 1, [...dots, ...moved(dots, 1, 0)]];
  if (face & FACES.italic) dots = dots.map(({ x, y }) => ({ x: x - Math.floor(y / 2) - 2, y }));
  if (face & (FACES.outline | FACES.shadow)) ({ width, dots } = hollow({ width, dots }, face & FACES.shadow ? 2 : 1));
  if (face & FACES.condense) width--;
  if (face & FACES.extend) width++;
  if (face & FACES.underline) dots = [...dots, ...Array.from({ length: width }, (_, x) => ({ x, y: 1 }))];
  return { width, dots };
}

const styledGlyphs = new Map<string, Glyph>();

function styledGlyph(character: string, face = 0): Glyph {
  if (face === 0) return glyphOf(character);
  const key = `${face} ${character}`;
  const glyph = styledGlyphs.get(key) ?? applyFace(glyphOf(character), face);
  styledGlyphs.set(key, glyph);
  return glyph;
}

export function textWidth(text: string, face = 0): number {
  let width = 0;
  for (const character of text) width += styledGlyph(character, face).width;
  return width;
}

/** `pen` is the left end of the baseline. */
export function drawText(canvas: Canvas, text: string, pen: Point, style: TextStyle = {}): void {
  let left = pen.x;
  for (const character of text) {
    const { width, dots } = styledGlyph(character, style.face);
    canvas.budget.spend(DOT_COST * (dots.length + 1));
    for (const { x, y } of dots) canvas.fillRect(rectAt(left + x, pen.y + y, 1, 1), style.color ?? BLACK);
    left += width;
  }
}

/** Draws a label, centred from top to bottom. Returns end lines, but nothing is wrapped. */
export function drawLabel(canvas: Canvas, text: string, box: Rect, align: "left" | "centre", style?: TextStyle): void {
  const lines = text.split("\r");
  const top = centred(lines.length * LINE_HEIGHT, box.top, box.bottom);
  lines.forEach((line, index) => {
    const x = align === "left" ? box.left : centred(textWidth(line, style?.face), box.left, box.right);
    drawText(canvas, line, { x, y: top + index * LINE_HEIGHT + ASCENT }, style);
  });
}

/** Breaks lines as TextEdit does: at returns, after spaces, and inside a word only if it fills a line alone. */
export function wrapText(text: string, width: number): string[] {
  return text.split("\r").flatMap((paragraph) => {
    const lines = [""];
    const place = (piece: string): void => {
      const line = lines[lines.length - 1];
      if (line !== "" && textWidth((line + piece).trimEnd()) > width) lines.push(piece);
      else lines[lines.length - 1] += piece;
    };
    for (const word of paragraph.split(/(?<= )/)) {
      for (const piece of textWidth(word.trimEnd()) > width ? word : [word]) place(piece);
    }
    return lines;
  });
}

/** Wraps the text within the box, and cuts off what does not fit. */
export function drawTextBox(canvas: Canvas, text: string, box: Rect): void {
  // Wrapping measures a line again for each word that it adds.
  canvas.budget.spend(text.length ** 2);
  canvas.clipped(box, () => {
    wrapText(text, widthOf(box) - 1).forEach((line, index) => {
      drawText(canvas, line, { x: box.left + 1, y: box.top + index * LINE_HEIGHT + ASCENT });
    });
  });
}
