/**
 * Writes an HFS volume that holds one file. In order: boot blocks, the master directory block, the bitmap of blocks in
 * use, then the blocks: the extents file, the catalog, the data fork and the resource fork, each in one piece.
 */
import { toMacSeconds } from "../../mac/dates.js";
import { BASIC_INFO_SIZE, writeFinderInfo } from "../../mac/finder-info.js";
import { encodeMacRoman } from "../../mac/mac-roman.js";
import { ByteWriter, concatBytes, NO_BYTES, roundUp } from "../../support/bytes.js";
import type { CompleteFile } from "../container.js";
import {
  BOOT_BLOCKS_SIZE,
  FILE_RECORD,
  FIRST_BITMAP_SECTOR,
  FOLDER_RECORD,
  FORK_FIELDS,
  ID,
  LONGEST_FILE_NAME,
  MASTER,
  NODE,
  NODE_KIND,
  RECORD_KIND,
  SECTOR_SIZE,
  SIGNATURE,
} from "./layout.js";

/** A double-sided floppy, which every emulator mounts. */
const SMALLEST_IMAGE = 800 * 1024;
/** Room for the volume's own structures, and for the desktop files that the Finder adds. */
const SPARE_SIZE = 256 * 1024;
const IMAGE_SIZE_STEP = 32 * 1024;
const MAX_BLOCKS = 0xffff;
/** The copy of the master directory block, and a sector that is never used. */
const TRAILING_SECTORS = 2;
const TREE_NODES = 12;
const BLOCKS_PER_CLUMP = 4;
const UNMOUNTED_CLEANLY = 0x0100;
const KEY_LENGTH = { extents: 7, catalog: 37 };
const HEADER_NODE = { headerSize: 106, reservedSize: 128, mapSize: 256 };
const THREAD_RESERVED_SIZE = 9;

interface Geometry {
  readonly imageSize: number;
  readonly blockSize: number;
  readonly blockCount: number;
  readonly firstBlockSector: number;
}

interface Allocation {
  readonly firstBlock: number;
  readonly blockCount: number;
  readonly size: number;
}

type Allocations = Record<"extents" | "catalog" | "dataFork" | "resourceFork", Allocation>;

function chooseGeometry(contentSize: number, leastSize: number): Geometry {
  const needed = roundUp(contentSize + SPARE_SIZE, IMAGE_SIZE_STEP);
  const imageSize = Math.max(SMALLEST_IMAGE, needed, roundUp(leastSize, SECTOR_SIZE));
  const sectors = imageSize / SECTOR_SIZE;
  const sectorsPerBlock = Math.ceil(sectors / MAX_BLOCKS);
  const firstBlockSector = FIRST_BITMAP_SECTOR + Math.ceil(sectors / sectorsPerBlock / (8 * SECTOR_SIZE));
  const blockCount = Math.floor((sectors - firstBlockSector - TRAILING_SECTORS) / sectorsPerBlock);
  return { imageSize, blockSize: sectorsPerBlock * SECTOR_SIZE, blockCount, firstBlockSector };
}

function allocate(file: CompleteFile, blockSize: number): Allocations {
  let next = 0;
  const take = (length: number): Allocation => {
    const blockCount = Math.ceil(length / blockSize);
    const firstBlock = blockCount === 0 ? 0 : next;
    next += blockCount;
    return { firstBlock, blockCount, size: blockCount * blockSize };
  };
  return {
    extents: take(TREE_NODES * SECTOR_SIZE),
    catalog: take(TREE_NODES * SECTOR_SIZE),
    dataFork: take(file.dataFork.length),
    resourceFork: take(file.resourceFork.length),
  };
}

function setExtent(out: ByteWriter, offset: number, { firstBlock, blockCount }: Allocation): void {
  out.setU16(offset, firstBlock).setU16(offset + 2, blockCount);
}

function node(kind: number, height: number, records: readonly Uint8Array[]): Uint8Array {
  const out = new ByteWriter(SECTOR_SIZE).zeros(NODE.kind).u8(kind).u8(height).u16(records.length).zeros(2);
  for (const [index, record] of [...records, NO_BYTES].entries()) {
    out.setU16(SECTOR_SIZE - 2 * (index + 1), out.length).bytes(record);
  }
  return out.buffer;
}

/** A header node and, if there are records, the one leaf that holds them, which is node 1. */
function tree(records: readonly Uint8Array[], keyLength: number, { size }: Allocation): Uint8Array {
  const leaves = records.length > 0 ? 1 : 0;
  const [depth, root, firstLeaf, lastLeaf] = [leaves, leaves, leaves, leaves];
  const nodeCount = size / SECTOR_SIZE;
  const header = new ByteWriter().u16(depth).u32(root).u32(records.length).u32(firstLeaf).u32(lastLeaf);
  header.u16(SECTOR_SIZE).u16(keyLength).u32(nodeCount);
  header.u32(nodeCount - 1 - leaves).align(HEADER_NODE.headerSize);
  const nodesInUse = bitmap(1 + leaves, HEADER_NODE.mapSize);
  const headerNode = node(NODE_KIND.header, 0, [header.finish(), new Uint8Array(HEADER_NODE.reservedSize), nodesInUse]);
  return leaves === 0 ? headerNode : concatBytes([headerNode, node(NODE_KIND.leaf, 1, records)]);
}

/** `size` bytes in which the first `count` bits are set. */
function bitmap(count: number, size: number): Uint8Array {
  const bits = new Uint8Array(size).fill(0xff, 0, count >> 3);
  if (count % 8 !== 0) bits[count >> 3] = 0xff00 >> (count % 8);
  return bits;
}

