/** What the code for a resource type may call on: the file's other resources, its script, and a drawing budget. */
import { describeResource, type Resource } from "../mac/resource.js";
import type { Script } from "../mac/scripts.js";
import { ByteReader } from "../support/bytes.js";
import { diagnosticOf } from "../support/diagnostics.js";
import type { Budget } from "./graphics/canvas.js";
import type { Rendering } from "./model.js";

/** Throws an input error for a malformed resource. */
export type Renderer = (reader: ByteReader, context: PreviewContext, resource: Resource) => Rendering;

const COMPRESSED_ATTRIBUTE = 0x01;
const COMPRESSED_SIGNATURE = 0xa89f6572;

/** A file's resources by type and ID. Of two with the same type and ID the first counts, as on a Macintosh. */
export class ResourceIndex {
  private readonly byType = new Map<string, Map<number, Resource>>();

  constructor(resources: readonly Resource[]) {
    for (const resource of resources) {
      const byId = this.byType.get(resource.type) ?? new Map<number, Resource>();
      if (!byId.has(resource.id)) byId.set(resource.id, resource);
      this.byType.set(resource.type, byId);
    }
  }

  find(type: string, id: number): Resource | undefined {
    return this.byType.get(type)?.get(id);
  }

  ofType(type: string): Resource[] {
    return [...(this.byType.get(type)?.values() ?? [])];
  }
}

export function readerOf(resource: Resource): ByteReader {
  const reader = new ByteReader(resource.data, describeResource(resource), "the resource");
  if (resource.attributes & COMPRESSED_ATTRIBUTE && reader.u32() === COMPRESSED_SIGNATURE) {
    reader.fail("the resource is compressed", 0);
  }
  return reader.seek(0);
}

/** The reason that a caught input error gives. A bug is thrown on. */
export function reasonOf(error: unknown): string {
  const { message, place } = diagnosticOf(error);
  return place?.offset ? `${message} (at offset ${place.offset})` : message;
}

export class PreviewContext {
  readonly notes = new Set<string>();
  readonly uses = new Set<Resource>();

  constructor(
    readonly index: ResourceIndex,
    readonly script: Script,
    readonly budget: Budget,
  ) {}

  readString(reader: ByteReader): string {
    return this.script.decode(reader.pascalString());
  }

  /** Reads another resource if it is there. If it is malformed, that becomes a note and spoils nothing else. */
  optional<Result>(type: string, id: number, read: (reader: ByteReader) => Result): Result | undefined {
    const resource = this.index.find(type, id);
    if (!resource) return undefined;
    this.uses.add(resource);
    try {
      return read(readerOf(resource));
    } catch (error) {
      this.notes.add(`${describeResource(resource)} is left out: ${reasonOf(error)}`);
      return undefined;
    }
  }

  /** Like `optional`, with a note if the resource is missing. */
  required<Result>(type: string, id: number, read: (reader: ByteReader) => Result): Result | undefined {
    if (!this.index.find(type, id)) this.notes.add(`${describeResource({ type, id })} is not in this file`);
    return this.optional(type, id, read);
  }
}
