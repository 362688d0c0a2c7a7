/** Link as a function, with the options that most programs need. */
import * as linker from "../link/link.js";
import type { Resource } from "../mac/resource.js";
import type { Outcome } from "../support/outcome.js";
import { type Input, namedBytes } from "./input.js";

export interface LinkOptions {
  /** As `-m`. */
  readonly mainEntry?: string;
  /** As `-model`. */
  readonly model?: "near" | "far";
  /** Make this one resource instead of an application, as `-rt`. */
  readonly standAlone?: { readonly type: string; readonly id: number };
  /** Make the listing of `-map`. */
  readonly map?: boolean;
}

export interface LinkOutput {
  readonly resources: readonly Resource[];
  readonly map?: string;
}

/** Links MPW objects, or ELF objects and archives. */
export function link(objects: readonly Input[], options: LinkOptions = {}): Outcome<LinkOutput> {
  const { mainEntry, model = "near", standAlone, map = false } = options;
  const { output, diagnostics } = linker.link(objects.map(namedBytes), {
    mainEntry,
    model,
    standAlone,
    readableMap: map,
  });
  return { output: output && { resources: output.resources, map: output.map }, diagnostics };
}
