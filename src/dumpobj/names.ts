/** How a listing shows bytes, text, and IDs with the names that they stand for. */
import type { ObjectRecord } from "../object/mpw/records.js";
import { hex } from "../support/bytes.js";

export type SymbolStyle = "both" | "ids" | "names";

export const hexPairs = (bytes: Uint8Array): string[] => Array.from(bytes, (byte) => hex(byte, 2));

/** Text from a file must not steer the terminal. */
export function printable(text: string): string {
  return text.replace(/\p{Cc}/gu, (control) => `\\x${hex(control.charCodeAt(0), 2)}`);
}

export function nameOrNumber(name: string | undefined, id: number): string {
  return name ? printable(name) : `#${String(id).padStart(4, "0")}`;
}

export class Names {
  readonly byId = new Map<number, string>();

  constructor(
    records: readonly ObjectRecord[],
    private readonly style: SymbolStyle,
  ) {
    for (const record of records) {
      if (record.type !== "Dictionary") continue;
      for (const [index, name] of record.names.entries()) this.byId.set(record.firstId + index, name);
    }
  }

  /** `"name"(id)`, or one half of that. */
  show(id: number): string {
    if (this.style === "ids" || id === 0) return String(id);
    const name = `"${nameOrNumber(this.byId.get(id), id)}"`;
    return this.style === "names" ? name : `${name}(${id})`;
  }
}
