/** `-ma`: an undefined name becomes a further entry point at the place of a defined one. Aliases do not chain. */
import type { Definition } from "../object/model.js";
import type { Program } from "./program.js";
import { rebindSymbols, undefinedNames } from "./symbols.js";

export function applyAliases({ options, modules, externals, files }: Program): void {
  if (options.aliases.length === 0) return;
  const wanted = undefinedNames(modules);
  const aliases = new Map<string, Definition>();
  for (const [first, second] of options.aliases) {
    const original = externals.get(first) ?? externals.get(second);
    const name = externals.has(first) ? second : first;
    if (!original || !wanted.delete(name)) continue;
    const alias = original.module.addEntryPoint(name, true, original.offset);
    alias.recordOffset = original.recordOffset;
    aliases.set(name, alias);
  }
  for (const alias of aliases.values()) externals.set(alias);
  rebindSymbols(files, (name, current) => current ?? aliases.get(name));
}
