/** Turns the classes' tables inside out: for each selector, the classes that implement it. */
import type { Definition, Module } from "../../object/model.js";
import { addTo } from "../../support/lists.js";
import type { PascalClass } from "./classes.js";

export interface Implementation {
  readonly owner: PascalClass;
  readonly method: Definition;
}

export interface Selector {
  readonly symbol: Definition;
  /** By falling class number. */
  readonly implementations: readonly Implementation[];
}

type Targets = ReadonlySet<Definition | undefined>;

/** For each class that only its subclasses keep: what each module that refers to it refers to. */
function referrersOfUnused(classes: readonly PascalClass[], modules: readonly Module[]): Map<Definition, Targets[]> {
  const unused = new Set(classes.filter(({ isUsed }) => !isUsed).map(({ module }) => module.symbol));
  const referrers = new Map<Definition, Targets[]>();
  for (const { references } of modules) {
    const targets = new Set(references.map(({ target }) => target.definition));
    for (const target of targets) if (target && unused.has(target)) addTo(referrers, target, targets);
  }
  return referrers;
}

/** In the order in which their dispatch tables are made. */
export function collectSelectors(classes: readonly PascalClass[], modules: readonly Module[]): Selector[] {
  const referrers = referrersOfUnused(classes, modules);
  const selectors = new Map<Definition, Implementation[]>();
  for (const owner of classes) {
    for (const { selector, method } of owner.overrides.toReversed()) {
      if (!selectors.has(selector)) selectors.set(selector, []);
      // No instance can reach a method of an unused class if every subclass overrides it.
      const isHidden = referrers.get(owner.module.symbol)?.every((targets) => targets.has(selector));
      if (!isHidden) addTo(selectors, selector, { owner, method });
    }
  }
  return [...selectors].reverse().map(([symbol, found]) => ({ symbol, implementations: found.reverse() }));
}
