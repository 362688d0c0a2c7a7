/** The items of a 'DITL': reading them, drawing them, and listing them. */
import { describeResource } from "../../mac/resource.js";
import type { ByteReader } from "../../support/bytes.js";
import type { PreviewContext } from "../context.js";
import { drawTextBox } from "../font/text.js";
import type { Canvas, Picture } from "../graphics/canvas.js";
import { BLACK } from "../graphics/colors.js";
import { describeRect, inset, type Rect, readRect } from "../graphics/geometry.js";
import { outline } from "../graphics/shapes.js";
import { findIcon } from "../icons.js";
import type { Table } from "../model.js";
import { drawPict } from "../pict/pict.js";
import { CONTROL_KINDS, drawControl, drawPlaceholder, readControl } from "./controls.js";

export interface DialogItem {
  readonly kind: ItemKind;
  readonly bounds: Rect;
  readonly enabled: boolean;
  readonly text: string;
  /** For the kinds that have a `resourceType`. */
  readonly resourceId: number;
}

interface ItemKind {
  /** As in Types.r. */
  readonly name: string;
  readonly hasText?: boolean;
  readonly resourceType?: string;
  draw?(canvas: Canvas, item: DialogItem, context: PreviewContext): void;
}

const DISABLED_FLAG = 0x80;
const EDIT_FRAME_GAP = 3;

function controlItem(name: string, kind: number): ItemKind {
  return {
    name,
    hasText: true,
    draw: (canvas, { bounds, text }, context) =>
      drawControl(canvas, { kind, bounds, title: text, value: 0, minimum: 0, maximum: 1 }, context),
  };
}

function pictureItem(
  name: string,
  resourceType: string,
  find: (id: number, context: PreviewContext) => Picture | undefined,
): ItemKind {
  return {
    name,
    resourceType,
    draw(canvas, { bounds, resourceId }, context) {
      const picture = find(resourceId, context);
      if (picture) canvas.drawPicture(picture, bounds);
      else drawPlaceholder(canvas, bounds);
    },
  };
}

function drawResourceControl(canvas: Canvas, { bounds, resourceId }: DialogItem, context: PreviewContext): void {
  const control = context.required("CNTL", resourceId, (reader) => readControl(reader, context));
  if (control) drawControl(canvas, { ...control, bounds }, context);
  else drawPlaceholder(canvas, bounds);
}

function drawEditText(canvas: Canvas, { bounds, text }: DialogItem): void {
  drawTextBox(canvas.fill(outline(inset(bounds, -EDIT_FRAME_GAP)), BLACK), text, bounds);
}

export const BUTTON_ITEM = controlItem("Button", CONTROL_KINDS.button);

const ITEM_KINDS: Readonly<Record<number, ItemKind>> = {
  0: { name: "UserItem", draw: (canvas, { bounds }) => drawPlaceholder(canvas, bounds) },
  1: { name: "HelpItem" },
  4: BUTTON_ITEM,
  5: controlItem("CheckBox", CONTROL_KINDS.checkBox),
  6: controlItem("RadioButton", CONTROL_KINDS.radioButton),
  7: { name: "Control", resourceType: "CNTL", draw: drawResourceControl },
  8: { name: "StaticText", hasText: true, draw: (canvas, { text, bounds }) => drawTextBox(canvas, text, bounds) },
  16: { name: "EditText", hasText: true, draw: drawEditText },
  32: pictureItem("Icon", "ICON", (id, context) => findIcon(id, context, "ICON")),
  64: pictureItem("Picture", "PICT", (id, context) => context.required("PICT", id, (pict) => drawPict(pict, context))),
};

function readItem(reader: ByteReader, context: PreviewContext): DialogItem {
  if (reader.position % 2 !== 0) reader.skip(1);
  const [_handle, bounds, code, length] = [reader.u32(), readRect(reader), reader.u8(), reader.u8()];
  const kind = ITEM_KINDS[code & ~DISABLED_FLAG] ?? { ...ITEM_KINDS[0], name: `Kind ${code & ~DISABLED_FLAG}` };
  const content = reader.part(reader.skip(length), length, "the item");
  return {
    kind,
    bounds,
    enabled: (code & DISABLED_FLAG) === 0,
    text: kind.hasText ? context.script.decode(content.source) : "",
    resourceId: kind.resourceType ? content.i16() : 0,
  };
}

export function readItems(reader: ByteReader, context: PreviewContext): DialogItem[] {
  return Array.from({ length: reader.i16() + 1 }, () => readItem(reader, context));
}

export function drawItems(canvas: Canvas, items: readonly DialogItem[], context: PreviewContext): void {
  for (const item of items) item.kind.draw?.(canvas, item, context);
}

/** The items' words, longest first, since a message says more than a button. */
export function itemGist(items: readonly DialogItem[]): string {
  const texts = items.flatMap(({ text }) => text.trim() || []);
  return texts.sort((a, b) => b.length - a.length).join("\r");
}

export function itemTable(items: readonly DialogItem[]): Table {
  const rows = items.map(({ kind, bounds, enabled, text, resourceId }, index) => [
    index + 1,
    enabled ? kind.name : `${kind.name}, disabled`,
    describeRect(bounds),
    kind.resourceType ? describeResource({ type: kind.resourceType, id: resourceId }) : text,
  ]);
  return { title: "Items", columns: ["Item", "Kind", "Bounds", "Content"], rows };
}
