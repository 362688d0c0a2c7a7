/** A resource's data is a stream of bits, high bit first. Nothing in it need start on a byte. */

/** The `width` bits at bit `offset`, as an unsigned number (or a signed one, if all 32 are read). */
export function getBits(bytes: Uint8Array, offset: number, width: number): number {
  let value = 0;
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

/** Below this many bytes a loop is quicker than making a view to copy. */
const SHORT_COPY = 64;

export class BitWriter {
  /** Zero beyond what has been written. */
  buffer = new Uint8Array(4096);
  /** In bits. */
  length = 0;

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
    if (this.length >> 3 >= this.buffer.length) this.grow();
    return offset;
  }

  number(value: number, width: number): void {
    const offset = this.zeros(width);
    const { buffer } = this;
    if (((offset | width) & 7) !== 0) putBits(buffer, offset, width, value);
    else for (let at = offset >> 3, shift = width - 8; shift >= 0; shift -= 8) buffer[at++] = value >> shift;
  }

  /** Writes the first `count` bytes of `source`. */
  copy(source: Uint8Array, count: number): void {
    const offset = this.zeros(count * 8);
    const { buffer } = this;
    if ((offset & 7) !== 0) for (let i = 0; i < count; i++) putBits(buffer, offset + i * 8, 8, source[i]);
    else if (count < SHORT_COPY) for (let i = 0, at = offset >> 3; i < count; i++) buffer[at++] = source[i];
    else buffer.set(source.subarray(0, count), offset >> 3);
  }

  private grow(): void {
    const grown = new Uint8Array(this.byteLength * 2);
    grown.set(this.buffer);
    this.buffer = grown;
  }
}
