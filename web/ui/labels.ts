/** How the page words types, sizes and text from a file. */
import { NO_CODE, quoteCode } from "../../src/mac/four-char-code.js";
import { withUnicodeSigns } from "../../src/preview/font/font.js";
import type { FileSummary } from "../../src/workbench/open-file.js";

const TYPE_TITLES = new Map(
  Object.entries({
    actb: "Alert colours",
    acur: "Animated cursors",
    ALRT: "Alerts",
    BNDL: "Finder bundles",
    cctb: "Control colours",
    cicn: "Colour icons",
    clut: "Colour tables",
    CNTL: "Controls",
    CODE: "Code segments",
    crsr: "Colour cursors",
    CURS: "Cursors",
    dctb: "Dialog colours",
    DITL: "Item lists",
    DLOG: "Dialogs",
    FOND: "Font families",
    FONT: "Fonts",
    FREF: "File references",
    icl4: "Large 4-bit icons",
    icl8: "Large 8-bit icons",
    "ICN#": "Icons with masks",
    ICON: "Icons",
    "ics#": "Small icons with masks",
    ics4: "Small 4-bit icons",
    ics8: "Small 8-bit icons",
    MBAR: "Menu bars",
    mctb: "Menu colours",
    MENU: "Menus",
    "PAT ": "Patterns",
    "PAT#": "Pattern lists",
    PICT: "Pictures",
    pltt: "Palettes",
    ppat: "Colour patterns",
    SICN: "Small icon lists",
    SIZE: "Memory sizes",
    "snd ": "Sounds",
    "STR ": "Strings",
    "STR#": "String lists",
    TEXT: "Text",
    vers: "Versions",
    wctb: "Window colours",
    WIND: "Windows",
  }),
);

export const typeTitle = (type: string): string => TYPE_TITLES.get(type) ?? "";

export const formatCount = (count: number): string => count.toLocaleString("en");

export const formatBytes = (count: number): string => `${formatCount(count)} ${count === 1 ? "byte" : "bytes"}`;

/** Macintosh text as a browser's fonts can show it. */
export const readable = (text: string): string => withUnicodeSigns(text).replaceAll("\r", "\n");

export const asSentence = (text: string): string => `${text[0].toUpperCase()}${text.slice(1)}.`;

export function describeFile({ isSource, finderInfo, dataForkLength }: FileSummary): string {
  if (isSource) return "Rez source";
  const parts = [
    finderInfo.type !== NO_CODE && `type ${quoteCode(finderInfo.type)}, creator ${quoteCode(finderInfo.creator)}`,
    dataForkLength > 0 && `data fork of ${formatBytes(dataForkLength)}`,
  ];
  return parts.filter(Boolean).join(", ");
}
