/** Glyphs are kept as rows of text in which they can be seen and edited. This turns them into dots. */
import type { Point } from "../graphics/geometry.js";

export interface GlyphSheet {
  readonly characters: string;
  /** How many rows of the art lie above the baseline. */
  readonly ascent: number;
  /** The glyphs side by side, parted by spaces. `#` is ink. Each includes the gap to its neighbours. */
  readonly art: string;
}

export interface Glyph {
  /** How far the pen moves. */
  readonly width: number;
  /** Relative to the pen, which is on the baseline. */
  readonly dots: readonly Point[];
}

export function readGlyphSheet({ characters, ascent, art }: GlyphSheet): [string, Glyph][] {
  const lines = art.trim().split("\n");
  const rows = lines.map((text) => text.trim().split(" "));
  return Array.from(characters, (character, index) => {
    const dots = rows.flatMap((cells, row) =>
      Array.from(cells[index]).flatMap((cell, x) => (cell === "#" ? { x, y: row - ascent } : [])),
    );
    return [character, { width: rows[0][index].length, dots }];
  });
}

export function moved(dots: readonly Point[], dx: number, dy = 0): Point[] {
  return dots.map(({ x, y }) => ({ x: x + dx, y: y + dy }));
}
