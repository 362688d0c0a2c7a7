/** Buttons, check boxes, radio buttons, scroll bars and pop-up menus, and the 'CNTL' resources that describe them. */
import type { ByteReader } from "../../support/bytes.js";
import type { PreviewContext, Renderer } from "../context.js";
import { drawLabel } from "../font/text.js";
import { Canvas, type Ink } from "../graphics/canvas.js";
import { BLACK, GRAY, WHITE } from "../graphics/colors.js";
import {
  centred,
  describeRect,
  heightOf,
  inset,
  offset,
  type Rect,
  readRect,
  rectAt,
  widthOf,
} from "../graphics/geometry.js";
import { line, outline, oval, polygon, roundedRectangle } from "../graphics/shapes.js";
import { drawMenuPanel, readMenu } from "./menus.js";

export interface Control {
  readonly bounds: Rect;
  /** Sixteen times the ID of the definition procedure, plus the variant. */
  readonly kind: number;
  readonly title: string;
  readonly value: number;
  readonly minimum: number;
  readonly maximum: number;
}

export const CONTROL_KINDS = { button: 0, checkBox: 1, radioButton: 2, scrollBar: 16, popUp: 1008 };
const USES_WINDOW_FONT = 8;
const VARIANT_MASK = 15;

const MARK_SIZE = 12;
const MARK_INDENT = 2;
const TITLE_INDENT = 18;
const DEFAULT_RING = { gap: 4, pen: 3, oval: 16 };
const POP_UP_TEXT_INDENT = 13;
const POP_UP_ARROW_SPACE = 20;
const ARROW_HALF_WIDTH = 5;

const LIGHT_GRAY_PATTERN: Ink = (x, y) => (((x + 2 * y) & 3) === 0 ? BLACK : WHITE);

/** Marks the place of something that only the program can draw. */
export function drawPlaceholder(canvas: Canvas, bounds: Rect): void {
  canvas.fill(outline(bounds), (x, y) => ((x + y) & 1 ? undefined : GRAY));
}

function drawButton(canvas: Canvas, { bounds, title }: Control): void {
  const corners = Math.floor(heightOf(bounds) / 2);
  canvas.fill(roundedRectangle(bounds, corners), WHITE).fill(outline(bounds, 1, corners), BLACK);
  drawLabel(canvas, title, bounds, "centre");
}

export function drawDefaultRing(canvas: Canvas, button: Rect): void {
  canvas.fill(outline(inset(button, -DEFAULT_RING.gap), DEFAULT_RING.pen, DEFAULT_RING.oval), BLACK);
}

/** Draws the title of a check box or radio button, and returns the place of its mark. */
function drawChoiceTitle(canvas: Canvas, { bounds, title }: Control): Rect {
  drawLabel(canvas, title, { ...bounds, left: bounds.left + TITLE_INDENT }, "left");
  return rectAt(bounds.left + MARK_INDENT, centred(MARK_SIZE, bounds.top, bounds.bottom), MARK_SIZE, MARK_SIZE);
}

function drawCheckBox(canvas: Canvas, control: Control): void {
  const box = drawChoiceTitle(canvas, control);
  canvas.fillRect(box, WHITE).fill(outline(box), BLACK);
  if (control.value === 0) return;
  const [left, right, top, bottom] = [box.left, box.right - 1, box.top, box.bottom - 1];
  canvas.fill(line({ x: left, y: top }, { x: right, y: bottom }), BLACK);
  canvas.fill(line({ x: right, y: top }, { x: left, y: bottom }), BLACK);
}

function drawRadioButton(canvas: Canvas, control: Control): void {
  const box = drawChoiceTitle(canvas, control);
  canvas.fill(oval(box), WHITE).fill(outline(box, 1, MARK_SIZE), BLACK);
  if (control.value !== 0) canvas.fill(oval(inset(box, MARK_SIZE / 4)), BLACK);
}

/** A triangle in the middle of `box` that points along (`dx`, `dy`). */
function drawArrow(canvas: Canvas, box: Rect, dx: number, dy: number): void {
  const [x, y] = [centred(0, box.left, box.right) - 2 * dx, centred(0, box.top, box.bottom) - 2 * dy];
  const [along, across] = [ARROW_HALF_WIDTH * dx, ARROW_HALF_WIDTH * dy];
  const corners = [
    { x: x + along, y: y + across },
    { x: x - across, y: y - along },
    { x: x + across, y: y + along },
  ];
  canvas.fill(polygon(corners), BLACK);
}

