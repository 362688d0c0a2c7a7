/**
 * Each distinct name, whatever its letter case, is one object. The lexer finds it straight from the source's bytes,
 * so a name costs no string, and names compare by identity.
 */
import { LOWER_CASE_BIT } from "./characters.js";
import type { SourceFile } from "./source-file.js";

/** A macro's body is a stretch of its source, which is lexed again at each use. */
export interface Macro {
  readonly file: SourceFile;
  readonly start: number;
  readonly end: number;
}

export class Name {
  macro: Macro | undefined = undefined;
  /** Set while the macro's body is being read, to catch one that leads back to itself. */
  expanding = false;
  enumValue: number | undefined = undefined;

  /** The name in lower case. */
  readonly word: string;

  constructor(
    /** The name as it was first written. */
    readonly spelling: string,
    readonly hash: number,
  ) {
    this.word = spelling.toLowerCase();
  }
}

export function hashStep(hash: number, byte: number): number {
  return (Math.imul(hash, 31) + (byte | LOWER_CASE_BIT)) | 0;
}

export function asciiText(text: Uint8Array, start: number, end: number): string {
  let result = "";
  for (let at = start; at < end; at++) result += String.fromCharCode(text[at]);
  return result;
}

/** An open-addressed hash table that is at most half full. */
export class NameTable {
  private slots: (Name | undefined)[] = new Array(2048).fill(undefined);
  private count = 0;

  /** `hash` is `hashStep` over the bytes from `start` to `end`. */
  intern(text: Uint8Array, start: number, end: number, hash: number): Name {
    const mask = this.slots.length - 1;
    let slot = firstSlot(hash) & mask;
    for (let name = this.slots[slot]; name !== undefined; name = this.slots[slot]) {
      if (name.hash === hash && isSpelledBy(name.word, text, start, end)) return name;
      slot = (slot + 1) & mask;
    }
    const name = new Name(asciiText(text, start, end), hash);
    this.slots[slot] = name;
    if (++this.count * 2 > this.slots.length) this.grow();
    return name;
  }

  named(word: string): Name {
    const bytes = new TextEncoder().encode(word);
    return this.intern(bytes, 0, bytes.length, bytes.reduce(hashStep, 0));
  }

  /** The names of the macros and enum constants, for suggestions. */
  defined(): string[] {
    return this.slots.flatMap((name) => (name && (name.macro || name.enumValue !== undefined) ? [name.spelling] : []));
  }

  private grow(): void {
    const names = this.slots;
    this.slots = new Array(names.length * 4).fill(undefined);
    const mask = this.slots.length - 1;
    for (const name of names) {
      if (name === undefined) continue;
      let slot = firstSlot(name.hash) & mask;
      while (this.slots[slot] !== undefined) slot = (slot + 1) & mask;
      this.slots[slot] = name;
    }
  }
}

/** Spreads the hashes of names such as item1, item2, … which would otherwise fill runs of slots. */
function firstSlot(hash: number): number {
  const GOLDEN_RATIO = 0x9e3779b1;
  return Math.imul(hash, GOLDEN_RATIO) >>> 8;
}

function isSpelledBy(word: string, text: Uint8Array, start: number, end: number): boolean {
  if (word.length !== end - start) return false;
  for (let i = 0; i < word.length; i++) {
    if ((word.charCodeAt(i) | LOWER_CASE_BIT) !== (text[start + i] | LOWER_CASE_BIT)) return false;
  }
  return true;
}
