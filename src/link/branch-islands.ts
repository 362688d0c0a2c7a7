/**
 * `-br`: a PC-relative reference that cannot reach its target goes to an island, a branch that lies between modules.
 * An island moves the code after it and may put other references out of reach, so the search repeats until it is calm.
 */
import { type Definition, type Module, NO_FIELD, type Reference, type Segment } from "../object/model.js";
import { ByteWriter, roundUp } from "../support/bytes.js";
import { inputError } from "../support/diagnostics.js";
import { addTo } from "../support/lists.js";
import type { DataBlock } from "./data-block.js";
import { IslandLayout, type Slot } from "./island-layout.js";
import { checkCodeSize } from "./layout.js";
import { describeField, linkedSegments, listedName, MAX_SIGNED_WORD, type Program, placeOf } from "./program.js";
import { formOf } from "./reference-forms.js";

const BRANCHES = { short: { opcode: 0x6000, size: 4 }, long: { opcode: 0x60ff, size: 6 } };
/** A branch's displacement counts from the end of its first word. */
const OPCODE_SIZE = 2;
/** Less than a branch can span, to leave room for the islands that come later. */
const STRIDE = 30000;
/** A reference that loses so many islands to the growth of the segment is never going to keep one. */
const MAX_ATTEMPTS = 16;

export interface Island extends Slot {
  readonly target: Definition;
  readonly paddedSize: number;
  /** The island that it branches to, if not straight to the target. */
  next?: Island;
  address: number;
}

export interface Islands {
  /** Oldest first. */
  readonly byTarget: Map<Definition, Island[]>;
  readonly byReference: Map<Reference, Island>;
}

interface Call {
  readonly reference: Reference;
  readonly module: Module;
  /** The gap before the module. */
  readonly gap: number;
  readonly target: Definition;
  attempts: number;
}

const reaches = (from: number, to: number): boolean => Math.abs(to - from) <= MAX_SIGNED_WORD;

function spanError({ target }: Island, span: number): Error {
  const message = `a branch island to '${listedName(target)}' would have to span ${span} bytes`;
  return inputError(`${message}; use -br 020, or split the segment`, target.place);
}

class IslandPlanner {
  private readonly isLong: boolean;
  private readonly layout: IslandLayout;
  private readonly gaps: Map<Module, number>;
  private readonly made: Island[] = [];
  private checkedCount = 0;

  constructor(
    private readonly program: Program,
    private readonly segment: Segment,
    private readonly dataBlock: DataBlock | undefined,
    private readonly islands: Islands,
  ) {
    const { branchIslands, codeAlignment } = program.options;
    const alignment = segment.liveModules.reduce((most, module) => Math.max(most, module.alignment), codeAlignment);
    this.isLong = branchIslands === "020";
    const { size } = this.isLong ? BRANCHES.long : BRANCHES.short;
    this.layout = new IslandLayout(segment, roundUp(size, alignment), this.isLong);
    this.gaps = new Map(segment.liveModules.map((module, gap) => [module, gap]));
  }

  run(): void {
    const calls = this.findCalls();
    for (let before = -1; before < this.made.length; ) {
      before = this.made.length;
      for (const call of calls) this.help(call);
    }
    for (const call of calls) this.chooseIsland(call);
    for (const island of this.made) island.address = this.layout.addressOf(island);
    this.layout.commit();
  }

  private findCalls(): Call[] {
    return this.segment.liveModules.flatMap((module, gap) =>
      module.references.flatMap((reference) => {
        const target = reference.target.definition;
        if (!target || reference.offset === NO_FIELD) return [];
        const isHelped = formOf(reference, module, target, this.program.options) === "edit-to-pc";
        return isHelped ? [{ reference, module, gap, target, attempts: 0 }] : [];
      }),
    );
  }

  private fieldAddress({ gap, reference }: Call): number {
    return this.layout.endOfGap(gap) + reference.offset;
  }

  private targetAddress(target: Definition): number {
    if (target === this.dataBlock?.symbol) return this.layout.endOfGap(this.layout.lastGap);
    return this.layout.endOfGap(this.gaps.get(target.module) ?? 0) + target.offset;
  }

  private nearestIsland(target: Definition, address: number): Island | undefined {
    const distance = (island: Island): number => Math.abs(this.layout.addressOf(island) - address);
    return this.islands.byTarget.get(target)?.reduce((best, next) => (distance(next) < distance(best) ? next : best));
  }

