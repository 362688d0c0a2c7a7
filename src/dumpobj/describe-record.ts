/** The fields of a record: a first line, and any that go below it. */
import { decodeMacRoman } from "../mac/mac-roman.js";
import { type ContentsRecord, DATA_FLAG, type ObjectRecord } from "../object/mpw/records.js";
import { hex } from "../support/bytes.js";
import { describeDebugRecord, type SourceLookUp } from "./describe-debug.js";
import { hexPairs, type Names, printable } from "./names.js";

/** `columns` shows offsets, hexadecimal and characters; `assembly` shows code as `DC` directives. */
export type ContentsStyle = "columns" | "assembly" | "none";

export interface RecordContext {
  readonly names: Names;
  readonly contents: ContentsStyle;
  readonly sourceAt: SourceLookUp;
}

const BYTES_PER_LINE = 16;
const HEX_COLUMN_WIDTH = 39;

function hexWords(bytes: Uint8Array): string[] {
  const digits = hexPairs(bytes).join("");
  return digits.match(/.{1,4}/g) ?? [];
}

function columnsLine(bytes: Uint8Array, offset: number): string {
  const characters = decodeMacRoman(bytes).replace(/\p{C}/gu, ".");
  return `${hex(offset, 8)}: ${hexWords(bytes).join(" ").padEnd(HEX_COLUMN_WIDTH)}  '${characters}'`;
}

function assemblyLine(bytes: Uint8Array): string {
  const inWords = bytes.length % 2 === 0;
  const items = inWords ? hexWords(bytes) : hexPairs(bytes);
  return `DC.${inWords ? "W" : "B"}  $${items.join(",$")}`;
}

function describeContents({ flags, offset, repeat, bytes }: ContentsRecord, style: ContentsStyle): string[] {
  const lines = [`Offset=$${hex(offset, 4)} Size=$${hex(bytes.length, 4)}${repeat === 1 ? "" : ` Repeat=${repeat}`}`];
  if (style === "none") return lines;
  for (let start = 0; start < bytes.length; start += BYTES_PER_LINE) {
    const part = bytes.subarray(start, start + BYTES_PER_LINE);
    lines.push(style === "assembly" && !(flags & DATA_FLAG) ? assemblyLine(part) : columnsLine(part, offset + start));
  }
  return lines;
}

const offsetList = (offsets: readonly number[]): string => offsets.map((offset) => hex(offset, 4)).join(" ");

export function describeRecord(record: ObjectRecord, { names, contents, sourceAt }: RecordContext): string[] {
  switch (record.type) {
    case "Pad":
    case "Last":
      return [""];
    case "First":
      return [`Version=${record.version}`];
    case "Comment":
      return [`"${printable(decodeMacRoman(record.bytes))}"`];
    case "Dictionary":
      return [
        `FirstID=${record.firstId}`,
        ...record.names.map((name, index) => `${record.firstId + index} ${printable(name)}`),
      ];
    case "Module": {
      const { flags, id, segmentOrSize } = record;
      const detail = flags & DATA_FLAG ? `Size=$${hex(segmentOrSize, 4)}` : `Segment=${names.show(segmentOrSize)}`;
      return [`Module=${names.show(id)} ${detail}`];
    }
    case "EntryPoint":
      return [`Entry=${names.show(record.id)} Offset=$${hex(record.offset, 4)}`];
    case "Size":
      return [`Size=$${hex(record.size, 4)}`];
    case "Contents":
      return describeContents(record, contents);
    case "Reference":
      return [`Ref=${names.show(record.id)}  ${offsetList(record.offsets)}`];
    case "ComputedReference":
      return [`Ref=${names.show(record.id)} Minus=${names.show(record.baseId)}  ${offsetList(record.offsets)}`];
    default:
      return describeDebugRecord(record, names, sourceAt);
  }
}
