/** Shapes, each given by where its rows start and end, so that one routine fills them all. */
import { heightOf, inset, type Point, type Rect, rectAt, union, widthOf } from "./geometry.js";

export interface Shape {
  readonly bounds: Rect;
  /** The columns at which a row within the bounds enters and leaves the shape, from left to right. */
  edges(y: number): readonly number[];
}

export function rectangle(bounds: Rect): Shape {
  const edges = [bounds.left, bounds.right];
  return { bounds, edges: () => edges };
}

/** The corners are quarters of an oval of the given size. */
export function roundedRectangle(bounds: Rect, ovalWidth: number, ovalHeight = ovalWidth): Shape {
  const radiusX = Math.min(ovalWidth, widthOf(bounds)) / 2;
  const radiusY = Math.min(ovalHeight, heightOf(bounds)) / 2;
  if (radiusX <= 0 || radiusY <= 0) return rectangle(bounds);
  return {
    bounds,
    edges(y) {
      const fromEdge = Math.min(y - bounds.top, bounds.bottom - 1 - y) + 0.5;
      const rise = Math.max(0, 1 - fromEdge / radiusY);
      const indent = Math.round(radiusX * (1 - Math.sqrt(1 - rise * rise)));
      return [bounds.left + indent, bounds.right - indent];
    },
  };
}

export function oval(bounds: Rect): Shape {
  return roundedRectangle(bounds, widthOf(bounds), heightOf(bounds));
}

/** The band that a pen draws just inside a rectangle, whose corners may be rounded. */
export function outline(bounds: Rect, pen = 1, ovalWidth = 0, ovalHeight = ovalWidth): Shape {
  const outer = roundedRectangle(bounds, ovalWidth, ovalHeight);
  const hole = inset(bounds, pen);
  if (widthOf(hole) <= 0) return outer;
  const inner = roundedRectangle(hole, ovalWidth - 2 * pen, ovalHeight - 2 * pen);
  return {
    bounds,
    edges(y) {
      const [left, right] = outer.edges(y);
      return y < hole.top || y >= hole.bottom ? [left, right] : [left, ...inner.edges(y), right];
    },
  };
}

export function polygon(corners: readonly Point[]): Shape {
  const dots = corners.map(({ x, y }) => rectAt(x, y, 0, 0));
  return {
    bounds: dots.reduce(union, dots[0] ?? rectAt(0, 0, 0, 0)),
    edges(y) {
      const crossings = corners.flatMap((from, index) => {
        const to = corners[(index + 1) % corners.length];
        if (from.y <= y === to.y <= y) return [];
        return Math.round(from.x + ((y + 0.5 - from.y) * (to.x - from.x)) / (to.y - from.y));
      });
      return crossings.sort((a, b) => a - b);
    },
  };
}

/** What a pen covers on its way between two points. It hangs below and to the right of them. */
export function line(from: Point, to: Point, pen: Point = { x: 1, y: 1 }): Shape {
  const [upper, lower] = from.y <= to.y ? [from, to] : [to, from];
  const bounds = union(rectAt(from.x, from.y, pen.x, pen.y), rectAt(to.x, to.y, pen.x, pen.y));
  if (upper.y === lower.y) return rectangle(bounds);
  const slope = (lower.x - upper.x) / (lower.y - upper.y);
  // A shallow line covers several columns of a row: those that lie nearer to it than to its neighbours.
  const reach = Math.abs(slope) > 1 ? 0.5 - 0.5 / Math.abs(slope) : 0;
  const columnAt = (y: number): number =>
    Math.round(upper.x + slope * (Math.min(Math.max(y, upper.y), lower.y) - upper.y));
  return {
    bounds,
    edges(y) {
      const ends = [columnAt(y - pen.y + 1 - reach), columnAt(y + reach)];
      return [Math.min(...ends), Math.max(...ends) + pen.x];
    },
  };
}
