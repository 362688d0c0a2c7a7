/** The list of segments, in order of creation: those that options name come before those that modules ask for. */
import { RESOURCE_ATTRIBUTES } from "../mac/resource.js";
import { type Module, Segment } from "../object/model.js";
import { inputError } from "../support/diagnostics.js";
import type { SegmentOption } from "./options.js";

const DATA_SEGMENT_NAME = "%GlobalData";

export class SegmentList {
  readonly data = new Segment(DATA_SEGMENT_NAME);
  all: Segment[] = [this.data];
  /** The segments whose attributes an option has set by name. */
  readonly customised = new Set<Segment>();
  private readonly byName = new Map<string, Segment>();
  private readonly renamings = new Map<string, string>();
  private defaultAttributes: number = RESOURCE_ATTRIBUTES.purgeable;
  private nameForAll: string | undefined;
  private latest: { readonly name: string; readonly segment: Segment } | undefined;

  constructor(options: readonly SegmentOption[]) {
    for (const option of options) this.apply(option);
  }

  private apply(option: SegmentOption): void {
    if (option.kind !== "attributes") {
      this.lookUp(option.to);
      if (option.kind === "mergeAll") this.nameForAll = option.to;
      else for (const name of option.from) this.renamings.set(name, option.to);
    } else if (option.segment === undefined) {
      this.defaultAttributes = option.attributes;
    } else {
      const segment = this.lookUp(option.segment);
      segment.attributes = option.attributes;
      this.customised.add(segment);
    }
  }

  private finalName(start: string): string {
    let name = start;
    for (let steps = 0; ; steps++) {
      const next = this.renamings.get(name);
      if (next === undefined) return name;
      if (steps > this.renamings.size) throw inputError(`the renamings of segment '${start}' go round in a circle`);
      name = next;
    }
  }

  /** The code segment that a name leads to, if it exists. */
  find(name: string): Segment | undefined {
    return this.byName.get(this.finalName(name));
  }

  private lookUp(name: string): Segment {
    const known = this.find(name);
    if (known) return known;
    const segment = new Segment(this.finalName(name), this.defaultAttributes);
    this.byName.set(segment.name, segment);
    this.all.push(segment);
    return segment;
  }

  /** Neighbouring modules nearly always ask for the same segment. */
  private codeSegment(name: string): Segment {
    if (this.latest?.name !== name) this.latest = { name, segment: this.lookUp(name) };
    return this.latest.segment;
  }

  add(module: Module): void {
    module.segment = module.isData ? this.data : this.codeSegment(this.nameForAll ?? module.segmentName);
    module.segment.modules.push(module);
  }

  moveToFront(first: Segment): void {
    this.all = [first, ...this.all.filter((segment) => segment !== first)];
  }
}

export function assignSegments(modules: readonly Module[], options: readonly SegmentOption[]): SegmentList {
  const segments = new SegmentList(options);
  for (const module of modules) if (!module.holdsConstants) segments.add(module);
  return segments;
}
