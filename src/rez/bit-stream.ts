/** A resource's data is a stream of bits, high bit first. Nothing in it need start on a byte. */
import { viewOf } from "../support/bytes.js";

/** The `width` bits at bit `offset`, as an unsigned number (or a signed one, if all 32 are read). */
export function getBits(bytes: Uint8Array, offset: number, width: number): number {
  let value = 0;
  if (((offset | width) & 7) === 0) {
    for (let at = offset >> 3, end = at + (width >> 3); at < end; at++) value = (value << 8) | bytes[at];
    return value;
  }
  for (let at = offset, left = width; left > 0; ) {
    const room = 8 - (at & 7);
    const taken = Math.min(left, room);
    value = (value << taken) | ((bytes[at >> 3] >> (room - taken)) & ((1 << taken) - 1));
    at += taken;
    left -= taken;
  }
  return value;
}

/** Stores the low `width` bits of `value` at bit `offset`, where the bits must still be zero. */
export function putBits(bytes: Uint8Array, offset: number, width: number, value: number): void {
  for (let at = offset, left = width; left > 0; ) {
    const room = 8 - (at & 7);
    const taken = Math.min(left, room);
    bytes[at >> 3] |= ((value >> (left - taken)) & ((1 << taken) - 1)) << (room - taken);
    at += taken;
    left -= taken;
  }
}

export function signExtend(value: number, width: number): number {
  return (value << (32 - width)) >> (32 - width);
}

const WORD = 4;

export class BitWriter {
  /** Zero beyond what has been written, with at least a word to spare. */
  buffer = new Uint8Array(4096);
  /** In bits. */
  length = 0;
  private view = viewOf(this.buffer);

  get byteLength(): number {
    return (this.length + 7) >> 3;
  }

  clear(): void {
    this.buffer.fill(0, 0, this.byteLength);
    this.length = 0;
  }

  /** Returns the offset at which the zeros start. */
  zeros(width: number): number {
    const offset = this.length;
    this.length += width;
    if ((this.length >> 3) + WORD >= this.buffer.length) this.grow();
    return offset;
  }

  number(value: number, width: number): void {
    const offset = this.zeros(width);
    const { view } = this;
    const spareBits = 32 - (offset & 7) - width;
    if (spareBits < 0) putBits(this.buffer, offset, width, value);
    else view.setInt32(offset >> 3, view.getInt32(offset >> 3) | ((value << (32 - width)) >>> (offset & 7)));
  }

  /** Writes the first `count` bytes that `source` views. */
  copy(source: DataView, count: number): void {
    const offset = this.zeros(count * 8);
    const { view, buffer } = this;
    const start = offset >> 3;
    let i = 0;
    if ((offset & 7) === 0) {
      for (; i + WORD <= count; i += WORD) view.setInt32(start + i, source.getInt32(i, true), true);
      for (; i < count; i++) buffer[start + i] = source.getUint8(i);
    }
    for (; i < count; i++) putBits(buffer, offset + i * 8, 8, source.getUint8(i));
  }

  private grow(): void {
    const grown = new Uint8Array((this.byteLength + WORD) * 2);
    grown.set(this.buffer);
    this.buffer = grown;
    this.view = viewOf(grown);
  }
}
