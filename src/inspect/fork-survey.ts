/** Takes a resource fork apart without trusting it, and keeps the offsets that `readResourceFork` has no use for. */
import { codeFromNumber } from "../mac/four-char-code.js";
import { decodeMacRoman } from "../mac/mac-roman.js";
import {
  DATA_LENGTH_SIZE,
  MAP_ATTRIBUTES_OFFSET,
  MAP_HEADER_SIZE,
  NO_NAME,
  REFERENCE_SIZE,
  TYPE_COUNT_SIZE,
  TYPE_ENTRY_SIZE,
} from "../mac/resource-fork.js";
import { ByteReader } from "../support/bytes.js";

export interface Reference {
  readonly type: string;
  readonly id: number;
  readonly attributes: number;
  /** Where the reference is in the fork. */
  readonly position: number;
  /** In the name list. Undefined if the resource has no name. */
  readonly nameOffset: number | undefined;
  /** In the data area. */
  readonly dataOffset: number;
  /** The length that is stored there. Undefined if the offset lies outside the area. */
  readonly length: number | undefined;
}

export interface TypeEntry {
  readonly type: string;
  readonly position: number;
  readonly references: readonly Reference[];
}

export interface ForkSurvey {
  readonly fork: ByteReader;
  readonly dataArea: ByteReader;
  readonly map: ByteReader;
  readonly mapAttributes: number;
  /** Offsets in the map. */
  readonly typeList: number;
  readonly nameList: number;
  readonly types: readonly TypeEntry[];
  readonly references: readonly Reference[];
  /** Each name in the name list, by its offset there. */
  readonly names: ReadonlyMap<number, string>;
}

function readReference(type: string, map: ByteReader, dataArea: ByteReader): Reference {
  const position = map.base + map.position;
  const entry = map.part(map.position, REFERENCE_SIZE, "a reference");
  const [id, nameOffset, attributes, dataOffset] = [entry.i16(), entry.u16(), entry.u8(), entry.u24()];
  const length = dataOffset + DATA_LENGTH_SIZE <= dataArea.source.length ? dataArea.seek(dataOffset).u32() : undefined;
  return {
    type,
    id,
    attributes,
    position,
    nameOffset: nameOffset === NO_NAME ? undefined : nameOffset,
    dataOffset,
    length,
  };
}

function readTypes(map: ByteReader, typeList: number, dataArea: ByteReader): TypeEntry[] {
  let room = map.source.length;
  return Array.from({ length: (map.seek(typeList).u16() + 1) & 0xffff }, (_, index) => {
    const position = map.base + map.seek(typeList + TYPE_COUNT_SIZE + index * TYPE_ENTRY_SIZE).position;
    const [type, count, first] = [codeFromNumber(map.u32()), map.u16() + 1, typeList + map.u16()];
    room -= count * REFERENCE_SIZE;
    if (room < 0) map.fail("the resource map lists more than it holds");
    const referenceAt = (at: number): Reference => readReference(type, map.seek(first + at * REFERENCE_SIZE), dataArea);
    return { type, position, references: Array.from({ length: count }, (_, at) => referenceAt(at)) };
  });
}

function readNames(map: ByteReader, nameList: number): Map<number, string> {
  const names = new Map<number, string>();
  const list = map.source.subarray(nameList);
  for (let at = 0; at < NO_NAME && at + list[at] < list.length; at += 1 + list[at]) {
    names.set(at, decodeMacRoman(list.subarray(at + 1, at + 1 + list[at])));
  }
  return names;
}

/** Throws an input error if the header or the map is too damaged to go on. */
export function surveyFork(bytes: Uint8Array, file: string): ForkSurvey {
  const fork = new ByteReader(bytes, file, "the resource fork");
  const [dataOffset, mapOffset, dataLength, mapLength] = [fork.u32(), fork.u32(), fork.u32(), fork.u32()];
  const dataArea = fork.part(dataOffset, dataLength, "the resource data");
  const map = fork.part(mapOffset, mapLength, "the resource map");
  if (mapLength < MAP_HEADER_SIZE + TYPE_COUNT_SIZE) map.fail(`the resource map is too short, at ${mapLength} bytes`);
  const [mapAttributes, typeList, nameList] = [map.seek(MAP_ATTRIBUTES_OFFSET).u16(), map.u16(), map.u16()];
  const types = readTypes(map, typeList, dataArea);
  const references = types.flatMap((entry) => entry.references);
  return { fork, dataArea, map, mapAttributes, typeList, nameList, types, references, names: readNames(map, nameList) };
}

/** The resource's bytes, if they lie inside the data area. */
export function dataOf({ dataArea }: ForkSurvey, { dataOffset, length }: Reference): Uint8Array | undefined {
  const start = dataOffset + DATA_LENGTH_SIZE;
  const fits = length !== undefined && start + length <= dataArea.source.length;
  return fits ? dataArea.source.subarray(start, start + length) : undefined;
}

export function nameOf({ names }: ForkSurvey, { nameOffset }: Reference): string | undefined {
  return nameOffset === undefined ? undefined : names.get(nameOffset);
}
