/** What `forksmith list` says about a file, as data and as a table. */
import { NO_CODE, quoteCode } from "../mac/four-char-code.js";
import type { MacFile } from "../mac/mac-file.js";
import { encodeMacRoman } from "../mac/mac-roman.js";
import { attributeNames } from "../mac/resource.js";
import { readResourceFork } from "../mac/resource-fork.js";
import { hasReservedAttributes } from "../mac/rez-text.js";
import type { Script } from "../mac/scripts.js";
import { hex } from "../support/bytes.js";
import { plural } from "../support/diagnostics.js";

export interface ListedResource {
  readonly type: string;
  readonly id: number;
  readonly name: string;
  readonly attributes: number;
  readonly size: number;
}

export interface Listing {
  readonly file: string;
  /** Null for a plain file. */
  readonly container: string | null;
  /** Null if not set. */
  readonly type: string | null;
  readonly creator: string | null;
  readonly finderFlags: number;
  readonly resources: readonly ListedResource[];
}

/** Resources come in the order of the map. Throws an input error for a damaged fork. */
export function listFile(macFile: MacFile, file: string, container: string | undefined, script: Script): Listing {
  const { type, creator, flags } = macFile.finderInfo;
  const unlessBlank = (code: string): string | null => (code === NO_CODE ? null : code);
  const resources = readResourceFork(macFile.resourceFork, file).resources.map((resource) => ({
    type: resource.type,
    id: resource.id,
    name: script.decode(encodeMacRoman(resource.name)),
    attributes: resource.attributes,
    size: resource.data.length,
  }));
  return {
    file,
    container: container ?? null,
    type: unlessBlank(type),
    creator: unlessBlank(creator),
    finderFlags: flags,
    resources,
  };
}

const HEADINGS = ["Type", "ID", "Size", "Attributes", "Name"];
const NUMBER_COLUMNS = ["ID", "Size"];

function tableRow({ type, id, size, attributes, name }: ListedResource): string[] {
  const words = hasReservedAttributes(attributes) ? `$${hex(attributes, 2)}` : attributeNames(attributes).join(",");
  return [quoteCode(type), String(id), String(size), words, name === "" ? "" : JSON.stringify(name)];
}

function table(resources: readonly ListedResource[]): string[] {
  const rows = [HEADINGS, ...resources.map(tableRow)];
  const widths = HEADINGS.map((_, column) => rows.reduce((widest, row) => Math.max(widest, row[column].length), 0));
  const pad = (cell: string, column: number): string =>
    NUMBER_COLUMNS.includes(HEADINGS[column]) ? cell.padStart(widths[column]) : cell.padEnd(widths[column]);
  return rows.map((row) => row.map(pad).join("  ").trimEnd());
}

export function formatListing({ file, container, type, creator, resources }: Listing): string {
  const facts = [
    container ?? "plain file",
    ...(type === null ? [] : [`type ${quoteCode(type)}`]),
    ...(creator === null ? [] : [`creator ${quoteCode(creator)}`]),
    plural(resources.length, "resource"),
  ];
  return `${[`${file}: ${facts.join(", ")}`, ...(resources.length > 0 ? table(resources) : [])].join("\n")}\n`;
}
