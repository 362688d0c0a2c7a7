/** The facts of the HFS volume format that its reader and its writer share. */

export const SECTOR_SIZE = 512;
export const BOOT_BLOCKS_SIZE = 2 * SECTOR_SIZE;
/** 'BD'. */
export const SIGNATURE = 0x4244;
export const FIRST_BITMAP_SECTOR = 3;
export const LONGEST_VOLUME_NAME = 27;
export const LONGEST_FILE_NAME = 31;

/** Offsets in the master directory block, which follows the boot blocks. */
export const MASTER = {
  signature: 0,
  created: 2,
  modified: 6,
  attributes: 10,
  filesInRoot: 12,
  bitmapSector: 14,
  nextAllocation: 16,
  blockCount: 18,
  blockSize: 20,
  clumpSize: 24,
  firstBlockSector: 28,
  nextId: 30,
  freeBlocks: 34,
  name: 36,
  extentsClumpSize: 74,
  catalogClumpSize: 78,
  fileCount: 84,
  embeddedSignature: 124,
  extentsSize: 130,
  extentsExtents: 134,
  catalogSize: 146,
  catalogExtents: 150,
};

/** The numbers of files and folders. */
export const ID = { rootParent: 1, root: 2, catalog: 4, firstFree: 16 };

/** Both the catalog and the extents file are B-trees, with nodes of one sector. */
export const NODE_KIND = { header: 1, leaf: 0xff };
export const NODE = { next: 0, kind: 8, recordCount: 10 };
/** In the header node, which is the first. */
export const FIRST_LEAF_OFFSET = 24;

export const RECORD_KIND = { folder: 1, file: 2, folderThread: 3 };
export const FOLDER_RECORD = { itemCount: 4, id: 6, created: 10, modified: 14, size: 70 };
export const FILE_RECORD = { basicInfo: 4, id: 20, created: 44, modified: 48, extendedInfo: 56, size: 102 };
/** Where a file record describes each fork, and the fork's mark in the extents file. */
export const FORK_FIELDS = {
  dataFork: { length: 26, allocated: 30, extents: 74, mark: 0x00 },
  resourceFork: { length: 36, allocated: 40, extents: 86, mark: 0xff },
};
export const EXTENTS_PER_RECORD = 3;
