/** The types that hold text. Returns become line feeds. */
import { hex } from "../support/bytes.js";
import { STAGES } from "../version/change.js";
import { rezRegion } from "../version/regions.js";
import type { Renderer } from "./context.js";
import type { Rendering } from "./model.js";

const VERSION_NUMBER_SIZE = 4;

const withLineFeeds = (text: string): string => text.replace(/\r\n?/g, "\n");
const onOneLine = (text: string): string => withLineFeeds(text.replaceAll("\\", "\\\\")).replaceAll("\n", "\\n");

const renderStringList: Renderer = (reader, context) => {
  const strings = Array.from({ length: reader.u16() }, () => context.readString(reader));
  return {
    tables: [{ title: "Strings", columns: ["Index", "String"], rows: strings.map((text, index) => [index + 1, text]) }],
    gist: strings.join("\r"),
    fileText: strings.map((text) => `${onOneLine(text)}\n`).join(""),
  };
};

/** It shows the bytes as they are, where SetVersion goes by the short text and refuses a free-form one. */
const renderVersion: Renderer = (reader, context) => {
  const [major, minorAndFix, stage, release] = reader.bytes(VERSION_NUMBER_SIZE);
  const region = reader.i16();
  const [shortText, longText] = [context.readString(reader), context.readString(reader)];
  const facts = [
    ["Version", `${hex(major)}.${hex(minorAndFix >> 4)}.${hex(minorAndFix & 0xf)}`],
    ["Stage", STAGES.find(({ code }) => code === stage)?.name ?? `$${hex(stage, 2)}`],
    ["Pre-release", `${release}`],
    ["Region", rezRegion(region)],
    ["Short text", shortText],
    ["Long text", longText],
  ] as const;
  return {
    facts,
    gist: shortText,
    fileText: facts.map(([label, value]) => `${label}: ${onOneLine(value)}\n`).join(""),
  };
};

function plainText(text: string): Rendering {
  return { gist: text, text: withLineFeeds(text), fileText: withLineFeeds(text) };
}

export const TEXT_RENDERERS: Readonly<Record<string, Renderer>> = {
  "STR ": (reader, context) => plainText(context.readString(reader)),
  "STR#": renderStringList,
  TEXT: (reader, context) => plainText(context.script.decode(reader.source)),
  vers: renderVersion,
};
