/** The tables of a .SYM file are made of pages, and nothing in them may straddle two. */
import { ByteWriter } from "../../support/bytes.js";
import { inputError } from "../../support/diagnostics.js";

/** The first word of the entry that ends a list. */
export const END_MARK = 0xffff;
/** The first word of an entry that names a source file. */
export const SOURCE_MARK = 0xfffe;
const MAX_SHORT_INDEX = SOURCE_MARK - 1;

export class PagedTable {
  readonly out = new ByteWriter();
  /** What the header says of the table, which means something else for each. */
  count = 0;

  constructor(readonly pageSize: number) {}

  /** Moves to the next page unless `size` more bytes fit in this one, and returns their offset. */
  makeRoom(size: number, what: string): number {
    const { out, pageSize } = this;
    if (size > pageSize) throw inputError(`${what} takes ${size} bytes, more than a page of the .SYM file; raise -pg`);
    if ((out.length % pageSize) + size > pageSize) out.align(pageSize);
    return out.length;
  }
}

/** Entries of one size, from an empty entry 0. The count is the highest index. */
export class EntryTable extends PagedTable {
  constructor(
    pageSize: number,
    private readonly entrySize: number,
  ) {
    super(pageSize);
    this.out.zeros(entrySize);
  }

  get nextIndex(): number {
    return this.count + 1;
  }

  /** `write` need not fill the entry. Returns its index. */
  add(write: (out: ByteWriter) => void): number {
    const end = this.makeRoom(this.entrySize, "an entry") + this.entrySize;
    write(this.out);
    this.out.zeros(end - this.out.length);
    return ++this.count;
  }

  endList(): number {
    return this.add((out) => out.u16(END_MARK));
  }
}

/** For the tables that are indexed with 16 bits. */
export function checkCount(count: number, what: string, cure: string): void {
  if (count <= MAX_SHORT_INDEX) return;
  throw inputError(`a .SYM file has room for ${MAX_SHORT_INDEX} ${what}, and this one needs ${count}; ${cure}`);
}
