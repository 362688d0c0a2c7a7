/** The compact codes in which initial data and relocations are stored. docs/link-formats.md describes them. */
import { ByteWriter } from "../support/bytes.js";

const NUMBER_LIMITS = { byte: 0x80, word: 0x4000, threeBytes: 0x200000 };
const NUMBER_MARKS = { word: 0x8000, threeBytes: 0xc00000, long: 0xe0 };
const LARGEST_NIBBLE_VALUE = 30;
const GROUP_MARK = 0xf0;
const END_OF_DATA = 0x1000;

const STEP_LIMITS = { byte: 0x80, word: 0x8000 };
const STEP_MARKS = { word: 0x8000, long: 0x80000000 };
const SHORTEST_ROW = 4;

export function writeNumber(out: ByteWriter, value: number): void {
  if (value < NUMBER_LIMITS.byte) out.u8(value);
  else if (value < NUMBER_LIMITS.word) out.u16(NUMBER_MARKS.word + value);
  else if (value < NUMBER_LIMITS.threeBytes) out.u24(NUMBER_MARKS.threeBytes + value);
  else out.u8(NUMBER_MARKS.long).u32(value);
}

/** The four bits that stand for a small even number, or 0. */
const nibble = (value: number): number => (value % 2 === 0 && value <= LARGEST_NIBBLE_VALUE ? value / 2 : 0);

/** `count` runs of `length` bytes, each after `gap` zeros, from `start` on. */
interface Group {
  readonly start: number;
  readonly gap: number;
  readonly length: number;
  count: number;
}

function writeGroup(out: ByteWriter, image: Uint8Array, { start, gap, length, count }: Group): void {
  const lengthNibble = count === 1 ? nibble(length) : 0;
  out.u8((nibble(gap) << 4) | lengthNibble);
  if (count > 1) out.u8(GROUP_MARK);
  if (lengthNibble === 0) writeNumber(out, length);
  if (count > 1) writeNumber(out, count);
  if (nibble(gap) === 0) writeNumber(out, gap);
  for (let run = 0, at = start + gap; run < count; run++, at += length + gap) {
    // Most runs are too short to repay the making of a view.
    for (let byte = at; byte < at + length; byte++) out.u8(image[byte]);
  }
}

/** A run ends before two zeros in a row, or before a zero that ends the image. */
function endOfRun(image: Uint8Array, start: number): number {
  let end = start;
  while (end < image.length && (image[end] !== 0 || (end + 1 < image.length && image[end + 1] !== 0))) end++;
  return end;
}

export function packData(image: Uint8Array): Uint8Array {
  const out = new ByteWriter();
  let group: Group | undefined;
  for (let start = 0, at = 0; at < image.length; at++) {
    if (image[at] === 0) continue;
    const end = endOfRun(image, at);
    const gap = at - start;
    const length = end - at;
    if (group?.gap === gap && group.length === length) {
      group.count++;
    } else {
      if (group) writeGroup(out, image, group);
      group = { start, gap, length, count: 1 };
    }
    start = end;
    at = end;
  }
  if (group) writeGroup(out, image, group);
  return out.u16(END_OF_DATA).finish();
}

function writeStep(out: ByteWriter, step: number): void {
  if (step > 0 && step < STEP_LIMITS.byte) out.u8(step);
  else if (step < STEP_LIMITS.word) out.u16(STEP_MARKS.word + step);
  else out.u8(0).u32(STEP_MARKS.long + step);
}

/**
 * @param offsets are even and in rising order
 * @param withRows whether the reader knows the short form for a row of equal steps
 */
export function packRelocations(offsets: readonly number[], withRows: boolean): Uint8Array {
  const out = new ByteWriter();
  const steps = offsets.map((offset, index) => (offset - (index > 0 ? offsets[index - 1] : 0)) / 2);
  for (let first = 0, end = 0; first < steps.length; first = end) {
    const step = steps[first];
    while (end < steps.length && steps[end] === step) end++;
    if (withRows && end - first >= SHORTEST_ROW && step > 0 && step < STEP_LIMITS.byte) {
      writeNumber(out.u8(0).u8(step), end - first);
    } else {
      for (let index = first; index < end; index++) writeStep(out, step);
    }
  }
  return out.u16(0).finish();
}
