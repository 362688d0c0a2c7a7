/** Paths as text. Both `/` and `\` separate parts, and `/` joins them, which every host accepts. */

function lastSeparator(path: string): number {
  return Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\"));
}

function isAbsolutePath(path: string): boolean {
  return /^([A-Za-z]:)?[/\\]/.test(path);
}

export function baseName(path: string): string {
  return path.slice(lastSeparator(path) + 1);
}

/** The folder part with its final separator, or "" for the current folder. */
export function folderOf(path: string): string {
  return path.slice(0, lastSeparator(path) + 1);
}

/** `path` as seen from `folder`. */
export function joinPath(folder: string, path: string): string {
  if (folder === "" || isAbsolutePath(path)) return path;
  return lastSeparator(folder) === folder.length - 1 ? folder + path : `${folder}/${path}`;
}

/**
 * Turns a relative Macintosh path (`:sub:file`, `::sibling:file`, `folder:`) into the host's form.
 * Any other path is returned as it is.
 */
export function hostPath(path: string): string {
  const isMacFolder = /^[^/\\]{2,}:$/.test(path);
  if (!path.startsWith(":") && !isMacFolder) return path;
  const parts = path.replace(/^:/, "").split(":");
  const name = parts.pop() ?? "";
  const folders = parts.map((part) => `${part === "" ? ".." : part}/`);
  return folders.join("") + name || "./";
}
