/** The bytes of a section. A view of the file costs time and memory, so it is made only for sections that are linked. */
import type { Contents } from "../model.js";

export class SectionContents implements Contents {
  constructor(
    private readonly file: Uint8Array,
    private readonly start: number,
    private readonly end: number,
  ) {}

  get offset(): number {
    return 0;
  }

  get repeat(): number {
    return 1;
  }

  get bytes(): Uint8Array {
    return this.file.subarray(this.start, this.end);
  }
}
