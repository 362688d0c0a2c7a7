/**
 * Numbers the external names of a link, from 0 up, so that each is looked up once and is then an index. Unlike a Map,
 * it needs no string for a name that is in a file, and is compact enough to stay in the processor's cache.
 */
import { ByteWriter } from "../support/bytes.js";

const MIN_CAPACITY = 1 << 9;
const USUAL_LENGTH = 16;
const GROWTH = 4;
const FNV_BASIS = 0x811c9dc5 | 0;
const FNV_PRIME = 0x01000193;
const EMPTY = 0;
/** What one UTF-16 unit can take in UTF-8. */
const MAX_BYTES_PER_UNIT = 3;
const utf8 = new TextEncoder();

/** FNV-1a, with its better high bits folded into those that choose a slot. */
function hashOf(bytes: Uint8Array, start: number, end: number): number {
  let hash = FNV_BASIS;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ bytes[at], FNV_PRIME);
  return hash ^ (hash >>> 15);
}

/** The high bits of the hash, which rule out most other names, and the name's number plus one in the bits of `mask`. */
const slotValue = (hash: number, number: number, mask: number): number => (hash & ~mask) | (number + 1);

export class NameTable {
  count = 0;
  /** Open addressing, at most half full. */
  private slots: Int32Array;
  /** By number. */
  private hashes: Int32Array;
  /** All the names, end to end. */
  private spellings: Uint8Array;
  /** Where each name starts in `spellings`, and then where the last one ends. */
  private starts: Int32Array;
  private readonly encoded = new ByteWriter();

  /** @param expected is a guess at the number of names, which saves growing */
  constructor(expected = 0) {
    let capacity = MIN_CAPACITY;
    while (capacity < expected) capacity *= 2;
    this.slots = new Int32Array(2 * capacity);
    this.hashes = new Int32Array(capacity);
    this.spellings = new Uint8Array(USUAL_LENGTH * capacity);
    this.starts = new Int32Array(capacity + 1);
  }

  /** A new name gets the next number. */
  numberOf(name: string): number {
    const buffer = this.encoded.reserve(MAX_BYTES_PER_UNIT * name.length);
    return this.numberOfBytes(buffer, 0, utf8.encodeInto(name, buffer).written);
  }

  /** The same, for a name in UTF-8. */
  numberOfBytes(bytes: Uint8Array, start: number, end: number): number {
    const { slots } = this;
    const hash = hashOf(bytes, start, end);
    const mask = slots.length - 1;
    let slot = hash & mask;
    for (; slots[slot] !== EMPTY; slot = (slot + 1) & mask) {
      const number = (slots[slot] & mask) - 1;
      if (slots[slot] === slotValue(hash, number, mask) && this.matches(number, bytes, start, end)) return number;
    }
    slots[slot] = slotValue(hash, this.count, mask);
    this.hashes[this.count] = hash;
    return this.append(bytes, start, end);
  }

  private matches(number: number, bytes: Uint8Array, start: number, end: number): boolean {
    const { spellings, starts } = this;
    if (starts[number + 1] - starts[number] !== end - start) return false;
    for (let at = start, stored = starts[number]; at < end; at++, stored++) {
      if (spellings[stored] !== bytes[at]) return false;
    }
    return true;
  }

  private append(bytes: Uint8Array, start: number, end: number): number {
    const number = this.count++;
    let stored = this.starts[number];
    if (stored + end - start > this.spellings.length) this.growSpellings(stored + end - start);
    const { spellings } = this;
    for (let at = start; at < end; at++) spellings[stored++] = bytes[at];
    this.starts[this.count] = stored;
    if (this.count === this.hashes.length) this.growSlots();
    return number;
  }

  private growSpellings(needed: number): void {
    const { spellings } = this;
    this.spellings = new Uint8Array(GROWTH * needed);
    this.spellings.set(spellings);
  }

  private growSlots(): void {
    const { hashes, starts } = this;
    const capacity = GROWTH * this.count;
    this.hashes = new Int32Array(capacity);
    this.hashes.set(hashes);
    this.starts = new Int32Array(capacity + 1);
    this.starts.set(starts);
    const slots = new Int32Array(2 * capacity);
    this.slots = slots;
    const mask = slots.length - 1;
    for (let number = 0; number < hashes.length; number++) {
      let slot = hashes[number] & mask;
      while (slots[slot] !== EMPTY) slot = (slot + 1) & mask;
      slots[slot] = slotValue(hashes[number], number, mask);
    }
  }
}
