/** Resources, and the attributes that they and their map carry. */
import { quoteCode } from "./four-char-code.js";

export interface Resource {
  /** Four Mac OS Roman characters. */
  readonly type: string;
  readonly id: number;
  /** The name's bytes as Mac OS Roman characters; "" if it has none. */
  readonly name: string;
  readonly attributes: number;
  readonly data: Uint8Array;
}

export interface ResourceFork {
  /** The map's attributes. */
  readonly attributes: number;
  readonly resources: readonly Resource[];
}

/** By their Rez keywords, from the high bit down. */
export const RESOURCE_ATTRIBUTES = { sysheap: 0x40, purgeable: 0x20, locked: 0x10, protected: 0x08, preload: 0x04 };

/** Has meaning in memory only, but leaks into files. */
export const CHANGED_ATTRIBUTE = 0x02;
/** The map's attributes are a word whose first byte holds the flags. */
export const MAP_READ_ONLY = 0x8000;

/** The keywords of the attributes that are set. */
export function attributeNames(attributes: number): string[] {
  const names = Object.keys(RESOURCE_ATTRIBUTES) as (keyof typeof RESOURCE_ATTRIBUTES)[];
  return names.filter((name) => attributes & RESOURCE_ATTRIBUTES[name]);
}

/** "'STR#' (128)". */
export function describeResource({ type, id }: Pick<Resource, "type" | "id">): string {
  return `${quoteCode(type)} (${id})`;
}

export function findResource(resources: readonly Resource[], type: string, id: number): Resource | undefined {
  return resources.find((resource) => resource.type === type && resource.id === id);
}
