/** A project is all that the page needs to open a file: the file, and whatever else its source reads. */
import { decodeMacRoman } from "../mac/mac-roman.js";
import type { SourceOptions } from "../rez/session.js";
import { ioError } from "../support/diagnostics.js";

export interface Project {
  /** The path, among `files`, of the one to open. */
  readonly main: string;
  readonly files: Readonly<Record<string, Uint8Array>>;
  readonly options: SourceOptions;
  /** The variables that the source reads. */
  readonly environment: Readonly<Record<string, string>>;
}

const MAX_PROJECT_SIZE = 64 << 20;

export const hasSourceName = (name: string): boolean => /\.(r|rez)$/i.test(name);

export function checkProjectSize(main: string, fileSizes: readonly number[]): void {
  if (fileSizes.reduce((sum, size) => sum + size, 0) <= MAX_PROJECT_SIZE) return;
  throw ioError("the page holds at most 64 MiB, counting the files that go with this one", { file: main });
}

/** Of several sources, the one to open is one that no other names. */
function outermostSource(files: Project["files"]): string | undefined {
  const sources = Object.keys(files).filter((name) => hasSourceName(name) && !name.startsWith("._"));
  if (sources.length < 2) return sources[0];
  const text = sources.map((name) => decodeMacRoman(files[name]).toLowerCase()).join("\n");
  const included = new Set(
    Array.from(text.matchAll(/#\s*include\s*["<](?:[^">\r\n]*[/:])?([^">\r\n]*)/g), (match) => match[1]),
  );
  return sources.find((name) => !included.has(name.toLowerCase())) ?? sources[0];
}

/** A project of files that were dropped together: a source with its includes, or a file with its sidecar. */
export function projectOfFiles(files: Project["files"]): Project {
  const names = Object.keys(files);
  const main = outermostSource(files) ?? names.find((name) => !/^\._|^%|\.[ri]dump$/.test(name)) ?? names[0];
  return { main, files, options: {}, environment: {} };
}
