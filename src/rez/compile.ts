/** Rez: sources in, resources out. */
import type { Host } from "../mac/host.js";
import { describeResource, type Resource } from "../mac/resource.js";
import { type Diagnostic, inputError, type Place, plural } from "../support/diagnostics.js";
import { EncoderBuffers } from "./encode/buffers.js";
import { Session, type SourceOptions } from "./session.js";
import type { RezInput } from "./source/file-finder.js";
import type { Output } from "./statements/output.js";
import { describeProtection, ResourceSet } from "./statements/resource-set.js";
import { runInputs } from "./statements/statements.js";

export interface CompileOptions extends SourceOptions {
  /** The resources of the file that is being edited: `-a`. */
  readonly appendTo?: readonly Resource[];
  /** Let protected resources be replaced, changed and deleted: `-ov`. */
  readonly overrideProtection?: boolean;
  /** Print a line for each resource: `-p`. */
  readonly progress?: boolean;
  /** Is told of each resource that a statement makes, and where that statement is. */
  onResource?(resource: Resource, place: Place): void;
}

export interface CompileResult {
  /** After an error, those that could be made. */
  readonly resources: readonly Resource[];
  readonly diagnostics: readonly Diagnostic[];
  /** What `#printf` and `progress` wrote. */
  readonly printed: string;
  /** Every file that was read through the host. */
  readonly filesRead: readonly string[];
}

/** What `-p` prints for each resource, in Rez and DeRez. */
export function progressLine(resource: Resource): string {
  return `${describeResource(resource)}: ${plural(resource.data.length, "byte")}\n`;
}

export function createOutput(session: Session, options: CompileOptions): Output {
  const set = new ResourceSet(options.appendTo !== undefined, options.overrideProtection ?? false);
  for (const resource of options.appendTo ?? []) set.put(resource);
  return {
    set,
    buffers: new EncoderBuffers(),
    define(resource, position) {
      set.define(resource, position);
      options.onResource?.(resource, session.sourceMap.locate(position).place);
      if (options.progress) session.reporter.print(progressLine(resource), position);
    },
  };
}

function copyResources(set: ResourceSet, file: string, resources: readonly Resource[]): void {
  for (const resource of resources) {
    if (set.protectedRival(resource)) throw inputError(describeProtection(resource, "replaced"), { file });
    set.put(resource);
  }
}

export function compileRez(
  inputs: readonly (RezInput | string)[],
  host: Host,
  options: CompileOptions = {},
): CompileResult {
  const session = new Session(host, options, "rez");
  const output = createOutput(session, options);
  runInputs(session, inputs, (file, resources) => copyResources(output.set, file, resources), output);
  const { diagnostics, printed } = session.reporter;
  return { resources: output.set.resources, diagnostics, printed, filesRead: [...session.files.filesRead] };
}
