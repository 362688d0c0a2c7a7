/**
 * Common symbols: `int x;` under -fcommon. Those of one name are one variable, as large as the largest. It gives way
 * to an ordinary definition, and wins over a weak one.
 */
import type { ElfObject } from "../../object/elf/read-object.js";
import { Definition, type ObjectFile } from "../../object/model.js";

/** Leaves at most one common symbol of each name that is not weak, so that the usual rules give the right result. */
export function mergeCommons(objects: readonly ElfObject[], files: readonly ObjectFile[]): void {
  const firsts = new Map<string, Definition>();
  for (const common of objects.flatMap(({ commons }) => commons)) {
    const first = firsts.get(common.name);
    if (first) {
      common.weak = true;
      first.module.size = Math.max(first.module.size, common.module.size);
      first.module.alignment = Math.max(first.module.alignment, common.module.alignment);
    } else {
      firsts.set(common.name, common);
    }
  }
  if (firsts.size === 0) return;
  for (const { symbols } of files) {
    for (const symbol of symbols) {
      if (!(symbol instanceof Definition) || !symbol.external || symbol.weak) continue;
      const common = firsts.get(symbol.name);
      if (common && common !== symbol) common.weak = true;
    }
  }
}
