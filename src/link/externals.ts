/** The definition that each external name has. */
import { type Definition, NO_NAME_NUMBER, type ObjectSymbol } from "../object/model.js";
import type { NameTable } from "../object/name-table.js";

export class Externals {
  /** By the number of the name. */
  private readonly definitions: (Definition | undefined)[];
  /** The first definition of each name, in order. */
  private readonly firsts: Definition[] = [];

  /** @param names is the table by which any reader numbered its symbols' names */
  constructor(private readonly names: NameTable) {
    this.definitions = new Array(names.count).fill(undefined);
  }

  private numberOf(symbol: ObjectSymbol): number {
    if (symbol.nameNumber === NO_NAME_NUMBER) symbol.nameNumber = this.names.numberOf(symbol.name);
    return symbol.nameNumber;
  }

  get(name: string): Definition | undefined {
    return this.definitions[this.names.numberOf(name)];
  }

  has(name: string): boolean {
    return this.get(name) !== undefined;
  }

  /** The same as `get(symbol.name)`, but quicker. */
  namesakeOf(symbol: ObjectSymbol): Definition | undefined {
    return this.definitions[this.numberOf(symbol)];
  }

  /** Makes it the definition of its name. */
  set(symbol: Definition): void {
    const { definitions } = this;
    const number = this.numberOf(symbol);
    while (definitions.length <= number) definitions.push(undefined);
    if (definitions[number] === undefined) this.firsts.push(symbol);
    definitions[number] = symbol;
  }

  keys(): string[] {
    return this.firsts.map(({ name }) => name);
  }
}
