/** The bytes of the jump table: 'CODE' 0, and the entries that `-wrap` has put among the data. */
import type { Definition } from "../object/model.js";
import { ByteWriter, roundUp } from "../support/bytes.js";
import { inputError } from "../support/diagnostics.js";
import { type JumpTable, TABLE_A5_OFFSET } from "./jump-table.js";
import { headerSize, listedName, MAX_SIGNED_WORD, type Program } from "./program.js";

const PUSH_WORD = 0x3f3c;
const LOAD_SEG = 0xa9f0;
/** The second entry of a far table marks it as one. */
const FAR_TABLE_MARK = 0xffff;
const BELOW_A5_ALIGNMENT = 4;

function writeNearEntry(out: ByteWriter, codeOffset: number, segmentNumber: number): void {
  out.u16(codeOffset).u16(PUSH_WORD).u16(segmentNumber).u16(LOAD_SEG);
}

function checkNearEntry(entry: Definition): void {
  if (entry.address <= MAX_SIGNED_WORD) return;
  const { name } = entry.module.segment;
  throw inputError(
    `'${listedName(entry)}' lies ${entry.address} bytes into segment '${name}', and the jump table reaches only ` +
      `${MAX_SIGNED_WORD}; use -srtsg ${name} or -model far, or split the segment`,
    entry.place,
  );
}

function encodeEntries(entries: readonly Definition[], { options }: Program): Uint8Array {
  const out = new ByteWriter();
  for (const entry of entries) {
    const { number } = entry.module.segment;
    if (options.model === "far") {
      out.u16(number).u16(LOAD_SEG);
      out.u32(headerSize(options) + entry.address);
    } else {
      checkNearEntry(entry);
      writeNearEntry(out, entry.address, number);
    }
  }
  return out.finish();
}

/** @param bootstrapNumber is that of the segment which starts a far program */
export function encodeJumpTable(program: Program, table: JumpTable, bootstrapNumber: number): Uint8Array {
  const out = new ByteWriter();
  out.u32(TABLE_A5_OFFSET + table.size).u32(roundUp(program.segments.data.size, BELOW_A5_ALIGNMENT));
  out.u32(table.size).u32(TABLE_A5_OFFSET);
  if (program.options.model === "far") {
    writeNearEntry(out, 0, bootstrapNumber);
    out.u16(0).u16(FAR_TABLE_MARK).u32(0);
  }
  const ranges = [...table.ranges.values()].flat().filter(({ offset }) => offset >= 0);
  for (const { entries } of ranges.sort((a, b) => a.offset - b.offset)) out.bytes(encodeEntries(entries, program));
  return out.finish();
}

/** @param dataImage ends at A5 */
export function writeWrappedEntries(program: Program, table: JumpTable, dataImage: Uint8Array): void {
  for (const [{ offset, entries }] of table.ranges.values()) {
    if (offset < 0) dataImage.set(encodeEntries(entries, program), dataImage.length + TABLE_A5_OFFSET + offset);
  }
}
