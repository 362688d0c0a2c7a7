/** Keeps a class's booleans as the bits of one number. A field of its own takes eight bytes in every object. */

interface Flagged {
  flags: number;
}

/** Makes each of `names`, which the class only declares, stand for a bit of `flags`, from `firstBit` up. */
export function packFlags<Owner extends Flagged>(
  prototype: Owner,
  names: readonly (keyof Owner)[],
  firstBit = 0,
): void {
  for (const [index, name] of names.entries()) {
    const mask = 1 << (firstBit + index);
    Object.defineProperty(prototype, name, {
      get(this: Flagged): boolean {
        return (this.flags & mask) !== 0;
      },
      set(this: Flagged, value: boolean): void {
        this.flags = value ? this.flags | mask : this.flags & ~mask;
      },
    });
  }
}
