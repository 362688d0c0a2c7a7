/** Hands out the IDs of an object file that is being written, and makes the dictionary that names them. */
import { inputError } from "../../support/diagnostics.js";
import type { Definition, ObjectSymbol } from "../model.js";
import { MAX_ID, type ObjectRecord } from "./records.js";

/** Above the numbers of the basic types, which debug records store in place of IDs. */
const FIRST_ID = 256;
/** So many names fit in a record however long they are. */
const NAMES_PER_RECORD = 255;

export class IdTable {
  private readonly names: string[] = [];
  private readonly definitions = new Map<Definition, number>();
  private readonly plainNames = new Map<string, number>();
  private readonly segments = new Map<string, number>();

  /** An ID that stands for nothing else. */
  fresh(name: string): number {
    if (FIRST_ID + this.names.length > MAX_ID) {
      throw inputError(`one object file has room for only ${this.names.length} symbols and names; make two libraries`);
    }
    return FIRST_ID + this.names.push(name) - 1;
  }

  /** The ID that `known` has for `key`, which is made on first use. */
  shared<Key>(known: Map<Key, number>, key: Key, name: string): number {
    const id = known.get(key) ?? this.fresh(name);
    known.set(key, id);
    return id;
  }

  /** An ID that the file does not define. To a reference, it is the external symbol of that name. */
  ofName(name: string): number {
    return this.shared(this.plainNames, name, name);
  }

  ofDefinition(symbol: Definition): number {
    return this.shared(this.definitions, symbol, symbol.name);
  }

  /** The ID by which to refer to what the symbol means. */
  ofTarget({ definition, name }: ObjectSymbol): number {
    return definition ? this.ofDefinition(definition) : this.ofName(name);
  }

  ofSegment(name: string): number {
    return this.shared(this.segments, name, name);
  }

  dictionary(): ObjectRecord[] {
    const records: ObjectRecord[] = [];
    for (let first = 0; first < this.names.length; first += NAMES_PER_RECORD) {
      const names = this.names.slice(first, first + NAMES_PER_RECORD);
      records.push({ type: "Dictionary", flags: 0, firstId: FIRST_ID + first, names });
    }
    return records;
  }
}
