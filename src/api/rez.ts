/** Rez and DeRez as functions. They read no disk: other files come from the options. */
import { createMemoryHost } from "../host/memory-host.js";
import type { Resource } from "../mac/resource.js";
import type { ScriptName } from "../mac/scripts.js";
import type { SourceEncoding } from "../mac/source-text.js";
import { compileRez } from "../rez/compile.js";
import { decompile } from "../rez/decompile.js";
import type { SourceOptions } from "../rez/session.js";
import { type Outcome, outcomeOf } from "../support/outcome.js";
import { type Input, namedBytes } from "./input.js";

interface SourceSettings {
  /** By path, the files that sources may include or read. The standard include files are always there. */
  readonly files?: Readonly<Record<string, Uint8Array | string>>;
  /** Folders among `files` in which to look for `#include`s. */
  readonly includeFolders?: readonly string[];
  /** Macros, each with its text. */
  readonly defines?: Readonly<Record<string, string>>;
  /** What `$$Shell` sees. `SOURCE_DATE_EPOCH` in it fixes the clock. */
  readonly environment?: Readonly<Record<string, string | undefined>>;
  readonly script?: ScriptName;
  readonly encoding?: SourceEncoding;
}

export interface RezOptions extends SourceSettings {
  /** Resources to start from, as with `-a`. */
  readonly appendTo?: readonly Resource[];
}

export interface DeRezOptions extends SourceSettings {
  /** Sources that declare types. */
  readonly sources?: readonly (Input | string)[];
  readonly standardTypes?: boolean;
  readonly lossless?: boolean;
}

function sourceOptions({ includeFolders, defines = {}, script, encoding }: SourceSettings): SourceOptions {
  return { includeFolders, script, encoding, macros: Object.entries(defines).map(([name, text]) => ({ name, text })) };
}

/** Compiles one source, or several in order. What `#printf` writes comes back as a note. */
export function rez(
  sources: Input | string | readonly (Input | string)[],
  options: RezOptions = {},
): Outcome<readonly Resource[]> {
  return outcomeOf(true, (diagnostics) => {
    const host = createMemoryHost(options.files, { environment: options.environment });
    const result = compileRez([sources].flat().map(namedBytes), host, {
      ...sourceOptions(options),
      appendTo: options.appendTo,
    });
    if (result.printed !== "") diagnostics.push({ severity: "note", message: result.printed.trimEnd() });
    diagnostics.push(...result.diagnostics);
    return result.resources;
  });
}

/** Turns resources into Rez source. */
export function derez(resources: readonly Resource[], options: DeRezOptions = {}): Outcome<string> {
  return outcomeOf(true, (diagnostics) => {
    const { files, environment, sources = [], standardTypes, lossless } = options;
    const host = createMemoryHost(files, { environment });
    const result = decompile(resources, sources.map(namedBytes), host, {
      ...sourceOptions(options),
      standardTypes,
      lossless,
    });
    diagnostics.push(...result.diagnostics);
    return result.text;
  });
}
