/**
 * Spells a path so that it survives `$(command)` in a shell and `$(shell command)` in make. Quotes are no help: a shell
 * splits a command's output at spaces, and leaves the quotes in.
 */

const NEEDS_QUOTES = /[^\p{L}\p{M}\p{N}_./:@+,=%~-]/gu;

function relativePath(path: string, from: string): string | undefined {
  const [target, base] = [path, from].map((text) => text.replace(/\/$/, "").split("/"));
  let shared = 0;
  while (shared < base.length && base[shared] === target[shared]) shared++;
  // Two drives of Windows have nothing in common.
  if (shared === 0) return undefined;
  return [".", ...base.slice(shared).map(() => ".."), ...target.slice(shared)].join("/");
}

/**
 * The path itself if it is plain. Otherwise the relative one, which often leaves the awkward part out. Failing that, a
 * pattern with `?` for each awkward character, which the shell expands to the path without splitting it.
 * Both arguments are absolute, with `/` between their parts.
 */
export function pathAsOneWord(path: string, currentFolder: string): string {
  const isPlain = (text: string | undefined): boolean => text?.search(NEEDS_QUOTES) === -1;
  return [path, relativePath(path, currentFolder)].find(isPlain) ?? path.replace(NEEDS_QUOTES, "?");
}
