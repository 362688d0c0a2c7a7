/**
 * The addresses in a segment while islands are being inserted. Gap i lies before module i, and the last gap after the
 * last module. A Fenwick tree counts the islands in the gaps, so that an insertion moves all that follows in log time.
 */

import type { Segment } from "../object/model.js";
import { partitionPoint } from "../support/search.js";

/** An island's place: it was the `order`th to be put in its gap. */
export interface Slot {
  readonly gap: number;
  readonly order: number;
}

export class IslandLayout {
  /** Of each module, and of the end, without islands. */
  private readonly starts: number[];
  private readonly counts: Int32Array;
  private readonly tree: Int32Array;

  /** @param newestFirst whether a new island goes before those already in its gap */
  constructor(
    private readonly segment: Segment,
    readonly islandSize: number,
    private readonly newestFirst: boolean,
  ) {
    this.starts = [...segment.liveModules.map((module) => module.address), segment.size];
    this.counts = new Int32Array(this.starts.length);
    this.tree = new Int32Array(this.starts.length + 1);
  }

  get lastGap(): number {
    return this.starts.length - 1;
  }

  insert(gap: number): Slot {
    for (let node = gap + 1; node < this.tree.length; node += node & -node) this.tree[node]++;
    return { gap, order: this.counts[gap]++ };
  }

  /** Where the module after the gap starts. */
  endOfGap(gap: number): number {
    let islands = 0;
    for (let node = gap + 1; node > 0; node -= node & -node) islands += this.tree[node];
    return this.starts[gap] + islands * this.islandSize;
  }

  addressOf({ gap, order }: Slot): number {
    const fromEnd = this.newestFirst ? order + 1 : this.counts[gap] - order;
    return this.endOfGap(gap) - fromEnd * this.islandSize;
  }

  /** The number of modules that start below `address`. */
  modulesBelow(address: number): number {
    return partitionPoint(this.lastGap, (gap) => this.endOfGap(gap) < address);
  }

  /** Gives the modules and the segment the addresses and the size that the islands have led to. */
  commit(): void {
    for (const [index, module] of this.segment.liveModules.entries()) module.address = this.endOfGap(index);
    this.segment.size = this.endOfGap(this.lastGap);
  }
}
