/** File names between the host and the Macintosh, where `/` is allowed and `:` is not. */
import type { FoundFile } from "../mac/host.js";
import { macRomanByte } from "../mac/mac-roman.js";
import { baseName } from "../support/paths.js";
import { CONTAINER_FACTS, CONTAINER_NAMES, type ContainerName } from "./names.js";

/** The name on a Macintosh of the file that `path` holds: `Hello` for `out/Hello.bin`. */
export function macNameOf(path: string, container: ContainerName | undefined): string {
  const name = baseName(path).normalize("NFC").replaceAll(":", "/");
  const extension = container && CONTAINER_FACTS[container].extension;
  const isWrapped = extension && name.length > extension.length && name.toLowerCase().endsWith(extension);
  return isWrapped ? name.slice(0, -extension.length) : name;
}

/** The name that the file's container records, or else the one that its path gives. */
export function macNameOfFound({ file, path, container }: FoundFile): string {
  const known = CONTAINER_NAMES.find((name) => name === container);
  return file.name ?? macNameOf(path, known);
}

/** The nearest name that a container can record. */
export function fitName(name: string, longest: number): string {
  const fit = (character: string): string =>
    character === ":" || macRomanByte(character) === undefined ? "_" : character;
  return Array.from(name.normalize("NFC"), fit).join("").slice(0, longest) || "Untitled";
}
