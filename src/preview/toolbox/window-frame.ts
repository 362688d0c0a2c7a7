/** The frames of the standard kinds of window, in black and white. */
import { LINE_HEIGHT } from "../font/font.js";
import { drawLabel, textWidth } from "../font/text.js";
import { type Budget, Canvas, checkPictureSize } from "../graphics/canvas.js";
import { BLACK, type Color, WHITE } from "../graphics/colors.js";
import { centred, heightOf, inset, offset, type Rect, rectAt, union, widthOf } from "../graphics/geometry.js";
import { outline, roundedRectangle } from "../graphics/shapes.js";

export interface WindowLook {
  readonly content: Rect;
  /** Sixteen times the ID of the definition procedure, plus the variant. */
  readonly kind: number;
  readonly title: string;
  readonly hasCloseBox: boolean;
  readonly background: Color;
}

interface FrameStyle {
  readonly name: string;
  readonly titleBar?: "striped" | "black";
  readonly modalBorder?: boolean;
  readonly shadow?: number;
  readonly zoomBox?: boolean;
  readonly growBox?: boolean;
}

export const MODAL_DIALOG_KIND = 1;
const ROUNDED_KIND = 16;
const ROUNDED_VARIANTS = 8;

const FRAME_STYLES: Readonly<Record<number, FrameStyle>> = {
  0: { name: "documentProc", titleBar: "striped", shadow: 1, growBox: true },
  1: { name: "dBoxProc", modalBorder: true },
  2: { name: "plainDBox" },
  3: { name: "altDBoxProc", shadow: 2 },
  4: { name: "noGrowDocProc", titleBar: "striped", shadow: 1 },
  5: { name: "movableDBoxProc", titleBar: "striped", modalBorder: true },
  8: { name: "zoomDocProc", titleBar: "striped", shadow: 1, zoomBox: true, growBox: true },
  12: { name: "zoomNoGrow", titleBar: "striped", shadow: 1, zoomBox: true },
  16: { name: "rDocProc", titleBar: "black" },
};
const PLAIN_STYLE: FrameStyle = { name: "custom" };

const TITLE_BAR_HEIGHT = 18;
const TITLE_PADDING = 6;
const MODAL_BORDER = 8;
const BOX_SIZE = 11;
const BOX_MARGIN = 9;
const ZOOM_MARK_SIZE = 7;
const GROW_BOX_SIZE = 16;
const CORNER_OVAL = 16;

function standardStyle(kind: number): FrameStyle | undefined {
  return FRAME_STYLES[kind >= ROUNDED_KIND && kind < ROUNDED_KIND + ROUNDED_VARIANTS ? ROUNDED_KIND : kind];
}

/** The name that Types.r has for a kind of window, if it is a standard one. */
export function windowKindName(kind: number): string | undefined {
  return standardStyle(kind)?.name;
}

function drawBox(canvas: Canvas, box: Rect): void {
  canvas.fillRect(box, WHITE).fill(outline(box), BLACK);
}

function drawStripedBar(canvas: Canvas, bar: Rect, look: WindowLook, style: FrameStyle): void {
  const stripes = rectAt(bar.left + 2, centred(BOX_SIZE, bar.top, bar.bottom), widthOf(bar) - 4, BOX_SIZE);
  drawBox(canvas, bar);
  canvas.fillRect(stripes, (_, y) => ((y - stripes.top) % 2 === 0 ? BLACK : undefined));
  if (look.title !== "") {
    const width = textWidth(look.title) + 2 * TITLE_PADDING;
    const label = rectAt(centred(width, bar.left, bar.right), bar.top + 2, width, LINE_HEIGHT);
    canvas.clipped(inset(bar, 1), () => drawLabel(canvas.fillRect(label, WHITE), look.title, label, "centre"));
  }
  const drawBarBox = (left: number, marked: boolean): void => {
    const box = rectAt(left, stripes.top, BOX_SIZE, BOX_SIZE);
    drawBox(canvas.fillRect(inset(box, -1, 0), WHITE), box);
    if (marked) drawBox(canvas, rectAt(left, box.top, ZOOM_MARK_SIZE, ZOOM_MARK_SIZE));
  };
  if (look.hasCloseBox && !style.modalBorder) drawBarBox(bar.left + BOX_MARGIN, false);
  if (style.zoomBox) drawBarBox(bar.right - BOX_MARGIN - BOX_SIZE, true);
}

function drawBlackBar(canvas: Canvas, bar: Rect, look: WindowLook): void {
  canvas.clipped(bar, () => {
    canvas.fill(roundedRectangle(canvas.bounds, CORNER_OVAL), BLACK);
    drawLabel(canvas, look.title, offset(bar, 0, 1), "centre", { color: WHITE });
    const closeBox = rectAt(bar.left + BOX_MARGIN, centred(BOX_SIZE, bar.top, bar.bottom), BOX_SIZE, BOX_SIZE);
    if (look.hasCloseBox) canvas.fill(outline(closeBox), WHITE);
  });
}

function drawGrowBox(canvas: Canvas, body: Rect): void {
  const box = rectAt(body.right - GROW_BOX_SIZE, body.bottom - GROW_BOX_SIZE, GROW_BOX_SIZE, GROW_BOX_SIZE);
  const [largeWindow, smallWindow] = [offset(inset(box, 4), 1, 1), offset(inset(box, 5), -2, -2)];
  for (const rect of [box, largeWindow, smallWindow]) drawBox(canvas, rect);
}

/** The canvas's coordinates are the window's own, which start at the corner of its content. */
export function drawWindow(look: WindowLook, budget: Budget, drawContent?: (canvas: Canvas) => void): Canvas {
  const style = standardStyle(look.kind) ?? PLAIN_STYLE;
  const content = rectAt(0, 0, widthOf(look.content), heightOf(look.content));
  checkPictureSize(content.right, content.bottom);
  const body = inset(content, style.modalBorder ? -MODAL_BORDER : -1);
  const bar = { ...body, top: body.top - TITLE_BAR_HEIGHT, bottom: body.top + 1 };
  const whole = style.titleBar ? union(bar, body) : body;
  const shadow = offset(whole, style.shadow ?? 0, style.shadow ?? 0);
  const canvas = new Canvas(union(whole, shadow), budget);
  const corners = style.titleBar === "black" ? CORNER_OVAL : 0;

  if (style.shadow) canvas.fillRect(shadow, BLACK);
  canvas.fill(roundedRectangle(whole, corners), look.background).fill(outline(whole, 1, corners), BLACK);
  if (style.modalBorder) canvas.fill(outline(inset(body, 1), 2), WHITE).fill(outline(inset(body, 3), 2), BLACK);
  if (style.titleBar === "striped") drawStripedBar(canvas, bar, look, style);
  if (style.titleBar === "black") drawBlackBar(canvas, bar, look);
  // The program draws the grow box, and the Dialog Manager never does.
  if (drawContent) canvas.clipped(content, () => drawContent(canvas));
  else if (style.growBox) canvas.clipped(body, () => drawGrowBox(canvas, body));
  return canvas;
}
