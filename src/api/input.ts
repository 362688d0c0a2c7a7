/** How the library's callers give a file. */

export interface Input {
  /** What diagnostics call it. */
  readonly name: string;
  /** Text stands for its UTF-8. */
  readonly contents: Uint8Array | string;
}

export interface NamedBytes {
  readonly name: string;
  readonly bytes: Uint8Array;
}

/** A bare string is the text of a file with no name of its own. */
export function namedBytes(input: Input | string): NamedBytes {
  const { name, contents } = typeof input === "string" ? { name: "<input>", contents: input } : input;
  return { name, bytes: typeof contents === "string" ? new TextEncoder().encode(contents) : contents };
}
