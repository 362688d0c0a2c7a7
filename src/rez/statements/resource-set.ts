/** The resources of the output, and the rules for when one may take another's place. */
import { describeResource, RESOURCE_ATTRIBUTES, type Resource } from "../../mac/resource.js";
import { MAX_DATA_SIZE } from "../../mac/resource-fork.js";
import type { Header } from "../expressions/evaluate.js";
import { FatalFault, Fault, type Position } from "../fault.js";
import { MAX_RESOURCES } from "../limits.js";

interface Entry {
  readonly resource: Resource;
  /** The statement that made it; undefined if it came from a compiled file. */
  readonly position?: Position;
}

const keyOf = ({ type, id }: Header): string => `${type}${id}`;

export class ResourceSet {
  private readonly entries = new Map<string, Entry>();
  private dataSize = 0;

  constructor(
    /** Whether an existing file is being edited, in which a resource silently replaces an earlier one. */
    readonly isAppending: boolean,
    private readonly overridesProtection: boolean,
  ) {}

  get resources(): Resource[] {
    return Array.from(this.entries.values(), ({ resource }) => resource);
  }

  isProtected(resource: Header): boolean {
    return this.isAppending && !this.overridesProtection && (resource.attributes & RESOURCE_ATTRIBUTES.protected) !== 0;
  }

  /** The protected resource that `resource` would replace. */
  protectedRival(resource: Header): Resource | undefined {
    const rival = this.isAppending ? this.entries.get(keyOf(resource))?.resource : undefined;
    return rival && this.isProtected(rival) ? rival : undefined;
  }

  /** Adds a resource whatever is there. */
  put(resource: Resource, position?: Position): void {
    const key = keyOf(resource);
    this.dataSize += resource.data.length - (this.entries.get(key)?.resource.data.length ?? 0);
    this.entries.set(key, { resource, position });
  }

  /** Adds the resource of a statement. */
  define(resource: Resource, position: Position): void {
    if (this.protectedRival(resource)) throw new Fault(describeProtection(resource, "replaced"), position);
    const first = this.entries.get(keyOf(resource))?.position;
    if (first !== undefined && !this.isAppending) {
      const remarks = [{ message: "the first is here", position: first }];
      throw new Fault(`${describeResource(resource)} is defined twice`, position, remarks);
    }
    this.put(resource, position);
    if (this.entries.size > MAX_RESOURCES) {
      throw new FatalFault(
        `there are over ${MAX_RESOURCES} resources, far past the limit of a resource fork`,
        position,
      );
    }
    if (this.dataSize > MAX_DATA_SIZE) {
      throw new FatalFault(
        `a resource fork holds at most 16 MiB of data, and ${describeResource(resource)} takes it past that`,
        position,
      );
    }
  }

  remove(resource: Resource): void {
    this.entries.delete(keyOf(resource));
    this.dataSize -= resource.data.length;
  }
}

export function describeProtection(resource: Header, action: string): string {
  return `${describeResource(resource)} is protected, and cannot be ${action} without -ov`;
}
