/** Notes on each symbol how it is referred to. Dead modules count, because Apple's linker notes this while it reads. */
import type { Module } from "../object/model.js";

/** The bits of a definition's `uses`. Differences of addresses are no use in this sense. */
export const USE = { any: 1, word: 2, a5: 4 };

export function noteUses(modules: readonly Module[]): void {
  for (const { references } of modules) {
    for (const { target, kind, size } of references) {
      if (kind === "difference" || !target.definition) continue;
      target.definition.uses |= USE.any | (size === 2 ? USE.word : 0) | (kind === "a5" ? USE.a5 : 0);
    }
  }
}
