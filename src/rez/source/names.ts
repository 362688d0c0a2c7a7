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

export interface Meaning {
  macro: Macro | undefined;
  enumValue: number | undefined;
}

/** Its meaning is changed only through its table. */
export class Name implements Meaning {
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

/** A name's hash takes in each byte in lower case. It stays small, so that it is never a floating-point number. */
export const HASH_FACTOR = 31;
export const HASH_MASK = 0xffffff;

/** How many arguments a call may safely have. */
const LONGEST_CALL = 4096;

export function asciiText(text: Uint8Array, start: number, end: number): string {
  let result = "";
  for (let at = start; at < end; at += LONGEST_CALL) {
    result += Reflect.apply(String.fromCharCode, undefined, text.subarray(at, Math.min(end, at + LONGEST_CALL)));
  }
  return result;
}

/** Meanings that a name takes on when it is first met. */
interface Inheritance {
  meaningOf(word: string): Meaning | undefined;
  spellings(): string[];
}

/** An open-addressed hash table that is at most half full. */
export class NameTable {
  private slots: (Name | undefined)[] = new Array(2048).fill(undefined);
  count = 0;
  private inheritance: Inheritance | undefined;
  /** What each name meant before each change, oldest first. */
  private readonly history: ({ readonly name: Name } & Meaning)[] = [];

  /** `hash` is that of the bytes from `start` to `end`. */
  intern(text: Uint8Array, start: number, end: number, hash: number): Name {
    const mask = this.slots.length - 1;
    let slot = firstSlot(hash) & mask;
    for (let name = this.slots[slot]; name !== undefined; name = this.slots[slot]) {
      if (name.hash === hash && isSpelledBy(name.word, text, start, end)) return name;
      slot = (slot + 1) & mask;
    }
    const name = new Name(asciiText(text, start, end), hash);
    this.slots[slot] = name;
    if (this.inheritance) Object.assign(name, this.inheritance.meaningOf(name.word));
    if (++this.count * 2 > this.slots.length) this.grow();
    return name;
  }

  named(word: string): Name {
    const bytes = Uint8Array.from(word, (character) => character.charCodeAt(0));
    const hash = bytes.reduce((sum, byte) => (sum * HASH_FACTOR + (byte | LOWER_CASE_BIT)) & HASH_MASK, 0);
    return this.intern(bytes, 0, bytes.length, hash);
  }

  /** What `meaning` leaves out stays as it is. */
  setMeaning(name: Name, meaning: Partial<Meaning>): void {
    this.history.push({ name, macro: name.macro, enumValue: name.enumValue });
    Object.assign(name, meaning);
  }

  /** The present, for `asOf`. */
  get moment(): number {
    return this.history.length;
  }

  /** Runs `work` with every name meaning what it did at an earlier moment. */
  asOf<Result>(moment: number, work: () => Result): Result {
    const changes = this.history.slice(moment);
    changes.toReversed().forEach(swapMeanings);
    try {
      return work();
    } finally {
      changes.forEach(swapMeanings);
    }
  }

  /** The names whose meaning has been set or removed since a moment. */
  changedSince(moment: number): Name[] {
    return this.history.slice(moment).map(({ name }) => name);
  }

  inherit(inheritance: Inheritance): void {
    this.inheritance = inheritance;
    for (const name of this.all()) Object.assign(name, inheritance.meaningOf(name.word));
  }

  /** Every name met so far. */
  all(): Name[] {
    return [...new Set(this.slots)].filter((name) => name !== undefined);
  }

  /** The names of the macros and enum constants, for suggestions. */
  defined(): string[] {
    const met = this.all().filter(({ macro, enumValue }) => macro || enumValue !== undefined);
    return [...met.map(({ spelling }) => spelling), ...(this.inheritance?.spellings() ?? [])];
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

function swapMeanings(change: { readonly name: Name } & Meaning): void {
  const { name, macro, enumValue } = change;
  change.macro = name.macro;
  change.enumValue = name.enumValue;
  name.macro = macro;
  name.enumValue = enumValue;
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
