/** An ELF string table: UTF-8 names, each ended by a zero byte and known by its offset. */
import type { ByteReader } from "../../support/bytes.js";

/** Longer than any name that a compiler writes. It keeps a damaged table from costing the square of its size. */
const MAX_NAME_LENGTH = 1 << 16;
const FNV_BASIS = 0x811c9dc5 | 0;
const FNV_PRIME = 0x01000193;
const utf8 = new TextDecoder("utf-8", { ignoreBOM: true });

export class StringTable {
  /** The whole table if each character is one byte, as nearly always. Slicing it beats decoding each name. */
  private readonly text: string | undefined;

  constructor(private readonly reader: ByteReader) {
    const text = utf8.decode(reader.source);
    this.text = text.length === reader.source.length ? text : undefined;
  }

  at(offset: number): string {
    const { text, reader } = this;
    const end = text === undefined ? reader.source.indexOf(0, offset) : text.indexOf("\0", offset);
    if (end < 0) reader.fail(`no name starts at offset ${offset} of ${reader.what}`);
    if (end - offset > MAX_NAME_LENGTH) reader.fail(`a name has more than ${MAX_NAME_LENGTH} bytes`, offset);
    return text === undefined ? utf8.decode(reader.source.subarray(offset, end)) : text.slice(offset, end);
  }

  isEmptyAt(offset: number): boolean {
    return this.reader.source[offset] === 0;
  }

  hasAt(offset: number, name: string): boolean {
    const { source } = this.reader;
    if (this.text === undefined) return this.at(offset) === name;
    for (let i = 0; i < name.length; i++) if (source[offset + i] !== name.charCodeAt(i)) return false;
    return source[offset + name.length] === 0;
  }

  /** FNV-1a. */
  hashAt(offset: number): number {
    const { source } = this.reader;
    const end = Math.min(offset + MAX_NAME_LENGTH, source.length);
    let hash = FNV_BASIS;
    for (let at = offset; at < end && source[at] !== 0; at++) hash = Math.imul(hash ^ source[at], FNV_PRIME);
    return hash;
  }
}