function catalogRecord(parent: number, name: string, value: ByteWriter): Uint8Array {
  const key = new ByteWriter().u8(0).u32(parent).pascalString(encodeMacRoman(name));
  return new ByteWriter().pascalString(key.finish()).align(2).bytes(value.finish()).finish();
}

function fileRecord(file: CompleteFile, allocations: Allocations): ByteWriter {
  const record = new ByteWriter().u8(RECORD_KIND.file).align(FILE_RECORD.size).setU32(FILE_RECORD.id, ID.firstFree);
  const info = writeFinderInfo(file.finderInfo);
  record.buffer.set(info.subarray(0, BASIC_INFO_SIZE), FILE_RECORD.basicInfo);
  record.buffer.set(info.subarray(BASIC_INFO_SIZE), FILE_RECORD.extendedInfo);
  record.setU32(FILE_RECORD.created, toMacSeconds(file.created));
  record.setU32(FILE_RECORD.modified, toMacSeconds(file.modified));
  for (const fork of ["dataFork", "resourceFork"] as const) {
    const { length, allocated, extents } = FORK_FIELDS[fork];
    record.setU32(length, file[fork].length).setU32(allocated, allocations[fork].size);
    setExtent(record, extents, allocations[fork]);
  }
  return record;
}

/** In key order: the root folder, the thread that leads back to it, and the file. */
function catalogRecords(file: CompleteFile, volumeName: string, allocations: Allocations): Uint8Array[] {
  const root = new ByteWriter().u8(RECORD_KIND.folder).align(FOLDER_RECORD.size);
  root.setU16(FOLDER_RECORD.itemCount, 1).setU32(FOLDER_RECORD.id, ID.root);
  root.setU32(FOLDER_RECORD.created, toMacSeconds(file.created));
  root.setU32(FOLDER_RECORD.modified, toMacSeconds(file.modified));
  const thread = new ByteWriter().u8(RECORD_KIND.folderThread).zeros(THREAD_RESERVED_SIZE).u32(ID.rootParent);
  thread.pascalString(encodeMacRoman(volumeName)).zeros(LONGEST_FILE_NAME - volumeName.length);
  return [
    catalogRecord(ID.rootParent, volumeName, root),
    catalogRecord(ID.root, "", thread),
    catalogRecord(ID.root, file.name, fileRecord(file, allocations)),
  ];
}

const blocksInUse = (allocations: Allocations): number =>
  Object.values(allocations).reduce((sum, { blockCount }) => sum + blockCount, 0);

function masterBlock(file: CompleteFile, volumeName: string, geometry: Geometry, allocations: Allocations): Uint8Array {
  const { blockSize, blockCount, firstBlockSector } = geometry;
  const out = new ByteWriter().u16(SIGNATURE).align(SECTOR_SIZE).setU16(MASTER.attributes, UNMOUNTED_CLEANLY);
  out.setU32(MASTER.created, toMacSeconds(file.created)).setU32(MASTER.modified, toMacSeconds(file.modified));
  out.setU16(MASTER.filesInRoot, 1).setU32(MASTER.fileCount, 1);
  out.setU32(MASTER.nextId, ID.firstFree + 1);
  out.setU16(MASTER.bitmapSector, FIRST_BITMAP_SECTOR).setU16(MASTER.firstBlockSector, firstBlockSector);
  out.setU16(MASTER.blockCount, blockCount).setU32(MASTER.blockSize, blockSize);
  out.setU32(MASTER.clumpSize, BLOCKS_PER_CLUMP * blockSize);
  out.setU16(MASTER.nextAllocation, blocksInUse(allocations));
  out.setU16(MASTER.freeBlocks, blockCount - blocksInUse(allocations));
  out.buffer.set(new ByteWriter().pascalString(encodeMacRoman(volumeName)).finish(), MASTER.name);
  for (const name of ["extents", "catalog"] as const) {
    const { size } = allocations[name];
    out.setU32(MASTER[`${name}ClumpSize`], size).setU32(MASTER[`${name}Size`], size);
    setExtent(out, MASTER[`${name}Extents`], allocations[name]);
  }
  return out.finish();
}

/** The image is no smaller than `previous`, and has its boot blocks. */
export function writeVolume(file: CompleteFile, volumeName: string, previous: Uint8Array = NO_BYTES): Uint8Array {
  const geometry = chooseGeometry(file.dataFork.length + file.resourceFork.length, previous.length);
  const { imageSize, blockSize, firstBlockSector } = geometry;
  const allocations = allocate(file, blockSize);
  const image = new Uint8Array(imageSize);
  const place = (bytes: Uint8Array, { firstBlock }: Allocation): void =>
    image.set(bytes, firstBlockSector * SECTOR_SIZE + firstBlock * blockSize);

  const master = masterBlock(file, volumeName, geometry, allocations);
  const bitmapSize = (firstBlockSector - FIRST_BITMAP_SECTOR) * SECTOR_SIZE;
  image.set(previous.subarray(0, BOOT_BLOCKS_SIZE));
  image.set(master, BOOT_BLOCKS_SIZE);
  image.set(bitmap(blocksInUse(allocations), bitmapSize), FIRST_BITMAP_SECTOR * SECTOR_SIZE);
  place(tree([], KEY_LENGTH.extents, allocations.extents), allocations.extents);
  const records = catalogRecords(file, volumeName, allocations);
  place(tree(records, KEY_LENGTH.catalog, allocations.catalog), allocations.catalog);
  place(file.dataFork, allocations.dataFork);
  place(file.resourceFork, allocations.resourceFork);
  image.set(master, imageSize - TRAILING_SECTORS * SECTOR_SIZE);
  return image;
}
