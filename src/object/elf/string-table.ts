/** An ELF string table: UTF-8 names, each ended by a zero byte and known by its offset. */
import type { ByteReader } from "../../support/bytes.js";
import type { NameTable } from "../name-table.js";

/** Longer than any name that a compiler writes. It keeps a damaged table from costing the square of its size. */
const MAX_NAME_LENGTH = 1 << 16;
const REPLACEMENT_CHARACTER = "\ufffd";
const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });

export class StringTable {
  /** The whole table if it is ASCII, as nearly always. Slicing it beats decoding each name. */
  private readonly text: string | undefined;

  constructor(private readonly reader: ByteReader) {
    const text = utf8.decode(reader.source);
    this.text = text.length === reader.source.length && !text.includes(REPLACEMENT_CHARACTER) ? text : undefined;
  }

  private endOf(offset: number): number {
    const { reader } = this;
    const { source } = reader;
    let end = offset;
    while (end < source.length && source[end] !== 0) end++;
    if (end >= source.length) reader.fail(`no name starts at offset ${offset} of ${reader.what}`);
    if (end - offset > MAX_NAME_LENGTH) reader.fail(`a name has more than ${MAX_NAME_LENGTH} bytes`, offset);
    return end;
  }

  at(offset: number): string {
    const { text, reader } = this;
    const end = this.endOf(offset);
    return text === undefined ? utf8.decode(reader.source.subarray(offset, end)) : text.slice(offset, end);
  }

  numberAt(offset: number, names: NameTable): number {
    if (this.text === undefined) return names.numberOf(this.at(offset));
    return names.numberOfBytes(this.reader.source, offset, this.endOf(offset));
  }

  isEmptyAt(offset: number): boolean {
    return this.reader.source[offset] === 0;
  }
}
