/** Big-endian reading and writing. Every binary format in the project goes through these two classes. */
import { inputError } from "./diagnostics.js";

export const NO_BYTES: Uint8Array = new Uint8Array(0);

/** Part of some bytes, which is quicker to make than a view. */
export interface Span {
  readonly bytes: Uint8Array;
  readonly start: number;
  readonly end: number;
}

export function roundUp(value: number, multiple: number): number {
  return Math.ceil(value / multiple) * multiple;
}

/** Upper-case hexadecimal with no prefix. A negative number shows its low 32 bits. */
export function hex(value: number, digits = 1): string {
  return (value >>> 0).toString(16).toUpperCase().padStart(digits, "0");
}

export function concatBytes(parts: readonly Uint8Array[]): Uint8Array {
  const writer = new ByteWriter(parts.reduce((sum, part) => sum + part.length, 0));
  for (const part of parts) writer.bytes(part);
  return writer.finish();
}

export function viewOf(bytes: Uint8Array): DataView {
  return new DataView(bytes.buffer, bytes.byteOffset, bytes.length);
}

/** From this length on, comparing four bytes at a time repays the making of views. */
const LONG_COMPARISON = 256;

export function equalBytes(a: Uint8Array, b: Uint8Array): boolean {
  if (a.length !== b.length) return false;
  let at = 0;
  if (a.length >= LONG_COMPARISON) {
    const [wordsOfA, wordsOfB] = [viewOf(a), viewOf(b)];
    for (const last = a.length - 4; at <= last && wordsOfA.getInt32(at, true) === wordsOfB.getInt32(at, true); )
      at += 4;
  }
  for (; at < a.length; at++) if (a[at] !== b[at]) return false;
  return true;
}

/** A cursor that checks every read, so that offsets and counts from a file need no trust. */
export class ByteReader {
  /**
   * @param file names the file in errors
   * @param what names the structure in errors, such as "the resource map"
   * @param base is the offset of `source` in the file
   */
  constructor(
    readonly source: Uint8Array,
    readonly file: string,
    readonly what: string,
    readonly base = 0,
    public position = 0,
  ) {}

  get remaining(): number {
    return this.source.length - this.position;
  }

  /** Throws an input error that names the file and the offset. */
  fail(message: string, position = this.position): never {
    throw inputError(message, { file: this.file, offset: this.base + position });
  }

  seek(position: number): this {
    if (position < 0 || position > this.source.length) {
      this.fail(`offset ${position} lies outside ${this.what}, which has ${this.source.length} bytes`);
    }
    this.position = position;
    return this;
  }

  /** Passes over `length` bytes and returns where they start. */
  skip(length: number): number {
    const start = this.position;
    if (length < 0 || length > this.source.length - start) {
      this.fail(`${this.what} is cut short: it needs ${length} more bytes here, and has ${this.remaining}`);
    }
    this.position = start + length;
    return start;
  }

  u8(): number {
    return this.source[this.skip(1)];
  }

  u16(): number {
    const at = this.skip(2);
    return (this.source[at] << 8) | this.source[at + 1];
  }

  i16(): number {
    return (this.u16() << 16) >> 16;
  }

  u24(): number {
    return (this.u8() << 16) | this.u16();
  }

  i32(): number {
    const at = this.skip(4);
    const source = this.source;
    return (source[at] << 24) | (source[at + 1] << 16) | (source[at + 2] << 8) | source[at + 3];
  }

  u32(): number {
    return this.i32() >>> 0;
  }

  /** A view, not a copy. */
  bytes(length: number): Uint8Array {
    return this.source.subarray(this.skip(length), this.position);
  }

  pascalString(): Uint8Array {
    return this.bytes(this.u8());
  }

  /** A reader for one part of this one's bytes. */
  part(offset: number, length: number, what: string): ByteReader {
    if (offset < 0 || length < 0 || offset + length > this.source.length) {
      const extent = `${length} bytes at offset ${offset}`;
      this.fail(`${what} (${extent}) reaches past the end of ${this.what}, which has ${this.source.length} bytes`);
    }
    return new ByteReader(this.source.subarray(offset, offset + length), this.file, what, this.base + offset);
  }
}

/** A growing buffer. Numbers are cut to the width written, so one method serves signed and unsigned values. */
export class ByteWriter {
  /** Zero beyond `length`. It is replaced when it grows. */
  buffer: Uint8Array;
  length = 0;
  private cachedView: DataView | undefined = undefined;

  constructor(capacity = 64) {
    this.buffer = new Uint8Array(capacity);
  }

  /** `buffer`, for moving several bytes at once. */
  get view(): DataView {
    this.cachedView ??= viewOf(this.buffer);
    return this.cachedView;
  }

  /** Makes room for `count` more bytes, and returns the buffer that has it. */
  reserve(count: number): Uint8Array {
    const needed = this.length + count;
    if (needed > this.buffer.length) {
      const grown = new Uint8Array(Math.max(needed, this.buffer.length * 2));
      grown.set(this.buffer);
      this.buffer = grown;
      this.cachedView = undefined;
    }
    return this.buffer;
  }

  u8(value: number): this {
    this.reserve(1)[this.length++] = value;
    return this;
  }

  u16(value: number): this {
    const buffer = this.reserve(2);
    buffer[this.length++] = value >> 8;
    buffer[this.length++] = value;
    return this;
  }

  u24(value: number): this {
    return this.u8(value >> 16).u16(value);
  }

  u32(value: number): this {
    return this.u16(value >> 16).u16(value);
  }

  bytes(bytes: Uint8Array): this {
    this.reserve(bytes.length).set(bytes, this.length);
    this.length += bytes.length;
    return this;
  }

  pascalString(bytes: Uint8Array): this {
    return this.u8(bytes.length).bytes(bytes);
  }

  zeros(count: number): this {
    this.reserve(count);
    this.length += count;
    return this;
  }

  /** Pads with zeros until the length is a multiple of `multiple`. */
  align(multiple: number): this {
    return this.zeros(roundUp(this.length, multiple) - this.length);
  }

  setU16(offset: number, value: number): this {
    this.buffer[offset] = value >> 8;
    this.buffer[offset + 1] = value;
    return this;
  }

  setU32(offset: number, value: number): this {
    return this.setU16(offset, value >> 16).setU16(offset + 2, value);
  }

  /** Empties the writer for reuse, which spoils what `finish` returned. */
  clear(): void {
    this.buffer.fill(0, 0, this.length);
    this.length = 0;
  }

  /** A view of what was written. */
  finish(): Uint8Array {
    return this.buffer.subarray(0, this.length);
  }
}