  private help(call: Call): void {
    const field = this.fieldAddress(call);
    if (reaches(field, this.targetAddress(call.target))) return;
    const nearest = this.nearestIsland(call.target, field);
    if (nearest && reaches(field, this.layout.addressOf(nearest))) return;
    if (call.module.size - call.reference.offset > STRIDE) {
      this.fail(call, `the module goes on for more than ${STRIDE} bytes after it; split the module`);
    }
    if (++call.attempts > MAX_ATTEMPTS) this.fail(call, "too many islands lie in between; split the segment");
    if (this.isLong) this.addIsland(call.gap + 1, call.target);
    else this.addChain(call, nearest);
    if (!this.isLong && this.made.length > 2 * this.checkedCount) this.checkSpans();
  }

  /** Adds short islands, a stride apart, from the call to `goal` or to the target itself. */
  private addChain(call: Call, goal: Island | undefined): void {
    const goalAddress = (): number => (goal ? this.layout.addressOf(goal) : this.targetAddress(call.target));
    let from = this.fieldAddress(call);
    let last: Island | undefined;
    do {
      const island = this.addIsland(this.nextGap(call, last, from, goalAddress() > from), call.target);
      if (last) last.next = island;
      last = island;
      from = this.layout.addressOf(island);
    } while (Math.abs(goalAddress() - (from + OPCODE_SIZE)) > STRIDE);
    last.next = goal;
  }

  /** The gap before the module that starts farthest from `from` within one stride. */
  private nextGap(call: Call, last: Island | undefined, from: number, forwards: boolean): number {
    const { layout } = this;
    const gap = forwards ? layout.modulesBelow(from + STRIDE + 1) - 1 : layout.modulesBelow(from - STRIDE);
    const advances = forwards ? gap > (last ?? call).gap : gap < (last?.gap ?? call.gap + 1);
    if (!advances) this.fail(call, `a module of about ${STRIDE} bytes or more lies in the way; -br 020 can cross it`);
    return gap;
  }

  private addIsland(gap: number, target: Definition): Island {
    const { layout } = this;
    const island: Island = { ...layout.insert(gap), target, paddedSize: layout.islandSize, address: 0 };
    checkCodeSize(layout.endOfGap(layout.lastGap));
    addTo(this.islands.byTarget, target, island);
    this.made.push(island);
    return island;
  }

  /** Spans only grow. Checking whenever the islands have doubled ends a hopeless search early, at linear cost. */
  private checkSpans(): void {
    this.checkedCount = this.made.length;
    for (const island of this.made) {
      const destination = island.next ? this.layout.addressOf(island.next) : this.targetAddress(island.target);
      const span = destination - (this.layout.addressOf(island) + OPCODE_SIZE);
      if (!reaches(0, span)) throw spanError(island, span);
    }
  }

  private chooseIsland(call: Call): void {
    const field = this.fieldAddress(call);
    if (reaches(field, this.targetAddress(call.target))) return;
    const island = this.islands.byTarget.get(call.target)?.findLast((it) => reaches(field, this.layout.addressOf(it)));
    if (island) this.islands.byReference.set(call.reference, island);
  }

  private fail({ module, reference, target }: Call, why: string): never {
    const field = describeField(module, reference.offset);
    throw inputError(`no branch island can take ${field} to '${listedName(target)}': ${why}`, placeOf(module));
  }
}

export function insertBranchIslands(program: Program, dataBlock: DataBlock | undefined): Islands {
  const islands: Islands = { byTarget: new Map(), byReference: new Map() };
  if (program.options.branchIslands === "off") return islands;
  for (const segment of linkedSegments(program)) new IslandPlanner(program, segment, dataBlock, islands).run();
  return islands;
}

export function destinationOf({ next, target }: Island): number {
  return (next ?? target).address;
}

export function islandCode(island: Island, isLong: boolean): Uint8Array {
  const displacement = destinationOf(island) - (island.address + OPCODE_SIZE);
  if (isLong) return new ByteWriter(BRANCHES.long.size).u16(BRANCHES.long.opcode).u32(displacement).finish();
  if (!reaches(0, displacement)) throw spanError(island, displacement);
  return new ByteWriter(BRANCHES.short.size).u16(BRANCHES.short.opcode).u16(displacement).finish();
}
