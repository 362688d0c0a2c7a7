/** The declarations in force, by type and ID. */
import type { Position } from "../fault.js";
import type { ResourceType } from "./type.js";

export interface IdRange {
  readonly first: number;
  readonly last: number;
}

export interface Declaration {
  readonly position: Position;
  /** Undefined if the declaration had an error, so that its resources add no more. */
  readonly type: () => ResourceType | undefined;
}

export class TypeTable {
  private readonly general = new Map<string, Declaration>();
  private readonly byId = new Map<string, (IdRange & { readonly declaration: Declaration })[]>();

  declare(code: string, ids: IdRange | undefined, declaration: Declaration): void {
    if (!ids) this.general.set(code, declaration);
    else if (this.byId.has(code)) this.byId.get(code)?.push({ ...ids, declaration });
    else this.byId.set(code, [{ ...ids, declaration }]);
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

  codes(): string[] {
    return [...this.general.keys(), ...this.byId.keys()];
  }
}
