/**
 * Numbers the external names of a link, from 0 up, so that each is looked up once and is then an index. Unlike a Map,
 * it needs no string for a name that is part of a longer text, and is compact enough to stay in the processor's cache.
 */
const FIRST_CAPACITY = 1 << 8;
const GROWTH = 4;
const FNV_BASIS = 0x811c9dc5 | 0;
const FNV_PRIME = 0x01000193;
/** A slot is a hash, which is 0 in an empty one, and a name's number. */
const SLOT_SIZE = 2;

/** FNV-1a, but never 0, and with its better high bits folded into those that choose a slot. */
function hashOf(text: string, start: number, end: number): number {
  let hash = FNV_BASIS;
  for (let at = start; at < end; at++) hash = Math.imul(hash ^ text.charCodeAt(at), FNV_PRIME);
  return hash ^ (hash >>> 15) || 1;
}

export class NameTable {
  private count = 0;
  /** Open addressing, at most half full. */
  private slots = new Int32Array(2 * FIRST_CAPACITY * SLOT_SIZE);
  /** All the names, end to end. */
  private characters = new Uint16Array(FIRST_CAPACITY);
  /** Where each name starts in `characters`, and then where the last one ends. */
  private starts = new Int32Array(FIRST_CAPACITY + 1);

  /** The number of the name that lies from `start` to `end` in `text`. A new name gets the next number. */
  numberOf(text: string, start = 0, end = text.length): number {
    const { slots } = this;
    const hash = hashOf(text, start, end);
    const mask = slots.length - SLOT_SIZE;
    let slot = hash & mask;
    for (; slots[slot] !== 0; slot = (slot + SLOT_SIZE) & mask) {
      if (slots[slot] === hash && this.matches(slots[slot + 1], text, start, end)) return slots[slot + 1];
    }
    slots[slot] = hash;
    slots[slot + 1] = this.count;
    return this.append(text, start, end);
  }

  private matches(number: number, text: string, start: number, end: number): boolean {
    const { characters, starts } = this;
    if (starts[number + 1] - starts[number] !== end - start) return false;
    for (let at = start, stored = starts[number]; at < end; at++, stored++) {
      if (characters[stored] !== text.charCodeAt(at)) return false;
    }
    return true;
  }

  private append(text: string, start: number, end: number): number {
    const number = this.count++;
    let stored = this.starts[number];
    if (stored + end - start > this.characters.length) this.growCharacters(stored + end - start);
    const { characters } = this;
    for (let at = start; at < end; at++) characters[stored++] = text.charCodeAt(at);
    this.starts[this.count] = stored;
    if (this.count === this.starts.length - 1) this.growSlots();
    return number;
  }

  private growCharacters(needed: number): void {
    const { characters } = this;
    this.characters = new Uint16Array(2 * needed);
    this.characters.set(characters);
  }

  private growSlots(): void {
    const { slots: old, starts } = this;
    this.starts = new Int32Array(GROWTH * this.count + 1);
    this.starts.set(starts);
    const slots = new Int32Array(GROWTH * old.length);
    this.slots = slots;
    const mask = slots.length - SLOT_SIZE;
    for (let from = 0; from < old.length; from += SLOT_SIZE) {
      if (old[from] === 0) continue;
      let slot = old[from] & mask;
      while (slots[slot] !== 0) slot = (slot + SLOT_SIZE) & mask;
      slots[slot] = old[from];
      slots[slot + 1] = old[from + 1];
    }
  }
}