function drawScrollBar(canvas: Canvas, { bounds, value, minimum, maximum }: Control): void {
  const [dx, dy] = widthOf(bounds) > heightOf(bounds) ? [1, 0] : [0, 1];
  const side = Math.min(widthOf(bounds), heightOf(bounds));
  const lastBox = Math.max(widthOf(bounds), heightOf(bounds)) - side;
  const drawBoxAt = (distance: number): Rect => {
    const box = rectAt(bounds.left + distance * dx, bounds.top + distance * dy, side, side);
    canvas.fillRect(box, WHITE).fill(outline(box), BLACK);
    return box;
  };
  const active = maximum > minimum;
  canvas.fillRect(bounds, active ? LIGHT_GRAY_PATTERN : WHITE).fill(outline(bounds), BLACK);
  if (active && lastBox >= 2 * side) {
    const fraction = Math.min(1, Math.max(0, (value - minimum) / (maximum - minimum)));
    drawBoxAt(side + Math.round(fraction * (lastBox - 2 * side)));
  }
  drawArrow(canvas, drawBoxAt(0), -dx, -dy);
  drawArrow(canvas, drawBoxAt(lastBox), dx, dy);
}

/** A pop-up keeps its menu's ID in the minimum, and the width of its title in the maximum. */
function drawPopUp(canvas: Canvas, control: Control, context: PreviewContext): void {
  const { bounds, title, minimum: menuId, maximum: titleWidth } = control;
  const menu = context.required("MENU", menuId, (reader) => readMenu(reader, context));
  const box = { ...bounds, left: bounds.left + titleWidth, right: bounds.right - 1, bottom: bounds.bottom - 1 };
  drawLabel(canvas, title, offset(bounds, MARK_INDENT, 0), "left");
  drawMenuPanel(canvas, box);
  const label = { ...box, left: box.left + POP_UP_TEXT_INDENT, right: box.right - POP_UP_ARROW_SPACE };
  canvas.clipped(label, () => drawLabel(canvas, menu?.items[0]?.text ?? "", label, "left"));
  drawArrow(canvas, { ...box, left: label.right }, 0, 1);
}

type ControlPainter = (canvas: Canvas, control: Control, context: PreviewContext) => void;

const PAINTERS: Readonly<Record<number, ControlPainter>> = {
  [CONTROL_KINDS.button]: drawButton,
  [CONTROL_KINDS.checkBox]: drawCheckBox,
  [CONTROL_KINDS.radioButton]: drawRadioButton,
  [CONTROL_KINDS.scrollBar]: drawScrollBar,
  [CONTROL_KINDS.popUp]: drawPopUp,
};

export function drawControl(canvas: Canvas, control: Control, context: PreviewContext): void {
  const { kind, bounds } = control;
  const paint = PAINTERS[kind <= VARIANT_MASK ? kind & ~USES_WINDOW_FONT : kind & ~VARIANT_MASK];
  if (paint) {
    canvas.clipped(bounds, () => paint(canvas, control, context));
  } else {
    context.notes.add(`a control of kind ${kind} is shown only by its outline`);
    drawPlaceholder(canvas, bounds);
  }
}

export function readControl(reader: ByteReader, context: PreviewContext): Control {
  const bounds = readRect(reader);
  const [value, _visible, maximum, minimum] = [reader.i16(), reader.u16(), reader.i16(), reader.i16()];
  const [kind, _reference] = [reader.u16(), reader.u32()];
  return { bounds, value, maximum, minimum, kind, title: context.readString(reader) };
}

export const renderControl: Renderer = (reader, context) => {
  const control = readControl(reader, context);
  const canvas = new Canvas(inset(control.bounds, -DEFAULT_RING.gap), context.budget);
  drawControl(canvas.fillRect(canvas.bounds, WHITE), control, context);
  return { figures: [{ caption: "Control", picture: canvas }], facts: [["Bounds", describeRect(control.bounds)]] };
};
