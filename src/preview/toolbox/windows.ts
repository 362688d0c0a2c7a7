/** 'WIND', 'DLOG', 'ALRT' and 'DITL': a window, with its items if it has any. */
import type { Resource } from "../../mac/resource.js";
import type { ByteReader } from "../../support/bytes.js";
import { diagnosticOf } from "../../support/diagnostics.js";
import { type PreviewContext, type Renderer, readerOf } from "../context.js";
import type { Canvas } from "../graphics/canvas.js";
import { paletteOf, readColorTable, WHITE } from "../graphics/colors.js";
import { describeRect, describeSize, heightOf, readRect, rectAt, widthOf } from "../graphics/geometry.js";
import type { Rendering } from "../model.js";
import { drawDefaultRing } from "./controls.js";
import { BUTTON_ITEM, type DialogItem, drawItems, itemGist, itemTable, readItems } from "./dialog-items.js";
import { drawWindow, MODAL_DIALOG_KIND, type WindowLook, windowKindName } from "./window-frame.js";

interface Template extends Omit<WindowLook, "background"> {
  readonly itemListId?: number;
  /** The index of the item that gets the bold outline. */
  readonly defaultItem?: number;
}

interface WindowType {
  readonly caption: string;
  readonly colorTableType: string;
  read(reader: ByteReader, context: PreviewContext): Template;
}

const CONTENT_PART = 0;
/** In an alert's first stage, this bit makes the second item the default. */
const CANCEL_IS_DEFAULT = 0x0008;
const PLAIN_BOX_KIND = 2;
const ITEM_MARGIN = 12;
/** HideDialogItem moves items by 16384, and templates hide them the same way. */
const HIDDEN_BEYOND = 8192;

function readWindowStart(reader: ByteReader): Omit<Template, "title"> {
  const [content, kind, _visible] = [readRect(reader), reader.i16(), reader.u16()];
  const [closeBox, _reference] = [reader.u16() >> 8, reader.u32()];
  return { content, kind, hasCloseBox: closeBox !== 0 };
}

function readAlert(reader: ByteReader): Template {
  const [content, itemListId, stages] = [readRect(reader), reader.i16(), reader.u16()];
  const defaultItem = stages & CANCEL_IS_DEFAULT ? 1 : 0;
  return { content, kind: MODAL_DIALOG_KIND, title: "", hasCloseBox: false, itemListId, defaultItem };
}

const WINDOW_TYPES: Readonly<Record<string, WindowType>> = {
  WIND: {
    caption: "Window",
    colorTableType: "wctb",
    read: (reader, context) => ({ ...readWindowStart(reader), title: context.readString(reader) }),
  },
  DLOG: {
    caption: "Dialog",
    colorTableType: "dctb",
    read: (reader, context) => ({
      ...readWindowStart(reader),
      itemListId: reader.i16(),
      title: context.readString(reader),
    }),
  },
  ALRT: { caption: "Alert", colorTableType: "actb", read: readAlert },
};

function drawDialog(look: WindowLook & Template, items: readonly DialogItem[], context: PreviewContext): Canvas {
  return drawWindow(look, context.budget, (canvas) => {
    drawItems(canvas, items, context);
    const defaultItem = look.defaultItem === undefined ? undefined : items[look.defaultItem];
    if (defaultItem?.kind === BUTTON_ITEM) drawDefaultRing(canvas, defaultItem.bounds);
  });
}

function lookOf(template: Template, { type, id }: Resource, context: PreviewContext): WindowLook & Template {
  const colors = context.optional(WINDOW_TYPES[type].colorTableType, id, readColorTable) ?? [];
  if (!windowKindName(template.kind))
    context.notes.add(`a window of kind ${template.kind} is shown with a plain frame`);
  return { ...template, background: paletteOf(colors)[CONTENT_PART] ?? WHITE };
}

function windowFacts({ content, kind, title }: Template): Rendering["facts"] {
  return [
    ...(title === "" ? [] : [["Title", title] as const]),
    ["Kind", windowKindName(kind) ?? `${kind}`],
    ["Bounds", describeRect(content)],
    ["Size", describeSize(widthOf(content), heightOf(content))],
  ];
}

const renderWindow: Renderer = (reader, context, resource) => {
  const { caption, read } = WINDOW_TYPES[resource.type];
  const look = lookOf(read(reader, context), resource, context);
  const facts = windowFacts(look);
  if (look.itemListId === undefined) {
    return { gist: look.title, figures: [{ caption, picture: drawWindow(look, context.budget) }], facts };
  }
  const items = context.required("DITL", look.itemListId, (list) => readItems(list, context)) ?? [];
  const figures = [{ caption, picture: drawDialog(look, items, context) }];
  return { gist: look.title || itemGist(items), figures, facts, tables: [itemTable(items)] };
};

/** The first sound dialog or alert that shows an item list. */
function lookOfOwner(itemListId: number, context: PreviewContext): (WindowLook & Template) | undefined {
  for (const owner of [...context.index.ofType("DLOG"), ...context.index.ofType("ALRT")]) {
    try {
      const template = WINDOW_TYPES[owner.type].read(readerOf(owner), context);
      if (template.itemListId !== itemListId || widthOf(template.content) <= 0) continue;
      context.uses.add(owner);
      return lookOf(template, owner, context);
    } catch (error) {
      // A malformed window gives its reason in its own preview.
      diagnosticOf(error);
    }
  }
  return undefined;
}

function lookAround(items: readonly DialogItem[]): WindowLook {
  const shown = items.filter(({ bounds }) => Math.max(bounds.left, bounds.top) < HIDDEN_BEYOND);
  const extent = (side: "right" | "bottom"): number =>
    shown.reduce((most, { bounds }) => Math.max(most, bounds[side]), 0) + ITEM_MARGIN;
  const content = rectAt(0, 0, extent("right"), extent("bottom"));
  return { content, kind: PLAIN_BOX_KIND, title: "", hasCloseBox: false, background: WHITE };
}

const renderItemList: Renderer = (reader, context, { id }) => {
  const items = readItems(reader, context);
  const picture = drawDialog(lookOfOwner(id, context) ?? lookAround(items), items, context);
  return { gist: itemGist(items), figures: [{ caption: "Item list", picture }], tables: [itemTable(items)] };
};

export const WINDOW_RENDERERS: Readonly<Record<string, Renderer>> = {
  WIND: renderWindow,
  DLOG: renderWindow,
  ALRT: renderWindow,
  DITL: renderItemList,
};
