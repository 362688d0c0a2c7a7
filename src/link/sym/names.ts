/** The table of names, which lie in the order of their hash buckets, and the hash table that leads to each bucket. */
import { encodeMacRoman } from "../../mac/mac-roman.js";
import { roundUp } from "../../support/bytes.js";
import { addTo } from "../../support/lists.js";
import { PagedTable } from "./pages.js";

const BUCKETS = 1024;
const END_OF_BUCKET = 0x0100;
/** Names are indexed in words. */
const WORD = 2;

function bucketOf(name: Uint8Array): number {
  const hash = name.reduce((sum, byte) => (((sum >> 3) | (sum << 5)) + byte) & 0xff, 0);
  return ((name.length & 3) << 8) | hash;
}

export class NameTable extends PagedTable {
  readonly hashTable: PagedTable;
  private readonly indexes = new Map<string, number>();

  constructor(pageSize: number, names: ReadonlySet<string>) {
    super(pageSize);
    this.hashTable = new PagedTable(pageSize);
    const buckets = new Map<number, string[]>();
    for (const name of names) if (name !== "") addTo(buckets, bucketOf(encodeMacRoman(name)), name);
    this.out.u16(0);
    for (let bucket = 0; bucket < BUCKETS; bucket++) {
      const [first = 0] = (buckets.get(bucket) ?? []).map((name) => this.add(name));
      this.hashTable.out.u32(first);
      this.out.u16(END_OF_BUCKET);
    }
    this.count = roundUp(this.out.length, pageSize) / WORD;
  }

  private add(name: string): number {
    const bytes = encodeMacRoman(name);
    const index = this.makeRoom(1 + bytes.length, `the name '${name}'`) / WORD;
    this.out.pascalString(bytes).align(WORD);
    this.indexes.set(name, index);
    return index;
  }

  /** 0 stands for no name. */
  indexOf(name: string | undefined): number {
    return this.indexes.get(name ?? "") ?? 0;
  }
}
