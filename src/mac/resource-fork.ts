/** The bytes of a resource fork: a header, a data area, and a map of types, references and names. */
import { ByteReader, ByteWriter, roundUp } from "../support/bytes.js";
import { inputError } from "../support/diagnostics.js";
import { codeFromNumber, codeToNumber } from "./four-char-code.js";
import { decodeMacRoman, encodeMacRoman } from "./mac-roman.js";
import { CHANGED_ATTRIBUTE, describeResource, type Resource, type ResourceFork } from "./resource.js";

export const HEADER_FIELDS_SIZE = 16;
export const HEADER_SIZE = 256;
export const MAP_ATTRIBUTES_OFFSET = 22;
export const MAP_HEADER_SIZE = 28;
export const TYPE_COUNT_SIZE = 2;
export const TYPE_ENTRY_SIZE = 8;
export const REFERENCE_SIZE = 12;
export const DATA_LENGTH_SIZE = 4;
export const NO_NAME = 0xffff;
export const MAX_NAME_LENGTH = 255;
/** Offsets in the data area have 24 bits. */
export const MAX_DATA_SIZE = 0x1000000;
export const MAX_MAP_OFFSET = 0xffff;

interface OpenFork {
  readonly dataArea: ByteReader;
  readonly map: ByteReader;
  readonly attributes: number;
  readonly typeList: number;
  readonly nameList: number;
  readonly typeCount: number;
}

function openFork(bytes: Uint8Array, file: string): OpenFork {
  const fork = new ByteReader(bytes, file, "the resource fork");
  const [dataOffset, mapOffset, dataLength, mapLength] = [fork.u32(), fork.u32(), fork.u32(), fork.u32()];
  const dataArea = fork.part(dataOffset, dataLength, "the resource data");
  const map = fork.part(mapOffset, mapLength, "the resource map");
  const attributes = map.seek(MAP_ATTRIBUTES_OFFSET).u16();
  const [typeList, nameList] = [map.u16(), map.u16()];
  const typeCount = (map.seek(typeList).u16() + 1) & 0xffff;
  return { dataArea, map, attributes, typeList, nameList, typeCount };
}

/** Whether a fork lists no resources. Throws an input error if it is too damaged to tell. */
export function isEmptyFork(bytes: Uint8Array, file: string): boolean {
  return bytes.length === 0 || openFork(bytes, file).typeCount === 0;
}

/** Resources come in map order, and their data are views of `bytes`. Throws an input error for a damaged fork. */
export function readResourceFork(bytes: Uint8Array, file: string): ResourceFork {
  if (bytes.length === 0) return { attributes: 0, resources: [] };
  const { dataArea, map, attributes, typeList, nameList, typeCount } = openFork(bytes, file);
  const resources: Resource[] = [];
  let totalSize = 0;
  for (let t = 0; t < typeCount; t++) {
    map.seek(typeList + TYPE_COUNT_SIZE + t * TYPE_ENTRY_SIZE);
    const [type, count, references] = [codeFromNumber(map.u32()), map.u16() + 1, typeList + map.u16()];
    // Types that share references could otherwise list billions of resources.
    if ((resources.length + count) * REFERENCE_SIZE > map.source.length)
      map.fail("the resource map lists more than it holds");
    for (let r = 0; r < count; r++) {
      map.seek(references + r * REFERENCE_SIZE);
      const id = map.i16();
      const nameOffset = map.u16();
      const attributes = map.u8();
      const offset = map.u24();
      const name = nameOffset === NO_NAME ? "" : decodeMacRoman(map.seek(nameList + nameOffset).pascalString());
      const data = dataArea.bytes(dataArea.seek(offset).u32());
      // Resources may share their data, but without a limit a small file could stand for many gigabytes.
      totalSize += data.length;
      if (totalSize > dataArea.source.length + MAX_DATA_SIZE) map.fail("the resources share over 16 MiB of their data");
      resources.push({ type, id, name, attributes: attributes & ~CHANGED_ATTRIBUTE, data });
    }
  }
  return { attributes, resources };
}

