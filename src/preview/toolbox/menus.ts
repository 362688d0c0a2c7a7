/** 'MENU' and 'MBAR': menus pulled down from a menu bar. */
import type { ByteReader } from "../../support/bytes.js";
import type { PreviewContext, Renderer } from "../context.js";
import { COMMAND_KEY, LINE_HEIGHT } from "../font/font.js";
import { drawLabel, textWidth } from "../font/text.js";
import { Canvas, type Picture } from "../graphics/canvas.js";
import { BLACK, GRAY, WHITE } from "../graphics/colors.js";
import { centred, offset, type Rect, rectAt, union } from "../graphics/geometry.js";
import { outline, polygon } from "../graphics/shapes.js";
import { findIcon, LARGE_ICON_SIZE, SMALL_ICON_SIZE } from "../icons.js";
import type { Figure, Table } from "../model.js";

interface MenuItem {
  readonly text: string;
  readonly enabled: boolean;
  readonly face: number;
  readonly key: string;
  readonly mark: string;
  readonly submenuId?: number;
  readonly icon?: { readonly id: number; readonly type: "ICON" | "SICN"; readonly size: number };
}

export interface Menu {
  readonly title: string;
  readonly enabled: boolean;
  readonly items: readonly MenuItem[];
}

/** Values of the key field that are no keys. */
const KEY_CODES = { submenu: 0x1b, script: 0x1c, reducedIcon: 0x1d, smallIcon: 0x1e, lastSpecial: 0x20 };
const FIRST_ICON_ID = 256;
/** Items past this have no flag, and are enabled with their menu. */
const LAST_FLAGGED_ITEM = 31;
const MAX_ITEMS = 512;

const BAR_HEIGHT = 20;
const BAR_INDENT = 10;
const TITLE_PADDING = 8;
const MARK_INDENT = 3;
const TEXT_INDENT = 15;
const RIGHT_MARGIN = 9;
const KEY_WIDTH = 27;
const KEY_GAP = 12;
const ICON_GAP = 4;
const ARROW_SIZE = 6;

function readItem(reader: ByteReader, enabled: boolean, context: PreviewContext): MenuItem {
  const text = context.readString(reader);
  const [iconNumber, key, mark, face] = [reader.u8(), reader.u8(), reader.u8(), reader.u8()];
  const character = (byte: number): string => context.script.decode(Uint8Array.of(byte));
  const isSmall = key === KEY_CODES.reducedIcon || key === KEY_CODES.smallIcon;
  const icon = {
    id: FIRST_ICON_ID + iconNumber,
    type: key === KEY_CODES.smallIcon ? "SICN" : "ICON",
    size: isSmall ? SMALL_ICON_SIZE : LARGE_ICON_SIZE,
  } as const;
  return {
    text,
    enabled,
    face,
    key: key > KEY_CODES.lastSpecial ? character(key) : "",
    mark: mark !== 0 && key !== KEY_CODES.submenu ? character(mark) : "",
    submenuId: key === KEY_CODES.submenu ? mark : undefined,
    icon: iconNumber !== 0 && key !== KEY_CODES.script ? icon : undefined,
  };
}

export function readMenu(reader: ByteReader, context: PreviewContext): Menu {
  const [_menuId, _size, _procedure, flags] = [reader.i16(), reader.u32(), reader.u32(), reader.u32()];
  const isSet = (bit: number): boolean => bit > LAST_FLAGGED_ITEM || ((flags >>> bit) & 1) === 1;
  const title = context.readString(reader);
  const items: MenuItem[] = [];
  while (reader.remaining > 0 && reader.source[reader.position] !== 0) {
    if (items.length === MAX_ITEMS) reader.fail(`the menu has more than ${MAX_ITEMS} items`);
    items.push(readItem(reader, isSet(0) && isSet(items.length + 1), context));
  }
  context.budget.spend(reader.position);
  return { title, enabled: isSet(0), items };
}

const isSeparator = (item: MenuItem): boolean => item.text.startsWith("-");
const itemHeight = ({ icon }: MenuItem): number => (icon ? icon.size + ICON_GAP : LINE_HEIGHT);
const textIndent = ({ icon }: MenuItem): number => TEXT_INDENT + (icon ? icon.size + ICON_GAP : 0);
const titleWidth = (menu: Menu): number => textWidth(menu.title) + 2 * TITLE_PADDING;

function itemWidth(item: MenuItem): number {
  const ending = item.key !== "" || item.submenuId !== undefined ? KEY_GAP + KEY_WIDTH : RIGHT_MARGIN;
  return textIndent(item) + (isSeparator(item) ? 0 : textWidth(item.text, item.face)) + ending;
}

