/** Rectangles as QuickDraw has them: the bottom row and the right column are not included. */
import type { ByteReader } from "../../support/bytes.js";

export interface Point {
  readonly x: number;
  readonly y: number;
}

export interface Rect {
  readonly top: number;
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
}

export const widthOf = (rect: Rect): number => rect.right - rect.left;
export const heightOf = (rect: Rect): number => rect.bottom - rect.top;

export function readPoint(reader: ByteReader): Point {
  return { y: reader.i16(), x: reader.i16() };
}

export function readRect(reader: ByteReader): Rect {
  return { top: reader.i16(), left: reader.i16(), bottom: reader.i16(), right: reader.i16() };
}

export function rectAt(left: number, top: number, width: number, height: number): Rect {
  return { top, left, bottom: top + height, right: left + width };
}

/** A negative amount makes the rectangle larger. */
export function inset(rect: Rect, horizontal: number, vertical = horizontal): Rect {
  const { top, left, bottom, right } = rect;
  return { top: top + vertical, left: left + horizontal, bottom: bottom - vertical, right: right - horizontal };
}

export function offset(rect: Rect, horizontal: number, vertical: number): Rect {
  return rectAt(rect.left + horizontal, rect.top + vertical, widthOf(rect), heightOf(rect));
}

export function intersection(a: Rect, b: Rect): Rect {
  return {
    top: Math.max(a.top, b.top),
    left: Math.max(a.left, b.left),
    bottom: Math.min(a.bottom, b.bottom),
    right: Math.min(a.right, b.right),
  };
}

export function union(a: Rect, b: Rect): Rect {
  return {
    top: Math.min(a.top, b.top),
    left: Math.min(a.left, b.left),
    bottom: Math.max(a.bottom, b.bottom),
    right: Math.max(a.right, b.right),
  };
}

/** Where something of `size` starts if it is centred between `start` and `end`. */
export function centred(size: number, start: number, end: number): number {
  return start + Math.floor((end - start - size) / 2);
}

/** As Rez writes it. */
export function describeRect({ top, left, bottom, right }: Rect): string {
  return `{${top}, ${left}, ${bottom}, ${right}}`;
}

export function describeSize(width: number, height: number): string {
  return `${width} × ${height}`;
}