export interface ForkLayout {
  /** Each resource starts at a multiple of this. */
  readonly alignment?: number;
  /** Start the map with a copy of the header, as the Resource Manager does. Rez 3.2 leaves zeros. */
  readonly repeatHeader?: boolean;
  /** The fork that this one replaces, whose reserved header bytes are kept. */
  readonly replacing?: Uint8Array;
}

interface PlacedResource {
  readonly resource: Resource;
  readonly dataOffset: number;
  readonly nameOffset: number;
}

function writeMap(out: ByteWriter, attributes: number, byType: Map<string, PlacedResource[]>, nameList: number): void {
  out.zeros(MAP_ATTRIBUTES_OFFSET).u16(attributes).u16(MAP_HEADER_SIZE).u16(nameList);
  out.u16(byType.size - 1);
  let references = TYPE_COUNT_SIZE + byType.size * TYPE_ENTRY_SIZE;
  for (const [type, placed] of byType) {
    out
      .u32(codeToNumber(type))
      .u16(placed.length - 1)
      .u16(references);
    references += placed.length * REFERENCE_SIZE;
  }
  for (const placed of byType.values()) {
    for (const { resource, dataOffset, nameOffset } of placed) {
      out.u16(resource.id).u16(nameOffset).u8(resource.attributes).u24(dataOffset).u32(0);
    }
  }
}

/** Lays the fork out as Rez does: data and names in the given order, types in order of first use. */
export function writeResourceFork(fork: ResourceFork, file: string, layout: ForkLayout = {}): Uint8Array {
  const refuse = (message: string): never => {
    throw inputError(message, { file });
  };
  const { resources } = fork;
  const alignment = layout.alignment ?? 1;
  const names = new ByteWriter();
  const byType = new Map<string, PlacedResource[]>();
  let dataLength = 0;
  for (const resource of resources) {
    const dataOffset = roundUp(dataLength, alignment);
    dataLength = dataOffset + DATA_LENGTH_SIZE + resource.data.length;
    if (dataLength > MAX_DATA_SIZE) {
      refuse(`a resource fork holds at most 16 MiB of data, and ${describeResource(resource)} takes it past that`);
    }
    const nameOffset = resource.name === "" ? NO_NAME : names.length;
    if (resource.name !== "") {
      const name = encodeMacRoman(resource.name);
      if (name.length > MAX_NAME_LENGTH) refuse(`the name of ${describeResource(resource)} has over 255 bytes`);
      if (nameOffset >= NO_NAME) refuse("the resource names pass the 64 KiB that the map's 16-bit offsets can reach");
      names.pascalString(name);
    }
    if (!byType.has(resource.type)) byType.set(resource.type, []);
    byType.get(resource.type)?.push({ resource, dataOffset, nameOffset });
  }
  const nameList =
    MAP_HEADER_SIZE + TYPE_COUNT_SIZE + byType.size * TYPE_ENTRY_SIZE + resources.length * REFERENCE_SIZE;
  if (nameList > MAX_MAP_OFFSET) {
    refuse(
      `${resources.length} resources need a map of ${nameList} bytes, past the 64 KiB that its 16-bit offsets reach`,
    );
  }

  const [mapOffset, mapLength] = [HEADER_SIZE + dataLength, nameList + names.length];
  const out = new ByteWriter(mapOffset + mapLength);
  out.u32(HEADER_SIZE).u32(mapOffset).u32(dataLength).u32(mapLength);
  out.bytes(reservedHeaderBytes(layout.replacing, file)).align(HEADER_SIZE);
  for (const { data } of resources) out.align(alignment).u32(data.length).bytes(data);
  writeMap(out, fork.attributes, byType, nameList);
  if (layout.repeatHeader) out.buffer.copyWithin(mapOffset, 0, HEADER_FIELDS_SIZE);
  return out.bytes(names.finish()).finish();
}

function reservedHeaderBytes(fork: Uint8Array | undefined, file: string): Uint8Array {
  if (fork === undefined || fork.length < HEADER_SIZE) return new Uint8Array(0);
  const dataOffset = new ByteReader(fork, file, "the resource fork").u32();
  return fork.subarray(HEADER_FIELDS_SIZE, Math.min(dataOffset, HEADER_SIZE));
}
