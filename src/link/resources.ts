/** Wraps the patched segments as resources, with their headers, relocations and the block of initial data. */
import { RESOURCE_ATTRIBUTES, type Resource } from "../mac/resource.js";
import type { Segment } from "../object/model.js";
import { ByteWriter, NO_BYTES } from "../support/bytes.js";
import type { Islands } from "./branch-islands.js";
import { type DataBlock, encodeDataBlock } from "./data-block.js";
import { writeStartUpTables } from "./elf/start-up-tables.js";
import type { EntryRange, JumpTable } from "./jump-table.js";
import { encodeJumpTable, writeWrappedEntries } from "./jump-table-bytes.js";
import type { LinkOptions } from "./options.js";
import type { Images } from "./patch.js";
import { headerSize, linkedSegments, type Program } from "./program.js";
import type { CodeRelocations, Relocations } from "./relocations.js";
import { BOOTSTRAP_SEGMENT } from "./runtime/bootstrap.js";

/** What the passes have worked out, besides the addresses of modules. */
export interface Layout {
  readonly dataBlock: DataBlock | undefined;
  readonly islands: Islands;
  readonly jumpTable: JumpTable;
  readonly relocations: Relocations;
}

export const CODE_TYPE = "CODE";
const FAR_HEADER_MARK = 0xffff0000;
const BOOTSTRAP_NAME = "32-bit bootstrap";
const RESIDENT = RESOURCE_ATTRIBUTES.locked | RESOURCE_ATTRIBUTES.preload;
const NO_RANGE: EntryRange = { offset: 0, entries: [] };

function writeFarHeader(out: ByteWriter, ranges: readonly EntryRange[], lists: CodeRelocations, codeEnd: number): void {
  const [first, second = NO_RANGE] = ranges;
  out.u32(FAR_HEADER_MARK);
  for (const { offset, entries } of [first, second]) out.u32(offset).u32(entries.length);
  // After each list's offset is room for the loader to note what it last added; the final long is reserved.
  out.u32(lists.a5.length > 0 ? codeEnd : 0).u32(0);
  out.u32(lists.segment.length > 0 ? codeEnd + lists.a5.length : 0).u32(0);
  out.u32(0);
}

function encodeSegment(segment: Segment, program: Program, layout: Layout, images: Images): Uint8Array {
  const { options } = program;
  const code = images.get(segment) ?? NO_BYTES;
  const ranges = layout.jumpTable.ranges.get(segment) ?? [NO_RANGE];
  const lists = layout.relocations.code.get(segment);
  const out = new ByteWriter(headerSize(options) + code.length);
  if (lists) writeFarHeader(out, ranges, lists, headerSize(options) + code.length);
  else if (!options.standAlone) out.u16(ranges[0].offset).u16(ranges[0].entries.length);
  out.bytes(code);
  if (lists) out.bytes(lists.a5).bytes(lists.segment).align(2);
  if (segment === layout.dataBlock?.segment) {
    const data = images.get(program.segments.data) ?? NO_BYTES;
    writeWrappedEntries(program, layout.jumpTable, data);
    if (program.elf) writeStartUpTables(out, program, program.elf, data);
    else out.bytes(encodeDataBlock(data, layout.relocations, out.length));
  }
  return out.finish();
}

function resourceName(name: string, options: LinkOptions): string {
  if (!options.resourceNames) return "";
  return options.deskAccessoryNames ? `\0${name}` : name;
}

function attributesOf(segment: Segment, { options, segments }: Program): number {
  const isShellTool = options.type === "MPST" && options.creator === "MPS ";
  const isResident = segment.number === 1 && !options.standAlone && !isShellTool && !segments.customised.has(segment);
  return isResident ? RESIDENT : segment.attributes;
}

export function resourceIdentity({ number }: Segment, { standAlone }: LinkOptions): Pick<Resource, "type" | "id"> {
  return { type: standAlone?.type ?? CODE_TYPE, id: number };
}

export function makeResources(program: Program, layout: Layout, images: Images): Resource[] {
  const { options } = program;
  const resources: Resource[] = linkedSegments(program).map((segment) => ({
    ...resourceIdentity(segment, options),
    name: resourceName(segment.name, options),
    attributes: attributesOf(segment, program),
    data: encodeSegment(segment, program, layout, images),
  }));
  if (options.standAlone) return resources;
  const bootstrapNumber = resources.length + 1;
  if (options.model === "far") {
    const name = options.resourceNames ? BOOTSTRAP_NAME : "";
    resources.push({ type: CODE_TYPE, id: bootstrapNumber, name, attributes: RESIDENT, data: BOOTSTRAP_SEGMENT });
  }
  const data = encodeJumpTable(program, layout.jumpTable, bootstrapNumber);
  const name = resourceName("", options);
  return [{ type: CODE_TYPE, id: 0, name, attributes: RESOURCE_ATTRIBUTES.purgeable, data }, ...resources];
}
