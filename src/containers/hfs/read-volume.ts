/** Lists the catalog of an HFS volume, and gathers a file's forks from their extents. */
import { recordedDate } from "../../mac/dates.js";
import { BASIC_INFO_SIZE, readFinderInfo } from "../../mac/finder-info.js";
import type { MacFile } from "../../mac/mac-file.js";
import { decodeMacRoman } from "../../mac/mac-roman.js";
import { ByteReader, ByteWriter, concatBytes, roundUp } from "../../support/bytes.js";
import {
  BOOT_BLOCKS_SIZE,
  EXTENTS_PER_RECORD,
  FILE_RECORD,
  FIRST_BITMAP_SECTOR,
  FIRST_LEAF_OFFSET,
  FOLDER_RECORD,
  FORK_FIELDS,
  ID,
  LONGEST_VOLUME_NAME,
  MASTER,
  NODE,
  NODE_KIND,
  RECORD_KIND,
  SECTOR_SIZE,
  SIGNATURE,
} from "./layout.js";

/** 'H+': the volume only wraps one in the HFS Plus format. */
const EMBEDDED_HFS_PLUS = 0x482b;
/** Bounds memory. A volume has only 65,535 blocks to give to its files. */
const MAX_RECORDS = 200_000;

export interface CatalogItem {
  readonly isFolder: boolean;
  readonly id: number;
  readonly parent: number;
  readonly name: string;
  readonly record: ByteReader;
}

interface TreeRecord {
  readonly key: ByteReader;
  readonly value: ByteReader;
}

type Extent = readonly [firstBlock: number, blockCount: number];

const readExtents = (from: ByteReader): Extent[] =>
  Array.from({ length: EXTENTS_PER_RECORD }, () => [from.u16(), from.u16()]);

function masterBlock(bytes: Uint8Array, path: string): ByteReader {
  return new ByteReader(bytes, path, "the disk image").part(BOOT_BLOCKS_SIZE, SECTOR_SIZE, "the volume header");
}

/** The signature is two letters that any text may have there, so other fields must make sense too. */
export function isHfsVolume(bytes: Uint8Array): boolean {
  if (bytes.length < BOOT_BLOCKS_SIZE + SECTOR_SIZE) return false;
  const master = masterBlock(bytes, "");
  const blockSize = master.seek(MASTER.blockSize).u32();
  return (
    master.seek(MASTER.signature).u16() === SIGNATURE &&
    blockSize > 0 &&
    blockSize % SECTOR_SIZE === 0 &&
    master.seek(MASTER.bitmapSector).u16() >= FIRST_BITMAP_SECTOR &&
    master.seek(MASTER.name).u8() <= LONGEST_VOLUME_NAME &&
    master.seek(MASTER.embeddedSignature).u16() !== EMBEDDED_HFS_PLUS
  );
}

function nodeRecords(node: ByteReader): TreeRecord[] {
  // The offsets of the records, and of the free space after them, run backwards from the node's end.
  const offsetOf = (index: number): number => node.seek(SECTOR_SIZE - 2 * (index + 1)).u16();
  return Array.from({ length: node.seek(NODE.recordCount).u16() }, (_, index) => {
    const record = node.part(offsetOf(index), offsetOf(index + 1) - offsetOf(index), "a record");
    const key = record.part(1, record.u8(), "a key");
    const valueStart = roundUp(1 + key.remaining, 2);
    return { key, value: record.part(valueStart, record.source.length - valueStart, "a record") };
  });
}

/** Follows the chain of leaves, which holds every record, so the index is not needed. */
function* leafRecords(tree: ByteReader): Generator<TreeRecord> {
  const seen = new Set<number>();
  let recordCount = 0;
  for (let number = tree.seek(FIRST_LEAF_OFFSET).u32(); number !== 0; ) {
    if (seen.has(number)) tree.fail(`${tree.what} runs in a circle`);
    seen.add(number);
    const node = tree.part(number * SECTOR_SIZE, SECTOR_SIZE, `node ${number}`);
    if (node.seek(NODE.kind).u8() !== NODE_KIND.leaf) node.fail(`node ${number} of ${tree.what} should be a leaf`);
    const records = nodeRecords(node);
    recordCount += records.length;
    if (recordCount > MAX_RECORDS) tree.fail(`${tree.what} has more than ${MAX_RECORDS} records`);
    yield* records.filter(({ key }) => key.remaining > 0);
    number = node.seek(NODE.next).u32();
  }
}

