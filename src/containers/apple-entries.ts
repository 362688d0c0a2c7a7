/** The table of numbered entries that AppleSingle and AppleDouble share (RFC 1740). */
import { FINDER_INFO_SIZE } from "../mac/finder-info.js";
import { ByteReader, ByteWriter, roundUp } from "../support/bytes.js";
import { inputError } from "../support/diagnostics.js";

export const MAGIC = { AppleSingle: 0x00051600, AppleDouble: 0x00051607 };
export type Format = keyof typeof MAGIC;

export const ENTRY = { dataFork: 1, resourceFork: 2, name: 3, oldFileInfo: 7, dates: 8, finderInfo: 9 };

export interface Entry {
  readonly id: number;
  readonly bytes: Uint8Array;
  /** Where it lay in the file that was read. */
  readonly offset?: number;
}

export interface EntryTable {
  readonly version: number;
  /** In version 1, the name of the home file system. */
  readonly filler: Uint8Array;
  readonly entries: readonly Entry[];
}

const MAGIC_SIZE = 4;
const FILLER_SIZE = 16;
const HEADER_SIZE = 26;
const DESCRIPTOR_SIZE = 12;
const MAX_ENTRIES = 0xffff;
/** macOS and netatalk leave room for entries to grow within the first block, and expect them to stay put. */
const RESERVED_AREA_END = 4096;

export const EMPTY_TABLE: EntryTable = { version: 0x00020000, filler: new Uint8Array(FILLER_SIZE), entries: [] };

const swap16 = (value: number): number => ((value & 0xff) << 8) | (value >>> 8);
const swap32 = (value: number): number => ((swap16(value & 0xffff) << 16) | swap16(value >>> 16)) >>> 0;

/** Some early tools for Intel Macs wrote the header little-endian, so either order counts. */
export function hasMagic(bytes: Uint8Array, format: Format): boolean {
  if (bytes.length < MAGIC_SIZE) return false;
  const magic = new ByteReader(bytes, "", format).u32();
  return magic === MAGIC[format] || swap32(magic) === MAGIC[format];
}

export function readEntries(bytes: Uint8Array, path: string, format: Format): EntryTable {
  const file = new ByteReader(bytes, path, `the ${format} file`);
  const isSwapped = file.u32() !== MAGIC[format];
  const long = (): number => (isSwapped ? swap32(file.u32()) : file.u32());
  const [version, filler] = [long(), file.bytes(FILLER_SIZE)];
  const entries: Entry[] = [];
  let unclaimed = bytes.length;
  for (let count = isSwapped ? swap16(file.u16()) : file.u16(); count > 0; count--) {
    const [id, offset, length] = [long(), long(), long()];
    entries.push({ id, offset, bytes: file.part(length === 0 ? 0 : offset, length, `entry ${id}`).source });
    unclaimed -= length;
    if (unclaimed < 0) file.fail(`the entries of the ${format} file overlap`);
  }
  return { version, filler, entries };
}

/** The block of extended attributes that macOS appends to the Finder info. Offsets count from the entry's start. */
const ATTRIBUTES = {
  magic: 0x41545452,
  magicAt: FINDER_INFO_SIZE + 2,
  endAt: 42,
  valuesAt: 46,
  countAt: 68,
  listAt: 70,
};
const ATTRIBUTE = { nameLengthAt: 10, nameAt: 11, alignment: 4 };

/** The block holds offsets from the start of the file, which must follow it when it moves. */
function moveAttributes(entry: Uint8Array, distance: number, path: string): Uint8Array {
  const block = new ByteReader(entry, path, "the block of extended attributes");
  const hasBlock = entry.length >= ATTRIBUTES.listAt && block.seek(ATTRIBUTES.magicAt).u32() === ATTRIBUTES.magic;
  if (distance === 0 || !hasBlock) return entry;
  const moved = new ByteWriter().bytes(entry);
  const move = (at: number): ByteWriter => moved.setU32(at, block.seek(at).u32() + distance);
  move(ATTRIBUTES.endAt);
  move(ATTRIBUTES.valuesAt);
  let at = ATTRIBUTES.listAt;
  for (let count = block.seek(ATTRIBUTES.countAt).u16(); count > 0; count--) {
    move(at);
    at += roundUp(ATTRIBUTE.nameAt + block.seek(at + ATTRIBUTE.nameLengthAt).u8(), ATTRIBUTE.alignment);
  }
  return moved.finish();
}

/** Old entries in their old order, then new ones, and last the forks, which are what grows. */
function storageOrder(entries: readonly Entry[]): Entry[] {
  const rank = ({ id, offset }: Entry): number =>
    id === ENTRY.dataFork || id === ENTRY.resourceFork ? 2 : offset === undefined ? 1 : 0;
  return entries.toSorted((a, b) => rank(a) - rank(b) || (a.offset ?? 0) - (b.offset ?? 0));
}

export function writeEntries({ version, filler, entries }: EntryTable, path: string, format: Format): Uint8Array {
  if (entries.length > MAX_ENTRIES) throw inputError(`the ${format} file has no room for more entries`, { file: path });
  const out = new ByteWriter().u32(MAGIC[format]).u32(version).bytes(filler).u16(entries.length);
  out.zeros(entries.length * DESCRIPTOR_SIZE);
  const descriptors = new Map(entries.map((entry, index) => [entry, HEADER_SIZE + index * DESCRIPTOR_SIZE]));
  for (const entry of storageOrder(entries)) {
    const { id, bytes, offset = out.length } = entry;
    if (offset > out.length && offset <= RESERVED_AREA_END) out.zeros(offset - out.length);
    out.buffer.set(new ByteWriter().u32(id).u32(out.length).u32(bytes.length).finish(), descriptors.get(entry));
    out.bytes(id === ENTRY.finderInfo ? moveAttributes(bytes, out.length - offset, path) : bytes);
  }
  return out.finish();
}

export function findEntry({ entries }: EntryTable, id: number): Uint8Array | undefined {
  return entries.find((entry) => entry.id === id)?.bytes;
}

/** The table with that entry's bytes replaced, or with the entry added. */
export function withEntry(table: EntryTable, id: number, bytes: Uint8Array): EntryTable {
  const { entries } = table;
  const index = entries.findIndex((entry) => entry.id === id);
  return {
    ...table,
    entries: index < 0 ? [...entries, { id, bytes }] : entries.with(index, { ...entries[index], bytes }),
  };
}
