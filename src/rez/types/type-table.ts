/** The declarations in force, by type and ID. */
import { addTo } from "../../support/lists.js";
import type { Position } from "../fault.js";
import type { ResourceType } from "./type.js";

export interface IdRange {
  readonly first: number;
  readonly last: number;
}

/** The fields of a declaration. Types that are declared `as` another share them. */
export interface TypeDefinition {
  /** Undefined if the fields had an error, so that resources add no more. */
  resolve(): ResourceType | undefined;
}

export interface Declaration {
  readonly position: Position;
  readonly definition: TypeDefinition;
}

export class TypeTable {
  private readonly general = new Map<string, Declaration>();
  private readonly byId = new Map<string, (IdRange & { readonly declaration: Declaration })[]>();

  declare(code: string, ids: IdRange | undefined, declaration: Declaration): void {
    if (ids) addTo(this.byId, code, { ...ids, declaration });
    else this.general.set(code, declaration);
  }

  /** The declaration without IDs. */
  generalFor(code: string): Declaration | undefined {
    return this.general.get(code);
  }

  /** The latest declaration whose IDs cover `id`. */
  specificFor(code: string, id: number): Declaration | undefined {
    return this.byId.get(code)?.findLast(({ first, last }) => first <= id && id <= last)?.declaration;
  }

  find(code: string, id: number): Declaration | undefined {
    return this.specificFor(code, id) ?? this.generalFor(code);
  }

  /** Every declaration in force, with those for IDs in the order in which they were made. */
  entries(): { code: string; ids?: IdRange; declaration: Declaration }[] {
    const general = Array.from(this.general, ([code, declaration]) => ({ code, declaration }));
    const specific = [...this.byId].flatMap(([code, list]) =>
      list.map(({ declaration, ...ids }) => ({ code, ids, declaration })),
    );
    return [...general, ...specific];
  }

  codes(): string[] {
    return [...this.general.keys(), ...this.byId.keys()];
  }
}