/** A white box with a shadow below and to the right, outside `box`. */
export function drawMenuPanel(canvas: Canvas, box: Rect): void {
  canvas.fillRect({ ...offset(box, 1, 1), top: box.top + 3, left: box.left + 3 }, BLACK);
  canvas.fillRect(box, WHITE).fill(outline(box), BLACK);
}

function drawItem(canvas: Canvas, item: MenuItem, row: Rect, context: PreviewContext): void {
  const middle = centred(0, row.top, row.bottom);
  if (isSeparator(item)) {
    canvas.fillRect({ ...row, top: middle, bottom: middle + 1 }, GRAY);
    return;
  }
  const color = item.enabled ? BLACK : GRAY;
  drawLabel(canvas, item.mark, offset(row, MARK_INDENT, 0), "left", { color });
  drawLabel(canvas, item.text, offset(row, textIndent(item), 0), "left", { color, face: item.face });
  if (item.key) drawLabel(canvas, COMMAND_KEY + item.key, { ...row, left: row.right - KEY_WIDTH }, "left", { color });
  if (item.submenuId !== undefined) {
    const x = row.right - RIGHT_MARGIN - ARROW_SIZE;
    const tip = { x: x + ARROW_SIZE, y: middle };
    canvas.fill(polygon([{ x, y: middle - ARROW_SIZE }, tip, { x, y: middle + ARROW_SIZE }]), color);
  }
  if (item.icon) {
    const { id, type, size } = item.icon;
    const picture = findIcon(id, context, type);
    if (picture) canvas.drawPicture(picture, rectAt(row.left + TEXT_INDENT, middle - size / 2, size, size));
  }
}

function drawBar(canvas: Canvas, menus: readonly Menu[], pulledDown: boolean): void {
  const bar = rectAt(0, 0, canvas.width, BAR_HEIGHT);
  canvas.fillRect(bar, WHITE).fillRect({ ...bar, top: BAR_HEIGHT - 1 }, BLACK);
  let left = BAR_INDENT;
  for (const menu of menus) {
    const box = rectAt(left, 1, titleWidth(menu), BAR_HEIGHT - 2);
    if (pulledDown) canvas.fillRect(box, BLACK);
    const usual = pulledDown ? WHITE : BLACK;
    drawLabel(canvas, menu.title, box, "centre", { color: menu.enabled ? usual : GRAY });
    left = box.right;
  }
}

function barBounds(menus: readonly Menu[]): Rect {
  const width = menus.reduce((sum, menu) => sum + titleWidth(menu), 2 * BAR_INDENT);
  return rectAt(0, 0, width, BAR_HEIGHT);
}

function drawMenu(menu: Menu, context: PreviewContext): Picture {
  const width = Math.max(0, ...menu.items.map(itemWidth));
  const height = menu.items.reduce((sum, item) => sum + itemHeight(item), 0);
  const panel = rectAt(BAR_INDENT - 1, BAR_HEIGHT - 1, width + 2, height + 2);
  const canvas = new Canvas(union(barBounds([menu]), offset(panel, BAR_INDENT, 1)), context.budget);
  drawBar(canvas, [menu], true);
  if (menu.items.length > 0) drawMenuPanel(canvas, panel);
  let top = BAR_HEIGHT;
  for (const item of menu.items) {
    const row = rectAt(BAR_INDENT, top, width, itemHeight(item));
    canvas.clipped(row, () => drawItem(canvas, item, row, context));
    top = row.bottom;
  }
  return canvas;
}

function itemTable({ items }: Menu): Table {
  const rows = items.map(({ text, key, enabled, mark, submenuId }, index) => {
    const details = [!enabled && "disabled", mark && `marked ${mark}`, submenuId !== undefined && `menu ${submenuId}`];
    return [index + 1, text, key && COMMAND_KEY + key, details.filter(Boolean).join(", ")];
  });
  return { title: "Items", columns: ["Item", "Text", "Key", "Details"], rows };
}

export const renderMenu: Renderer = (reader, context) => {
  const menu = readMenu(reader, context);
  return {
    figures: [{ caption: "Menu", picture: drawMenu(menu, context) }],
    gist: menu.title,
    facts: [["Title", menu.title]],
    tables: [itemTable(menu)],
  };
};

export const renderMenuBar: Renderer = (reader, context) => {
  const ids = Array.from({ length: reader.u16() }, () => reader.i16());
  const found = ids.flatMap((id) => {
    const menu = context.required("MENU", id, (other) => readMenu(other, context));
    return menu ? { id, menu } : [];
  });
  const menus = found.map(({ menu }) => menu);
  const bar = new Canvas(barBounds(menus), context.budget);
  drawBar(bar, menus, false);
  const pulledDown = found.map(({ id, menu }): Figure => ({ caption: `Menu ${id}`, picture: drawMenu(menu, context) }));
  return { figures: [{ caption: "Menu bar", picture: bar }, ...pulledDown] };
};
