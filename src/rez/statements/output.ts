/** Where statements put their resources. DeRez has none, so in it they have no effect. */
import type { Resource } from "../../mac/resource.js";
import type { EncoderBuffers } from "../encode/buffers.js";
import type { Position } from "../fault.js";
import type { ResourceSet } from "./resource-set.js";

export interface Output {
  readonly set: ResourceSet;
  readonly buffers: EncoderBuffers;
  define(resource: Resource, position: Position): void;
}
