/** Colour tables and palettes, as swatches. */
import type { Renderer } from "./context.js";
import { readColor, readColorTable } from "./graphics/colors.js";

const WINDOW_PARTS = ["Content", "Frame", "Text", "Highlight", "Title bar"];
const CONTROL_PARTS = ["Frame", "Body", "Text", "Thumb"];
const PALETTE_HEADER_SIZE = 16;
/** Usage, tolerance and private fields. */
const PALETTE_ENTRY_REST = 10;

const renderIndexedTable: Renderer = (reader) => ({
  swatches: readColorTable(reader).map(({ color }, index) => ({ label: `${index}`, color })),
});

function partTableRenderer(parts: readonly string[]): Renderer {
  return (reader) => ({
    swatches: readColorTable(reader).map(({ value, color }) => ({ label: parts[value] ?? `Part ${value}`, color })),
  });
}

const renderPalette: Renderer = (reader) => {
  const count = reader.u16();
  reader.seek(PALETTE_HEADER_SIZE);
  const swatches = Array.from({ length: count }, (_, index) => {
    const color = readColor(reader);
    reader.skip(PALETTE_ENTRY_REST);
    return { label: `${index}`, color };
  });
  return { swatches };
};

export const COLOR_TABLE_RENDERERS: Readonly<Record<string, Renderer>> = {
  clut: renderIndexedTable,
  fctb: renderIndexedTable,
  pltt: renderPalette,
  wctb: partTableRenderer(WINDOW_PARTS),
  dctb: partTableRenderer(WINDOW_PARTS),
  actb: partTableRenderer(WINDOW_PARTS),
  cctb: partTableRenderer(CONTROL_PARTS),
};
