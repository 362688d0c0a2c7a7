import fc from "fast-check";
import { expect, test } from "vitest";
import { packData, packRelocations } from "../../src/link/packing.js";
import { ByteReader } from "../../src/support/bytes.js";
import { compact, hexOf } from "../support/link.js";

/** Reads a number as start-up code does. `$F0` announces a length and a count. */
function readNumber(input, state = {}) {
  const first = input.u8();
  if (first < 0x80) return first;
  if (first < 0xc0) return ((first & 0x3f) << 8) | input.u8();
  if (first < 0xe0) return ((first & 0x1f) << 16) | input.u16();
  if (first < 0xf0) return input.u32();
  const length = readNumber(input);
  state.count = readNumber(input);
  return length;
}

function unpackData(packed, size) {
  const input = new ByteReader(packed, "block", "the packed data");
  const image = new Uint8Array(size);
  for (let at = 0; ; ) {
    const nibbles = input.u8();
    const state = { count: 1 };
    const length = 2 * (nibbles & 15) || readNumber(input, state);
    if (length === 0) return image;
    const gap = 2 * (nibbles >> 4) || readNumber(input);
    for (let run = 0; run < state.count; run++, at += gap + length) image.set(input.bytes(length), at + gap);
  }
}

function readSteps(input) {
  const first = input.u8();
  if (first >= 0x80) return [((first & 0x7f) << 8) | input.u8()];
  if (first > 0) return [first];
  const second = input.u8();
  if (second >= 0x80) return [((second & 0x7f) << 24) | input.u24()];
  return second === 0 ? [] : Array(readNumber(input)).fill(second);
}

function unpackRelocations(packed) {
  const input = new ByteReader(packed, "block", "the relocations");
  const offsets = [];
  for (let steps = readSteps(input); steps.length > 0; steps = readSteps(input)) {
    for (const step of steps) offsets.push((offsets.at(-1) ?? 0) + 2 * step);
  }
  return offsets;
}

test("any image unpacks to itself", () => {
  const gap = fc.oneof(fc.nat(34), fc.constantFrom(0x7f, 0x80, 0x3fff, 0x4000));
  const row = fc.tuple(gap, fc.uint8Array({ maxLength: 34 }), fc.integer({ min: 1, max: 4 }));
  fc.assert(
    fc.property(fc.array(row), (rows) => {
      const image = Buffer.concat(
        rows.flatMap(([zeros, bytes, count]) =>
          Array(count)
            .fill([Buffer.alloc(zeros), bytes])
            .flat(),
        ),
      );
      expect(image.equals(unpackData(packData(image), image.length))).toBe(true);
    }),
  );
});

test("a gap of 2 MiB takes the longest form of a number", () => {
  const image = new Uint8Array(0x200001).fill(7, 0x200000);
  expect(hexOf(packData(image))).toBe(compact("00 01 E0 00200000 07 1000"));
});

test("any relocations unpack to themselves, with or without rows", () => {
  const step = fc.oneof(fc.nat(3), fc.constantFrom(0x7f, 0x80, 0x7fff, 0x8000));
  fc.assert(
    fc.property(fc.array(fc.tuple(step, fc.integer({ min: 1, max: 6 }))), fc.boolean(), (rows, withRows) => {
      const offsets = [];
      for (const it of rows.flatMap(([size, count]) => Array(count).fill(size)))
        offsets.push((offsets.at(-1) ?? 0) + 2 * it);
      expect(unpackRelocations(packRelocations(offsets, withRows))).toEqual(offsets);
    }),
  );
});

test("a row starts at four equal steps, and far code has no rows", () => {
  expect(hexOf(packRelocations([4, 8, 12], true))).toBe("0202020000");
  expect(hexOf(packRelocations([4, 8, 12, 16], true))).toBe("0002040000");
  expect(hexOf(packRelocations([4, 8, 12, 16], false))).toBe("020202020000");
});
