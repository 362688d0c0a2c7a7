/** The types that hold text. Returns become line feeds. */
import { hex } from "../support/bytes.js";
import type { Renderer } from "./context.js";

const STAGES: Readonly<Record<number, string>> = { 32: "development", 64: "alpha", 96: "beta", 128: "final" };

const withLineFeeds = (text: string): string => text.replace(/\r\n?/g, "\n");
const onOneLine = (text: string): string => withLineFeeds(text.replaceAll("\\", "\\\\")).replaceAll("\n", "\\n");

const renderStringList: Renderer = (reader, context) => {
  const strings = Array.from({ length: reader.u16() }, () => context.readString(reader));
  return {
    tables: [{ title: "Strings", columns: ["Index", "String"], rows: strings.map((text, index) => [index + 1, text]) }],
    fileText: strings.map((text) => `${onOneLine(text)}\n`).join(""),
  };
};

const renderVersion: Renderer = (reader, context) => {
  const [major, minorAndFix, stage, release, region] = [
    reader.u8(),
    reader.u8(),
    reader.u8(),
    reader.u8(),
    reader.i16(),
  ];
  const facts = [
    ["Version", `${hex(major)}.${hex(minorAndFix >> 4)}.${hex(minorAndFix & 0xf)}`],
    ["Stage", STAGES[stage] ?? `$${hex(stage, 2)}`],
    ["Pre-release", `${release}`],
    ["Region", `${region}`],
    ["Short text", context.readString(reader)],
    ["Long text", context.readString(reader)],
  ] as const;
  return { facts, fileText: facts.map(([label, value]) => `${label}: ${onOneLine(value)}\n`).join("") };
};

function plainText(text: string) {
  return { text: withLineFeeds(text), fileText: withLineFeeds(text) };
}

export const TEXT_RENDERERS: Readonly<Record<string, Renderer>> = {
  "STR ": (reader, context) => plainText(context.readString(reader)),
  "STR#": renderStringList,
  TEXT: (reader, context) => plainText(context.script.decode(reader.source)),
  vers: renderVersion,
};
