/**
 * A resource that is being written. Rez makes one pass: a number that needs something later is left as zeros,
 * and patched in when the rest is there.
 */
import { partitionPoint } from "../../support/search.js";
import { type BitWriter, getBits, putBits, signExtend } from "../bit-stream.js";
import { evaluate, type Header } from "../expressions/evaluate.js";
import type { Expression } from "../expressions/expression.js";
import { Fault, type Position } from "../fault.js";
import { mostMarksAt } from "../limits.js";
import type { NameTable } from "../source/names.js";
import { Layout, type WalkPlace } from "../types/layout.js";
import { describeMisfit, fitsWidth, type ResourceType } from "../types/type.js";

interface Patch {
  readonly expression: Expression;
  readonly position: Position;
  readonly place: WalkPlace;
  readonly offset: number;
  readonly width: number;
  state: "waiting" | "started" | "done";
}

export class Draft extends Layout {
  /** In order of offset. */
  private readonly patches: Patch[] = [];
  /** The unfinished patch that the last read of the data ran into. */
  private blocker: Patch | undefined;
  private sizeSoFarCounts = false;

  constructor(
    type: ResourceType,
    header: Header,
    names: NameTable,
    private readonly bits: BitWriter,
  ) {
    super(type, header, names);
  }

  /** Leaves room for a number that is not known yet. */
  postpone(expression: Expression, width: number, position: Position): void {
    const limit = mostMarksAt(this.indices.length);
    if (this.patches.length >= limit) {
      throw new Fault(`this resource passes the limit of ${limit} fields that wait for a later value`, position);
    }
    this.patches.push({
      expression,
      position,
      place: this.savePlace(),
      offset: this.bits.length,
      width,
      state: "waiting",
    });
    this.bits.zeros(width);
  }

  /** An array's size is worked out after its elements, with `$$ResourceSize` as what has been written by then. */
  arraySize(size: Expression): number | undefined {
    this.sizeSoFarCounts = true;
    const value = evaluate(size, this.scope);
    this.sizeSoFarCounts = false;
    return value;
  }

  /** Fills in the postponed numbers, each after those that it reads. */
  finish(): void {
    this.isFinished = true;
    const stack = this.patches.toReversed();
    for (let patch = stack.pop(); patch; patch = stack.pop()) {
      if (patch.state === "done") continue;
      const blocker = this.apply(patch);
      if (blocker?.state === "started") throw new Fault("this value depends on itself", patch.position);
      if (blocker) stack.push(patch, blocker);
    }
  }

  readBits(offset: number, width: number, position: Position): number | undefined {
    const available = this.isFinished ? this.bits.byteLength * 8 : this.bits.length;
    if (offset < 0 || offset + width > available) {
      if (offset >= 0 && !this.isFinished) return undefined;
      throw new Fault(
        `bits ${offset} to ${offset + width - 1} are outside the resource, which has ${available}`,
        position,
      );
    }
    const blocker = this.unfinishedPatchIn(offset, offset + width);
    if (!blocker) return signExtend(getBits(this.bits.buffer, offset, width), width);
    this.blocker = blocker;
    return undefined;
  }

  packedSize(): undefined {
    return undefined;
  }

  /** As in Apple's Rez, a last byte that is only partly filled does not count. */
  resourceSize(): number | undefined {
    return this.isFinished || this.sizeSoFarCounts ? this.bits.length >> 3 : undefined;
  }

  /** Returns the patch that must come first, if there is one. */
  private apply(patch: Patch): Patch | undefined {
    patch.state = "started";
    this.blocker = undefined;
    this.restorePlace(patch.place);
    const value = evaluate(patch.expression, this.scope);
    if (value === undefined) {
      if (this.blocker) return this.blocker;
      throw new Fault("$$PackedSize has a value only in DeRez; in Rez it can only size a string", patch.position);
    }
    if (!fitsWidth(value, patch.width)) throw new Fault(describeMisfit(value, patch.width), patch.position);
    putBits(this.bits.buffer, patch.offset, patch.width, value);
    patch.state = "done";
    return undefined;
  }

  private unfinishedPatchIn(start: number, end: number): Patch | undefined {
    const { patches } = this;
    const first = partitionPoint(patches.length, (i) => patches[i].offset + patches[i].width <= start);
    for (let i = first; i < patches.length && patches[i].offset < end; i++)
      if (patches[i].state !== "done") return patches[i];
    return undefined;
  }
}
