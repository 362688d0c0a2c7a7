/** 'CODE': the jump table in resource 0, and the segments whose routines it lists. */
import { type ByteReader, hex } from "../support/bytes.js";
import type { PreviewContext, Renderer } from "./context.js";
import type { Rendering, Table } from "./model.js";

const JUMP_TABLE_ID = 0;
const ENTRY_SIZE = 8;
/** A call enters the table at an entry's second word. */
const CALL_OFFSET = 2;
const PUSH_WORD = 0x3f3c;
const LOAD_SEGMENT = 0xa9f0;
const FAR_MARK = 0xffff;
const NEAR_HEADER_SIZE = 4;
const FAR_HEADER_SIZE = 40;

interface Entry {
  readonly number: number;
  readonly a5Offset: number;
  readonly segment: number;
  /** Counted from the end of the segment's header. */
  readonly codeOffset: number;
}

interface JumpTable {
  readonly aboveA5: number;
  readonly belowA5: number;
  readonly isFar: boolean;
  readonly entries: readonly Entry[];
}

function readJumpTable(reader: ByteReader): JumpTable {
  const [aboveA5, belowA5, length, tableOffset] = [reader.u32(), reader.u32(), reader.u32(), reader.u32()];
  const entries: Entry[] = [];
  let isFar = false;
  for (let number = 0; (number + 1) * ENTRY_SIZE <= length; number++) {
    const start = reader.position;
    const [first, second, rest] = [reader.u16(), reader.u16(), reader.u32()];
    const a5Offset = tableOffset + number * ENTRY_SIZE + CALL_OFFSET;
    if (second === PUSH_WORD) entries.push({ number, a5Offset, segment: rest >>> 16, codeOffset: first });
    else if (second === LOAD_SEGMENT)
      entries.push({ number, a5Offset, segment: first, codeOffset: rest - FAR_HEADER_SIZE });
    else if (second === FAR_MARK) isFar = true;
    else if (first || second || rest) reader.fail(`entry ${number} of the jump table loads no segment`, start);
  }
  return { aboveA5, belowA5, isFar, entries };
}

function entryTable(entries: readonly Entry[]): Table {
  const rows = entries.map(({ number, a5Offset, segment, codeOffset }) => [
    number,
    `$${hex(a5Offset, 4)}`,
    segment,
    `$${hex(codeOffset, 4)}`,
  ]);
  return { title: "Jump table", columns: ["Entry", "A5 offset", "Segment", "Code offset"], rows };
}

function segmentTable(entries: readonly Entry[], context: PreviewContext): Table {
  const counts = new Map<number, number>();
  for (const { segment } of entries) counts.set(segment, (counts.get(segment) ?? 0) + 1);
  const segments = context.index.ofType("CODE").filter(({ id }) => id !== JUMP_TABLE_ID);
  const rows = segments
    .sort((a, b) => a.id - b.id)
    .map(({ id, name, data }) => [id, name, data.length, counts.get(id) ?? 0]);
  return { title: "Segments", columns: ["Segment", "Name", "Bytes", "Entries"], rows };
}

function renderJumpTable(reader: ByteReader, context: PreviewContext): Rendering {
  const { aboveA5, belowA5, isFar, entries } = readJumpTable(reader);
  return {
    facts: [
      ["Model", isFar ? "far" : "near"],
      ["Bytes above A5", `${aboveA5}`],
      ["Bytes below A5", `${belowA5}`],
    ],
    tables: [segmentTable(entries, context), entryTable(entries)],
  };
}

function renderSegment(reader: ByteReader, id: number, context: PreviewContext): Rendering {
  const isFar = reader.u16() === FAR_MARK;
  reader.seek(0).skip(isFar ? FAR_HEADER_SIZE : NEAR_HEADER_SIZE);
  const entries = context.required("CODE", JUMP_TABLE_ID, readJumpTable)?.entries ?? [];
  return {
    facts: [
      ["Model", isFar ? "far" : "near"],
      ["Bytes after the header", `${reader.remaining}`],
    ],
    tables: [entryTable(entries.filter(({ segment }) => segment === id))],
  };
}

export const renderCode: Renderer = (reader, context, { id }) =>
  id === JUMP_TABLE_ID ? renderJumpTable(reader, context) : renderSegment(reader, id, context);
