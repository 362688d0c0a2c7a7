/** The drawing state that a 'PICT' changes as it goes, and the drawing that depends on that state. */
import { drawText } from "../font/text.js";
import type { Canvas, Ink } from "../graphics/canvas.js";
import { BLACK, type Color, WHITE } from "../graphics/colors.js";
import { type Point, type Rect, rectAt } from "../graphics/geometry.js";
import { line, type Shape } from "../graphics/shapes.js";

/** Eight rows of eight bits, or an ink of its own. */
export type Pattern = Uint8Array | Ink;

export const VERBS = ["frame", "paint", "erase", "invert", "fill"] as const;
export type Verb = (typeof VERBS)[number];

export const PATTERN_LENGTH = 8;
/** A pen in this mode draws nothing. Programs use it for what only a PostScript printer should see. */
const INVISIBLE_MODE = 23;

export class Port {
  clip: Rect;
  foreground: Color = BLACK;
  background: Color = WHITE;
  penPattern: Pattern = new Uint8Array(PATTERN_LENGTH).fill(0xff);
  fillPattern: Pattern = this.penPattern;
  backgroundPattern: Pattern = new Uint8Array(PATTERN_LENGTH);
  penMode = 0;
  penSize: Point = { x: 1, y: 1 };
  pen: Point = { x: 0, y: 0 };
  textPen: Point = { x: 0, y: 0 };
  cornerSize: Point = { x: 0, y: 0 };
  /** What the opcodes for "the same" shape draw again. */
  lastRect: Rect = rectAt(0, 0, 0, 0);
  /** The kinds of thing that the picture has and that are not drawn as QuickDraw would draw them. */
  readonly shortfalls = new Set<string>();

  constructor(readonly canvas: Canvas) {
    this.clip = canvas.bounds;
  }

  apply(verb: Verb, shape: Shape): void {
    const usesPen = verb === "frame" || verb === "paint";
    if (usesPen && this.penMode === INVISIBLE_MODE) return;
    const pattern = usesPen ? this.penPattern : verb === "erase" ? this.backgroundPattern : this.fillPattern;
    const inverse: Ink = (x, y) => (this.canvas.colorAt(x, y) ?? WHITE) ^ WHITE;
    this.canvas.clipped(this.clip, () => this.canvas.fill(shape, verb === "invert" ? inverse : this.inkOf(pattern)));
  }

  lineTo(end: Point): void {
    if (this.penSize.x > 0 && this.penSize.y > 0) this.apply("frame", line(this.pen, end, this.penSize));
    this.pen = end;
  }

  text(text: string, dx: number, dy: number): void {
    this.textPen = { x: this.textPen.x + dx, y: this.textPen.y + dy };
    this.shortfalls.add("text is shown in one font and size");
    this.canvas.clipped(this.clip, () => drawText(this.canvas, text, this.textPen, { color: this.foreground }));
  }

  private inkOf(pattern: Pattern): Ink {
    if (!(pattern instanceof Uint8Array)) return pattern;
    return (x, y) => ((pattern[y & 7] << (x & 7)) & 0x80 ? this.foreground : this.background);
  }
}