export class Volume {
  private readonly image: ByteReader;
  private readonly master: ByteReader;

  constructor(bytes: Uint8Array, path: string) {
    this.image = new ByteReader(bytes, path, "the disk image");
    this.master = masterBlock(bytes, path);
  }

  get name(): string {
    return decodeMacRoman(this.master.seek(MASTER.name).pascalString());
  }

  /** Every file and folder but the root. */
  *items(): Generator<CatalogItem> {
    for (const { key, value: record } of leafRecords(this.tree(MASTER.catalogSize, "the catalog", ID.catalog))) {
      const kind = record.u8();
      const parent = key.seek(1).u32();
      const isFolder = kind === RECORD_KIND.folder;
      if ((!isFolder && kind !== RECORD_KIND.file) || parent === ID.rootParent) continue;
      const id = record.seek(isFolder ? FOLDER_RECORD.id : FILE_RECORD.id).u32();
      yield { isFolder, id, parent, name: decodeMacRoman(key.pascalString()), record };
    }
  }

  file({ id, name, record }: CatalogItem): MacFile {
    const fork = ({ length, extents, mark }: typeof FORK_FIELDS.dataFork, what: string): Uint8Array => {
      const allExtents = [...readExtents(record.seek(extents)), ...this.furtherExtents(id, mark)];
      return this.gather(allExtents, record.seek(length).u32(), what);
    };
    const half = (offset: number): Uint8Array => record.seek(offset).bytes(BASIC_INFO_SIZE);
    return {
      name,
      dataFork: fork(FORK_FIELDS.dataFork, "the data fork"),
      resourceFork: fork(FORK_FIELDS.resourceFork, "the resource fork"),
      finderInfo: readFinderInfo(concatBytes([half(FILE_RECORD.basicInfo), half(FILE_RECORD.extendedInfo)])),
      created: recordedDate(record.seek(FILE_RECORD.created).u32()),
      modified: recordedDate(record.seek(FILE_RECORD.modified).u32()),
    };
  }

  private tree(field: number, what: string, id?: number): ByteReader {
    const [length, extents] = [this.master.seek(field).u32(), readExtents(this.master)];
    const further = id === undefined ? [] : this.furtherExtents(id, FORK_FIELDS.dataFork.mark);
    return new ByteReader(this.gather([...extents, ...further], length, what), this.image.file, what);
  }

  /** A fork in more than three pieces has the others listed in the extents file. */
  private furtherExtents(id: number, mark: number): Extent[] {
    const extents: Extent[] = [];
    for (const { key, value } of leafRecords(this.tree(MASTER.extentsSize, "the extents file"))) {
      if (key.u8() === mark && key.u32() === id) extents.push(...readExtents(value));
    }
    return extents;
  }

  private gather(extents: readonly Extent[], length: number, what: string): Uint8Array {
    if (length > this.image.source.length) this.image.fail(`${what} is longer than the whole disk image`);
    const blockSize = this.master.seek(MASTER.blockSize).u32();
    const blocksStart = this.master.seek(MASTER.firstBlockSector).u16() * SECTOR_SIZE;
    const out = new ByteWriter(length);
    for (const [firstBlock, blockCount] of extents) {
      const wanted = Math.min(blockCount * blockSize, length - out.length);
      if (wanted > 0) out.bytes(this.image.part(blocksStart + firstBlock * blockSize, wanted, what).source);
    }
    if (out.length < length) this.image.fail(`the volume does not say where all of ${what} is`);
    return out.finish();
  }
}
