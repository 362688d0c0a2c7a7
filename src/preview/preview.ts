/** Turns a resource into pictures and text. A malformed one gives a reason in their place, and never an exception. */
import type { Resource } from "../mac/resource.js";
import { SCRIPTS, type ScriptName } from "../mac/scripts.js";
import { renderCode } from "./code.js";
import { COLOR_TABLE_RENDERERS } from "./color-tables.js";
import { PreviewContext, type Renderer, type ResourceIndex, readerOf, reasonOf } from "./context.js";
import { CURSOR_AND_PATTERN_RENDERERS, renderAnimatedCursor } from "./cursors-and-patterns.js";
import { Budget } from "./graphics/canvas.js";
import { ICON_RENDERERS } from "./icons.js";
import type { Preview, Rendering } from "./model.js";
import { renderPict } from "./pict/pict.js";
import { TEXT_RENDERERS } from "./text.js";
import { renderControl } from "./toolbox/controls.js";
import { renderMenu, renderMenuBar } from "./toolbox/menus.js";
import { WINDOW_RENDERERS } from "./toolbox/windows.js";

export interface PreviewOptions {
  /** The script of the resource's text. Roman if left out. */
  readonly script?: ScriptName;
  /** A budget to share among several previews. Otherwise each has its own. */
  readonly budget?: Budget;
}

const PIXELS_PER_PREVIEW = 48 << 20;

const IMAGE_RENDERERS = { ...ICON_RENDERERS, ...CURSOR_AND_PATTERN_RENDERERS, PICT: renderPict };
const RENDERERS: Readonly<Record<string, Renderer>> = {
  ...IMAGE_RENDERERS,
  ...COLOR_TABLE_RENDERERS,
  ...WINDOW_RENDERERS,
  ...TEXT_RENDERERS,
  acur: renderAnimatedCursor,
  CNTL: renderControl,
  CODE: renderCode,
  MBAR: renderMenuBar,
  MENU: renderMenu,
};

const hasPreview = (type: string): boolean => Object.hasOwn(RENDERERS, type);
/** Whether the type is an image, and not a description of something that we draw. */
export const isImageType = (type: string): boolean => Object.hasOwn(IMAGE_RENDERERS, type);
export const isTextType = (type: string): boolean => Object.hasOwn(TEXT_RENDERERS, type);

/** `index` holds the file's resources, among which this one finds its mask, items, icons and the like. */
export function previewResource(resource: Resource, index: ResourceIndex, options: PreviewOptions = {}): Preview {
  const budget = options.budget ?? new Budget(PIXELS_PER_PREVIEW);
  const context = new PreviewContext(index, SCRIPTS[options.script ?? "Roman"], budget);
  let result: Rendering | Pick<Preview, "problem">;
  try {
    result = hasPreview(resource.type) ? RENDERERS[resource.type](readerOf(resource), context, resource) : {};
  } catch (error) {
    result = { problem: reasonOf(error) };
  }
  return { ...result, notes: [...context.notes], uses: [...context.uses] };
}
