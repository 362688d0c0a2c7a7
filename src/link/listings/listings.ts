/** Makes the listings that the options ask for. */
import type { Program } from "../program.js";
import type { Layout } from "../resources.js";
import { crossReference } from "./cross-reference.js";
import { locationMap } from "./location-map.js";
import { readableMap } from "./readable-map.js";
import { unreferencedModules } from "./unreferenced.js";

export interface Listings {
  readonly map?: string;
  readonly crossReference?: string;
  readonly unreferenced?: string;
}

const toText = (lines: Iterable<string>): string => Array.from(lines, (line) => `${line}\n`).join("");

export function makeListings(program: Program, layout: Layout): Listings {
  const { options } = program;
  const map = options.readableMap ? readableMap : options.locationMap ? locationMap : undefined;
  return {
    map: map && toText(map(program, layout)),
    crossReference: options.crossReference ? toText(crossReference(program, layout)) : undefined,
    unreferenced: options.listUnreferenced ? toText(unreferencedModules(program)) : undefined,
  };
}
