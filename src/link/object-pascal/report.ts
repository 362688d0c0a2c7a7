/** `-opt info`: what became of each class and each selector. */
import type { Module } from "../../object/model.js";
import { type Diagnostic, plural } from "../../support/diagnostics.js";
import type { PascalClass } from "./classes.js";
import type { Selector } from "./selectors.js";

const isMonomorphic = ({ implementations }: Selector): boolean => implementations.length === 1;

function describeSelector(selector: Selector): string {
  const methods = selector.implementations.map(({ owner, method }) => `${method.name} (class ${owner.number})`);
  return `selector ${selector.symbol.name} is ${isMonomorphic(selector) ? "mono" : "poly"}morphic: ${methods.join(", ")}`;
}

export function describeOptimisation(
  classModules: readonly Module[],
  kept: readonly PascalClass[],
  selectors: readonly Selector[],
): Diagnostic[] {
  const keptModules = new Set(kept.map(({ module }) => module));
  const monomorphic = selectors.filter(isMonomorphic).length;
  const messages = [
    ...kept.map(({ module, number }) => `class ${module.symbol.name} has number ${number}`),
    ...classModules.filter((module) => !keptModules.has(module)).map(({ symbol }) => `class ${symbol.name} is deleted`),
    ...selectors.map(describeSelector),
    `${plural(monomorphic, "monomorphic selector")}, ${plural(selectors.length - monomorphic, "polymorphic selector")}`,
  ];
  return messages.map((message) => ({ severity: "note", message }));
}
