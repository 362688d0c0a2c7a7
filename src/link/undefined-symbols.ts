/** Reports the undefined names that live modules refer to, with who refers to them and what may have been meant. */
import { Definition, type Module, type ObjectSymbol } from "../object/model.js";
import { type Diagnostic, type Note, plural } from "../support/diagnostics.js";
import { addTo } from "../support/lists.js";
import { closestName } from "../support/suggest.js";
import { explainMissing } from "./elf/missing-symbols.js";
import { failOn, listedName, type Program, placeOf } from "./program.js";

const REFERRERS_SHOWN = 5;
/** A hint costs a search of all symbols. With more undefined names than this, a whole library is missing. */
const NAMES_WITH_HINTS = 20;

/** For each undefined name, the module of each record that refers to it. */
function findReferrers(modules: readonly Module[]): Map<string, Module[]> {
  const referrers = new Map<string, Module[]>();
  const check = (symbol: ObjectSymbol, module: Module): void => {
    if (!symbol.definition && !symbol.weak) addTo(referrers, symbol.name || `(anonymous ID ${symbol.id})`, module);
  };
  for (const module of modules) {
    if (!module.live) continue;
    for (const { target, base, continuesRecord } of module.references) {
      if (continuesRecord) continue;
      check(target, module);
      if (base) check(base, module);
    }
    const { targets } = module.pointers;
    for (let index = module.firstPointer; index < module.endOfPointers; index++) check(targets[index], module);
  }
  return referrers;
}

function hintFor(name: string, { files, externals, elf }: Program): Note[] {
  const known = elf ? explainMissing(name, elf) : [];
  if (known.length > 0) return known;
  for (const { symbols } of files) {
    const hidden = symbols.find((symbol) => symbol.name === name && symbol instanceof Definition);
    if (!(hidden instanceof Definition)) continue;
    const why = hidden.external ? `in a duplicate of '${hidden.module.symbol.name}' that is ignored` : "but is local";
    return [{ message: `'${name}' is defined here, ${why}`, place: hidden.place }];
  }
  const similar = externals.get(closestName(name, externals.keys()) ?? "");
  if (!similar) return [];
  const cure = `-ma ${similar.name}=${name} would make the two names one`;
  return [{ message: `did you mean '${similar.name}'? ${cure}`, place: similar.place }];
}

function otherReferrers([, ...others]: readonly Module[]): Note[] {
  const notes: Note[] = others
    .slice(0, REFERRERS_SHOWN)
    .map((module) => ({ message: `'${listedName(module.symbol)}' also refers to it`, place: placeOf(module) }));
  const unlisted = others.length - notes.length;
  if (unlisted > 0) notes.push({ message: `and ${plural(unlisted, "more module")}; -msg multiple lists them all` });
  return notes;
}

/** @param expected names that a later pass will define */
export function checkUndefinedSymbols(program: Program, expected: readonly string[] = []): void {
  const referrers = findReferrers(program.modules);
  for (const name of expected) referrers.delete(name);
  const errors = [...referrers].flatMap(([name, modules], index) => {
    const hint = index < NAMES_WITH_HINTS ? hintFor(name, program) : [];
    const errorIn = (module: Module, notes: Note[]): Diagnostic => {
      const message = `undefined symbol '${name}', which '${listedName(module.symbol)}' refers to`;
      return { severity: "error", message, place: placeOf(module), notes };
    };
    if (program.options.everyUndefinedReference) return modules.map((module, at) => errorIn(module, at ? [] : hint));
    return [errorIn(modules[0], [...otherReferrers([...new Set(modules)]), ...hint])];
  });
  failOn(errors, program.diagnostics);
}
