/** A surface of RGBA pixels to draw on, and the limits that keep any resource from taking long to draw. */
import { inputError } from "../../support/diagnostics.js";
import { type Color, rgb } from "./colors.js";
import { describeSize, heightOf, intersection, offset, type Rect, widthOf } from "./geometry.js";
import { rectangle, type Shape } from "./shapes.js";

export interface Picture {
  readonly width: number;
  readonly height: number;
  /** Red, green, blue and alpha, row by row. */
  readonly pixels: Uint8ClampedArray<ArrayBuffer>;
}

/** One colour, or a colour for each place. Where it gives none, the pixel stays as it is. */
export type Ink = Color | ((x: number, y: number) => Color | undefined);

export const BYTES_PER_PIXEL = 4;
const OPAQUE = 0xff;
const MAX_SIDE = 8192;
const MAX_PIXELS = 4 << 20;
/** What finding an edge of a shape costs, in pixels. */
const EDGE_COST = 4;

/** How many more pixels may be touched. A few bytes of a resource can ask for billions. */
export class Budget {
  constructor(private remaining: number) {}

  spend(pixels: number): void {
    this.remaining -= pixels;
    if (this.remaining < 0) throw inputError("it needs more drawing than the limit allows");
  }
}

/** Throws an input error unless a picture can have this size. */
export function checkPictureSize(width: number, height: number): void {
  const size = describeSize(width, height);
  if (width <= 0 || height <= 0) throw inputError(`its rectangle is empty (${size})`);
  if (Math.max(width, height) > MAX_SIDE || width * height > MAX_PIXELS) {
    throw inputError(`at ${size} pixels it is too large to draw`);
  }
}

export function colorAt({ width, pixels }: Picture, x: number, y: number): Color | undefined {
  const at = (y * width + x) * BYTES_PER_PIXEL;
  return pixels[at + 3] === OPAQUE ? rgb(pixels[at], pixels[at + 1], pixels[at + 2]) : undefined;
}

/** It starts out transparent. Its coordinates are those of `bounds`, which need not start at zero. */
export class Canvas implements Picture {
  readonly width: number;
  readonly height: number;
  readonly pixels: Uint8ClampedArray<ArrayBuffer>;
  private clip: Rect;

  constructor(
    public bounds: Rect,
    readonly budget: Budget,
  ) {
    this.width = widthOf(bounds);
    this.height = heightOf(bounds);
    checkPictureSize(this.width, this.height);
    budget.spend(this.width * this.height);
    this.pixels = new Uint8ClampedArray(this.width * this.height * BYTES_PER_PIXEL);
    this.clip = bounds;
  }

  /** Adds to the coordinates of every pixel, so that later drawing lands further up and to the left. */
  moveOrigin(dx: number, dy: number): void {
    this.bounds = offset(this.bounds, dx, dy);
    this.clip = offset(this.clip, dx, dy);
  }

  /** Whatever `draw` puts outside `area` is left out. */
  clipped(area: Rect, draw: () => void): void {
    const outer = this.clip;
    this.clip = intersection(outer, area);
    try {
      draw();
    } finally {
      this.clip = outer;
    }
  }

  fill(shape: Shape, ink: Ink): this {
    const { top, left, bottom, right } = intersection(shape.bounds, this.clip);
    for (let y = top; y < bottom; y++) {
      const edges = shape.edges(y);
      this.budget.spend(EDGE_COST * edges.length);
      for (let i = 0; i < edges.length; i += 2) {
        this.fillRow(y, Math.max(edges[i], left), Math.min(edges[i + 1], right), ink);
      }
    }
    return this;
  }

  fillRect(rect: Rect, ink: Ink): this {
    return this.fill(rectangle(rect), ink);
  }

  /** Stretches the picture to fit. */
  drawPicture(picture: Picture, into: Rect): this {
    const [scaleX, scaleY] = [picture.width / widthOf(into), picture.height / heightOf(into)];
    return this.fillRect(into, (x, y) =>
      colorAt(picture, Math.floor((x - into.left) * scaleX), Math.floor((y - into.top) * scaleY)),
    );
  }

  colorAt(x: number, y: number): Color | undefined {
    return colorAt(this, x - this.bounds.left, y - this.bounds.top);
  }

  private fillRow(y: number, left: number, right: number, ink: Ink): void {
    this.budget.spend(Math.max(0, right - left));
    const { pixels, bounds } = this;
    let at = ((y - bounds.top) * this.width + left - bounds.left) * BYTES_PER_PIXEL;
    for (let x = left; x < right; x++, at += BYTES_PER_PIXEL) {
      const color = typeof ink === "number" ? ink : ink(x, y);
      if (color === undefined) continue;
      pixels[at] = color >> 16;
      pixels[at + 1] = (color >> 8) & 0xff;
      pixels[at + 2] = color & 0xff;
      pixels[at + 3] = OPAQUE;
    }
  }
}
