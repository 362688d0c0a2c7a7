/** Numbers kept for a label or an array, one for each element around it. They can be taken back, for backtracking. */
import { Fault } from "../fault.js";
import { mostMarksAt } from "../limits.js";
import type { Marked } from "./type.js";

type Key = number | string;

/** Only as many of `indices` count as there are arrays around the owner. */
function keyOf({ slot, parent }: Marked, indices: readonly number[]): Key {
  let key: Key = slot;
  for (let level = 0; level < parent.arrays.length; level++) key = `${key},${indices[level]}`;
  return key;
}

/** The key under which an owner's first mark is noted. */
const presenceKey = ({ slot }: Marked): Key => -1 - slot;

export class Marks {
  private readonly values = new Map<Key, number>();
  private readonly keysInOrder: Key[] = [];

  get(owner: Marked, indices: readonly number[]): number | undefined {
    return this.values.get(keyOf(owner, indices));
  }

  /** Whether the owner has a number in any element. */
  hasAny(owner: Marked): boolean {
    return this.values.has(presenceKey(owner));
  }

  set(owner: Marked, indices: readonly number[], value: number): void {
    const limit = mostMarksAt(owner.parent.arrays.length);
    if (this.keysInOrder.length >= limit) {
      throw new Fault(`this resource passes the limit of ${limit} label positions and array counts`, owner.position);
    }
    if (!this.hasAny(owner)) this.add(presenceKey(owner), 1);
    this.add(keyOf(owner, indices), value);
  }

  get checkpoint(): number {
    return this.keysInOrder.length;
  }

  rewind(checkpoint: number): void {
    while (this.keysInOrder.length > checkpoint) this.values.delete(this.keysInOrder.pop() ?? 0);
  }

  private add(key: Key, value: number): void {
    this.values.set(key, value);
    this.keysInOrder.push(key);
  }
}
