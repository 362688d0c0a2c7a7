/** Regions and polygons as a 'PICT' stores them: a length, the bounds, and then the shape. */
import type { ByteReader } from "../../support/bytes.js";
import type { Budget } from "../graphics/canvas.js";
import { type Point, readPoint, readRect } from "../graphics/geometry.js";
import { rectangle, type Shape } from "../graphics/shapes.js";

const LENGTH_SIZE = 2;
const END_MARK = 0x7fff;

function readSizedRecord(reader: ByteReader, what: string): ByteReader {
  const length = reader.u16() - LENGTH_SIZE;
  return reader.part(reader.skip(length), length, what);
}

/** A region lists, for each row on which it changes, the columns that start or stop being edges. */
export function readRegion(reader: ByteReader, budget: Budget): Shape {
  const record = readSizedRecord(reader, "a region");
  const bounds = readRect(record);
  if (record.remaining === 0) return rectangle(bounds);
  const bands: { top: number; edges: number[] }[] = [];
  const edges = new Set<number>();
  for (let top = record.i16(); top !== END_MARK; top = record.i16()) {
    for (let x = record.i16(); x !== END_MARK; x = record.i16()) if (!edges.delete(x)) edges.add(x);
    budget.spend(edges.size * edges.size);
    bands.push({ top, edges: [...edges].sort((a, b) => a - b) });
  }
  return {
    bounds,
    edges(y) {
      budget.spend(bands.length);
      return bands.findLast(({ top }) => top <= y)?.edges ?? [];
    },
  };
}

export function readPolygon(reader: ByteReader): Point[] {
  const record = readSizedRecord(reader, "a polygon");
  readRect(record);
  const corners: Point[] = [];
  while (record.remaining > 0) corners.push(readPoint(record));
  return corners;
}
