/** Buffers that outlive one resource, since making and growing them anew for each is slow. */
import { ByteWriter, NO_BYTES } from "../../support/bytes.js";
import { BitWriter } from "../bit-stream.js";

const LARGEST_BLOCK = 1 << 20;

export class EncoderBuffers {
  readonly bits = new BitWriter();
  /** Holds one string value at a time. */
  readonly text = new ByteWriter(1024);
  readonly coordinates = [0, 0, 0, 0];
  /** Finished resources share blocks, which grow as a run turns out to be large. */
  private block = NO_BYTES;
  private used = 0;

  /** A lasting copy of the first `length` bytes of `source`. */
  keep(source: Uint8Array, length: number): Uint8Array {
    if (this.used + length > this.block.length) {
      this.block = new Uint8Array(Math.max(length, Math.min(this.block.length * 2, LARGEST_BLOCK)));
      this.used = 0;
    }
    this.block.set(source.subarray(0, length), this.used);
    this.used += length;
    return this.block.subarray(this.used - length, this.used);
  }
}
