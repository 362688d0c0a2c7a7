/** Where a walk through a type has got to, and the labels and counts that it has met. Rez and DeRez share it. */
import { plural } from "../../support/diagnostics.js";
import { didYouMean } from "../../support/suggest.js";
import { type Header, type ResourceView, type Scope, undefinedName } from "../expressions/evaluate.js";
import type { ArrayUse, LabelUse } from "../expressions/expression.js";
import { Fault, type Position } from "../fault.js";
import type { NameTable } from "../source/names.js";
import { Marks } from "./marks.js";
import type { ArrayField, Body, LabelField, ResourceType } from "./type.js";

/** A place in a walk, kept for an expression that is worked out later. */
export interface WalkPlace {
  readonly body: Body;
  readonly indices: number[];
}

export abstract class Layout implements ResourceView {
  readonly scope: Scope;
  readonly marks = new Marks();
  /** The body whose fields are being walked. */
  body: Body;
  /** The current element, from 1, of each array around it. */
  indices: number[] = [];
  /** Once the walk is over, what it has not met counts as 0. */
  protected isFinished = false;

  constructor(
    readonly type: ResourceType,
    header: Header,
    names: NameTable,
  ) {
    this.scope = { names, header, view: this };
    this.body = type.body;
  }

  abstract readBits(offset: number, width: number, position: Position): number | undefined;
  abstract packedSize(offset: number, rowBytes: number, rows: number): number | undefined;
  abstract resourceSize(): number | undefined;

  savePlace(): WalkPlace {
    return { body: this.body, indices: this.indices.slice() };
  }

  restorePlace({ body, indices }: WalkPlace): void {
    this.body = body;
    this.indices = indices;
  }

  markCount(array: ArrayField, count: number): void {
    // Nothing can ask about an array without a name, except to check a label's subscripts.
    if (array.name || this.type.labels.size > 0) this.marks.set(array, this.indices, count);
  }

  labelFor(use: LabelUse): LabelField {
    const label = this.type.labels.get(use.name);
    if (label) return label;
    const labels = Array.from(this.type.labels.values(), ({ spelling }) => spelling);
    throw undefinedName(use, [...labels, ...this.scope.names.defined()]);
  }

  labelValue(use: LabelUse, subscripts: readonly number[]): number | undefined {
    const label = this.labelFor(use);
    const { arrays } = label.parent;
    const value = subscripts.length === arrays.length ? this.marks.get(label, subscripts) : undefined;
    if (value !== undefined) return value;
    if (this.marks.hasAny(label)) this.checkSubscripts(use, arrays, subscripts);
    return this.isFinished ? 0 : undefined;
  }

  private checkSubscripts(use: LabelUse, arrays: readonly ArrayField[], subscripts: readonly number[]): void {
    if (subscripts.length !== arrays.length) {
      const needed = plural(arrays.length, "subscript");
      throw new Fault(`'${use.spelling}' takes ${needed}, one for each array around it`, use.position);
    }
    for (const [level, array] of arrays.entries()) {
      const count = this.marks.get(array, subscripts);
      if (count !== undefined && (subscripts[level] < 1 || subscripts[level] > count)) {
        throw new Fault(`subscript ${subscripts[level]} of '${use.spelling}' is outside 1 to ${count}`, use.position);
      }
    }
  }

  /** The arrays that a name can mean here: of several with that name, those declared nearest. */
  arraysFor({ name, spelling, position }: ArrayUse): readonly ArrayField[] {
    const named = this.type.arrays.get(name);
    if (!named) {
      const known = Array.from(this.type.arrays.values(), ([array]) => array.spelling);
      throw new Fault(`this type has no array named '${spelling}'${didYouMean(spelling, known)}`, position);
    }
    if (named.length === 1) return named;
    for (let body: Body | undefined = this.body; body; body = body.parent) {
      const inside = named.filter((array) => isWithin(array.parent, body));
      if (inside.length > 0) return inside;
    }
    return named;
  }

  /** The elements around the instance of `array` that is meant: those given, else the current, else the last. */
  indicesFor(array: ArrayField, subscripts: readonly number[]): number[] {
    const indices: number[] = [];
    for (const [level, outer] of array.parent.arrays.entries()) {
      const current = this.body.arrays[level] === outer ? this.indices[level] : undefined;
      indices.push(subscripts[level] ?? current ?? this.marks.get(outer, indices) ?? 0);
    }
    return indices;
  }

  countOf(use: ArrayUse, subscripts: readonly number[]): number | undefined {
    for (const array of this.arraysFor(use)) {
      const count = this.marks.get(array, this.indicesFor(array, subscripts));
      if (count !== undefined) return count;
    }
    return this.isFinished ? 0 : undefined;
  }

  arrayIndex(use: ArrayUse): number {
    const level = this.body.arrays.findLastIndex((array) => array.name === use.name);
    if (level >= 0) return this.indices[level];
    // An unknown name has a better error.
    this.arraysFor(use);
    throw new Fault(`$$ArrayIndex(${use.spelling}) has a value only inside that array`, use.position);
  }
}

function isWithin(inner: Body, outer: Body | undefined): boolean {
  for (let body: Body | undefined = inner; body; body = body.parent) if (body === outer) return true;
  return false;
}
