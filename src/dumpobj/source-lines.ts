/** Finds the source text that a statement's debug record points at. */
import { decodeMacRoman } from "../mac/mac-roman.js";
import { splitLines } from "../mac/source-text.js";
import type { SourceLookUp } from "./describe-debug.js";
import { type Names, printable } from "./names.js";

/** A source file's bytes, by the path that the compiler recorded. */
export type SourceReader = (path: string) => Uint8Array | undefined;

const LONGEST_EXCERPT = 100;

/** Offsets count the bytes that a Macintosh compiler read, so the file is taken as Mac OS Roman. */
export function sourceLookUp(names: Names, read: SourceReader | undefined): SourceLookUp {
  const sources = new Map<string, Uint8Array | undefined>();
  return (fileId, offset) => {
    const path = names.byId.get(fileId);
    if (!path || offset < 0) return undefined;
    if (!sources.has(path)) sources.set(path, read?.(path));
    const bytes = sources.get(path)?.subarray(offset, offset + LONGEST_EXCERPT);
    return bytes && printable(splitLines(decodeMacRoman(bytes))[0].replaceAll("\t", " ").trim());
  };
}
