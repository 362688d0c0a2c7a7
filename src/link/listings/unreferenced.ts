/** The list of `-uf`: the external modules that were stripped, in the form that Lib's `-df` reads. */
import type { Program } from "../program.js";

export function* unreferencedModules({ segments }: Program): Iterable<string> {
  let lastNumber = 0;
  for (const { name, number, modules } of segments.all) {
    for (const { live, symbol } of modules) {
      if (live || !symbol.external || symbol.file.implicit) continue;
      if (number !== lastNumber) yield ` seg ${name} ${number}`;
      lastNumber = number;
      yield symbol.name;
    }
  }
}
